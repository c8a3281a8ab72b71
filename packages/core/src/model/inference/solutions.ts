/**
 * Fits a call's arguments to an overload. A closure's parameters come from the other arguments, and its result from its
 * parameters, so this has two steps: `begin` stops short of closures, and `finish` goes on into them.
 */
import type { Closure, Expression } from "../../syntax/ast/index.ts";
import { areEqual, every, holdAll, type Answer } from "../generics/conformance.ts";
import { isBuiltIn, isVoid, nominalOf, UNKNOWN, unwrapped, type Type } from "../types.ts";
import { accumulatedType } from "./accumulators.ts";
import { Bindings, isVariable, hasVariables, variablesIn } from "./bindings.ts";
import { isFunctionLike, resultOfArgument, resultsOf, soleExpressionOf } from "./closures.ts";
import { conversionCost, COST, worst } from "./conversions.ts";
import { fitOf } from "./fits.ts";
import { adapts, coreOf, isImplicitMember, literalKindOf } from "./flexible.ts";
import type { Inference } from "./inference.ts";
import { elementTypesOf } from "./literals.ts";
import type { Overload } from "./overloads.ts";

export interface Solution {
  readonly overload: Overload;
  readonly bindings: Bindings;
  /** One for each argument. */
  readonly costs: readonly number[];
  /** Whether its `where` clauses are met. */
  readonly holds: Answer;
}

interface Pair {
  readonly value: Expression;
  readonly declared: Type;
}

type Values = readonly (Expression | undefined)[];

function pairsOf({ parameterTypes }: Overload, values: Values): Pair[] {
  const pairs: Pair[] = [];
  values.forEach((value, position) => {
    if (value) pairs.push({ value: coreOf(value), declared: parameterTypes[position] ?? UNKNOWN });
  });
  return pairs;
}

/** Binds what the typed arguments and the expected type decide. Literals and closures have no say yet. */
export function begin(overload: Overload, values: Values, expected: Type, inference: Inference): Bindings {
  const bindings = new Bindings(overload.requirements, inference);
  const pairs = pairsOf(overload, values).filter(({ declared }) => hasVariables(declared));
  const unknowns: Type[] = [];
  const tuples: Pair[] = [];
  // A box of some type converts to no other box, so the place decides what is in it, and the arguments convert to that.
  if (isInvariant(unwrapped(overload.returns)))
    bindings.suggest(unwrapped(overload.returns), unwrapped(expected));
  for (const { value, declared } of pairs) {
    if (adapts(value) || isFunctionLike(value, inference)) continue;
    const type = inference.ownTypeOf(value);
    if (type.kind === "unknown") unknowns.push(declared);
    else if (value.kind === "tuple") tuples.push({ value, declared });
    else
      bindings.bind(
        asWritten(value, declared, bindings, inference),
        asRequired(value, type, declared, bindings, inference),
      );
  }
  bindings.propagate();
  if (hasVariables(overload.returns)) suggestResult(overload, expected, bindings);
  for (const { value, declared } of tuples) bindings.suggest(declared, inference.ownTypeOf(value));
  // A literal must not decide what an argument of unknown type has a say in.
  for (const declared of unknowns) for (const name of variablesIn(declared)) bindings.leaveOpen(name);
  return bindings;
}

/** In `append(contentsOf: repeatElement(0, count: 2))`, the outer call's `where` clause decides the inner one's result. */
function asRequired(
  value: Expression,
  type: Type,
  declared: Type,
  bindings: Bindings,
  inference: Inference,
): Type {
  if (value.kind !== "call") return type;
  const asked = bindings.withRequiredElement(declared, type);
  if (asked === type || areEqual(asked, type)) return type;
  return inference.resultsFor(value, asked).some((result) => areEqual(result, asked)) ? asked : type;
}

