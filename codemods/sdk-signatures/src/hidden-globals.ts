/**
 * `nextResponder()` became `next`, which a view's code finds before the project's global of that name. That can be told
 * only before any use of the member is renamed, and this codemod is the first to do so.
 */
import { fileOf, hiddenGlobals, type Project, type Rule, type SwiftVersion } from "@swift-codemods/core";
import { partsOf, type SdkDeclaration } from "@swift-codemods/sdk";
import { FINDINGS } from "./findings.ts";

export function reportHiddenGlobals(project: Project): Rule {
  const hiddenIn = hiddenGlobals(project, (owner, use) => {
    const name = use.name.text;
    const version = project.versionOf(fileOf(use));
    const matches = project.sdk
      .membersNamed(owner, name, use)
      .filter(({ declaration }) => !declaration.isOptional || owner.lookup(name).length > 0);
    const wasMember = matches.some(({ declaration, former }) =>
      former ? version <= former.swift : !wasRenamedSince(version, declaration),
    );
    return wasMember ? undefined : matches.find(({ former }) => !former)?.declaration.signature;
  });
  return ({ file, report }) => {
    if (project.versionOf(file) > 4) return;
    for (const { use, message } of hiddenIn(file)) report(use, message, FINDINGS["hidden-global"]);
  };
}

/** Whether its base name was another, or no member's. */
function wasRenamedSince(version: SwiftVersion, declaration: SdkDeclaration): boolean {
  const { signature, objcName, owner, formerNames } = declaration;
  const { name } = partsOf(signature);
  // Swift 2 named a member by its selector, less the words for an error.
  if (version === 2) return objcName.replace(/((AndReturn|With)Error)?:.*/, "") !== name;
  return formerNames.some(
    (former) =>
      version <= former.swift && (former.owner !== owner || partsOf(former.signature).name !== name),
  );
}
