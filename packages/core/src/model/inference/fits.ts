/** How well an argument fits a parameter, without a look inside closures. */
import type { Closure, Expression, StringLiteral } from "../../syntax/ast/index.ts";
import { conforms, isUnsettled } from "../generics/conformance.ts";
import { isBuiltIn, nominalOf, UNKNOWN, type Type } from "../types.ts";
import { conversionCost, COST, costIf, worst } from "./conversions.ts";
import {
  adapts,
  ARITHMETIC,
  coreOf,
  isImplicitMember,
  isKeyPath,
  isOpenArithmetic,
  literalKindOf,
  RANGES,
  type LiteralKind,
} from "./flexible.ts";
import type { Inference } from "./inference.ts";
import { defaultTypeOf, elementTypesOf, isExpressibleBy } from "./literals.ts";

export function fitOf(expression: Expression, wanted: Type, inference: Inference): number {
  const value = coreOf(expression);
  const literal = literalKindOf(value);
  if (literal === "nil")
    return wanted.kind === "optional"
      ? COST.exact
      : costIf(isExpressibleBy("nil", wanted, inference), COST.literal);
  // In `.now() + 1` the parameter decides what the operands are.
  if (value.kind === "binary" && ARITHMETIC.has(value.operator.text) && isImplicitMember(value.left))
    return COST.unsure;
  if (isOpenArithmetic(value)) return COST.unsure;
  const isShaped = ["array", "dictionary", "closure", "tuple", "ternary"].includes(value.kind);
  if (!isShaped && !adapts(value) && !isKeyPath(value)) return typedFit(value, wanted, inference);
  if (value.kind === "ternary")
    return worst([value.then, value.otherwise].map((each) => fitOf(each, wanted, inference)));
  if (wanted.kind === "optional") return fitOf(value, wanted.wrapped, inference) + COST.optional;
  if (isUnsettled(wanted)) return COST.unsure;
  if (literal) return literalFit(value, literal, wanted, inference);
  if (isImplicitMember(value)) return implicitMemberFit(value, wanted);
  if (isBuiltIn(wanted, "Any")) return COST.any;
  if (isKeyPath(value))
    return costIf(wanted.kind === "function" || nominalOf(wanted)?.isA("AnyKeyPath") === true, COST.exact);
  if (value.kind === "closure") return closureFit(value, wanted, inference);
  return partsFit(value, wanted, inference);
}

function typedFit(value: Expression, wanted: Type, inference: Inference): number {
  const { index } = inference;
  if (value.kind === "prefix" && value.operator.text === "&") {
    const cost = conversionCost(inference.ownTypeOf(value.operand), wanted, index);
    return cost > COST.exact && nominalOf(wanted)?.isA("_Pointer") ? COST.any : cost;
  }
  const cost = conversionCost(inference.ownTypeOf(value), wanted, index);
  if (cost < COST.legacy || (value.kind !== "call" && value.kind !== "subscript")) return cost;
  // `max(1, 2)` is a Double too, and `reversed()` an array.
  const others = inference.resultsFor(value, wanted).map((type) => conversionCost(type, wanted, index));
  return others.some((other) => other < COST.legacy) ? COST.any : cost;
}

function literalFit(value: Expression, literal: LiteralKind, wanted: Type, inference: Inference): number {
  const cost = conversionCost(defaultTypeOf(literal, inference), wanted, inference.index);
  if (cost === COST.exact || nominalOf(wanted)?.kind === "protocol") return cost;
  if (value.kind === "string" && isBuiltIn(wanted, "Character", "Scalar"))
    return isOneCharacter(value) ? COST.literal : COST.never;
  const expressed = costIf(isExpressibleBy(literal, wanted, inference), COST.literal);
  return expressed === COST.never ? cost : expressed;
}

function isOneCharacter({ value }: StringLiteral): boolean {
  const characters = value?.replace(/\\u\{\w+\}|\\./g, "x");
  return (
    characters !== undefined &&
    (/^[\0-\x7f]*$/.test(characters) ? characters.length === 1 || value === "\\r\\n" : true)
  );
}

function implicitMemberFit(value: Expression, wanted: Type): number {
  const root = value.kind === "call" ? value.callee : value;
  const nominal = nominalOf(wanted);
  if (wanted.kind === "function" || wanted.kind === "tuple") return COST.never;
  if (root.kind !== "member" || root.base || !nominal?.declaration) return COST.unsure;
  const name = root.name.text;
  if (name === "init" || name === "none" || name === "some") return COST.unsure;
  if (nominal.lookup(name).some(({ isStatic }) => isStatic)) return COST.exact;
  return nominal.kind === "class" ? COST.unsure : COST.never;
}

function closureFit(closure: Closure, wanted: Type, inference: Inference): number {
  if (wanted.kind !== "function") return COST.never;
  const [arity, { length }] = [inference.arityOf(closure), wanted.parameters];
  const [only] = wanted.parameters;
  if (arity === length || (length === 1 && only?.kind === "tuple" && only.elements.length === arity))
    return COST.exact;
  return length === 1 && only && isUnsettled(only) && arity > 1 ? COST.unsure : COST.legacy;
}

/** A collection's, tuple's or range's literal fits if its parts do. */
function partsFit(value: Expression, wanted: Type, inference: Inference): number {
  const each = (values: readonly Expression[], type: Type = UNKNOWN) =>
    values.map((part) => fitOf(part, type, inference));
  if (value.kind === "tuple" && wanted.kind === "tuple" && value.elements.length === wanted.elements.length)
    return worst(
      value.elements.flatMap((part, at) => each(part.value ? [part.value] : [], wanted.elements[at])),
    );
  if (value.kind === "binary" && RANGES.has(value.operator.text) && wanted.kind === "nominal") {
    const isSame = isBuiltIn(wanted, value.operator.text === "..<" ? "Range" : "ClosedRange");
    if (isSame) return worst(each([value.left, value.right], wanted.typeArguments[0]));
  }
  if (value.kind !== "array" && value.kind !== "dictionary") return typedFit(value, wanted, inference);
  if (isBuiltIn(wanted, "AnyObject")) return COST.legacy;
  if (nominalOf(wanted)?.kind === "protocol")
    return costIf(conforms(inference.ownTypeOf(value), wanted, inference.index), COST.subtype);
  const expressed = isExpressibleBy(value.kind, wanted, inference);
  if (!expressed) return expressed === false ? typedFit(value, wanted, inference) : COST.unsure;
  const [first, second] = elementTypesOf(value.kind, wanted, inference);
  const parts =
    value.kind === "array"
      ? each(value.elements, first)
      : [...each(value.keys, first), ...each(value.values, second)];
  return worst(parts) + (isBuiltIn(wanted, "Array", "Dictionary") ? COST.exact : COST.literal);
}
