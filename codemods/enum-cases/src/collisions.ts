import { descendantsOf, fileOf, type Identifier, type Project } from "@swift-codemods/core";
import { objcNameToKeep } from "./declarations.ts";
import { cite, type Obstacle, type OldEnum } from "./enums.ts";
import { FINDINGS } from "./findings.ts";
import { lowered, RESERVED_MEMBERS } from "./names.ts";

/** The first new name that already means something in or on an enum. */
export function collisionIn(old: OldEnum, project: Project): Obstacle | undefined {
  const cause = clashOfMembers(old) ?? hiddenName(old, project);
  return cause === undefined ? undefined : { kind: FINDINGS["name-taken"], cause };
}

function clashOfMembers(old: OldEnum): string | undefined {
  for (const member of old.capitalized) {
    const { name, declaration } = member;
    const renamed = lowered(name);
    if (RESERVED_MEMBERS.has(renamed)) return `.${renamed} cannot name a case`;
    const twin = old.cases.find((other) => other.name !== name && lowered(other.name) === renamed);
    if (twin) return `${name} and ${twin.name} would both be ${renamed}`;
    // A member of an instance may share its name with a case.
    const rival = old.nominal.lookup(renamed).find(({ isStatic }) => isStatic);
    if (rival) return `it has a static member named ${renamed}`;
    if (objcNameToKeep(member, old) && declaration.kind === "enumCase" && declaration.elements.length > 1)
      return `${name} would get another name in Objective-C, and shares its declaration with other cases`;
  }
  return undefined;
}

/** Inside an enum, a case named `max` hides the global function. */
function hiddenName({ nominal, declaration, capitalized }: OldEnum, project: Project): string | undefined {
  const names = new Set(capitalized.map(({ name }) => lowered(name)));
  const isHidden = (use: Identifier): boolean => {
    const reference = project.referenceOf(use);
    if (reference?.kind === "local") return reference.local.start < declaration.start && !isInExtension(use);
    if (reference?.kind !== "members") return use.name.text !== "rawValue";
    return reference.members.some(
      ({ owner }) => !owner || (owner.kind !== "protocol" && owner !== nominal && owner.parent !== nominal),
    );
  };
  const isInExtension = (use: Identifier) =>
    fileOf(use) !== fileOf(declaration) || use.start < declaration.start || use.start > declaration.end;

  for (const container of [declaration, ...nominal.extensions])
    for (const node of descendantsOf(container))
      if (node.kind === "identifier" && names.has(node.name.text) && isHidden(node))
        return `a case named ${node.name.text} would hide the one that is used at ${cite(node)}`;
  return undefined;
}
