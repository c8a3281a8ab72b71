import { callOf, isBuiltIn, unwrapped, type Rule } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";

const FUNCTIONS = ["isUniquelyReferenced", "isUniquelyReferencedNonObjC", "isUniquelyReferencedUnsafe"];
const FUNCTION = "isKnownUniquelyReferenced";

export const renameFunctions: Rule = ({ file, project, edit }) => {
  for (const node of file.uses(FUNCTIONS, "identifier", "member")) {
    const reason = `${node.name.text} became ${FUNCTION}`;
    if (node.kind === "member") {
      if (node.base && file.textOf(node.base) === "Swift") edit.replace(node.name, FUNCTION, reason);
    } else if (!project.referenceOf(node)) {
      // The project's own function of either name hides the standard library's.
      const rival = project.lookup(FUNCTION, node);
      const isHidden =
        rival?.kind === "members" ? rival.members.some(({ isBuiltIn }) => !isBuiltIn) : rival !== undefined;
      edit.replace(node.name, isHidden ? `Swift.${FUNCTION}` : FUNCTION, reason);
    }
  }
};

export const renameBufferMethods: Rule = ({ file, project, edit, report }) => {
  for (const node of file.uses(
    ["holdsUniqueReference", "holdsUniqueOrPinnedReference"],
    "identifier",
    "member",
  )) {
    if (!callOf(node) || project.referenceOf(node)) continue;
    const { name } = node;
    const base = node.kind === "member" ? node.base : undefined;
    const receiver = unwrapped(base ? project.typeOf(base) : project.selfTypeAt(node));
    if (receiver.kind !== "unknown" && !isBuiltIn(receiver, "ManagedBufferPointer")) continue;
    if (name.text === "holdsUniqueOrPinnedReference")
      report(name, "Pinning is gone from Swift. Use isUniqueReference().", FINDINGS.pinning);
    else if (receiver.kind === "unknown" && project.membersNamed(name.text).length > 0)
      report(
        name,
        "The project declares this name too. If the receiver is a ManagedBufferPointer, use isUniqueReference().",
        FINDINGS["unknown-receiver"],
      );
    else edit.replace(name, "isUniqueReference", "holdsUniqueReference became isUniqueReference");
  }
};
