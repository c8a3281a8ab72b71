import { selectorsOf } from "@swift-codemods/core";
import { wasInferredInSwift3 } from "../exposure.ts";
import { at, siteOf, type Evidence } from "../needs.ts";

const PROTOCOLS = new Map([
  ["encodeWithCoder:", "NSCoding"],
  ["initWithCoder:", "NSCoding"],
  ["copyWithZone:", "NSCopying"],
  ["mutableCopyWithZone:", "NSMutableCopying"],
]);

const NAMES = /^(init$|encode|copy|mutableCopy)/;

/** An archiver and `copy()` send these without asking whether the class conforms. */
export const undeclaredConformances: Evidence = (needs) => {
  const { project, exposure } = needs;
  for (const member of project.members) {
    if (!NAMES.test(member.name) || member.parameters.length !== 1 || member.isStatic) continue;
    const protocol = PROTOCOLS.get(selectorsOf(member)[0] ?? "");
    // A superclass that is out of sight may conform, as views and view controllers do.
    if (!protocol || member.owner?.unknownSupertypes.length !== 0 || member.owner.isA(protocol)) continue;
    if (wasInferredInSwift3(member).answer === "no" || exposure.isInferred(member)) continue;
    needs.add(
      member,
      "plausible",
      at(`called by name as a method of ${protocol}, as declared`, siteOf(member)),
    );
  }
};
