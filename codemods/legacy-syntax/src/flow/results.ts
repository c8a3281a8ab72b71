import {
  calleeName,
  isAssignment,
  unwrapped,
  type Closure,
  type Node,
  type Project,
} from "@swift-codemods/core";
import type { DraftRule } from "../context.ts";
import { isIncrement } from "./variables.ts";

const STATEMENTS = ["if", "switch", "guard", "while", "for", "do", "jump", "variable", "function"];

/** The library's functions that want a value of their closures, under Swift 2's names. */
const WANTS_VALUE = ["map", "flatMap", "reduce", "anyGenerator", "AnyGenerator"];

/** Whether a statement is all of a closure, which returns its value. */
export function isImpliedResult(statement: Node, project: Project): boolean {
  const { parent: block } = statement;
  if (block?.kind !== "block" || block.parent?.kind !== "closure" || block.statements.length !== 1)
    return false;
  if (STATEMENTS.includes(statement.kind)) return false;
  if (statement.kind === "binary" && isAssignment(statement.operator.text)) return false;
  // `{ count++ }` for a function that is not known is most likely a callback, which has no result.
  return returnsValue(block.parent, project) ?? !isIncrement(statement);
}

/** A closure's expression is its result only while it is alone. */
export const explicitReturns: DraftRule = ({ project, edit, joined }) => {
  for (const statement of joined) {
    // An anchor of this width puts it after the new statements, and before the expression's own edits.
    const anchor = { start: statement.start, end: statement.end + 1 };
    if (isImpliedResult(statement, project))
      edit.together(statement).insertBefore(anchor, "return ", "the closure has more than one statement");
  }
};

function returnsValue(closure: Closure, project: Project): boolean | undefined {
  const expected = unwrapped(project.expectedTypeOf(closure));
  const { parent } = closure;
  const result = closure.returns
    ? project.resolve(closure.returns)
    : expected.kind === "function"
      ? expected.returns
      : undefined;
  const call = parent?.kind === "argument" ? parent.parent : undefined;
  if (!closure.returns && call?.kind === "call" && WANTS_VALUE.includes(calleeName(call) ?? "")) return true;
  if (result) return result.kind !== "tuple" || result.elements.length > 0;
  return parent?.kind === "argument" || parent?.kind === "binary" ? undefined : true;
}
