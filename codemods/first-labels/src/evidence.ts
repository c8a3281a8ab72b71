/** What shows that a first label is meant, where Swift 2's rule and today's read a declaration differently. */
import { partsOf } from "@swift-codemods/sdk";
import {
  labelsOf,
  meansOwnValue,
  nominalsOf,
  receiverOf,
  unwrapped,
  type Call,
  type HeaderApi,
  type Member,
  type Node,
  type Project,
} from "@swift-codemods/core";
import type { Family } from "./families.ts";

/** Whether one of the calls passes the label to a function of the family. */
export function isCalledWithLabel(family: Family, calls: readonly Call[], project: Project): boolean {
  const isOfFamily = (node: Node) => family.members.some(({ declaration }) => declaration === node);
  const means = ({ callee }: Call) => {
    const reference =
      callee.kind === "identifier" || callee.kind === "member" ? project.referenceOf(callee) : undefined;
    if (reference?.kind === "local") return isOfFamily(reference.local);
    return reference?.kind === "members" && reference.members.some((each) => isOfFamily(each.declaration));
  };
  const hasLabel = (call: Call) => call.arguments[0]?.label?.text === family.label;
  return calls.some((call) => hasLabel(call) && means(call)) && !family.hasRival;
}

/** Whether one of the calls can only mean a method of the family, and passes no first label. */
export function isCalledWithoutLabel({ members }: Family, calls: readonly Call[], project: Project): boolean {
  return calls.some((call) => {
    const { callee } = call;
    const [first, ...others] = labelsOf(call);
    if (first !== "_" || (callee.kind !== "identifier" && callee.kind !== "member")) return false;
    if (meansOwnValue(callee, project)) return false;
    const owners = nominalsOf(unwrapped(receiverOf(callee, project)));
    const mayInherit = owners.some(({ unknownSupertypes }) => unknownSupertypes.length > 0);
    if (mayInherit || project.sdk.matchesOf(call).length > 0) return false;
    const fitting = owners
      .flatMap((nominal) => nominal.lookup(callee.name.text))
      .filter(({ labels }) => labels.length > 0 && labels.slice(1).join() === others.join());
    const isOfFamily = ({ declaration }: Member) => members.some((each) => each.declaration === declaration);
    return fitting.some(isOfFamily) && fitting.every(({ labels }) => labels[0] !== "_");
  });
}

/** Whether a method overrides or witnesses one that the SDK, the standard library or a module of a later Swift spells so. */
export function hasTodaysName(member: Member, project: Project): boolean {
  const { owner, name, fullName, declaration } = member;
  if (!owner) return false;
  const isOverride = member.hasModifier("override");
  // A dependency counts as Swift 5, but is mostly as old as the project.
  const isLater = ({ file }: Member) => project.versionOf(file) !== 2 && !project.modules.isDependency(file);
  const isRequired = (other: Member) =>
    (other.isBuiltIn || isLater(other)) &&
    other.fullName === fullName &&
    (isOverride || (other.owner?.kind === "protocol" && other.container?.kind === "typeDeclaration"));
  if (owner.lookup(name).some(isRequired)) return true;

  // A method that only shares its name with a superclass's is the project's own.
  return project.sdk.membersNamed(owner, name, declaration).some((match) => {
    const today = partsOf(match.declaration.signature);
    return (
      (isOverride || match.owner.kind === "protocol") &&
      today.name === name &&
      today.labels?.join() === member.labels.join()
    );
  });
}

/** Whether a method overrides or witnesses one of the project's headers under the name that it is imported by today. */
export function hasHeadersName(member: Member, project: Project, headers: () => HeaderApi): boolean {
  const { owner, fullName, isStatic } = member;
  if (!owner) return false;
  const isOverride = member.hasModifier("override");
  const conformers = member.hasAttribute("objc") ? [owner, ...project.subtypesOf(owner)] : [owner];
  return conformers
    .flatMap(({ supertypes }) => supertypes)
    .filter((type) => (isOverride || type.kind === "protocol") && type.objcParts.length > 0)
    .flatMap((type) => headers().declarationsOf(type.sdk?.name ?? type.name))
    .some((declared) => declared.today === fullName && declared.isStatic === isStatic);
}
