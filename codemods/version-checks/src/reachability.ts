import { isWithin, type Conditional, type Directive, type Span, type SwiftFile } from "@swift-codemods/core";
import { linesOf } from "./lines.ts";

export interface Clause {
  readonly directive: Directive;
  readonly outcome: boolean | string;
  /** The lines between its directive and the next. */
  readonly body: Span;
}

/** Those that some build in Swift 5 mode takes. */
export function reachableClauses({ directives, endif }: Conditional, file: SwiftFile): Clause[] {
  const clauses = directives
    .map((directive, index) => ({
      directive,
      outcome: file.outcomeOf(directive),
      body: { start: linesOf(file, directive).end, end: linesOf(file, directives[index + 1] ?? endif).start },
    }))
    .filter(({ outcome }) => outcome !== false);
  const certain = clauses.findIndex(({ outcome }) => outcome === true);
  return certain < 0 ? clauses : clauses.slice(0, certain + 1);
}

/** An `#if` counts as the statement that each case of a switch must have. The last one to go leaves a `break`. */
export function leavesCaseEmpty(conditional: Conditional, file: SwiftFile): boolean {
  const around = file.all("switch").findLast((node) => isWithin(conditional, node));
  const clause = around?.clauses.findLast(({ start }) => start < conditional.start);
  if (!around || !clause) return false;
  const next = around.clauses.find(({ start }) => start > clause.start);
  const extent = { start: clause.start, end: next?.start ?? around.end };
  const inside = file.conditionals().filter((each) => isWithin(each, extent));
  const outermost = inside.filter((each) => !inside.some((other) => other !== each && isWithin(each, other)));
  const isLeftOut = (span: Span) =>
    inside.some(
      (each) =>
        isWithin(span, each) && !reachableClauses(each, file).some(({ body }) => isWithin(span, body)),
    );
  const stays = (each: Conditional) => typeof reachableClauses(each, file)[0]?.outcome === "string";
  return (
    outermost.at(-1)?.start === conditional.start &&
    !outermost.some(stays) &&
    clause.body.statements.every(isLeftOut)
  );
}
