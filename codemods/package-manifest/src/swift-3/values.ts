/** What a manifest's code comes to, as far as that is plain without running it. */
import {
  enclosing,
  fileOf,
  isWithin,
  withoutParentheses,
  type Binding,
  type Expression,
  type Node,
  type Span,
} from "@swift-codemods/core";

/** Thrown for a value that only running the manifest would tell. */
export class ComputedValue extends Error {
  constructor(readonly span: Span) {
    super("the manifest computes this value");
  }
}

/** The only declaration of a variable. */
export function bindingOf(expression: Expression): Binding | undefined {
  if (expression.kind !== "identifier") return undefined;
  const [only, other] = fileOf(expression).declarations(expression.name.text, "namePattern");
  return only?.parent?.kind === "binding" && !other ? only.parent : undefined;
}

/** An expression, or the value of the constant that it names. */
export function valueOf(expression: Expression): Expression {
  const inner = withoutParentheses(expression);
  const binding = bindingOf(inner);
  const isConstant = binding?.parent?.kind === "variable" && binding.parent.keyword === "let";
  return isConstant && binding.value && binding.end <= inner.start ? valueOf(binding.value) : inner;
}

export function stringOf(expression: Expression): string | undefined {
  const value = valueOf(expression);
  return value.kind === "string" ? value.value : undefined;
}

export function requiredString(expression: Expression): string {
  const text = stringOf(expression);
  if (text === undefined) throw new ComputedValue(expression);
  return text;
}

/** Whether code that runs along with another place may be passed over. */
export function isConditional(node: Node, place: Span): boolean {
  const closure = enclosing(node, "closure");
  return (
    (closure !== undefined && !isWithin(place, closure)) ||
    !fileOf(node).isBuiltWith(node, place.start) ||
    !!enclosing(node, "if", "switch", "guard", "ternary")
  );
}
