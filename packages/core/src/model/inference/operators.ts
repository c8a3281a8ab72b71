import type { Binary, Expression, Prefix } from "../../syntax/ast/index.ts";
import { isLiteral } from "../../syntax/expressions.ts";
import { isAssignment, precedenceOf } from "../../syntax/precedence.ts";
import { isBuiltIn, isSameType, nominalOf, optional, UNKNOWN, unwrapped, VOID, type Type } from "../types.ts";
import type { Inference } from "./inference.ts";

const ARITHMETIC = new Set("+ - * / % &+ &- &* & | ^ << >>".split(" "));

export function typeOfBinary({ left, operator: { text }, right }: Binary, inference: Inference): Type {
  if (isAssignment(text)) return VOID;
  if (text === "??") return typeOfCoalescing(left, right, inference);
  if (text === "..<" || text === "...") {
    return inference.builtIn(text === "..<" ? "Range" : "ClosedRange", commonType([left, right], inference));
  }
  if (precedenceOf(text) === precedenceOf("==") || text === "&&" || text === "||") {
    // Query builders overload these to return something else.
    const isPlain = () => inference.globals(text).every(({ type }) => isBuiltIn(type, "Bool"));
    return nominalOf(inference.typeOf(left))?.isBuiltIn || isPlain() ? inference.builtIn("Bool") : UNKNOWN;
  }
  if (!ARITHMETIC.has(text)) return UNKNOWN;
  const type = commonType([left, right], inference, unwrapped);
  const isClosed =
    type.kind === "imported" ||
    nominalOf(type)?.isA("_Number") ||
    (text === "+" && isBuiltIn(type, "String", "Array"));
  return isClosed ? type : UNKNOWN;
}

/** The type that expressions share. Literals, and the SDK's numbers of unknown width, adapt to the others. */
export function commonType(
  values: readonly Expression[],
  inference: Inference,
  adjust = (type: Type) => type,
): Type {
  const typed = values.filter((value) => !isLiteral(value) && !(value.kind === "member" && !value.base));
  const types = (typed.length > 0 ? typed : values).map((value) => adjust(inference.typeOf(value)));
  if (typed.length === 0 && types.every((type) => isBuiltIn(type, "Int", "Double"))) {
    return types.find((type) => isBuiltIn(type, "Double")) ?? types[0] ?? UNKNOWN;
  }
  const exact = types.filter((type) => type.kind !== "imported");
  const [first = types[0] ?? UNKNOWN] = exact;
  const hasNil = values.some((value) => value.kind === "literal" && value.literal === "nil");
  if (!exact.every((type) => isSameType(type, first))) return UNKNOWN;
  return hasNil ? optional(unwrapped(first)) : first;
}

function typeOfCoalescing(left: Expression, right: Expression, inference: Inference): Type {
  const value = unwrapped(inference.typeOf(left));
  const adapts =
    isLiteral(right) ||
    ["array", "dictionary"].includes(right.kind) ||
    (right.kind === "member" && !right.base);
  if (right.kind === "literal" && right.literal === "nil") return optional(value);
  if (adapts) return value;
  const fallback = inference.typeOf(right);
  if (!isSameType(value, unwrapped(fallback))) return UNKNOWN;
  return fallback.kind === "optional" && !fallback.isImplicit ? fallback : value;
}

export function typeOfPrefix({ operator: { text }, operand }: Prefix, inference: Inference): Type {
  if (text === "\\") return UNKNOWN;
  const type = inference.typeOf(operand);
  if (["try", "try!", "await"].includes(text)) return type;
  if (text === "try?")
    return type.kind === "unknown"
      ? type
      : optional(type.kind === "optional" && type.isImplicit ? type.wrapped : type);
  if (text === "!") return inference.builtIn("Bool");
  const keepsType =
    ["-", "+", "~"].includes(text) && (type.kind === "imported" || nominalOf(type)?.isA("_Number"));
  return keepsType ? unwrapped(type) : UNKNOWN;
}
