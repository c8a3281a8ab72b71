import { joinedSelector } from "@swift-codemods/sdk";
import type { Call, Expression, Identifier, MemberAccess, Node } from "../../syntax/ast/index.ts";
import { callOf, endsChain, labelsOf } from "../../syntax/expressions.ts";
import { fileOf } from "../../syntax/swift-file.ts";
import { enclosing, hasModifier } from "../../syntax/tree.ts";
import type { ImportedMember, SwiftName } from "../imported/members.ts";
import type { Member } from "../member.ts";
import type { Nominal } from "../nominal.ts";
import { scopesAround, type Local } from "../scopes.ts";
import { asNominal, isBuiltIn, metatype, nominalsOf, UNKNOWN, unwrapped, type Type } from "../types.ts";
import { isVisible } from "../visibility.ts";
import { expectedInside } from "./closures.ts";
import { expectedTypeOf } from "./context.ts";
import { keyPathAround } from "./flexible.ts";
import type { Inference } from "./inference.ts";
import { parametersFor } from "./labels.ts";
import { availabilityOn, implicitMembersOf, visibleIn } from "./members.ts";
import { declaredOverloads, valuesOf } from "./overloads.ts";
import { isViable } from "./ranking.ts";
import { begin, outline } from "./solutions.ts";
import { inVersionAt } from "./swift-2-members.ts";

/** What a name means. `receiver` is the value or metatype that a member was found on; a global has none. */
export type Reference =
  | { readonly kind: "local"; readonly local: Local }
  | { readonly kind: "members"; readonly members: readonly Member[]; readonly receiver?: Type }
  | { readonly kind: "imported"; readonly members: readonly ImportedMember[]; readonly receiver: Type }
  | { readonly kind: "type"; readonly type: Type };

/** Whether a name means a function or a constant of the standard library or the SDK, outside any type. */
export function isBuiltInGlobal(reference: Reference): boolean {
  return (
    reference.kind === "members" && reference.members.every(({ isBuiltIn, owner }) => isBuiltIn && !owner)
  );
}

const LIBRARIES = { Swift: true, Foundation: true, Dispatch: true, Darwin: true, Glibc: true };

export function resolveReference(
  node: Identifier | MemberAccess,
  inference: Inference,
): Reference | undefined {
  if (node.kind === "identifier") return resolveBareName(node, inference);
  const { resolver } = inference.index;
  const receiver = receiverOf(node, inference);
  const outer =
    receiver.kind === "metatype" ? receiver.instance : receiver.kind === "module" ? receiver : undefined;
  if (outer && (outer.kind !== "generic" || /^[A-Z]/.test(node.name.text))) {
    const nested = resolver.memberType(
      outer,
      node.name.text,
      node.typeArguments.map((type) => resolver.resolve(type)),
    );
    if (nested && nested.kind !== "unknown") return { kind: "type", type: nested };
  }
  if (receiver.kind === "module")
    return globalsNamed(node, inference, (member) => member.isBuiltIn === receiver.name in LIBRARIES);
  if (receiver.kind === "metatype" && receiver.instance.kind === "optional") {
    // `.some(1)` is Optional's, unless the wrapped type has such a member too.
    const wrapped = node.base ? undefined : memberOf(metatype(receiver.instance.wrapped), node, inference);
    return wrapped ?? memberOf(receiver, node, inference);
  }
  if (receiver.kind !== "optional") return memberOf(receiver, node, inference);
  const own = memberOf(asNominal(receiver, resolver.optional), node, inference);
  const wrapped = memberOf(receiver.wrapped, node, inference);
  // `map` on an implicitly unwrapped value is the wrapped value's.
  if (receiver.isImplicit) return wrapped ?? own;
  // Many of the SDK's results were not optional yet when old code was written, and some that look so are `T!`.
  return own ?? (wrapped?.kind === "imported" || isImported(node.base, inference) ? wrapped : undefined);
}

function isImported(value: Expression | undefined, inference: Inference): boolean {
  const name = value?.kind === "call" ? value.callee : value;
  return (
    (name?.kind === "identifier" || name?.kind === "member") &&
    inference.referenceOf(name)?.kind === "imported"
  );
}

