/** What it costs to pass a value of one type where another is wanted. Of two overloads, Swift takes the cheaper. */
import { areEqual, conforms, isUnsettled, type Answer } from "../generics/conformance.ts";
import { asInstanceOf } from "../generics/substitution.ts";
import type { TypeIndex } from "../type-index.ts";
import { isBuiltIn, nominalOf, UNKNOWN, type FunctionType, type NominalType, type Type } from "../types.ts";

export const COST = {
  exact: 0,
  /** A generic parameter takes it. */
  generic: 0.5,
  /** A literal has another type than its default. */
  literal: 1,
  subtype: 2,
  optional: 2.25,
  any: 3,
  /** An older Swift took it: a slice for a String, or a result that was not optional yet. */
  legacy: 20,
  never: Infinity,
  /** It cannot be told. Any sum with it is the same. */
  unsure: NaN,
} as const;

export function costIf(answer: Answer, cost: number): number {
  return answer === undefined ? COST.unsure : answer ? cost : COST.never;
}

/** One misfit decides, however much else is unsure. */
export function worst(costs: readonly number[]): number {
  return costs.includes(COST.never)
    ? COST.never
    : costs.reduce((one, other) => Math.max(one, other), COST.exact);
}

export function conversionCost(given: Type, wanted: Type, index: TypeIndex): number {
  if (isBuiltIn(wanted, "Any")) return isBuiltIn(given, "Any") ? COST.exact : COST.any;
  // An imported number or block is no range, whatever else it is.
  if (given.kind === "imported" && isBuiltIn(wanted, "Range", "ClosedRange")) return COST.never;
  if (isUnsettled(given) || isUnsettled(wanted)) return COST.unsure;
  if (wanted.kind === "optional") {
    if (given.kind !== "optional") return conversionCost(given, wanted.wrapped, index) + COST.optional;
    return conversionCost(given.wrapped, wanted.wrapped, index);
  }
  if (given.kind === "optional") {
    const isExistential = nominalOf(wanted)?.kind === "protocol" && !given.isImplicit;
    if (isExistential && conforms(given, wanted, index)) return COST.subtype;
    return conversionCost(given.wrapped, wanted, index) + (given.isImplicit ? COST.exact : COST.legacy);
  }
  switch (wanted.kind) {
    case "nominal":
      return nominalCost(given, wanted, index);
    case "composition":
      return areEqual(given, wanted) ? COST.exact : costIf(conforms(given, wanted, index), COST.subtype);
    case "metatype":
      return given.kind === "metatype" ? conversionCost(given.instance, wanted.instance, index) : COST.never;
    case "tuple":
      return given.kind === "tuple" ? pairwiseCost(given.elements, wanted.elements, index) : COST.never;
    case "function":
      return given.kind === "function" ? functionCost(given, wanted, index) : COST.never;
    default:
      if (wanted.kind === "generic" && wanted.name === "some")
        return worst(wanted.bounds.map((bound) => costIf(conforms(given, bound, index), COST.generic)));
      return costIf(areEqual(given, wanted), COST.exact);
  }
}

function pairwiseCost(given: readonly Type[], wanted: readonly Type[], index: TypeIndex): number {
  if (given.length !== wanted.length) return COST.never;
  return worst(given.map((each, position) => conversionCost(each, wanted[position] ?? UNKNOWN, index)));
}

function functionCost(given: FunctionType, wanted: FunctionType, index: TypeIndex): number {
  // Swift 3 did not tell a list of parameters from one tuple.
  if (given.parameters.length !== wanted.parameters.length) return COST.legacy;
  const result = conversionCost(given.returns, wanted.returns, index);
  return worst([result, pairwiseCost(wanted.parameters, given.parameters, index)]);
}

function nominalCost(given: Type, wanted: NominalType, index: TypeIndex): number {
  const { nominal } = wanted;
  if (given.kind === "nominal" && given.nominal === nominal) {
    if (given.typeArguments.length !== wanted.typeArguments.length) return COST.unsure;
    const isCovariant = isBuiltIn(wanted, "Array", "Dictionary", "Set");
    if (isCovariant) return pairwiseCost(given.typeArguments, wanted.typeArguments, index);
    return costIf(areEqual(given, wanted), COST.exact);
  }
  if (isBuiltIn(wanted, "AnyHashable"))
    return costIf(conforms(given, index.resolver.builtIn("Hashable"), index), COST.any);
  if (nominal.kind === "protocol" || nominal.kind === "class") {
    const cost = costIf(conforms(given, wanted, index), COST.subtype);
    const inherited = nominal.isGeneric ? asInstanceOf(nominal, given, index) : undefined;
    if (inherited) return cost + nominalCost(inherited, wanted, index);
    return cost === COST.never && wasBridged(given, wanted, index) ? COST.legacy : cost;
  }
  if (given.kind !== "nominal") return COST.never;
  if (nominal.isA("_Pointer")) return pointerCost(given, wanted);
  if (isBuiltIn(given, "Double", "CGFloat") && isBuiltIn(wanted, "Double", "CGFloat")) return COST.any;
  const wasTheSame =
    (isBuiltIn(given, "Substring") && isBuiltIn(wanted, "String")) ||
    (isBuiltIn(given, "ClosedRange") && isBuiltIn(wanted, "Range")) ||
    wasBridged(given, wanted, index);
  return wasTheSame ? COST.legacy : nominal.kind === "opaque" ? COST.unsure : COST.never;
}

/** Swift 2 bridged values to objects, and had classes where Foundation has values today. */
function wasBridged(given: Type, wanted: NominalType, { resolver }: TypeIndex): boolean {
  if (given.kind !== "nominal") return false;
  const bridged = resolver.bridgedClassOf(given.nominal);
  if (isBuiltIn(wanted, "AnyObject", "NSObject", "NSNumber"))
    return bridged !== undefined || given.nominal.isA("_Number") || isBuiltIn(given, "Bool", "Error");
  if (isBuiltIn(wanted, "NSError")) return isBuiltIn(given, "Error");
  if (wanted.nominal.kind === "protocol" && wanted.nominal.origin === "sdk")
    return bridged?.supertypes.includes(wanted.nominal) ?? given.nominal.isA("_Number");
  const target = resolver.bridgedClassOf(wanted.nominal);
  return bridged === wanted.nominal || (target !== undefined && given.nominal.lineage.includes(target));
}

function pointerCost(given: NominalType, wanted: NominalType): number {
  if (wanted.nominal.name.includes("Mutable") && !given.nominal.name.includes("Mutable")) return COST.never;
  const isPointed = isBuiltIn(given, "Array", "String") || /^Unsafe\w*Pointer$/.test(given.nominal.name);
  if (!isPointed || given.nominal.name.includes("Buffer") || !wanted.nominal.name.startsWith("Unsafe"))
    return COST.never;
  return given.nominal.name.includes("Raw") && !wanted.nominal.name.includes("Raw") ? COST.never : COST.any;
}
