/** Constants that became members, or moved to another type. */
import type { FileContext, Identifier, MemberAccess } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { fullNameOf, reasonOf, type Rename } from "./renames.ts";
import { staticMemberAt, unhidden } from "./spelling.ts";

export function moveConstant(
  node: Identifier | MemberAccess,
  rename: Rename,
  context: FileContext<unknown>,
): void {
  const { project, edit, report } = context;
  const { declaration, former, owner, name } = rename;
  if (former.template)
    edit.replace(node, unhidden(former.template, node, project), `${former.signature} is gone from Swift`);
  else if (!declaration.isConfirmed && !isNotificationOfSwift2(rename, context))
    report(
      node.name,
      `${former.signature} is a member of ${owner} now, probably ${fullNameOf(rename)}. Check the name, and write that.`,
      FINDINGS["unconfirmed-name"],
    );
  else if (hasOtherText(node, rename))
    report(
      node.name,
      `${former.signature} is gone, and ${fullNameOf(rename)} has another text. Use that one, and convert what was stored with the old text.`,
      FINDINGS["changed-constant"],
    );
  else edit.replace(node, owner ? staticMemberAt(node, rename, project) : name, reasonOf(rename));
}

/** Swift 3 named each by one rule, and the compiler knows where any went from there. */
function isNotificationOfSwift2({ declaration }: Rename, { file, project }: FileContext<unknown>): boolean {
  return declaration.owner === "NSNotificationName" && project.versionOf(file) === 2;
}

/** The pasteboard takes an old type for its successor, but their strings differ. */
function hasOtherText({ parent }: Identifier | MemberAccess, { former }: Rename): boolean {
  return (
    former.signature.endsWith("PboardType") && parent?.kind === "member" && parent.name.text === "rawValue"
  );
}
