import { defineCodemod, type Rule } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";

const rename: Rule = ({ file, project, edit, report }) => {
  for (const node of file.uses("oldName", "identifier")) {
    // The project's own declaration of that name hides the library's.
    if (project.referenceOf(node)) continue;
    if (project.lookup("newName", node)?.kind === "local")
      report(node, "newName is a local here. Rename that, and run again.", FINDINGS["name-taken"]);
    else edit.replace(node, "newName", "oldName became newName");
  }
};

export const headerNames = defineCodemod({
  name: "header-names",
  summary: "Rename oldName() to newName().",
  isUpgrade: true,
  findings: FINDINGS,
  examples: [{ before: "oldName()", after: "newName()" }],

  rules: [rename],
});

export default headerNames;