/** A key path's first step is a member of an instance, although a type or nothing stands before it. */
function receiverOf(node: MemberAccess, inference: Inference): Type {
  const keyPath = keyPathAround(node);
  if (node.base) {
    const base = inference.ownTypeOf(node.base);
    return keyPath && base.kind === "metatype" && !/^[A-Z]/.test(node.name.text) ? base.instance : base;
  }
  if (keyPath) return expectedInside(keyPath, rootOfKeyPath, inference);
  let chain: Expression = node;
  while (!endsChain(chain)) chain = chain.parent as Expression;
  const expected = expectedTypeOf(chain, inference);
  const isOfOptional = expected.kind === "optional" && /^(some|none)$/.test(node.name.text);
  return metatype(isOfOptional ? expected : unwrapped(expected));
}

function rootOfKeyPath(type: Type): Type {
  if (type.kind === "function") return type.parameters[0] ?? UNKNOWN;
  return (
    (type.kind === "nominal" && type.nominal.isA("AnyKeyPath") ? type.typeArguments[0] : undefined) ?? UNKNOWN
  );
}

/** The type of `self` at a place: a metatype in a static member. */
export function selfTypeAt(place: Node, inference: Inference): Type {
  let member = place;
  while (member.parent && member.parent.kind !== "typeDeclaration" && member.parent.kind !== "extension")
    member = member.parent;
  const container = enclosing(member, "typeDeclaration", "extension");
  const nominal = container && inference.nominalOf(container);
  if (!nominal) return UNKNOWN;
  const type = inference.index.signatures.selfTypeAt(nominal, place);
  return "modifiers" in member && hasModifier(member, "static", "class") ? metatype(type) : type;
}

function resolveBareName(node: Identifier, inference: Inference): Reference | undefined {
  const name = node.name.text;
  if (name === "super") return undefined;
  const { resolver } = inference.index;
  const asType = (type: Type | undefined): Reference | undefined => type && { kind: "type", type };
  const typeArguments = node.typeArguments.map((type) => resolver.resolve(type));
  let isOuterType = false;
  for (const scope of scopesAround(name, node)) {
    if (scope.kind !== "typeDeclaration" && scope.kind !== "extension")
      return { kind: "local", local: scope };
    if (name === "self") return undefined;
    const own = inference.nominalOf(scope)?.type;
    // A nested type has no instance of the outer one, and a default argument none of its own type.
    const receiver =
      isOuterType || isDefaultArgumentIn(scope, node) ? own && metatype(own) : selfTypeAt(node, inference);
    const member = receiver && memberOf(receiver, node, inference);
    // An Objective-C member is matched without regard to case, so it must not hide a type.
    if (
      member &&
      (member.kind === "members" ||
        !/^[A-Z]/.test(name) ||
        (isSpelledExactly(member, name) && !resolver.named(name, node)))
    )
      return member;
    const siblings = own ? [] : inference.membersIn(scope).filter((sibling) => sibling.name === name);
    if (siblings.length > 0) return { kind: "members", members: siblings, receiver: UNKNOWN };
    isOuterType = true;
  }

  const nested = resolver.declaredAround(name, node, typeArguments);
  if (nested) return asType(nested);
  return globalsNamed(node, inference, () => true) ?? asType(resolver.named(name, node, typeArguments));
}

function isDefaultArgumentIn(container: Node, place: Node): boolean {
  const parameter = enclosing(place, "parameter");
  return (
    parameter?.parent?.parent === container && place.start >= (parameter.defaultValue?.start ?? Infinity)
  );
}

function globalsNamed(
  node: Identifier | MemberAccess,
  inference: Inference,
  isMeant: (member: Member) => boolean,
): Reference | undefined {
  const file = fileOf(node);
  const { modules } = inference.index.sources;
  const globals = usable(inVersionAt(node, inference.globals(node.name.text), inference.index), node).filter(
    (member) => isMeant(member) && (member.isBuiltIn || isVisible(member.declaration, file, modules)),
  );
  const own = globals.filter((member) => !member.isBuiltIn);
  // A project's function overloads the library's, and hides it only if it takes the arguments.
  const call = callOf(node);
  const hides =
    own.length === globals.length ||
    !call ||
    own.some((member) => !misfits(member, call, UNKNOWN, inference));
  const closest = [
    own.filter((member) => member.file === file && member.kind === "property"),
    hides ? own : [],
    globals,
  ];
  const members = closest.find((list) => list.length > 0);
  return members && { kind: "members", members };
}

