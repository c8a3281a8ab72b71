/** The code around the declaration that changed its targets or its exclusions. */
import {
  connect,
  isWithin,
  type Expression,
  type FileContext,
  type Node,
  type Span,
} from "@swift-codemods/core";
import { excludingStatements } from "./exclusions.ts";
import { stepOf } from "./layout.ts";
import { packageVariable } from "./lists.ts";
import { needsOf } from "./needs.ts";
import type { Plan } from "./plan.ts";
import { targetNamed } from "./spelling.ts";

/** Removes the statements whose content the declaration now has. Answers with the comments that were in them. */
export function removeFoldedStatements(plan: Plan, { file, edit }: FileContext<unknown>): Span[] {
  // A list that differs among builds is still asked, after the declaration.
  const isAsked = plan.exclusions.some(({ argument, isConditional }) => argument && isConditional);
  const folded = plan.exclusions.filter(({ argument, isConditional }) =>
    argument ? !isAsked : !isConditional,
  );
  const statements = new Set<Node>([
    ...[...plan.targetLists, ...folded].flatMap(({ statement }) => statement ?? []),
    ...plan.entries.flatMap(({ statements }) => statements),
  ]);
  const emptied = file.conditionals().filter((conditional) => {
    const inside = file.root.statements.filter((statement) => isWithin(statement, conditional));
    return inside.length > 0 && inside.every((statement) => statements.has(statement));
  });
  const gone = [...emptied, ...statements].filter(
    (span) => !emptied.some((outer) => outer !== span && isWithin(span, outer)),
  );
  const lines = gone.map((span) => file.withSpareBlankLine(file.asStatement(span)));
  for (const run of connect(lines, ({ start, end }) => [start, end])) {
    const span = {
      start: Math.min(...run.map(({ start }) => start)),
      end: Math.max(...run.map(({ end }) => end)),
    };
    edit.remove(file.withSpareBlankLine(span), "the list of targets says this now");
  }
  return gone.flatMap((span) => file.commentsIn(span));
}

/** `package.exclude = […]` in a clause becomes what has the same effect on today's package. */
export function rewriteConditionalExclusions(plan: Plan, { file, edit }: FileContext<unknown>): void {
  const reason = "each target has its own exclusions now";
  for (const { statement, argument, isConditional, paths } of plan.exclusions) {
    if (!statement || argument || !isConditional) continue;
    const lines = [
      ...file.commentsIn(statement).map((comment) => file.textOf(comment).trimEnd()),
      ...excludingStatements(paths, plan.targets, packageVariable(plan.declaration)),
    ];
    const separator = file.lineBreak + file.indentationAt(statement.start);
    if (lines.length > 0) edit.replace(statement, lines.join(separator), reason);
    else edit.remove(file.asStatement(statement), reason);
  }
}

/** Adds, at the end, what depends on the choices that the manifest's own code made. */
export function appendConditionalParts(plan: Plan, { file, edit }: FileContext<unknown>): void {
  const owner = packageVariable(plan.declaration);
  const step = stepOf(file, plan.declaration);
  const guarded = (condition: string, body: readonly string[]) =>
    body.length > 0
      ? [`if ${condition} {`, ...body.map((line) => step + line), "}"].join(file.lineBreak)
      : [];

  const receiverText = (list?: Expression) =>
    list?.kind === "identifier"
      ? list.name.text
      : // A closure had its result's type from the parameter.
        `(${list ? file.textOf(list) : ""}${list?.kind === "call" ? " as [String]" : ""})`;

  const exclusions = plan.exclusions.flatMap(({ argument, isConditional, elements, paths }) =>
    (argument && isConditional ? elements : []).flatMap((element, index) =>
      guarded(
        `${receiverText(argument)}.contains(${file.textOf(element)})`,
        excludingStatements(paths.slice(index, index + 1), plan.targets, owner),
      ),
    ),
  );
  const needs = plan.targets.flatMap((target) =>
    needsOf(target, plan).flatMap(({ name, condition }) =>
      condition
        ? guarded(condition, [`${targetNamed(target.name, owner)}.dependencies.append("${name}")`])
        : [],
    ),
  );
  const lines = [...new Set([...exclusions, ...needs])];
  if (lines.length === 0) return;
  const last = file.root.statements.at(-1) ?? plan.declaration;
  const end = Math.max(last.end, ...file.conditionals().map((each) => each.end));
  const lineEnd = end + (/^[^\r\n]*/.exec(file.text.slice(end))?.[0].length ?? 0);
  const text = ["", "", ...lines].join(file.lineBreak);
  edit.replace({ start: lineEnd, end: lineEnd }, text, "only some builds have these parts of the package");
}
