import type { Nominal } from "../nominal.ts";
import type { TypeIndex } from "../type-index.ts";
import { asNominal, hasPart, mapType, UNKNOWN, type NominalType, type Type } from "../types.ts";
import { Archetype } from "./archetype.ts";

/** What each generic parameter stands for. One with no answer stays as it is. */
export type Substitution = (root: string) => Type | undefined;

const isArchetype = (type: Type) => type instanceof Archetype;

/** Replaces generic parameters, and follows their associated types into what replaces them. */
export function substitute(type: Type, substitution: Substitution, index: TypeIndex): Type {
  if (!hasPart(type, isArchetype)) return type;
  return mapType(type, (part) => {
    if (!isArchetype(part)) return undefined;
    const root = substitution(part.root);
    if (!root || part.root === part.path) return root;
    return part.members.reduce((base, name) => index.resolver.memberType(base, name) ?? UNKNOWN, root);
  });
}

/** The names that a type's `typeArguments` stand for: its own parameters, and then those of the types around it. */
export function parametersOf(nominal: Nominal): string[] {
  const own = nominal.declaration?.generics.map(({ name }) => name.text) ?? [];
  return nominal.parent?.isGeneric ? [...own, ...parametersOf(nominal.parent)] : own;
}

export function argumentNamed(name: string, { nominal, typeArguments }: NominalType): Type | undefined {
  const position = nominal.isGeneric ? parametersOf(nominal).indexOf(name) : -1;
  return position < 0 ? undefined : (typeArguments[position] ?? UNKNOWN);
}

/** The associated types that `Collection<Int>` fixes. */
export function primaryTypesOf(type: Type): Map<string, Type> {
  if (type.kind !== "nominal" || type.nominal.kind !== "protocol") return new Map();
  const names = parametersOf(type.nominal);
  return new Map(type.typeArguments.map((argument, position) => [names[position] ?? "", argument]));
}

/** What `Self` and the generic parameters of a type are, seen from a value of it or of a subtype. */
export function substitutionIn(owner: Nominal | undefined, instance: Type, index: TypeIndex): Substitution {
  return (root) => {
    if (!owner) return undefined;
    if (root === "Self") return instance;
    if (!owner.isGeneric) return undefined;
    return argumentNamed(root, asInstanceOf(owner, instance, index) ?? owner.type);
  };
}

/** A type as itself or one of its superclasses, with that one's arguments. */
export function asInstanceOf(owner: Nominal, instance: Type, index: TypeIndex): NominalType | undefined {
  const type = asNominal(instance, index.resolver.optional);
  if (type.kind === "generic" || type.kind === "composition") {
    const parts = type.kind === "generic" ? type.bounds : type.members;
    return parts.map((part) => asInstanceOf(owner, part, index)).find((found) => found !== undefined);
  }
  if (type.kind !== "nominal") return undefined;
  if (type.nominal === owner) return type;
  let current = type;
  for (const next of type.nominal.lineage.slice(1)) {
    const below = current;
    const written = substitute(
      below.nominal.inherited[0] ?? UNKNOWN,
      (root) => argumentNamed(root, below),
      index,
    );
    current = written.kind === "nominal" ? written : next.type;
    if (next === owner) return current;
  }
  return undefined;
}
