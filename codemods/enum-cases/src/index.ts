import { defineCodemod, type Rule } from "@swift-codemods/core";

const rename: Rule = ({ file, project, edit }) => {
  for (const node of file.uses("oldName", "identifier")) {
    // The project's own declaration of that name hides the library's.
    if (!project.referenceOf(node)) edit.replace(node, "newName", "oldName became newName");
  }
};

export const enumCases = defineCodemod({
  name: "enum-cases",
  summary: "Rename oldName() to newName().",
  isUpgrade: true,
  examples: [{ before: "oldName()", after: "newName()" }],

  rules: [rename],
});

export default enumCases;
