import type { Call, Expression, Subscript } from "../../syntax/ast/index.ts";
import { isLiteral, labelsOf } from "../../syntax/expressions.ts";
import { Member } from "../member.ts";
import { describe, isBuiltIn, optional, UNKNOWN, unwrapped, type NominalType, type Type } from "../types.ts";
import { specialize, unify } from "./generics.ts";
import type { Inference } from "./inference.ts";
import type { Overload } from "./overloads.ts";

/** The one type that all candidates have. */
export function agreed(types: readonly Type[]): Type {
  const [first = UNKNOWN] = types;
  const spelling = (type: Type) => describe(type).replace(/[?!]$/, "?");
  if (!types.every((type) => type.kind === first.kind && spelling(type) === spelling(first))) return UNKNOWN;
  return types.find((type) => type.kind === "optional" && !type.isImplicit) ?? first;
}

export function resultOfCall(call: Call, inference: Inference): Type {
  const constructed = constructedType(call.callee, inference);
  if (constructed)
    return constructed.kind === "nominal" ? resultOfInitializer(call, constructed, inference) : constructed;
  if (inference.overloadsOf(call).length > 0) return resultOfOverloads(call, inference);
  const callee = unwrapped(inference.typeOf(call.callee));
  return callee.kind === "function" ? callee.returns : UNKNOWN;
}

export function resultOfOverloads(node: Call | Subscript, inference: Inference): Type {
  return agreed(inference.overloadsOf(node).map((overload) => resultOf(overload, node, inference)));
}

function resultOf(overload: Overload, node: Call | Subscript, inference: Inference): Type {
  const { member, receiver } = overload;
  if (!(member instanceof Member))
    return inference.imported.typeOf(member, receiver.kind === "metatype" ? receiver.instance : receiver);
  const bound = boundGenerics(overload, node, inference, () => true);
  return specialize(member.type, member, receiver, inference, bound);
}

/** Binds generics from the chosen arguments. Literals come last, because they adapt to the others. */
export function boundGenerics(
  { member, parameterTypes }: Overload,
  node: Call | Subscript,
  inference: Inference,
  isChosen: (value: Expression) => boolean,
): Map<string, Type> {
  const bound = new Map<string, Type>();
  if (!(member instanceof Member) || !member.function?.generics.length) return bound;
  const pairs = node.arguments.flatMap(({ value }, position) =>
    value && isChosen(value) ? { value, declared: parameterTypes[position] ?? UNKNOWN } : [],
  );
  const typed = pairs.filter(({ value }) => !isLiteral(value));
  for (const { value, declared } of typed) unify(declared, inference.typeOf(value), bound);
  if (typed.length === 0)
    for (const { value, declared } of pairs) unify(declared, inference.typeOf(value), bound);
  return bound;
}

/** The type that `T(…)`, `T.init(…)` or `[T](…)` makes. */
export function constructedType(callee: Expression, inference: Inference): Type | undefined {
  if (callee.kind === "member" && callee.name.text === "init")
    return callee.base && constructedType(callee.base, inference);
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

function resultOfInitializer(call: Call, type: NominalType, inference: Inference): Type {
  const { nominal } = type;
  const labels = labelsOf(call).join();
  const declared = inference
    .overloadsOf(call)
    .flatMap(({ member }) => (member instanceof Member ? member : []));
  const numeric = nominal.isA("_Number") ? numberInitializer(call, type, inference) : undefined;
  if (numeric) return numeric;
  if (declared.length > 0)
    return agreed(declared.map((member) => (member.function?.isFailable ? optional(type) : type)));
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
  if (!argument?.value || argument.label || isBuiltIn(type, "CGFloat")) return undefined;
  const given = unwrapped(inference.typeOf(argument.value));
  if (isBuiltIn(given, "String", "Substring")) return optional(type);
  const isArithmetic = argument.value.kind === "binary" && /^[-*/%]$/.test(argument.value.operator.text);
  return given.kind === "unknown" && !isArithmetic ? UNKNOWN : type;
}
