import { nominalOf } from "@swift-codemods/core";
import { wasInferredInSwift3 } from "../exposure.ts";
import { at, siteOf, type Evidence } from "../needs.ts";

/** Cordova sends a plugin `action:` for whatever action JavaScript names. */
export const cordovaActions: Evidence = (needs) => {
  for (const member of needs.project.members) {
    const [command, ...others] =
      member.kind === "method" && member.labels[0] === "_" ? member.parameterTypes : [];
    if (!command || others.length > 0 || nominalOf(command)?.name !== "CDVInvokedUrlCommand") continue;
    if (!member.isStatic && member.owner?.isA("CDVPlugin") && wasInferredInSwift3(member).answer === "yes") {
      needs.add(member, "named", at("called by name as a Cordova action, as declared", siteOf(member)));
    }
  }
};
