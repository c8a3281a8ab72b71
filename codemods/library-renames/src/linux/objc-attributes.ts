import { isAtLeast, nominalsOf, type Member, type Project, type Rule } from "@swift-codemods/core";
import { mayBuildOnLinux } from "./packages.ts";

/** Swift 2 wanted `@objc` on the witnesses of a private class. It is inferred now, and Linux rejects it. */
export const removeInferredObjc: Rule = (context) => {
  const { file, project, edit } = context;
  if (project.versionOf(file) !== 2 || !file.mentions(["@objc"])) return;
  for (const attribute of file.all("attribute")) {
    const { name, argumentText, parent } = attribute;
    if (name.text !== "objc" || argumentText !== undefined || parent?.kind !== "function") continue;
    const [member] = project.membersOf(parent);
    if (member && mayBuildOnLinux(attribute, context) && isFoundationWitness(member, project))
      edit.remove(
        file.withItsLine(file.withSpaceAfter(attribute)),
        "a witness is exposed without @objc, which Linux rejects",
      );
  }
};

/** Whether the declaration that holds a method states the conformance that the method serves. */
function isFoundationWitness(member: Member, project: Project): boolean {
  if (!isAtLeast(member.access, "fileprivate")) return false;
  return (member.container?.inherits ?? [])
    .flatMap((type) => nominalsOf(project.resolve(type)))
    .filter(({ kind, origin }) => kind === "protocol" && origin === "sdk")
    .flatMap((protocol) => project.sdk.membersNamed(protocol, member.name, member.declaration))
    .some(
      ({ declaration }) =>
        declaration.framework === "Foundation" && declaration.signature === member.fullName,
    );
}
