import type { Argument, Call, Expression, Node, Postfix, Subscript } from "./ast/index.ts";

export function withoutParentheses(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === "parenthesized") inner = inner.value;
  return inner;
}

/** An expression with the parentheses around it. */
export function withParentheses(expression: Expression): Expression {
  return expression.parent?.kind === "parenthesized" ? withParentheses(expression.parent) : expression;
}

export function isNil(node: Node | undefined): boolean {
  return node?.kind === "literal" && node.literal === "nil";
}

/** Whether it is `value!` or `value?`. */
export function isUnwrapping(node: Node | undefined): node is Postfix {
  return node?.kind === "postfix" && (node.operator.text === "!" || node.operator.text === "?");
}

/** What a member access, call, subscript or postfix operator applies to. */
export function operandOf(expression: Expression): Expression | undefined {
  switch (expression.kind) {
    case "member":
    case "subscript":
      return expression.base;
    case "call":
      return expression.callee;
    case "postfix":
      return expression.operand;
    default:
      return undefined;
  }
}

/** Whether there is a `?` in the chain that leads up to an expression, as in `a?.b.c`. */
export function isOptionalChain(expression: Expression): boolean {
  return optionalLinkOf(expression) !== undefined;
}

/** The last `?` in the chain that leads up to an expression: the `b?` of `a?.b?.c`. */
export function optionalLinkOf(expression: Expression): Postfix | undefined {
  for (let link: Expression | undefined = expression; link; link = operandOf(link)) {
    if (link.kind === "postfix" && link.operator.text === "?") return link;
  }
  return undefined;
}

/** Whether no member access, call, subscript or postfix operator is applied to an expression. */
export function endsChain(expression: Expression): boolean {
  return !expression.parent || operandOf(expression.parent as Expression) !== expression;
}

/** The call of which an expression is the callee. */
export function callOf(callee: Expression): Call | undefined {
  const { parent } = callee;
  return parent?.kind === "call" && parent.callee === callee ? parent : undefined;
}

/** The last name in what is called: `post` in `center.post(…)`, and `Timer` in `Timer(…)` or `Timer.init(…)`. */
export function calleeName({ callee }: Call): string | undefined {
  const target = callee.kind === "postfix" ? callee.operand : callee;
  if (target.kind === "member" && target.name.text === "init" && target.base && "name" in target.base) {
    return /^[A-Z]/.test(target.base.name.text) ? target.base.name.text : "init";
  }
  return target.kind === "identifier" || target.kind === "member" ? target.name.text : undefined;
}

/** `_` stands for no label, and `*` for an unlabelled trailing closure. */
export function labelsOf({ arguments: list }: Call | Subscript): string[] {
  return list.map(({ label, isTrailing }) => label?.text ?? (isTrailing ? "*" : "_"));
}

export function argumentLabelled(call: Call, ...labels: string[]): Argument | undefined {
  return call.arguments.find(({ label }) => labels.includes(label?.text ?? "_"));
}

/** Whether it is a literal, or arithmetic on literals, whose type is up to its context. */
export function isLiteral(expression: Expression): boolean {
  let inner = withoutParentheses(expression);
  while (inner.kind === "binary" && "+-*/".includes(inner.operator.text)) {
    if (!isLiteral(inner.right)) return false;
    inner = withoutParentheses(inner.left);
  }
  if (inner.kind === "prefix") return inner.operator.text === "-" && isLiteral(inner.operand);
  return inner.kind === "literal" || inner.kind === "string";
}
