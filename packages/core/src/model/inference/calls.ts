import type { Call, Expression } from "../../syntax/ast/index.ts";
import { labelsOf } from "../../syntax/expressions.ts";
import { Member } from "../member.ts";
import { isBuiltIn, optional, UNKNOWN, unwrapped, type NominalType, type Type } from "../types.ts";
import { agreed } from "./agreement.ts";
import { hasVariables } from "./bindings.ts";
import { expectedTypeOf } from "./context.ts";
import { COST } from "./conversions.ts";
import { fitOf } from "./fits.ts";
import { ARITHMETIC } from "./flexible.ts";
import type { Inference } from "./inference.ts";
import { resultOf } from "./resolution.ts";
import type { Solution } from "./solutions.ts";

/** `solutions` is asked only if the kind of call does not tell. */
export function resultOfCall(call: Call, solutions: () => readonly Solution[], inference: Inference): Type {
  const made = constructedType(call.callee, inference);
  if (made?.kind === "nominal" && isScalarLiteral(call, made, inference)) return made;
  if (made?.kind === "nominal") return resultOfInitializer(call, made, solutions, inference);
  if (made?.kind === "unknown" || made?.kind === "imported") return made;
  // `move(from:to:)` names a function.
  if (call.arguments.some(({ value }) => !value)) return UNKNOWN;
  if (solutions().length > 0) return agreed(solutions().map(resultOf));
  return made ?? sharedResultOf(call, inference);
}

/** `UnicodeScalar(",")` is `"," as UnicodeScalar`, and calls no initializer that could fail. */
function isScalarLiteral({ callee, arguments: [only] }: Call, made: Type, inference: Inference): boolean {
  if (!isBuiltIn(made, "Scalar") || only?.value?.kind !== "string" || only.label) return false;
  return (
    !(callee.kind === "member" && callee.name.text === "init") &&
    fitOf(only.value, made, inference) < COST.never
  );
}

/** Where no overload seems to take the arguments, it may not matter which is meant. */
function sharedResultOf(call: Call, inference: Inference): Type {
  const results = inference.resolutionOf(call)?.overloads.map(({ returns }) => returns) ?? [];
  return results.some((type) => hasVariables(type)) ? UNKNOWN : agreed(results);
}

/** The type that `T(…)`, `T.init(…)` or `[T](…)` makes. */
export function constructedType(callee: Expression, inference: Inference): Type | undefined {
  if (callee.kind === "member" && callee.name.text === "init") {
    if (!callee.base)
      return callee.parent?.kind === "call" ? unwrapped(expectedTypeOf(callee.parent, inference)) : undefined;
    const named = constructedType(callee.base, inference);
    const base = named ? undefined : inference.ownTypeOf(callee.base);
    return base?.kind === "metatype" ? base.instance : named;
  }
  const element = (node: Expression | undefined) =>
    node?.kind === "postfix"
      ? optional(constructedType(node.operand, inference) ?? UNKNOWN)
      : ((node && constructedType(node, inference)) ?? UNKNOWN);
  switch (callee.kind) {
    case "array":
      return inference.builtIn("Array", element(callee.elements[0]));
    case "dictionary":
      return inference.builtIn("Dictionary", element(callee.keys[0]), element(callee.values[0]));
    case "typeExpression":
      return inference.index.resolver.resolve(callee.type);
    case "tuple":
      return {
        kind: "tuple",
        labels: callee.elements.map(({ label }) => label?.text),
        elements: callee.elements.map(({ value }) => element(value)),
      };
    case "identifier":
    case "member": {
      const reference = inference.referenceOf(callee);
      if (reference) return reference.kind === "type" ? reference.type : undefined;
      return callee.kind === "identifier" && /^[A-Z]/.test(callee.name.text)
        ? { kind: "unknown", name: callee.name.text }
        : undefined;
    }
    default:
      return undefined;
  }
}

function resultOfInitializer(
  call: Call,
  type: NominalType,
  solutions: () => readonly Solution[],
  inference: Inference,
): Type {
  const { nominal } = type;
  const labels = labelsOf(call).join();
  const numeric =
    nominal.isBuiltIn && nominal.isA("_Number") ? numberInitializer(call, type, inference) : undefined;
  if (numeric) return numeric;
  if (labels === "" && !nominal.isGeneric && nominal.isBuiltIn) return type;
  const declared = solutions().filter(
    ({ overload: { member } }) => !member || member instanceof Member || (member.match && !member.isGuessed),
  );
  const result = agreed(declared.map(resultOf));
  // Of a String's many unlabelled initializers, only the one for a part of UTF-8 or UTF-16 fails.
  if (result.kind === "unknown" && labels === "_" && isBuiltIn(type, "String")) return type;
  // String's witness of LosslessStringConvertible's `init?(_:)` cannot fail.
  const given = labels === "_" && isBuiltIn(type, "String") ? call.arguments[0]?.value : undefined;
  if (given && isBuiltIn(unwrapped(inference.ownTypeOf(given)), "String")) return type;
  if (declared.length > 0) return result;
  // An Objective-C initializer with arguments may be failable.
  if (nominal.kind === "class" || nominal.kind === "opaque")
    return labels ? { kind: "optional", wrapped: type, isImplicit: true } : type;
  // An imported enum's `init(rawValue:)` is failable unless it is an option set.
  if (nominal.kind === "enum" && labels === "rawValue")
    return nominal.origin === "swift" ? optional(type) : UNKNOWN;
  return type;
}

/** A number's initializers are failable only for `exactly:` and for text. */
function numberInitializer(call: Call, type: Type, inference: Inference): Type | undefined {
  const [argument] = call.arguments;
  if (argument?.label?.text === "exactly") return optional(type);
  if (!argument?.value || argument.label) return undefined;
  const given = unwrapped(inference.ownTypeOf(argument.value));
  const isNumber = given.kind === "nominal" && given.nominal.isBuiltIn && given.nominal.isA("_Number");
  if (isBuiltIn(type, "CGFloat") && !isNumber) return undefined;
  if (
    type.kind === "nominal" &&
    type.nominal.lookup("init").some((member) => !member.isBuiltIn && member.function?.isFailable)
  )
    return undefined;
  if (given.kind === "generic" || (given.kind === "nominal" && given.nominal.isA("_Pointer")))
    return undefined;
  if (isBuiltIn(given, "String", "Substring")) return optional(type);
  const isArithmetic =
    argument.value.kind === "binary" &&
    argument.value.operator.text !== "+" &&
    ARITHMETIC.has(argument.value.operator.text);
  return given.kind === "unknown" && !isArithmetic ? UNKNOWN : type;
}
