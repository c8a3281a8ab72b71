import { selectorsOf, type Member, type Nominal } from "@swift-codemods/core";
import { joinedSelector } from "@swift-codemods/sdk";
import { hasSameSignature } from "../exposure.ts";
import { FINDINGS } from "../findings.ts";
import { at, siteOf, type Evidence, type Needs } from "../needs.ts";

/**
 * The compiler does not see that a member satisfies an optional requirement of a superclass's protocol if either class
 * is generic. Nor does a bare `@objc` then take the requirement's selector.
 */
export const genericWitnesses: Evidence = (needs) => {
  for (const member of needs.project.members) {
    const protocol = needs.exposure.unseenRequirementOf(member);
    if (
      !protocol ||
      member.declaration.attributes.some(({ name, argumentText }) => name.text === "objc" && argumentText)
    )
      continue;
    const reason = at(`satisfies ${protocol.name} below a generic class, as declared`, siteOf(member));
    const selector = selectorRequiredBy(protocol, member, needs);
    if (selector === undefined) {
      needs.report(
        siteOf(member),
        `${member.fullName} satisfies ${protocol.name} below a generic class, where it is not exposed. Mark it @objc(selector), with the requirement's selector.`,
        FINDINGS["generic-witness"],
      );
      continue;
    }
    if (isStaleWitness(member, protocol, selector, needs)) continue;
    if (selector !== selectorsOf(member)[0]) needs.customSelectors.set(member, selector);
    needs.add(member, "proven", reason);
  }
};

/** Since Swift 4, a method with a requirement's former name has not been called. An upgrade reports it, and must not wake it. */
function isStaleWitness(member: Member, protocol: Nominal, selector: string, { project }: Needs): boolean {
  if (!project.hasSettledVersions || project.versionOf(member.file) < 4) return false;
  const requirements = project.sdk
    .declarationsOf(protocol, member.declaration)
    .filter(({ objcName }) => objcName === selector);
  return requirements.length > 0 && requirements.every(({ signature }) => signature !== member.fullName);
}

function selectorRequiredBy(protocol: Nominal, member: Member, { project }: Needs): string | undefined {
  const requirement = protocol.membersNamed(member.name).find((each) => hasSameSignature(member, each));
  if (requirement) return selectorsOf(requirement)[0];
  const { name, isStatic, labels } = member;
  const imported = project.importedMembers(protocol, { name, isStatic, labels: member.function && labels });
  const [own = ""] = selectorsOf(member);
  if (imported.some((each) => each.name === joinedSelector(own))) return own;
  const [first] = imported;
  if (!first || imported.some((each) => each.name !== first.name)) return undefined;
  if (first.header) return first.header.member.selector;
  const declarations = project.sdk.declarationsOf(protocol, member.declaration);
  return declarations.find(({ objcName }) => joinedSelector(objcName) === first.name)?.objcName;
}
