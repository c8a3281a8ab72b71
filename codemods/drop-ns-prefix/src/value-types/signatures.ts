import type { Member, Project, SwiftFile } from "@swift-codemods/core";
import { mentionsWithin, type Mention } from "../names.ts";
import { originsOf } from "./origins.ts";

/** The mentions that must agree because a file's member overrides or satisfies another, in a list for each place. */
export function sharedBySignatures(
  file: SwiftFile,
  classNames: ReadonlySet<string>,
  project: Project,
): Mention[][] {
  if (classNames.size === 0) return [];
  return project.membersInFiles([file]).flatMap((member) =>
    originalsOf(member).flatMap((original) =>
      [...classNames].flatMap((className) => {
        const theirs = placesOf(original, className, project);
        return placesOf(member, className, project).flatMap((own, position) =>
          own.length > 0 ? [[...own, ...(theirs[position] ?? [])]] : [],
        );
      }),
    ),
  );
}

function originalsOf({ owner, name, fullName, isStatic }: Member): Member[] {
  return (owner?.lookup(name) ?? []).filter(
    (other) =>
      other.owner !== owner && !other.isBuiltIn && other.fullName === fullName && other.isStatic === isStatic,
  );
}

/** A class's mentions in a property's type, or in each parameter and the result. */
function placesOf(member: Member, className: string, project: Project): Mention[][] {
  if (!member.function) return [originsOf(member.node, className, project)];
  const types = [...member.parameters.map(({ type }) => type), member.function.returns];
  return types.map((type) => mentionsWithin(type, className));
}
