/** The declarations that a call, subscript or operator can mean, going by names and labels. */
import type {
  Binary,
  Call,
  Expression,
  Parameter,
  Postfix,
  Prefix,
  Subscript,
} from "../../syntax/ast/index.ts";
import { labelsOf } from "../../syntax/expressions.ts";
import { Archetype, type Requirement } from "../generics/archetype.ts";
import type { Answer } from "../generics/conformance.ts";
import { parametersOf, substitute, substitutionIn } from "../generics/substitution.ts";
import type { ImportedMember } from "../imported/members.ts";
import { Member } from "../member.ts";
import { optional, UNKNOWN, unwrapped, type Type } from "../types.ts";
import { constructedType } from "./calls.ts";
import type { Inference } from "./inference.ts";
import { importedOverloads, sdkOverloadsBeside } from "./imported-overloads.ts";
import { parametersFor } from "./labels.ts";
import { availabilityOn, membersOn } from "./members.ts";
import { memberwiseOverload } from "./memberwise.ts";
import { operatorsFor } from "./operators.ts";
import { likelySubscripts } from "./subscripts.ts";

export type Application = Call | Subscript | Binary | Prefix | Postfix;

/** Its types are those for this receiver. The generic parameters that the arguments must bind are still names. */
export interface Overload {
  /** Absent for a function value and a memberwise initializer. */
  readonly member?: Member | ImportedMember;
  /** The type of the parameter that takes each argument. */
  readonly parameterTypes: readonly Type[];
  readonly returns: Type;
  readonly requirements: readonly Requirement[];
  /** Whether the receiver meets the constraints of its extension. */
  readonly isAvailable: Answer;
}

export function valuesOf(node: Application): (Expression | undefined)[] {
  if (node.kind === "binary") return [node.left, node.right];
  return "operand" in node ? [node.operand] : node.arguments.map(({ value }) => value);
}

export function findOverloads(node: Application, inference: Inference): Overload[] {
  if (node.kind === "call") return overloadsOfCall(node, inference);
  if (node.kind !== "subscript") {
    return operatorsFor(node, inference).map(({ member, receiver }) =>
      overloadOf(member, member.parameters, receiver, inference),
    );
  }
  const base = inference.ownTypeOf(node.base);
  const receiver = unwrapped(base);
  const overloads = declaredOverloads(
    membersOn(receiver, "subscript", node, inference),
    node,
    receiver,
    inference,
  );
  return likelySubscripts(overloads, node, receiver, inference);
}

function overloadsOfCall(call: Call, inference: Inference): Overload[] {
  const { callee } = call;
  const made = constructedType(callee, inference);
  if (made) return initializersOf(made, call, inference);
  const reference =
    callee.kind === "identifier" || callee.kind === "member" ? inference.referenceOf(callee) : undefined;
  if (reference?.kind === "imported")
    return importedOverloads(reference.members, call, reference.receiver, inference);
  if (reference?.kind === "local" && reference.local.kind === "function") {
    const { parent, name } = reference.local;
    const members = (parent?.kind === "block" ? parent.statements : [reference.local]).flatMap((node) =>
      node.kind === "function" && node.name.text === name.text ? Member.declaredBy(node, inference) : [],
    );
    return declaredOverloads(members, call, UNKNOWN, inference);
  }
  if (reference?.kind === "members" && reference.members.some(({ kind }) => kind !== "property")) {
    const receiver = reference.receiver ?? UNKNOWN;
    const declared = declaredOverloads(reference.members, call, receiver, inference);
    return [...declared, ...sdkOverloadsBeside(declared, call, receiver, inference)];
  }

  const value = unwrapped(inference.ownTypeOf(callee));
  if (value.kind !== "function")
    return declaredOverloads(membersOn(value, "callAsFunction", call, inference), call, value, inference);
  const parameterTypes = call.arguments.map((_, position) => value.parameters[position] ?? UNKNOWN);
  return [{ parameterTypes, returns: value.returns, requirements: [], isAvailable: true }];
}

function initializersOf(type: Type, call: Call, inference: Inference): Overload[] {
  const declared = declaredOverloads(membersOn(type, "init", call, inference), call, type, inference);
  const memberwise = memberwiseOverload(opened(type), call, inference);
  if (memberwise) return [memberwise, ...declared];
  if (type.kind !== "nominal") return declared;
  if (declared.length > 0)
    return type.nominal.isBuiltIn
      ? [...declared, ...sdkOverloadsBeside(declared, call, type, inference)]
      : declared;
  const wanted = { name: "init", labels: labelsOf(call), isStatic: false };
  const imported = inference.imported.lookup(type.nominal, wanted, call);
  return importedOverloads(imported, call, type, inference);
}

