/** What a type's members show its associated types to be, where it has no alias for them. */
import type { TypeAlias } from "../../syntax/ast/index.ts";
import type { Member } from "../member.ts";
import type { Nominal } from "../nominal.ts";
import type { TypeIndex } from "../type-index.ts";
import { componentsOf, isKnown, UNKNOWN, type Type } from "../types.ts";
import { Archetype } from "./archetype.ts";
import { rawTypeOf } from "./implicit-protocols.ts";

/** The members that decide the library's associated types. A type has many other subscripts, for one. */
const DECIDING_MEMBERS = new Map([
  ["Element", ["next"]],
  ["Index", ["startIndex"]],
  ["Iterator", ["makeIterator"]],
  ["Indices", ["indices"]],
  ["SubSequence", ["subscript"]],
  ["RawValue", ["rawValue"]],
  ["Magnitude", ["magnitude"]],
  ["Stride", ["distance"]],
  ["ID", ["id"]],
]);

/** The answer is in terms of the type's own generic parameters. `declarations` are the protocols' for that name. */
export function inferWitness(nominal: Nominal, declarations: readonly TypeAlias[], index: TypeIndex): Type {
  const name = declarations[0]?.name.text ?? "";
  const self = nominal.declaration ? index.signatures.selfTypeAt(nominal, insideOf(nominal)) : nominal.type;
  const memberType = (base: Type, member: string) => index.resolver.memberType(base, member) ?? UNKNOWN;
  const shown = (name === "RawValue" ? rawTypeOf(nominal) : undefined) ?? shownByMembers(nominal, name);
  if (shown) return shown;

  if (name === "Element" && nominal.isA("Sequence")) {
    const iterator = index.nestedIn(nominal, "Iterator").length > 0 || shownByMembers(nominal, "Iterator");
    if (iterator) return memberType(memberType(self, "Iterator"), "Element");
    return elementOfCollection(nominal, memberType(self, "Index"));
  }
  if (name === "Element" && nominal.isA("OptionSet")) return self;
  const isOfElements = nominal.isA("SetAlgebra") || (nominal.isBuiltIn && nominal.isA("Sequence"));
  if (name === "ArrayLiteralElement" && isOfElements) return memberType(self, "Element");
  if (name === "Iterator" && nominal.isA("IteratorProtocol")) return self;
  if (name === "Indices" && nominal.isA("RandomAccessCollection")) {
    const position = memberType(self, "Index");
    if (!isKnown(position)) return UNKNOWN;
    if (position.kind === "nominal" && position.nominal.isA("BinaryInteger"))
      return index.resolver.builtIn("Range", position);
  }
  const withDefault = declarations.find(({ type }) => type);
  return withDefault ? index.resolver.defaultOf(withDefault, self) : UNKNOWN;
}

/** A place in a type's declaration, for a question about its scope. */
function insideOf({ declaration }: Nominal): TypeAlias {
  return { parent: declaration } as TypeAlias;
}

function shownByMembers(nominal: Nominal, name: string): Type | undefined {
  const protocols = nominal.supertypes.filter(({ kind }) => kind === "protocol");
  const deciding = DECIDING_MEMBERS.get(name) ?? [];
  for (const protocol of protocols) {
    const candidates = protocol.isBuiltIn
      ? deciding.flatMap((each) => protocol.membersNamed(each))
      : protocol.members;
    for (const requirement of candidates.filter(({ container }) => container?.kind === "typeDeclaration")) {
      const witnesses = nominal
        .membersNamed(requirement.name)
        .filter((each) => mayWitness(each, requirement));
      const found = witnesses.map((witness) =>
        partAt(`Self.${name}`, typesOf(requirement), typesOf(witness)),
      );
      const shown = found.find((type) => type && isKnown(type));
      if (shown) return shown;
    }
  }
  // Swift 2's name for `makeIterator()`.
  const generators = name === "Iterator" && !nominal.isBuiltIn ? nominal.membersNamed("generate") : [];
  return generators.find(({ fullName }) => fullName === "generate()")?.type;
}

function mayWitness(member: Member, requirement: Member): boolean {
  if (member.fullName !== requirement.fullName || member.isStatic !== requirement.isStatic) return false;
  if (member.function?.generics.length !== requirement.function?.generics.length) return false;
  return requirement.parameterTypes.every((type, position) => {
    const own = member.parameterTypes[position];
    return type.kind !== "nominal" || (own?.kind === "nominal" && own.nominal === type.nominal);
  });
}

function typesOf(member: Member): Type[] {
  return [member.type, ...member.parameterTypes];
}

function elementOfCollection(nominal: Nominal, position: Type): Type {
  const takesIndex = ({ fullName, parameterTypes: [type] }: Member) =>
    fullName === "subscript(_:)" &&
    (type?.kind === "nominal"
      ? position.kind === "nominal" && type.nominal === position.nominal
      : type?.kind === "generic" && position.kind === "generic" && type.name === position.name);
  return nominal.membersNamed("subscript").find(takesIndex)?.type ?? UNKNOWN;
}

/** What stands in the actual types where the declared ones have a path. */
function partAt(path: string, declared: readonly Type[], actual: readonly Type[]): Type | undefined {
  for (const [position, type] of declared.entries()) {
    const other = actual[position];
    if (!other) continue;
    if (type instanceof Archetype && type.path === path) return other;
    const found =
      type.kind === other.kind ? partAt(path, componentsOf(type), componentsOf(other)) : undefined;
    if (found) return found;
  }
  return undefined;
}
