import type { Member } from "@swift-codemods/core";
import { overriddenBy } from "../exposure.ts";
import { at, siteOf, type Evidence } from "../needs.ts";

const isInExtension = (member: Member) => member.container?.kind === "extension";

/** An extension has no place in the class's vtable, so overriding into or out of one goes through Objective-C. */
export const extensionOverrides: Evidence = (needs) => {
  for (const member of needs.project.members) {
    const original = member.kind === "initializer" ? undefined : overriddenBy(member);
    if (!original || !(isInExtension(member) || isInExtension(original))) continue;
    const reason = at(
      isInExtension(original) ? "declared in an extension and overridden" : "overridden in an extension",
      siteOf(member),
    );
    needs.add(original, "proven", reason);
    // A member of a class's body is called through the vtable unless it is dynamic, and an override inherits that.
    if (!isInExtension(original) && !isDynamic(original)) needs.dynamic.set(original, reason);
  }
};

function isDynamic(member: Member, seen = new Set<Member>()): boolean {
  if (member.hasModifier("dynamic") || member.hasAttribute("NSManaged") || isInExtension(member)) return true;
  if (!member.hasModifier("override") || seen.has(member)) return false;
  const original = overriddenBy(member);
  return !original || isDynamic(original, seen.add(member));
}
