import type { Rule } from "@swift-codemods/core";
import names from "../data/names.json" with { type: "json" };
import { FINDINGS } from "../findings.ts";
import { INTEGERS } from "../numbers.ts";

const GONE = [...Object.keys(names.widest), ...Object.keys(names.overflow), "allZeros", "abs"];

/** A protocol of the project's may ask for a member that the standard numbers had, and count on them to conform. */
export const requirements: Rule = ({ file, project, report }) => {
  if (file.declarations(GONE).length === 0) return;
  for (const { name, owner, container, nameSpan } of project.membersInFiles([file])) {
    if (!GONE.includes(name) || owner?.kind !== "protocol" || container !== owner.declaration) continue;
    const lacking = [...INTEGERS, ...names.floats]
      .map((each) => project.builtIn(each))
      .find(
        (type) =>
          type.kind === "nominal" &&
          type.nominal.supertypes.includes(owner) &&
          !type.nominal.lookup(name).some((member) => !member.isBuiltIn && member.container !== container),
      );
    if (lacking?.kind === "nominal")
      report(
        nameSpan,
        `${lacking.nominal.name} no longer has ${name}. Implement it in an extension, or drop the requirement.`,
        FINDINGS["lost-witness"],
      );
  }
};
