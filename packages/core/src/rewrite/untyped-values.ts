/** Values that take their type from their place, and so must be given one before a call gains overloads. */
import type { Expression } from "../syntax/ast/index.ts";
import { withoutParentheses } from "../syntax/expressions.ts";
import type { Editor } from "./editor.ts";

const ARITHMETIC = new Set(["+", "-", "*", "/", "%", "<<", ">>", "|", "&", "^"]);

/** The type that a number gets if nothing asks for one. Nothing, if it has one of its own. */
export function defaultTypeOf(number: Expression): "Int" | "Double" | undefined {
  const value = withoutParentheses(number);
  const joined = (...parts: Expression[]) => {
    const types = parts.map(defaultTypeOf);
    return types.includes(undefined) ? undefined : types.includes("Double") ? "Double" : "Int";
  };
  switch (value.kind) {
    case "literal":
      return value.literal === "integer" ? "Int" : value.literal === "float" ? "Double" : undefined;
    case "prefix":
      return ["-", "+", "~"].includes(value.operator.text) ? defaultTypeOf(value.operand) : undefined;
    case "binary":
      return ARITHMETIC.has(value.operator.text) ? joined(value.left, value.right) : undefined;
    case "ternary":
      return joined(value.then, value.otherwise);
    default:
      return undefined;
  }
}

/** A point, a size and a rectangle each have one. */
export function isBareZero(value: Expression): boolean {
  return value.kind === "member" && !value.base && value.name.text === "zero";
}

export function coerceArgument(value: Expression, type: string, edit: Editor, reason: string): void {
  if (value.kind === "ternary" || value.kind === "binary") edit.wrap(value, "(", `) as ${type}`, reason);
  else edit.insertAfter(value, ` as ${type}`, reason);
}
