import {
  declaredSwiftVersion,
  settingValues,
  usesSwift5,
  type Project,
  type SwiftFile,
} from "@swift-codemods/core";
import { INFERENCE_SETTING } from "../build-setting.ts";
import { at, siteOf, type Evidence } from "../needs.ts";

/** Until Swift 5, `dynamic` meant dispatch through Objective-C, and Swift 4 refuses it without `@objc`. */
export const dynamicMembers: Evidence = (needs) => {
  for (const member of needs.project.members) {
    if (!member.hasModifier("dynamic") || (member.owner && member.owner.kind !== "class")) continue;
    if (!neverReliedOnInference(member.file, needs.project))
      needs.add(member, "proven", at("declared dynamic", siteOf(member)));
  }
};

function neverReliedOnInference(file: SwiftFile, { modules }: Project): boolean {
  if (modules.of(file).some((module) => settingValues(module, INFERENCE_SETTING).includes("On")))
    return false;
  const version = declaredSwiftVersion(file, modules);
  return version === undefined ? usesSwift5(file) : version >= 5;
}