/** Whether some argument of a call certainly does not fit its parameter. */
function misfits(member: Member, call: Call, receiver: Type, inference: Inference): boolean {
  const values = valuesOf(call);
  return declaredOverloads([member], call, receiver, inference).some(
    (overload) =>
      !isViable(outline(overload, values, begin(overload, values, UNKNOWN, inference), inference)),
  );
}

/** Swift 2 kept the capitals of `UUIDString`. */
function isSpelledExactly(reference: Reference, name: string): boolean {
  return reference.kind === "imported" && reference.members.some((member) => member.name.startsWith(name));
}

function memberOf(
  receiver: Type,
  node: Identifier | MemberAccess,
  inference: Inference,
): Reference | undefined {
  const own = declaredMemberOf(receiver, node, inference);
  if (node.kind !== "member" || !isBuiltIn(receiver, "String")) return own;
  // After a dot, a String has the members of NSString too, unless one of its own fits.
  const call = callOf(node);
  const isMisfit =
    call &&
    own?.kind === "members" &&
    own.members.every((member) => misfits(member, call, receiver, inference));
  return own && !isMisfit ? own : (declaredMemberOf(inference.builtIn("NSString"), node, inference) ?? own);
}

function declaredMemberOf(
  receiver: Type,
  node: Identifier | MemberAccess,
  inference: Inference,
): Reference | undefined {
  const isStatic = receiver.kind === "metatype";
  const name = node.name.text;
  const call = callOf(node);
  const instance = isStatic ? receiver.instance : receiver;
  const { index } = inference;
  const among = (visible: readonly Member[]): Reference | undefined => {
    const members = usable(
      visible.filter((member) => member.isStatic === isStatic || member.kind === "initializer"),
      node,
    );
    if (members.length === 0) return undefined;
    // Old code need not meet today's constraints, so a member that fails them still counts if it has no rival.
    const available =
      members.length > 1 ? members.filter((member) => availabilityOn(member, instance, index) !== false) : [];
    return { kind: "members", members: available.length > 0 ? available : members, receiver };
  };
  const nominals = nominalsOf(asNominal(instance, index.resolver.optional));
  const declared = among(visibleIn(nominals, name, node, index));
  if (declared) return declared;
  for (const nominal of nominals) {
    const wanted = { name, labels: call && labelsOf(call), isStatic: isStatic && name !== "init" };
    const imported = importedMembersOf(nominal, wanted, node, inference);
    if (imported.length > 0) return { kind: "imported", members: imported, receiver };
  }
  return among(
    implicitMembersOf(
      nominals.filter(({ kind }) => kind !== "class"),
      name,
      node,
      index,
    ),
  );
}

function importedMembersOf(
  nominal: Nominal,
  wanted: SwiftName,
  place: Node,
  { imported, index }: Inference,
): readonly ImportedMember[] {
  const own = imported.lookup(nominal, wanted, place);
  if (own.length > 0) return own;
  // Swift 2 uses Objective-C's own names: on values that are structs today, and for methods that are now class properties.
  const isGetter = wanted.isStatic && wanted.labels?.length === 0;
  const owner = nominal.isGeneric ? nominal : (index.resolver.bridgedClassOf(nominal) ?? nominal);
  const candidates = [
    ...(owner === nominal ? [] : imported.lookup(owner, wanted, place)),
    ...(isGetter ? imported.lookup(owner, { ...wanted, labels: undefined }, place) : []),
  ];
  if (candidates.length === 0) return candidates;
  const objcName = joinedSelector([wanted.name, ...(wanted.labels ?? []).slice(1)].join(":"));
  return candidates.filter(({ name, match }) => name === objcName || match?.former?.swift === 2);
}

/** A call means a method that takes its arguments, or a property that holds a function. Anything else prefers a property. */
function usable(members: readonly Member[], node: Identifier | MemberAccess): readonly Member[] {
  if (members.length === 0) return members;
  const call = callOf(node);
  const values = members.filter((member) => !member.function);
  if (!call) return values.length > 0 ? values : members;
  const functions = members.filter((member) => member.function && parametersFor(member, call));
  if (functions.length > 0) return functions;
  return values.filter(
    ({ kind, type }) => kind === "case" || ["function", "unknown", "metatype"].includes(unwrapped(type).kind),
  );
}