/** `[x]` binds the element of a set too, and `&x` what a pointer points to. */
function asWritten(value: Expression, declared: Type, bindings: Bindings, inference: Inference): Type {
  const wanted = unwrapped(declared);
  if (wanted.kind !== "nominal") return declared;
  if (value.kind === "array")
    return inference.builtIn(
      "Array",
      elementTypesOf("array", bindings.apply(wanted), inference)[0] ?? UNKNOWN,
    );
  const isAddress = value.kind === "prefix" && value.operator.text === "&" && wanted.nominal.isA("_Pointer");
  return isAddress && !isBuiltIn(inference.ownTypeOf(value), "Array")
    ? (wanted.typeArguments[0] ?? declared)
    : declared;
}

function isInvariant(type: Type): boolean {
  return type.kind === "nominal" && !type.nominal.isBuiltIn;
}

function suggestResult({ returns, parameterTypes }: Overload, expected: Type, bindings: Bindings): void {
  // What only the place can decide is what the place asks for, optional or not.
  const isFree = isVariable(returns) && !parameterTypes.flatMap(variablesIn).includes(returns.root);
  if (isFree && expected.kind === "optional" && !expected.isImplicit && !bindings.rulesOut(returns, expected))
    bindings.suggest(returns, expected);
  // A result converts to an optional or an existential, so those say little of it.
  const wanted = unwrapped(expected);
  if (isVariable(unwrapped(returns)) && (nominalOf(wanted)?.kind === "protocol" || isVoid(wanted))) return;
  bindings.suggest(unwrapped(returns), wanted);
}

/** Gives the parameters that only literals decide their default types. */
export function withLiterals(
  overload: Overload,
  values: Values,
  begun: Bindings,
  inference: Inference,
): Bindings {
  const pairs = pairsOf(overload, values).filter(
    ({ value, declared }) => adapts(value) && variablesIn(declared).some((name) => !begun.has(name)),
  );
  if (pairs.length === 0) return begun;
  const bindings = begun.copy();
  const isFloat = ({ value }: Pair) => Number(literalKindOf(value) === "float");
  for (const { value, declared } of pairs.toSorted((one, other) => isFloat(other) - isFloat(one))) {
    const accumulated = accumulatedType(declared, overload, values, begun, inference);
    if (accumulated?.kind === "unknown") for (const name of variablesIn(declared)) bindings.leaveOpen(name);
    else if (accumulated) bindings.suggest(declared, accumulated);
    else if (!isImplicitMember(value))
      bindings.suggest(
        asWritten(value, declared, bindings, inference),
        defaultFor(value, unwrapped(declared), bindings, inference),
      );
    bindings.propagate();
  }
  return bindings;
}

function defaultFor(value: Expression, declared: Type, bindings: Bindings, inference: Inference): Type {
  const type = inference.ownTypeOf(value);
  if (!isVariable(declared) || type.kind !== "nominal") return type;
  // In `bytes += [0, 1]`, a `where` clause says what the elements are.
  const part = bindings.required(declared, value.kind === "array" ? "Element" : "Bound");
  if (part && !hasVariables(part) && type.typeArguments.length === 1)
    return { ...type, typeArguments: [part] };
  const isInteger = literalKindOf(value) === "integer";
  return isInteger && bindings.rulesOut(declared, type) ? inference.builtIn("Double") : type;
}

/** A solution as far as it goes without a look inside closures. */
export function outline(
  overload: Overload,
  values: Values,
  bindings: Bindings,
  inference: Inference,
): Solution {
  const costs = values.map((value, position) => {
    const declared = overload.parameterTypes[position] ?? UNKNOWN;
    if (!value) return COST.exact;
    const isFunction = unwrapped(declared).kind === "function";
    if (isFunction && value.kind !== "closure" && isFunctionLike(coreOf(value), inference)) return COST.exact;
    const isGeneric = !isFunction && hasVariables(declared);
    const cost = fitOf(value, bindings.close(declared), inference);
    return isGeneric ? cost + (isVariable(unwrapped(declared)) ? COST.generic : COST.generic / 2) : cost;
  });
  return { overload, bindings, costs, holds: conditionsHold(overload, bindings, inference) };
}