export function declaredOverloads(
  members: readonly Member[],
  node: Call | Subscript,
  receiver: Type,
  inference: Inference,
): Overload[] {
  return members.flatMap((member) => {
    if (member.node.kind === "enumElement") {
      // The labels of a case's values are not kept, and they seldom tell cases apart.
      const { payload } = member.node;
      const types = node.arguments.map((_, at) =>
        payload.length === node.arguments.length && payload[at]
          ? inference.index.resolver.resolve(payload[at])
          : UNKNOWN,
      );
      return overloadWith(member, types, receiver, inference);
    }
    const parameters = parametersFor(member, node);
    return parameters ? overloadOf(member, parameters, receiver, inference) : [];
  });
}

export function overloadOf(
  member: Member,
  parameters: readonly Parameter[],
  receiver: Type,
  inference: Inference,
): Overload {
  // A number has dozens of initializers and operators, which are the same at each use.
  const isWhole =
    parameters.length === member.parameters.length &&
    parameters.every((each, at) => each === member.parameters[at]);
  const known = isWhole && member.isBuiltIn ? inference.overloadsOn(receiver) : undefined;
  const overload = known?.get(member) ?? overloadTaking(member, parameters, receiver, inference);
  known?.set(member, overload);
  return overload;
}

function overloadTaking(
  member: Member,
  parameters: readonly Parameter[],
  receiver: Type,
  inference: Inference,
): Overload {
  const types = parameters.map((parameter) => {
    const type = inference.typeOfParameter(parameter);
    const isAutoclosure =
      parameter.type?.kind === "specifiedType" && parameter.type.specifier.includes("autoclosure");
    return isAutoclosure && type.kind === "function" ? type.returns : type;
  });
  return overloadWith(member, types, receiver, inference);
}

function overloadWith(
  member: Member,
  declared: readonly Type[],
  receiver: Type,
  inference: Inference,
): Overload {
  const { index } = inference;
  const { function: declaration, container } = member;
  const isOnType = member.isStatic || member.kind === "initializer";
  const plain = receiver.kind === "metatype" ? receiver.instance : receiver;
  const instance = isOnType ? opened(plain) : plain;
  const outer = substitutionIn(member.owner, instance, index);
  const isOwn = (root: string) => declaration?.generics.some(({ name }) => name.text === root);
  const open = (type: Type) =>
    substitute(type, (root) => (isOwn(root) ? new Archetype(root) : outer(root)), index);
  // An extension's constraints may bear on the parameters that this call is to bind.
  const scopes = [declaration, instance !== plain && container?.kind === "extension" ? container : undefined];
  const requirements = scopes
    .flatMap((scope) => (scope ? index.signatures.requirementsOf(scope) : []))
    .map(({ subject, relation, type }) => ({ subject: open(subject), relation, type: open(type) }));
  const makesSelf = member.kind === "initializer" || member.kind === "case";
  return {
    member,
    parameterTypes: declared.map(open),
    returns: makesSelf
      ? declaration?.isFailable
        ? optional(instance)
        : instance
      : resultFor(member, instance, open),
    requirements,
    isAvailable: instance !== plain || availabilityOn(member, instance, index),
  };
}

/** In a class, `Self` is the receiver's class. */
function resultFor(member: Member, instance: Type, open: (type: Type) => Type): Type {
  const written = member.function?.returns;
  const named = written?.kind === "optionalType" ? written.wrapped : written;
  if (named?.kind !== "namedType" || named.name.text !== "Self" || member.owner?.kind !== "class")
    return open(member.type);
  return named === written ? instance : optional(instance);
}

/** A generic type with a name for each argument that is left to inference. */
function opened(type: Type): Type {
  if (type.kind === "optional" && type.wrapped.kind === "unknown" && !type.wrapped.name)
    return optional(new Archetype("$Wrapped"));
  if (type.kind !== "nominal" || !type.nominal.isGeneric) return type;
  const isOpen = (argument: Type | undefined) => !argument || (argument.kind === "unknown" && !argument.name);
  const names = parametersOf(type.nominal);
  if (!names.some((_, position) => isOpen(type.typeArguments[position]))) return type;
  const typeArguments = names.map((name, at) =>
    isOpen(type.typeArguments[at]) ? new Archetype(`$${name}`) : (type.typeArguments[at] as Type),
  );
  return { ...type, typeArguments };
}
