/** Any C-style loop is a `while` with its start before it, and its steps wherever a pass ends. */
import {
  descendantsOf,
  enclosing,
  fileOf,
  isWithin,
  type Editor,
  type If,
  type Jump,
  type Node,
  type Project,
  type Span,
} from "@swift-codemods/core";
import type { Context } from "../context.ts";
import { localOf, mayChange } from "../flow/variables.ts";
import { isNumber } from "../increments/steps.ts";
import {
  freshName,
  indentUnitOf,
  labelOf,
  newLineAt,
  opening,
  separatorAt,
  startsLine,
  toEndOfLine,
} from "../layout.ts";
import { headerOf, type Header } from "./header.ts";

const REASON = "the C-style for was removed, and no range is sure to do the same";

export function rewriteAsWhile(loop: If, header: Header, context: Context): void {
  const { file, project, draft } = context;
  const edit = context.edit.together(loop);
  const label = labelOf(loop);
  const whole = { start: (label ?? loop).start, end: loop.end };
  const starts = startsOf(header, context);
  const steps = header.steps.map((clause) => draft.take(clause));
  let condition = header.condition ? draft.take(header.condition) : "true";

  const continues = [...descendantsOf(loop.body)].filter((node): node is Jump => continuesLoop(node, loop));
  const last = loop.body.statements.at(-1);
  const needsFlag = steps.length > 0 && stepsNeedOwnScope(loop, header, continues, project);
  if (needsFlag) {
    const flag = freshName(file, `isFirstPass${depthOf(loop) || ""}`);
    starts.push(`var ${flag} = true`);
    const lines = [`if ${flag} { ${flag} = false } else { ${steps.join("; ")} }`];
    if (header.condition) lines.push(`guard ${condition} else { break }`);
    edit.insertAfter(...opening(loop.body, lines), REASON);
    condition = "true";
  } else if (steps.length > 0) {
    for (const jump of continues) {
      const separator = separatorAt(file, jump);
      edit.insertBefore(jump, steps.map((step) => step + separator).join(""), REASON);
    }
    // A jump under `#if` does not end the body in every build.
    if (last?.kind !== "jump" || !file.isBuiltWith(last, loop.body.start)) appendSteps(loop, steps, edit);
  }

  const needsScope = needsFlag || (declaredBy(header).length > 0 && wouldClash(loop, header, project));
  const isOnOwnLine = startsLine(file, whole);
  const unit = needsScope && isOnOwnLine ? indentUnitOf(file) : "";
  const separator = isOnOwnLine ? newLineAt(file, whole) + unit : "; ";
  const comments = file
    .commentsIn(header)
    .filter(
      (comment) =>
        ![...header.starts, ...header.steps, header.condition].some(
          (clause) => clause && isWithin(comment, clause),
        ),
    )
    .map((comment) => file.textOf(comment).trimEnd() + newLineAt(file, whole) + unit);
  if (unit) draft.indent({ start: header.end, end: loop.end }, unit, edit, REASON);
  const opener = needsScope ? `do {${isOnOwnLine ? separator : " "}` : "";
  const before = opener + comments.join("") + starts.map((start) => start + separator).join("");
  if (before) edit.insertBefore(whole, before, REASON);
  edit.replace(header, `while ${condition}${header.end === loop.body.start ? " " : ""}`, REASON);
  if (needsScope) edit.insertAfter(whole, `${isOnOwnLine ? newLineAt(file, whole) : " "}}`, REASON);
}

/** One `var` covered all the variables. A number that is only read, such as a bound, becomes a constant. */
function startsOf({ starts }: Header, { project, draft }: Context): string[] {
  return starts.map((clause, position) => {
    if (position === 0 || starts[0]?.kind !== "bindingCondition") return draft.take(clause);
    const { pattern, value } = clause.kind === "bindingCondition" ? clause.binding : {};
    const isConstant =
      pattern?.kind === "namePattern" &&
      value !== undefined &&
      isNumber(project.typeOf(value)) &&
      !project.usesOf(pattern).some((use) => mayChange(use, project));
    return `${isConstant ? "let" : "var"} ${draft.take(clause)}`;
  });
}

