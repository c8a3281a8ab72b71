/** Members and conformances that a subclass declares, and that its superclass in the SDK has gained since. */
import {
  nominalOf,
  removeDeclarations,
  removeFromList,
  selectorsOf,
  type Member,
  type Nominal,
  type Output,
  type Project,
  type ProjectContext,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { closestOf, type Match } from "./matching.ts";
import { isRecognized } from "./mismatches.ts";
import {
  inheritedFromSdk,
  isOverride,
  nameOf,
  originalsNamedAs,
  ownOriginalOf,
  type Original,
} from "./originals.ts";

/** `witnessed` is the requirement that the member satisfies, if it satisfies one. */
export function overrideGainedMember(
  member: Member,
  witnessed: Match | undefined,
  project: Project,
  { edit, report }: Output,
): void {
  const { owner, declaration, file } = member;
  if (owner?.origin !== "swift" || owner.kind !== "class" || project.versionOf(file) >= 5) return;
  if (member.kind === "initializer" || isOverride(member) || ownOriginalOf(member, project)) return;
  const inherited = inheritedFromSdk(owner);
  const isGained = (original: Original) =>
    !original.former && inherited.includes(original.owner) && isInScope(original, member);
  const isInherited = witnessed !== undefined && inherited.includes(witnessed.original.owner);
  const match = isInherited
    ? witnessed
    : closestOf(member, originalsNamedAs(member, owner, project).filter(isGained), project);
  if (!match) return;

  const { original, mismatches } = match;
  // The table has no generic arguments to tell such an overload by, as Core Data's typed `fetchRequest()` is.
  if (member.function && !isInherited && member.hasAttribute("nonobjc")) return;
  const hasItsSelector = selectorsOf(member).includes(original.declaration.objcName);
  const isExposed = member.hasAttribute("objc", "IBAction") && hasItsSelector;
  // Methods whose types differ are overloads, unless their selectors collide.
  if (member.function && !isInherited && !isRecognized(mismatches) && !isExposed) return;

  const isMeant = isInherited ? adoptsItself(owner, original.owner) : isExposed && mismatches.length === 0;
  const isComputed =
    member.function !== undefined || member.binding?.accessors.some(({ keyword }) => keyword === "get");
  const isOpenEnough = member.access !== "private" && member.access !== "fileprivate";
  if (isMeant && isComputed && isOpenEnough && (member.isSettable || !original.declaration.isSettable)) {
    const keyword = file.text.lastIndexOf(member.function ? "func" : "var", member.nameSpan.start);
    const place = declaration.modifiers[0] ?? { start: keyword, end: keyword };
    edit
      .together(declaration)
      .insertBefore(place, "override ", `the superclass has gained ${nameOf(original)}`);
  } else {
    report(
      member.nameSpan,
      `The superclass has gained ${nameOf(original)}, which this collides with. Rename it, or remove it if the SDK's does the same. With override, the framework would use it too.`,
      FINDINGS["gained-member"],
    );
  }
}

/** The table joins all platforms and frameworks, and many add members to classes that are not theirs. */
function isInScope({ declaration, owner }: Original, { file }: Member): boolean {
  if (owner.name === "NSObject" || owner.name === "NSObjectProtocol") return false;
  return declaration.framework === owner.sdk?.framework || file.imports.includes(declaration.framework);
}

function adoptsItself(nominal: Nominal, protocol: Nominal): boolean {
  return nominal.lineage
    .filter(({ isBuiltIn }) => !isBuiltIn)
    .flatMap(({ inherited }) => inherited.flatMap((type) => nominalOf(type) ?? []))
    .some(({ kind, supertypes }) => kind === "protocol" && supertypes.includes(protocol));
}

/** A class may not restate a conformance that it inherits. */
export function removeInheritedConformances({ project, files, outputFor }: ProjectContext<unknown>): void {
  for (const file of files.filter((each) => project.versionOf(each) < 5)) {
    for (const container of [...file.all("typeDeclaration"), ...file.all("extension")]) {
      const nominal = container.inherits.length > 0 ? project.nominalOf(container) : undefined;
      if (nominal?.kind !== "class" || nominal.origin !== "swift") continue;
      const protocols = inheritedFromSdk(nominal).filter(
        ({ kind, origin }) => kind === "protocol" && origin === "sdk",
      );
      const gone = container.inherits.filter((node) =>
        protocols.some((each) => each === nominalOf(project.resolve(node))),
      );
      const last = gone.at(-1);
      if (!last) continue;
      const { edit } = outputFor(file);
      const reason = `the superclass conforms to ${gone.map((node) => file.textOf(node)).join(" and ")} now`;
      if (container.kind !== "extension" || gone.length < container.inherits.length)
        removeFromList(container.inherits, gone, edit, reason);
      else if (container.members.length === 0) removeDeclarations([container], edit, reason);
      else edit.remove({ start: container.extended.end, end: last.end }, reason);
    }
  }
}
