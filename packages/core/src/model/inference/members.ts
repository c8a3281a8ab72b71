/** The Swift members that a value has. */
import type { Node } from "../../syntax/ast/index.ts";
import { fileOf } from "../../syntax/swift-file.ts";
import { isAtLeast } from "../access.ts";
import { appliesTo, conforms, every, type Answer } from "../generics/conformance.ts";
import type { Member } from "../member.ts";
import type { Nominal } from "../nominal.ts";
import type { TypeIndex } from "../type-index.ts";
import { asNominal, nominalsOf, type Type } from "../types.ts";
import type { Inference } from "./inference.ts";
import { inVersionAt } from "./swift-2-members.ts";

/** The members of a name that a place can see, static or not. */
export function membersOn(instance: Type, name: string, place: Node, { index }: Inference): Member[] {
  const nominals = nominalsOf(asNominal(instance, index.resolver.optional));
  const declared = visibleIn(nominals, name, place, index);
  return declared.length > 0 && name !== "init"
    ? declared
    : [...declared, ...implicitMembersOf(nominals, name, place, index)];
}

export function visibleIn(
  nominals: readonly Nominal[],
  name: string,
  place: Node,
  index: TypeIndex,
): Member[] {
  const all =
    nominals.length === 1
      ? (nominals[0]?.lookupInAnyVersion(name) ?? [])
      : [...new Set(nominals.flatMap((each) => each.lookupInAnyVersion(name)))];
  const visible = inVersionAt(place, all, index).filter(
    (member) => isAtLeast(member.access, "internal") || member.file === fileOf(place),
  );
  return visible.length > 1 ? builtWith(visible, place) : visible;
}

/** Inside one clause of an `#if`, the members in its other clauses do not exist. */
function builtWith(members: Member[], place: Node): Member[] {
  const file = fileOf(place);
  const built = members.filter(
    (member) => member.file !== file || !file.areAlternatives(member.declaration, place),
  );
  return built.length > 0 ? built : members;
}

export function implicitMembersOf(
  nominals: readonly Nominal[],
  name: string,
  place: Node,
  index: TypeIndex,
): Member[] {
  // Objective-C's initializers come before those that stand for literals.
  const owners = name === "init" ? nominals.filter(({ kind }) => kind !== "class") : nominals;
  return visibleIn(owners.flatMap(index.implicitProtocolsOf), name, place, index);
}

/** Whether a value meets the constraints of a member's extension, and the conditions of conforming to its protocol. */
export function availabilityOn({ container, owner }: Member, instance: Type, index: TypeIndex): Answer {
  const isConditional =
    owner?.kind === "protocol" &&
    (instance.kind === "optional" || (instance.kind === "nominal" && instance.nominal.isGeneric));
  return every([
    !isConditional || conforms(instance, owner.type, index),
    container?.kind !== "extension" || appliesTo(container, instance, index),
  ]);
}

/** Positive if the first member's type or extension is narrower than the second's, and negative if it is wider. */
export function compareOwners(one: Member, other: Member, index: TypeIndex): number {
  const covers = (narrow: Member, wide: Member) => {
    const [owner, target] = [narrow.owner, wide.owner];
    if (!owner || !target) return false;
    if (owner.kind !== "protocol" && target.kind === "protocol") return true;
    const known = [owner, ...selfBoundsOf(narrow, index)];
    const isKnown = (each: Nominal) => known.some(({ supertypes }) => supertypes.includes(each));
    return isKnown(target) && selfBoundsOf(wide, index).every(isKnown);
  };
  return Number(covers(one, other)) - Number(covers(other, one));
}

function selfBoundsOf({ container }: Member, { signatures }: TypeIndex): Nominal[] {
  if (container?.kind !== "extension" || container.constraints.length === 0) return [];
  return signatures
    .requirementsOf(container)
    .flatMap(({ subject, relation, type }) =>
      relation === ":" && subject.kind === "generic" && subject.name === "Self" ? nominalsOf(type) : [],
    );
}
