/** What a member is looked up in, and what its spelling alone says where that is not known. */
import {
  callOf,
  nominalOf,
  nominalsOf,
  receiverOf,
  unwrapped,
  type FileContext,
  type Identifier,
  type MemberAccess,
  type Project,
  type Type,
} from "@swift-codemods/core";
import { wordsOf } from "@swift-codemods/sdk";
import { FINDINGS } from "./findings.ts";
import { fullNameOf, renameOf, type Rename } from "./renames.ts";
import type { Spellings } from "./swift-2/spellings.ts";

/** Whether a type may have members that the project does not show, as a subclass of an absent library's class does. */
function mayHaveOtherMembers(type: Type): boolean {
  const nominals = nominalsOf(type);
  if (nominals.length === 0) return type.kind === "unknown" || type.kind === "imported";
  return nominals.some(
    ({ unknownSuperclass, name }) => unknownSuperclass !== undefined || name === "AnyObject",
  );
}

/** The rename of a method that is passed by its base name, as in `forEach(addChildViewController)`. */
export function renameOfPassedMethod(node: Identifier | MemberAccess, project: Project): Rename | undefined {
  const name = node.name.text;
  if (node.parent?.kind !== "argument" || (node.kind === "member" ? !node.base : project.lookup(name, node)))
    return undefined;
  const nominal = nominalOf(unwrapped(receiverOf(node, project)));
  if (!nominal || nominal.lookup(name).length > 0 || nominal.unknownSuperclass) return undefined;
  const rename = renameOf(project.sdk.membersNamed(nominal, name, node), node, project);
  const isPassable = rename?.declaration.kind === "method" && rename.declaration.parameters.length > 0;
  return isPassable && rename.name !== name ? rename : undefined;
}

/** From this many words on, no library is likely to have a member of the same name and labels. */
const TELLING_WORDS = 3;

/** The rename of a member whose receiver is not known. A spelling that proves too little gets a finding. */
export function renameBySpelling(
  node: Identifier | MemberAccess,
  context: FileContext<unknown>,
  spellings: Spellings,
): Rename | undefined {
  const { file, project, report } = context;
  if (project.versionOf(file) === 2)
    return mayHaveOtherMembers(unwrapped(receiverOf(node, project)))
      ? spellings.renameOf(node, context)
      : undefined;
  const name = node.name.text;
  const rename = renameOf(project.sdk.formerMembersLike(name, callOf(node), node), node, project);
  if (!rename || !mayHaveOtherMembers(unwrapped(receiverOf(node, project)))) return undefined;
  const words = wordsOf(rename.former.signature).length;
  const isImplicit = node.kind === "member" && !node.base;
  if (
    words < 2 ||
    isImplicit !== (rename.declaration.kind === "constant") ||
    project.membersNamed(name).length > 0
  )
    return undefined;
  // Only a notification's name has a framework's prefix.
  if (isImplicit && /^[A-Z]{2}/.test(name)) return rename;
  if (project.versionOf(file) > rename.former.swift) return undefined;
  if (words >= TELLING_WORDS && !isImplicit && !rename.declaration.isStatic) return rename;
  report(
    node.name,
    `If this is the SDK's ${rename.former.signature}, write ${fullNameOf(rename)}. The receiver's type is not known.`,
    FINDINGS["unknown-receiver"],
  );
  return undefined;
}
