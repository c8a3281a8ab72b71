/** The project's overrides and witnesses of what its headers declare. */
import {
  originalsOf,
  type HeaderDeclaration,
  type Member,
  type Node,
  type Nominal,
  type Project,
  type SwiftFile,
} from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";
import type { Catalog } from "./catalog.ts";

export interface Heir {
  readonly member: Member;
  readonly original: HeaderDeclaration;
  /** Only a subclass conforms, so the compiler does not give this member the requirement's selector. */
  readonly isForSubclass: boolean;
  /** Why it cannot take today's name, if it cannot. */
  readonly obstacle?: { readonly kind: "unsure-name" | "name-taken"; readonly text: string };
}

/** By the nodes that declare them. */
export function findHeirs(files: readonly SwiftFile[], catalog: Catalog, project: Project): Map<Node, Heir> {
  const members = project.membersInFiles(files).filter(({ name }) => catalog.mayBeInherited(name));
  const direct = new Map<Node, Heir>();
  for (const member of members) {
    const heir = heirOf(member, catalog, project);
    if (heir) direct.set(member.node, heir);
  }
  // An override of a witness follows it, though its own class may conform to nothing.
  const overrideOf = (member: Member): Heir | undefined => {
    const overridden = member.hasModifier("override") ? originalsOf(member, project) : [];
    const [heir] = overridden.flatMap(({ node }) => direct.get(node) ?? []);
    return heir && { member, original: heir.original, isForSubclass: false };
  };
  const heirs = members.flatMap((member) => direct.get(member.node) ?? overrideOf(member) ?? []);
  const nodes = new Set(heirs.map(({ member }) => member.node));
  return new Map(
    heirs.map((heir) => [heir.member.node, { ...heir, obstacle: obstacleTo(heir, nodes, project) }]),
  );
}

/** A first parameter had no label in Swift 2, whether or not it has been given its `_` yet. */
export function swift2NameOf({ kind, name, labels, parameters, fullName }: Member): string {
  if (kind !== "method" || !parameters[0] || parameters[0].externalName) return fullName;
  return `${name}(${labels.map((label, at) => `${at === 0 ? "_" : label}:`).join("")})`;
}

function heirOf(member: Member, catalog: Catalog, project: Project): Heir | undefined {
  const { owner, container, fullName, isStatic, kind } = member;
  if (!owner) return undefined;
  // Neither a default in a protocol's extension nor a private method was shown to Objective-C.
  if (owner.kind === "protocol" && container?.kind === "extension") return undefined;
  const isOverride = member.hasModifier("override", "required");
  const isShown = member.hasAttribute("objc", "IBAction") || member.hasModifier("dynamic");
  if (!isOverride && !isShown && ["private", "fileprivate"].includes(member.access)) return undefined;

  const originalIn = (types: readonly Nominal[]) => {
    const inherited = catalog
      .declarationsIn(types)
      .filter((each) => each.member && (kind === "initializer" || each.isStatic === isStatic));
    return (
      inherited.find(({ today }) => today === fullName) ??
      inherited.find(({ swift2 }) => swift2 === swift2NameOf(member))
    );
  };
  const protocolsOf = ({ supertypes }: Nominal) => supertypes.filter((type) => type.kind === "protocol");
  const own = originalIn(isOverride ? [owner] : protocolsOf(owner));
  const original =
    own ?? (owner.kind === "class" ? originalIn(project.subtypesOf(owner).flatMap(protocolsOf)) : undefined);
  return original && { member, original, isForSubclass: !own };
}

function obstacleTo(
  { member, original }: Heir,
  heirs: ReadonlySet<Node>,
  project: Project,
): Heir["obstacle"] {
  const { today, isSure } = original;
  if (member.fullName === today) return undefined;
  if (!isSure)
    return { kind: "unsure-name", text: "That depends on a declaration which is not in the project." };
  if (member.function && !partsOf(today).labels)
    return { kind: "unsure-name", text: "It is a property now." };
  const required = originalsOf(member, project).find((other) => !other.isBuiltIn && !heirs.has(other.node));
  const rival =
    required ??
    member.owner
      ?.lookup(partsOf(today).name)
      .find((other) => other.fullName === today && !heirs.has(other.node));
  return (
    rival && {
      kind: "name-taken",
      text: `${rival.fullName} at ${rival.file.cite(rival.nameSpan)} ${required ? "needs the old name" : "has that name"}.`,
    }
  );
}
