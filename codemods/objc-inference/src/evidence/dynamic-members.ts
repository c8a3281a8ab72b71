import { isBuiltWithoutInference } from "../era.ts";
import { at, siteOf, type Evidence } from "../needs.ts";

/** Until Swift 5, `dynamic` meant dispatch through Objective-C, and Swift 4 refuses it without `@objc`. */
export const dynamicMembers: Evidence = (needs) => {
  for (const member of needs.project.members) {
    if (!member.hasModifier("dynamic") || (member.owner && member.owner.kind !== "class")) continue;
    if (!isBuiltWithoutInference(member.file, needs.project))
      needs.add(member, "proven", at("declared dynamic", siteOf(member)));
  }
};
