import { nominalOf, type Rule } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { isHashable } from "../hashes.ts";

/** Every Hashable type has a method `hash` now, and inside the type that hides a global function of the name. */
export const hiddenFunctions: Rule = ({ file, project, report }) => {
  for (const call of file.calls("hash")) {
    const { callee, arguments: list } = call;
    if (callee.kind !== "identifier" || list[0]?.label?.text === "into") continue;
    const owner = nominalOf(project.selfTypeAt(call));
    const isOwn = owner
      ?.lookup("hash")
      .some((member) => !member.isBuiltIn && member.fullName !== "hash(into:)");
    if (owner && isHashable(owner) && !isOwn && project.referenceOf(callee)?.kind !== "local")
      report(
        callee,
        "The method hash(into:) hides this function. Put its module's name before it, or rename it.",
        FINDINGS["hidden-function"],
      );
  }
};