function appendSteps({ body }: If, steps: readonly string[], edit: Editor): void {
  const file = fileOf(body);
  const closer = { start: body.end - 1, end: body.end };
  // After any comment or `#endif` that ends the body
  const content: Span = {
    start: body.start,
    end: body.start + file.textOf({ start: body.start, end: closer.start }).trimEnd().length,
  };
  const [first] = body.statements;
  if (startsLine(file, closer)) {
    const line =
      first && startsLine(file, first)
        ? newLineAt(file, first)
        : newLineAt(file, closer) + indentUnitOf(file);
    edit.insertAfter(
      toEndOfLine(file, content) ?? content,
      steps.map((step) => line + step).join(""),
      REASON,
    );
    return;
  }
  const separator = first && !file.textOf(content).endsWith(";") ? "; " : " ";
  edit.insertAfter(content, separator + steps.join("; ") + (content.end === closer.start ? " " : ""), REASON);
}

function isLoop(node: Node): boolean {
  return node.kind === "for" || node.kind === "while" || (node.kind === "if" && headerOf(node) !== undefined);
}

function loopsAround(node: Node): Node[] {
  const around = enclosing(node, "for", "while", "if", "closure", "function");
  if (!around || around.kind === "closure" || around.kind === "function") return [];
  return [...(isLoop(around) ? [around] : []), ...loopsAround(around)];
}

function depthOf(loop: If): number {
  return loopsAround(loop).length;
}

function continuesLoop(node: Node, loop: If): boolean {
  if (node.kind !== "jump" || node.keyword !== "continue") return false;
  const [, label] = fileOf(node).tokensIn(node);
  const isTarget = (each: Node) => !label || label.startsLine || labelOf(each)?.text === label.text;
  return loopsAround(node).find(isTarget) === loop;
}

/** The steps ran after the body's `defer`s, and did not see its names. Such a loop takes its steps as a pass begins. */
function stepsNeedOwnScope(loop: If, header: Header, continues: readonly Jump[], project: Project): boolean {
  const file = fileOf(loop);
  const names = header.steps.flatMap((step) =>
    [...descendantsOf(step)].filter((node) => node.kind === "identifier"),
  );
  const blocks = [...descendantsOf(loop.body)].filter(
    (node) => node.kind === "block" && (node === loop.body || continues.some((jump) => isWithin(jump, node))),
  );
  const defers = (node: Node) =>
    node.kind === "block" &&
    node.statements.some(({ kind, start }) => kind === "do" && file.text.startsWith("defer", start));
  if (blocks.some(defers)) return true;
  const end = { ...loop.body, start: loop.body.end - 1, parent: loop.body };
  return [...continues, end].some((place) =>
    names.some(({ name }) => {
      const reference = project.lookup(name.text, place);
      return reference?.kind === "local" && isWithin(reference.local, loop.body);
    }),
  );
}

function declaredBy({ starts }: Header): string[] {
  if (starts[0]?.kind !== "bindingCondition") return [];
  return starts.flatMap((clause) => {
    const pattern =
      clause.kind === "bindingCondition"
        ? clause.binding.pattern
        : clause.kind === "binary"
          ? clause.left
          : clause;
    return fileOf(clause)
      .tokensIn(pattern)
      .filter(({ kind }) => kind === "word")
      .map(({ text }) => text);
  });
}

/** Whether the loop's variables, once they are declared in the block around it, would meet others of their names. */
function wouldClash(loop: If, header: Header, project: Project): boolean {
  const { parent: block } = loop;
  if (block?.kind !== "block" && block?.kind !== "root") return true;
  const names = declaredBy(header);
  return block.statements.some((statement) => {
    if (statement === loop) return false;
    const other = statement.kind === "if" && statement.start < loop.start ? headerOf(statement) : undefined;
    if (other && declaredBy(other).some((name) => names.includes(name))) return true;
    return [...descendantsOf(statement)].some((node) => {
      if (!("name" in node) || !names.includes(node.name?.text ?? "")) return false;
      if (node.kind === "identifier") {
        const local = localOf(node, project);
        return !local || (statement.start > loop.start && !isWithin(local, statement));
      }
      if (node === statement) return true;
      const isDeclaration = statement.kind === "variable" || statement.kind === "guard";
      return node.kind === "namePattern" && isDeclaration && enclosing(node, "block", "root") === block;
    });
  });
}
