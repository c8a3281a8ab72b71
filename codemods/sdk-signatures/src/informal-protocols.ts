/** Methods that were in categories of NSObject, and are now requirements of protocols. */
import {
  selectorsOf,
  type Extension,
  type Member,
  type Nominal,
  type Output,
  type Project,
  type TypeDeclaration,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { closestOf, type Match } from "./matching.ts";
import { takesOtherSenders } from "./narrowed-parameters.ts";
import { inheritedFromSdk, isInProjectHeader, nameOf, originalsNamedAs, ownOriginalOf } from "./originals.ts";
import { isSuperUseIn } from "./own-uses.ts";
import { worstOf } from "./type-drift.ts";

const FORMERLY_INFORMAL = [
  "CAAnimationDelegate",
  "CALayerDelegate",
  "CALayoutManager",
  "NSColorChanging",
  "NSControlTextEditingDelegate",
  "NSEditor",
  "NSEditorRegistration",
  "NSFontChanging",
  "NSMenuItemValidation",
  "NSPasteboardTypeOwner",
  "NSToolbarItemValidation",
  "NSViewLayerContentScaleDelegate",
  "NSViewToolTipOwner",
];

/** The requirement that an override stands for, if no superclass has its original any more. */
export function movedOriginalOf(member: Member, project: Project): Match | undefined {
  const { owner } = member;
  if (member.kind !== "method" || !member.hasModifier("override") || !owner?.isA("NSObject"))
    return undefined;
  if (ownOriginalOf(member, project)) return undefined;
  const inherited = inheritedFromSdk(owner);
  if (originalsNamedAs(member, owner, project).some((each) => inherited.includes(each.owner)))
    return undefined;

  const originals = FORMERLY_INFORMAL.flatMap((name) => project.objcTypeNamed(name) ?? [])
    .filter((protocol) => !inherited.includes(protocol))
    .flatMap((protocol) => originalsNamedAs(member, protocol, project))
    .filter((original) => FORMERLY_INFORMAL.includes(original.owner.name));
  const match = closestOf(member, originals, project);
  const isPlausible = match && worstOf(match.mismatches) !== "none";
  return isPlausible && !isInProjectHeader(member, project) ? match : undefined;
}

/** Without the conformance, a method may go on taking any sender. */
export function keepsItsTypes(match: Match, project: Project): boolean {
  return !match.member.owner?.supertypes.includes(match.original.owner) && takesOtherSenders(match, project);
}

export function removeOverride(
  match: Match,
  moved: readonly Match[],
  project: Project,
  output: Output,
): void {
  const { member, original } = match;
  const { file, declaration, owner } = member;
  const keyword = declaration.modifiers.find(({ text }) => text === "override");
  if (!keyword || !owner) return;
  const reason = `${member.fullName} moved from NSObject to the protocol ${original.owner.name}`;
  const edit = output.edit.together(declaration);
  edit.remove(file.asStatement(keyword), reason);

  for (const use of file.members(member.name).filter((each) => isSuperUseIn(each, member)))
    output.report(
      use,
      `${nameOf(original)} is no member of the superclass any more. Remove this call, and give the default answer here.`,
      FINDINGS["missing-super"],
    );

  if (owner.supertypes.includes(original.owner)) return;
  const alike = moved.filter((other) => other.original.owner === original.owner);
  const keepers = alike.filter((other) => keepsItsTypes(other, project)).map((other) => other.member.owner);
  const mayAdopt = ({ member: { owner: type } }: Match) =>
    !keepers.some(
      (keeper) => keeper && type && (keeper.lineage.includes(type) || type.lineage.includes(keeper)),
    );
  const adopter = alike
    .filter((other) => mayAdopt(other) && placeOfConformance(other, project))
    .filter((other) => other.member.owner && owner.lineage.includes(other.member.owner))
    .sort(
      (one, other) => (one.member.owner?.lineage.length ?? 0) - (other.member.owner?.lineage.length ?? 0),
    )[0];
  const place = adopter && placeOfConformance(adopter, project);
  if (place && adopter === match) {
    const last = place.inherits.at(-1);
    const head = place.kind === "extension" ? place.extended : place.name;
    edit.insertAfter(last ?? head, `${last ? "," : ":"} ${original.owner.name}`, reason);
  } else if (!place && !member.hasAttribute("objc", "IBAction")) {
    // AppKit and Core Animation only ask whether the object responds.
    const { objcName, signature } = original.declaration;
    const isDerived = signature === member.fullName && selectorsOf(member).includes(objcName);
    edit.insertBefore(
      declaration.modifiers[0] ?? keyword,
      isDerived ? "@objc " : `@objc(${objcName}) `,
      reason,
    );
  }
}

/** Where a class can adopt the protocol, if that would compile. */
function placeOfConformance(
  { member, original }: Match,
  project: Project,
): TypeDeclaration | Extension | undefined {
  const { owner, container, file } = member;
  if (!owner || !container || owner.isBuiltIn || !hasRequiredMembers(owner, original.owner, member, project))
    return undefined;
  const isRedundantBelow = project
    .subtypesOf(owner)
    .some(({ inherited }) =>
      inherited.some((type) => type.kind === "nominal" && type.nominal === original.owner),
    );
  if (isRedundantBelow) return undefined;
  const takesConformance =
    container.kind === "typeDeclaration" || container.modifiers.length + container.constraints.length === 0;
  const place = takesConformance ? container : owner.file === file ? owner.declaration : undefined;
  return place && file.isBuiltWith(member.declaration, place.start) ? place : undefined;
}

function hasRequiredMembers(nominal: Nominal, protocol: Nominal, member: Member, project: Project): boolean {
  return project.sdk
    .declarationsOf(protocol, member.declaration)
    .filter(({ isOptional }) => !isOptional)
    .every(({ signature }) => nominal.members.some(({ fullName }) => fullName === signature));
}
