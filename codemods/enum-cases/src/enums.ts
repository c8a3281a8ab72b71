import {
  fileOf,
  type FindingKind,
  type Member,
  type Nominal,
  type Project,
  type SwiftFile,
  type TypeDeclaration,
} from "@swift-codemods/core";
import { lowered } from "./names.ts";

/** An enum that is declared in a file of Swift 2 that may be edited. */
export interface OldEnum {
  readonly nominal: Nominal;
  readonly declaration: TypeDeclaration;
  readonly file: SwiftFile;
  readonly cases: readonly Member[];
  /** The cases whose names begin with a capital. */
  readonly capitalized: readonly Member[];
}

/** Why an enum keeps its names. */
export interface Obstacle {
  readonly kind: FindingKind;
  /** It follows "since". */
  readonly cause: string;
}

export function enumsIn(file: SwiftFile, project: Project): OldEnum[] {
  return file.all("typeDeclaration").flatMap((declaration) => {
    const nominal = declaration.keyword === "enum" ? project.nominalOf(declaration) : undefined;
    if (!nominal) return [];
    const cases = project.membersIn(declaration).filter(({ kind }) => kind === "case");
    const capitalized = cases.filter(({ name }) => lowered(name) !== name);
    return { nominal, declaration, file, cases, capitalized };
  });
}

/** Whether code in a file can have a value of the type that declares a member. */
export function isWithinReach(member: Member, user: SwiftFile, { modules }: Project): boolean {
  if (member.file === user) return true;
  if (modules.isDependency(user) && !modules.isDependency(member.file)) return false;
  return !["private", "fileprivate"].includes(member.effectiveAccess) && modules.sees(user, member.file);
}

export function cite(node: Parameters<typeof fileOf>[0]): string {
  return fileOf(node).cite(node);
}
