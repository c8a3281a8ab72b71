/** Where new code needs parentheses. */
import type { Expression, Node } from "./ast/index.ts";
import { endsChain, isOptionalChain } from "./expressions.ts";
import { precedenceOf } from "./precedence.ts";

const OPERATOR_KINDS = ["binary", "prefix", "cast", "ternary", "if", "switch"];

/** Whether `.member` can follow an expression as it stands and apply to its whole value. */
export function takesSuffix(expression: Expression): boolean {
  return !OPERATOR_KINDS.includes(expression.kind) && !isOptionalChain(expression);
}

/** Whether code with this operator at its top needs parentheses to stand in place of an expression. */
export function needsParentheses(place: Expression, operator: string): boolean {
  const { parent } = place;
  if (!endsChain(place)) return true;
  if (parent?.kind === "prefix") return !/^(try|await)/.test(parent.operator.text);
  const outer = parent?.kind === "binary" || parent?.kind === "cast" ? parent.operator.text : undefined;
  return outer !== undefined && precedenceOf(outer) >= precedenceOf(operator);
}

/** Whether a trailing closure can stand at a place. Before a statement's block, it would be taken for that block. */
export function allowsTrailingClosure(place: Node): boolean {
  for (let node = place; node.parent && node.kind !== "block"; node = node.parent) {
    if (["if", "guard", "while", "for", "switch", "clause"].includes(node.parent.kind)) return false;
  }
  return true;
}
