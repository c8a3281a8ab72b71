import { isNil, type Binary, type Expression } from "@swift-codemods/core";

/** What `== nil` or `!= nil` tests. */
export function comparedWithNil({ left, operator, right }: Binary): Expression | undefined {
  if (operator.text !== "==" && operator.text !== "!=") return undefined;
  return isNil(right) ? left : isNil(left) ? right : undefined;
}

/** The last link of the chain that an expression is in. */
export function endOfChain(link: Expression): Expression {
  const { parent } = link;
  const continues =
    parent?.kind === "member" ||
    parent?.kind === "postfix" ||
    (parent?.kind === "call" && parent.callee === link) ||
    (parent?.kind === "subscript" && parent.base === link);
  return continues ? endOfChain(parent) : link;
}
