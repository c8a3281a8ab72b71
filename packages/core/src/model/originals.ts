import type { Member } from "./member.ts";
import type { Nominal } from "./nominal.ts";
import type { Project } from "./project.ts";
import { unwrapped, type Type } from "./types.ts";

/**
 * The Swift members that one may override, and the requirements that it may witness, for its own type or for a subtype.
 * Overloads are told apart only where their parameters' types certainly differ.
 */
export function originalsOf(member: Member, project: Project): Member[] {
  const { owner, name } = member;
  if (!owner || isRequirement(member)) return [];
  const overrides = member.hasModifier("override", "required");
  const isOriginal = (other: Member) =>
    isRequirement(other) ||
    (overrides && other.owner !== owner && owner.lineage.includes(other.owner as Nominal));
  // A subtype that has the member itself does not need this one as its witness.
  const heirs = project
    .subtypesOf(owner)
    .filter((heir) => !heir.membersNamed(name).some((own) => isAlike(own, member)));
  const candidates = new Set([owner, ...heirs].flatMap((nominal) => nominal.lookup(name)));
  return [...candidates].filter((other) => isOriginal(other) && isAlike(other, member));
}

/** Whether it is declared in a protocol's own body. */
export function isRequirement({ container }: Member): boolean {
  return container?.kind === "typeDeclaration" && container.keyword === "protocol";
}

function isAlike(one: Member, other: Member): boolean {
  if (one.fullName !== other.fullName || one.isStatic !== other.isStatic) return false;
  return mayAllAgree(one.parameterTypes, other.parameterTypes);
}

function mayAllAgree(ones: readonly Type[], others: readonly Type[]): boolean {
  return ones.every((one, at) => others[at] === undefined || mayAgree(one, others[at]));
}

/** An override may take a supertype or an optional, and a witness binds associated types. */
function mayAgree(first: Type, second: Type): boolean {
  const one = unwrapped(first);
  const other = unwrapped(second);
  if (one.kind === "function" && other.kind === "function")
    return mayAllAgree(one.parameters, other.parameters);
  if (one.kind === "nominal" && other.kind === "nominal")
    return one.nominal === other.nominal || ![one, other].every(isValueType);
  return !([one, other].some(isValueType) && [one, other].some(({ kind }) => kind === "function"));
}

function isValueType(type: Type): boolean {
  return type.kind === "nominal" && ["struct", "enum"].includes(type.nominal.kind);
}
