import { nominalOf, selectorsOf } from "@swift-codemods/core";
import { wasInferredInSwift3 } from "../exposure.ts";
import { at, siteOf, type Evidence } from "../needs.ts";

/** macOS sends a services provider `name:userData:error:`, for each `NSMessage` in the app's Info.plist. */
export const services: Evidence = (needs) => {
  for (const member of needs.project.members) {
    if (member.labels[1] !== "userData" || !/^\w+:userData:error:$/.test(selectorsOf(member).join()))
      continue;
    const takesPasteboard = member.parameterTypes.map(nominalOf)[0]?.name === "NSPasteboard";
    if (takesPasteboard && wasInferredInSwift3(member).answer !== "no") {
      needs.add(member, "named", at("called by name as a macOS service, as declared", siteOf(member)));
    }
  }
};
