/** Rewrites `Package(…)`. The arguments that stay are left in place, and the gaps between them are written anew. */
import { isWithin, type Argument, type FileContext, type Span, type SwiftFile } from "@swift-codemods/core";
import { isOnLineOf, stepOf } from "./layout.ts";
import { droppedArguments, type Plan } from "./plan.ts";
import { listLines, productText, withComma } from "./spelling.ts";
import { targetListLines } from "./target-list.ts";

const REASON = "products and targets are declared now, where Swift 3 found them from the folders";

interface Gap extends Span {
  readonly previous?: Argument;
  readonly next?: Argument;
  /** The comments on the line of the previous argument, about the arguments that go, and before the next one. */
  readonly comments: Record<"trailing" | "moved" | "leading", Span[]>;
}

/** `movedComments` come from the statements whose content moves into the declaration. */
export function rewriteDeclaration(
  plan: Plan,
  movedComments: readonly Span[],
  context: FileContext<unknown>,
): void {
  const { file, edit } = context;
  if (plan.targets.length + droppedArguments(plan).length + movedComments.length === 0) return;
  const step = stepOf(file, plan.declaration);
  const outer = file.indentationAt(plan.declaration.start);
  const gaps = gapsOf(plan, file);
  const moved = [...gaps.flatMap(({ comments }) => comments.moved), ...movedComments];
  const products = plan.products.map((target) => `${productText(target)},`);
  const gapBefore = (...labels: string[]) =>
    gaps.find(({ next }) => !next || labels.includes(next.label?.text ?? ""));
  const additions = [
    {
      gap: products.length > 0 ? gapBefore("dependencies", "swiftLanguageVersions") : undefined,
      lines: listLines("products", products, step),
    },
    { gap: gapBefore("swiftLanguageVersions"), lines: targetListLines(plan, moved, file, step) },
  ];

  for (const gap of gaps) {
    const { previous, next, comments } = gap;
    const textsOf = (list: readonly Span[]) => list.map((comment) => file.textOf(comment).trimEnd());
    const added = additions.filter((addition) => addition.gap === gap);
    const addedLines = added.flatMap(({ lines }, index) =>
      next || index < added.length - 1 ? withComma(lines) : lines,
    );
    const comma = previous && (next || added.length > 0) ? "," : "";
    const lines = [
      [comma, ...textsOf(comments.trailing)].join(" "),
      ...[...addedLines, ...textsOf(comments.leading)].map((line) => outer + step + line),
      next ? outer + step : outer,
    ];
    edit.replace(gap, lines.join(file.lineBreak), REASON);
    if (next && file.indentationAt(next.start) === outer) indentList(next, step, context);
  }
}

function gapsOf(plan: Plan, file: SwiftFile): Gap[] {
  const { callee, arguments: list, end } = plan.declaration;
  const dropped = droppedArguments(plan);
  const kept = list.filter((argument) => !dropped.includes(argument));
  return [undefined, ...kept].map((previous, index) => {
    const next = kept[index];
    const span = {
      start: previous?.end ?? file.text.indexOf("(", callee.end) + 1,
      end: next?.start ?? end - 1,
    };
    const inside = dropped.filter((argument) => isWithin(argument, span));
    const comments: Gap["comments"] = { trailing: [], moved: [], leading: [] };
    for (const comment of file.commentsIn(span)) {
      const isMoved = inside.some((each) => comment.start < each.end || isOnLineOf(file, each, comment));
      const isTrailing =
        isOnLineOf(file, previous ?? callee, comment) && inside.every(({ start }) => comment.end <= start);
      comments[isTrailing ? "trailing" : isMoved ? "moved" : "leading"].push(comment);
    }
    return { ...span, previous, next, comments };
  });
}

/** A list that began on the declaration's own line moves one level in. */
function indentList({ value }: Argument, step: string, { file, edit }: FileContext<unknown>): void {
  if (value?.kind !== "array") return;
  for (const { index } of file.textOf(value).matchAll(/\n(?![\r\n])/g)) {
    const place = { start: value.start + index + 1, end: value.start + index + 1 };
    const isInElement = value.elements.some(({ start, end }) => start < place.start && place.start < end);
    if (!isInElement) edit.replace(place, step, REASON);
  }
}
