import type { Expression, Node } from "./ast/index.ts";
import { calleeName } from "./expressions.ts";
import { isAssignment } from "./precedence.ts";
import { descendantsOf, enclosing } from "./tree.ts";

const PURE_FUNCTION =
  /^(U?Int\d*|CG(Float|Point|Rect|Size)|min|max|abs|numericCast|index|distance|advanced|size|stride|alignment)$/;

/** Whether an expression can be dropped or repeated. Getters and subscripts count as having no effects. */
export function hasNoEffects(expression: Expression): boolean {
  return [...descendantsOf(expression)].every((node) => {
    if (node.kind === "call") return PURE_FUNCTION.test(calleeName(node) ?? "");
    if (node.kind === "binary") return !isAssignment(node.operator.text);
    const isUnary = node.kind === "prefix" || node.kind === "postfix";
    return !isUnary || !/^(try|await|\+\+|--)/.test(node.operator.text);
  });
}

/** Whether a `try` in the same statement covers a node. */
export function isUnderTry(node: Node): boolean {
  const around = enclosing(node, "prefix", "block");
  return around?.kind === "prefix" && (around.operator.text.startsWith("try") || isUnderTry(around));
}
