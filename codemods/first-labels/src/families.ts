import { connect, groupBy, type Member, type Project } from "@swift-codemods/core";

/** Functions that share a name and a first label: a requirement with its witnesses, a method with its overrides and overloads. */
export interface Family {
  readonly members: readonly Member[];
  /** The label that today's Swift reads from the first parameter. */
  readonly label: string;
  /** Whether the label is written before the parameter's name. */
  readonly isExplicit: boolean;
  /** Whether a function outside it has, or had, that label too, so that a call may mean either. */
  readonly hasRival: boolean;
}

/** The families among functions of one base name, less those that are declared with `_`. */
export function familiesAmong(namesakes: readonly Member[], project: Project): Family[] {
  const labelled = namesakes.filter(({ labels }) => labels[0] !== "_");
  const groups = groupBy(labelled, (member) => `${member.labels[0] ?? ""} ${String(isExplicit(member))}`);
  return [...groups.values()].flatMap((group) =>
    connect(group, (member) => scopesOf(member, project)).map((members): Family => {
      const label = members[0]?.labels[0] ?? "_";
      const scopes = new Set(members.flatMap((member) => scopesOf(member, project)));
      const isRival = (other: Member) =>
        (other.labels[0] === label || other.parameters[0]?.name.text === label) &&
        !members.includes(other) &&
        scopesOf(other, project).some((scope) => scopes.has(scope));
      return {
        members,
        label,
        isExplicit: members.some(isExplicit),
        get hasRival() {
          return namesakes.some(isRival);
        },
      };
    }),
  );
}

function isExplicit({ parameters }: Member): boolean {
  return parameters[0]?.externalName !== undefined;
}

/** The types that have a method, or what holds a function. */
function scopesOf({ owner, declaration }: Member, project: Project): unknown[] {
  if (owner) return [owner, ...project.subtypesOf(owner)];
  return [declaration.parent?.kind === "block" ? declaration.parent : "global"];
}
