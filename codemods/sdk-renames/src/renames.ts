/** What the table's matches say a use must become. */
import type { Node, Project, SdkMatch } from "@swift-codemods/core";
import { partsOf, type FormerName, type SdkDeclaration } from "@swift-codemods/sdk";

export interface Rename {
  readonly declaration: SdkDeclaration;
  readonly former: FormerName;
  /** Today's base name. */
  readonly name: string;
  /** Today's name of its type. Absent for a global. */
  readonly owner?: string;
}

/** The one rename that all matches agree on. There is none if any has today's name, which then still compiles. */
export function renameOf(matches: readonly SdkMatch[], place: Node, project: Project): Rename | undefined {
  const [first] = matches;
  if (!first?.former) return undefined;
  const { declaration, former } = first;
  const agrees = (other: SdkMatch) =>
    other.former !== undefined &&
    other.declaration.signature === declaration.signature &&
    (!declaration.isStatic ||
      !hasMoved({ declaration, former }) ||
      other.declaration.owner === declaration.owner);
  if (!matches.every(agrees)) return undefined;
  const { owner: key } = declaration;
  const owner = key && (project.sdk.typeDeclarationOf(key, place)?.name ?? key);
  return { declaration, former, name: partsOf(declaration.signature).name, owner };
}

/** Whether it is now a member of another type, or of one at all. */
export function hasMoved({ declaration, former }: Pick<Rename, "declaration" | "former">): boolean {
  return declaration.owner !== former.owner;
}

/** Today's name in full, for reasons and findings. */
export function fullNameOf({ owner, declaration }: Rename): string {
  return owner ? `${owner}.${declaration.signature}` : declaration.signature;
}

export function reasonOf(rename: Rename): string {
  return `${rename.former.signature} became ${hasMoved(rename) ? fullNameOf(rename) : rename.declaration.signature}`;
}
