import type { Expression, Identifier, MemberAccess, Subscript } from "../../syntax/ast/index.ts";
import { asInstanceOf } from "../generics/substitution.ts";
import type { Member } from "../member.ts";
import { metatype, nominalOf, optional, UNKNOWN, type Type } from "../types.ts";
import { agreed } from "./agreement.ts";
import { resultOfCall } from "./calls.ts";
import { branchesOf, closureParameterType, typeOfClosure } from "./closures.ts";
import { signatureOf } from "./declarations.ts";
import { isImplicitMember } from "./flexible.ts";
import type { Inference } from "./inference.ts";
import { commonType, defaultTypeOf } from "./literals.ts";
import { compareOwners } from "./members.ts";
import { typeOfBinary, typeOfPostfix, typeOfPrefix } from "./operators.ts";
import { selfTypeAt } from "./references.ts";
import { resultOf } from "./resolution.ts";

const POUND_TYPES = new Map([
  ["selector", "Selector"],
  ["keyPath", "String"],
  ["file", "String"],
  ["function", "String"],
  ["line", "Int"],
  ["colorLiteral", "UIColor"],
  ["imageLiteral", "UIImage"],
]);

/** An expression's type as its parts give it. A literal has its default type here. */
export function inferType(node: Expression, inference: Inference): Type {
  const builtIn = (name: string | undefined) => (name ? inference.builtIn(name) : UNKNOWN);
  switch (node.kind) {
    case "literal":
      return node.literal === "regex" ? UNKNOWN : defaultTypeOf(node.literal, inference);
    case "string":
      return builtIn("String");
    case "pound":
      return builtIn(POUND_TYPES.get(node.name.text));
    case "identifier":
      return typeOfName(node, inference);
    case "member":
      return typeOfMemberAccess(node, inference);
    case "call":
      return resultOfCall(node, () => inference.resolutionOf(node)?.chosen() ?? [], inference);
    case "subscript":
      return typeOfSubscript(node, inference);
    case "binary":
      return typeOfBinary(node, inference);
    case "prefix":
      return typeOfPrefix(node, inference);
    case "postfix":
      return typeOfPostfix(node, inference);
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
      return inference.ownTypeOf(node.value);
    case "tuple": {
      const elements = node.elements.map(({ value }) =>
        value && !isImplicitMember(value) ? inference.ownTypeOf(value) : UNKNOWN,
      );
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
      return commonType(branchesOf(node) ?? [], inference);
  }
}

function typeOfSubscript(node: Subscript, inference: Inference): Type {
  const results = inference.resolutionOf(node)?.chosen().map(resultOf) ?? [];
  if (results.length > 0 || node.arguments.length !== 1) return agreed(results);
  // Objective-C's subscripts are methods, which no overload stands for.
  const receiver = nominalOf(inference.ownTypeOf(node.base));
  if (receiver?.isA("NSDictionary")) return optional(inference.builtIn("Any"));
  return receiver?.isA("NSArray") || receiver?.isA("NSOrderedSet") ? inference.builtIn("Any") : UNKNOWN;
}

function elementType(values: readonly Expression[], inference: Inference): Type {
  return commonType(values, inference, (element) =>
    element.kind === "optional" && element.isImplicit ? element.wrapped : element,
  );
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
    case "members":
      return typeOfMembers(reference.members, reference.receiver ?? UNKNOWN, inference);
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
      if (name === "...") return inference.builtIn("UnboundedRange");
      if (node.kind === "identifier" && name === "self") return selfTypeAt(node, inference);
      return node.kind === "identifier" && name === "super" ? superTypeAt(node, inference) : UNKNOWN;
  }
}

function typeOfMembers(members: readonly Member[], receiver: Type, inference: Inference): Type {
  const [first] = members;
  if (first?.node.kind === "enumElement") {
    const returns = receiver.kind === "metatype" ? receiver.instance : first.type;
    const parameters = first.node.payload.map((node) =>
      inference.specialize(inference.index.resolver.resolve(node), first, receiver),
    );
    return parameters.length === 0
      ? returns
      : { kind: "function", parameters, returns, throws: false, isAsync: false, hasInout: false };
  }
  // Of properties, the nearest hides the others.
  const isHidden = (member: Member) =>
    !member.function && members.some((other) => compareOwners(other, member, inference.index) > 0);
  const nearest = members.length > 1 ? members.filter((member) => !isHidden(member)) : members;
  return agreed(
    nearest.map((member) =>
      inference.specialize(member.function ? signatureOf(member) : member.type, member, receiver),
    ),
  );
}

function superTypeAt(node: Identifier, inference: Inference): Type {
  const own = selfTypeAt(node, inference);
  const instance = own.kind === "metatype" ? own.instance : own;
  const parent = nominalOf(instance)?.superclass;
  const superclass = (parent && asInstanceOf(parent, instance, inference.index)) ?? UNKNOWN;
  return own.kind === "metatype" ? metatype(superclass) : superclass;
}

function typeOfMemberAccess(node: MemberAccess, inference: Inference): Type {
  const name = node.name.text;
  const base = node.base ? inference.ownTypeOf(node.base) : UNKNOWN;
  if (name === "self" && node.base) return base;
  if (name === "dynamicType") return metatype(base);
  const tuple = base.kind === "optional" && base.isImplicit ? base.wrapped : base;
  if (tuple.kind === "tuple")
    return tuple.elements[/^\d/.test(name) ? Number(name) : tuple.labels.indexOf(name)] ?? UNKNOWN;
  if (inference.referenceOf(node)) return typeOfName(node, inference);

  const instance = base.kind === "metatype" ? base.instance : UNKNOWN;
  // The facts leave out the cases of imported enums, which is all that those have of their own type.
  const isImportedEnum =
    instance.kind === "nominal" && instance.nominal.kind === "enum" && !instance.nominal.declaration;
  return isImportedEnum ? instance : UNKNOWN;
}
