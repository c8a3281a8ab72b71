import { fileOf, type Condition, type If, type Span } from "@swift-codemods/core";
import { tokensBetween } from "../layout.ts";

/** The clauses of `for start; condition; steps`. */
export interface Header extends Span {
  readonly starts: readonly Condition[];
  readonly condition?: Condition;
  readonly steps: readonly Condition[];
}

/** The tree has a C-style loop as an `if`, with all its clauses as conditions. */
export function headerOf(loop: If): Header | undefined {
  const file = fileOf(loop);
  if (!file.text.startsWith("for", loop.start)) return undefined;
  const tokens = tokensBetween(file, loop.start, loop.body.start);
  // `for ;;` has a stand-in for a condition.
  const clauses = loop.conditions.filter((clause) => file.textOf(clause) !== ";");
  const [first, second] = tokens.filter(
    ({ text, start }) =>
      text === ";" && !clauses.some((clause) => clause.start < start && start < clause.end),
  );
  if (!first || !second) return undefined;
  return {
    start: loop.start,
    end: tokens.at(-1)?.end ?? second.end,
    starts: clauses.filter(({ start }) => start < first.start),
    condition: clauses.find(({ start }) => first.start < start && start < second.start),
    steps: clauses.filter(({ start }) => start > second.start),
  };
}
