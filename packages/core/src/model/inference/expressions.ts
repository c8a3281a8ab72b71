import type { Closure, Expression, Identifier, MemberAccess } from "../../syntax/ast/index.ts";
import { isLiteral } from "../../syntax/expressions.ts";
import { metatype, nominalOf, optional, UNKNOWN, unwrapped, type Type } from "../types.ts";
import { agreed, resultOfCall, resultOfOverloads } from "./calls.ts";
import { closureParameterType, signatureOf } from "./declarations.ts";
import { soleExpressionOf, specialize } from "./generics.ts";
import type { Inference } from "./inference.ts";
import { commonType, typeOfBinary, typeOfPrefix } from "./operators.ts";
import { selfTypeAt } from "./references.ts";

/** A literal has its default type here, whatever its context makes of it. */
const LITERAL_TYPES = { integer: "Int", float: "Double", boolean: "Bool", nil: undefined, regex: undefined };

const POUND_TYPES = new Map([
  ["selector", "Selector"],
  ["keyPath", "String"],
  ["file", "String"],
  ["function", "String"],
  ["line", "Int"],
  ["colorLiteral", "UIColor"],
  ["imageLiteral", "UIImage"],
]);

export function inferType(node: Expression, inference: Inference): Type {
  const builtIn = (name: string | undefined) => (name ? inference.builtIn(name) : UNKNOWN);
  switch (node.kind) {
    case "literal":
      return builtIn(LITERAL_TYPES[node.literal]);
    case "string":
      return builtIn("String");
    case "pound":
      return builtIn(POUND_TYPES.get(node.name.text));
    case "identifier":
      return typeOfName(node, inference);
    case "member":
      return typeOfMemberAccess(node, inference);
    case "call":
      return resultOfCall(node, inference);
    case "subscript":
      return resultOfOverloads(node, inference);
    case "binary":
      return typeOfBinary(node, inference);
    case "prefix":
      return typeOfPrefix(node, inference);
    case "postfix":
      return ["!", "?"].includes(node.operator.text) ? unwrapped(inference.typeOf(node.operand)) : UNKNOWN;
    case "cast": {
      const type = inference.index.resolver.resolve(node.type);
      return node.operator.text === "is"
        ? builtIn("Bool")
        : node.operator.text === "as?"
          ? optional(type)
          : type;
    }
    case "ternary":
      return commonType([node.then, node.otherwise], inference);
    case "parenthesized":
      return inference.typeOf(node.value);
    case "tuple": {
      const elements = node.elements.map(({ value }) => (value ? inference.typeOf(value) : UNKNOWN));
      return { kind: "tuple", labels: node.elements.map(({ label }) => label?.text), elements };
    }
    case "array":
      return inference.builtIn("Array", elementType(node.elements, inference));
    case "dictionary":
      return inference.builtIn(
        "Dictionary",
        elementType(node.keys, inference),
        elementType(node.values, inference),
      );
    case "closure":
      return typeOfClosure(node, inference);
    case "typeExpression":
      return metatype(inference.index.resolver.resolve(node.type));
    case "if":
    case "switch":
      return UNKNOWN;
  }
}

function elementType(values: readonly Expression[], inference: Inference): Type {
  const type = commonType(values, inference, (element) =>
    element.kind === "optional" && element.isImplicit ? element.wrapped : element,
  );
  // A literal adapts to a number or a string. Beside anything else, the collection is one of `Any`.
  const adapts = nominalOf(type)?.isA("_Number")
    ? "literal"
    : nominalOf(type)?.isA("StringProtocol")
      ? "string"
      : undefined;
  return values.every(
    (value) => !isLiteral(value) || ((value.kind === "string") === (adapts === "string") && adapts),
  )
    ? type
    : UNKNOWN;
}

export function typeOfName(node: Identifier | MemberAccess, inference: Inference): Type {
  const name = node.name.text;
  const reference = inference.referenceOf(node);
  switch (reference?.kind) {
    case "local": {
      const { local } = reference;
      return local.kind === "closure"
        ? closureParameterType(local, Number(name.slice(1)), inference)
        : inference.typeOfLocal(local);
    }
    case "members": {
      const { members, receiver = UNKNOWN } = reference;
      const isPayloadCase = members[0]?.node.kind === "enumElement" && members[0].node.payload.length > 0;
      if (isPayloadCase)
        return {
          kind: "function",
          parameters: [],
          returns: members[0]?.type ?? UNKNOWN,
          throws: false,
          isAsync: false,
          hasInout: false,
        };
      // Of properties, the nearest hides the others.
      const meant = members[0]?.function
        ? members
        : members.filter(({ owner }) => owner === members[0]?.owner);
      return agreed(
        meant.map((member) =>
          specialize(member.function ? signatureOf(member) : member.type, member, receiver, inference),
        ),
      );
    }
    case "imported": {
      const { members, receiver } = reference;
      const instance = receiver.kind === "metatype" ? receiver.instance : receiver;
      return agreed(
        members.map((member) =>
          member.kind === "method" ? UNKNOWN : inference.imported.typeOf(member, instance),
        ),
      );
    }
    case "type":
      return reference.type.kind === "module" ? reference.type : metatype(reference.type);
    case undefined:
      if (node.kind === "identifier" && name === "self") return selfTypeAt(node, inference);
      return node.kind === "identifier" && name === "super" ? superTypeAt(node, inference) : UNKNOWN;
  }
}

function superTypeAt(node: Identifier, inference: Inference): Type {
  const own = selfTypeAt(node, inference);
  const superclass = nominalOf(own.kind === "metatype" ? own.instance : own)?.superclass?.type ?? UNKNOWN;
  return own.kind === "metatype" ? metatype(superclass) : superclass;
}

function typeOfMemberAccess(node: MemberAccess, inference: Inference): Type {
  const name = node.name.text;
  const base = node.base ? inference.typeOf(node.base) : UNKNOWN;
  if (name === "self") return base;
  if (name === "dynamicType") return metatype(base);
  if (base.kind === "tuple")
    return base.elements[/^\d/.test(name) ? Number(name) : base.labels.indexOf(name)] ?? UNKNOWN;
  if (inference.referenceOf(node)) return typeOfName(node, inference);

  const instance = base.kind === "metatype" ? base.instance : UNKNOWN;
  // The facts leave out the cases of imported enums, which is all that those have of their own type.
  if (instance.kind === "nominal" && instance.nominal.kind === "enum" && instance.nominal.origin !== "swift")
    return instance;
  const [raw] =
    name === "rawValue" && nominalOf(base)?.origin === "swift" ? (nominalOf(base)?.inherited ?? []) : [];
  return raw?.kind === "nominal" && raw.nominal.kind === "struct" ? raw : UNKNOWN;
}

function typeOfClosure(node: Closure, inference: Inference): Type {
  const sole = soleExpressionOf(node);
  const returns = node.returns
    ? inference.index.resolver.resolve(node.returns)
    : sole
      ? inference.typeOf(sole)
      : UNKNOWN;
  const parameters = node.parameters.map((parameter) => inference.typeOfParameter(parameter));
  return {
    kind: "function",
    parameters,
    returns,
    throws: false,
    isAsync: false,
    hasInout: node.parameters.some(({ isInout }) => isInout),
  };
}
