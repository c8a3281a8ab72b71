/** Finds each use of a former name, and hands it to the rule for its kind. */
import { callOf, type FileContext, type Identifier, type MemberAccess } from "@swift-codemods/core";
import { isFormerSdkName, isSwift2SdkName, platformOf } from "@swift-codemods/sdk";
import { moveConstant } from "./constants.ts";
import { FINDINGS } from "./findings.ts";
import { renameFunction, reorders } from "./functions.ts";
import { renameCase, renameInitializer, renameMember } from "./members.ts";
import { isTaken } from "./polyfills.ts";
import { renameBySpelling, renameOfPassedMethod } from "./receivers.ts";
import { hasMoved, renameOf, type Rename } from "./renames.ts";
import { renameInSelector } from "./selectors.ts";
import { renameType } from "./types.ts";
import { objectsOf } from "./swift-2/nil-arguments.ts";
import type { Spellings } from "./swift-2/spellings.ts";

const isFormerOrSwift2Name = (word: string) => isFormerSdkName(word) || isSwift2SdkName(word);

export function renameUses(context: FileContext<unknown>, spellings: Spellings): void {
  const { file, project } = context;
  const isOld = project.versionOf(file) === 2 ? isFormerOrSwift2Name : isFormerSdkName;
  // A constant that moves takes its old qualifier with it, so the longest path goes first.
  const uses = file
    .uses(isOld)
    .filter((node) => !file.isUnreachable(node))
    .sort((one, other) => one.start - other.start || other.end - one.end);
  let movedUpTo = 0;
  for (const node of uses) {
    if (node.end <= movedUpTo) continue;
    if (node.kind === "enumPattern") renameCase(node, context, spellings);
    else if (/^[A-Z]/.test(node.name.text) && renameType(node, context)) movedUpTo = node.name.end;
    else if (node.kind !== "namedType" && renameValue(node, context, spellings) === "moved")
      movedUpTo = node.end;
  }
  for (const argument of file.arguments(isOld)) {
    const call = argument.parent;
    if (call?.kind === "call" && call.arguments[0] === argument && !file.isUnreachable(call))
      renameInitializer(call, context);
  }
}

function renameValue(
  node: Identifier | MemberAccess,
  context: FileContext<unknown>,
  spellings: Spellings,
): "moved" | undefined {
  const { project } = context;
  if (renameInSelector(node, context)) return undefined;
  const reference = project.referenceOf(node);
  // A call of a type is renamed by its labels.
  if (reference?.kind === "type") return undefined;
  const rename = reference
    ? renameOf(project.sdk.matchesOf(node), node, project)
    : (renameOfPassedMethod(node, project) ?? renameBySpelling(node, context, spellings));
  if (
    !rename ||
    isSwiftPrint(node, rename, context) ||
    mayBeOtherPlatforms(node, rename, context) ||
    isTaken(node, rename, context)
  )
    return undefined;
  const isRewritten =
    hasMoved(rename) || (rename.declaration.kind === "constant" && rename.former.template !== undefined);
  if (rename.declaration.kind === "function") {
    if (!isLate(node, rename, context)) renameFunction(node, rename, context);
  } else if (!isRewritten) renameMember(node, rename, context);
  else moveConstant(node, rename, context);
  return isRewritten ? "moved" : undefined;
}

/** In Swift 2 the arguments mostly have edits of their own. */
function isLate(
  node: Identifier | MemberAccess,
  { declaration, former: { template = "" } }: Rename,
  { file, project }: FileContext<unknown>,
): boolean {
  if (declaration.kind !== "function" || project.versionOf(file) !== 2) return false;
  const mayBeGuarded =
    callOf(node)?.parent?.kind === "block" && Object.keys(objectsOf(declaration, template)).length > 0;
  return mayBeGuarded || reorders(template);
}

/** The functions that `renameUses` left until their arguments were edited. */
export function reorderFunctions(context: FileContext<unknown>): void {
  const { file, project } = context;
  for (const node of file.uses(isFormerSdkName, "identifier")) {
    const rename = file.isUnreachable(node)
      ? undefined
      : renameOf(project.sdk.matchesOf(node), node, project);
    if (rename && isLate(node, rename, context) && !isTaken(node, rename, context))
      renameFunction(node, rename, context);
  }
}

/** A bare `print` is the standard library's today. In Swift 3 AppKit's hid that, and only a sender suggests that it was meant. */
function isSwiftPrint(
  node: Identifier | MemberAccess,
  rename: Rename,
  { file, project, report }: FileContext<unknown>,
): boolean {
  if (node.kind !== "identifier" || node.name.text !== "print") return false;
  const value = callOf(node)?.arguments[0]?.value;
  if (project.versionOf(file) <= 3 && value && /^(nil|self|sender)$/.test(file.textOf(value)))
    report(
      node.name,
      `This opened the print panel in Swift 3, and writes to the console now. For the panel, write ${rename.declaration.signature}.`,
      FINDINGS["print-panel"],
    );
  return true;
}

/** Current code for both platforms may reach UIKit's type or AppKit's through one alias, and a name that the other has. */
function mayBeOtherPlatforms(
  node: Identifier | MemberAccess,
  { declaration, former }: Rename,
  { file, project }: FileContext<unknown>,
): boolean {
  return (
    former.owner !== undefined &&
    platformOf(declaration.framework) !== undefined &&
    project.sdk.platformsAt(node).length > 1 &&
    project.versionOf(file) > former.swift &&
    project.sdk.formerMembersLike(node.name.text, callOf(node), node).length === 0
  );
}