export function conditionsHold(overload: Overload, bindings: Bindings, { index }: Inference): Answer {
  const requirements = overload.requirements.map(({ subject, relation, type }) => ({
    subject: bindings.apply(subject),
    relation,
    type: bindings.apply(type),
  }));
  return every([overload.isAvailable, holdAll(requirements.filter(isTelling), () => undefined, index)]);
}

/** The type of a typed `throws` is not followed. */
function isTelling({ subject, type }: Overload["requirements"][number]): boolean {
  return !(isVariable(subject) && isBuiltIn(type, "Error"));
}

export function finish(solution: Solution, values: Values, inference: Inference): Solution {
  const { overload } = solution;
  const functions = pairsOf(overload, values).filter(({ value }) => isFunctionLike(value, inference));
  if (functions.length === 0) return solution;
  const bindings = solution.bindings.copy();
  const extras = new Map<Expression, number>();
  for (const { value, declared } of functions) {
    const wanted = unwrapped(declared);
    if (wanted.kind !== "function") {
      if (hasVariables(wanted)) bindings.bind(wanted, inference.ownTypeOf(value));
      continue;
    }
    if (hasVariables(wanted)) bindFunction(value, wanted, bindings, inference);
    extras.set(value, resultCost(value, wanted, bindings, inference));
  }
  bindings.propagate();
  const { costs, holds } = outline(overload, values, bindings, inference);
  const extraOf = (value: Expression | undefined) => (value && extras.get(coreOf(value))) ?? COST.exact;
  return {
    overload,
    bindings,
    holds,
    costs: costs.map((cost, at) => (cost === COST.never ? cost : cost + extraOf(values[at]))),
  };
}

type FunctionType = Extract<Type, { kind: "function" }>;

function bindFunction(
  value: Expression,
  wanted: FunctionType,
  bindings: Bindings,
  inference: Inference,
): void {
  if (value.kind === "closure" && value.parameters.length === wanted.parameters.length)
    value.parameters.forEach((each, at) =>
      bindings.suggest(wanted.parameters[at] ?? UNKNOWN, inference.typeOfParameter(each)),
    );
  if (!hasVariables(wanted.returns)) return;
  const parameters = wanted.parameters.map((type) => bindings.close(type));
  const result = resultOfArgument(value, parameters, inference);
  bindings.suggest(wanted.returns, result);
  // The call's place has suggested what an optional wraps, which a closure that may give nil overrules.
  const mayBeNil =
    (result.kind === "optional" && !result.isImplicit) ||
    (value.kind === "closure" && resultsOf(value).some((each) => literalKindOf(each) === "nil"));
  if (mayBeNil && isVariable(wanted.returns)) bindings.makeOptional(wanted.returns);
}

/** A closure of one expression can stand for one that returns nothing. */
function dropsResult(closure: Closure, inference: Inference): boolean {
  const sole = soleExpressionOf(closure.body);
  return resultsOf(closure).length > 0 && (!sole || !isVoid(unwrapped(inference.ownTypeOf(sole))));
}

function resultCost(
  value: Expression,
  wanted: FunctionType,
  bindings: Bindings,
  inference: Inference,
): number {
  const returns = bindings.close(wanted.returns);
  const generic = hasVariables(wanted.returns) ? COST.generic : COST.exact;
  if (isVoid(wanted.returns))
    return value.kind === "closure" && dropsResult(value, inference) ? COST.any : COST.exact;
  const results = value.kind === "closure" && !value.returns ? resultsOf(value) : [];
  if (results.length > 0) return worst(results.map((result) => fitOf(result, returns, inference))) + generic;
  const parameters = wanted.parameters.map((type) => bindings.close(type));
  return conversionCost(resultOfArgument(value, parameters, inference), returns, inference.index) + generic;
}
