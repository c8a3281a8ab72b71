import { isRepresentable, type FindingKind, type Member } from "@swift-codemods/core";
import { importedRivalOf } from "./collisions.ts";
import { isOptedOut, overriddenBy } from "./exposure.ts";
import { FINDINGS } from "./findings.ts";
import { isGuess, isStronger, kindFor, siteOf, type Need, type Needs } from "./needs.ts";
import { isStored } from "./reflection/sweep.ts";
import { isRealmObject } from "./runtime/reach.ts";
import { reportUnedited } from "./unedited.ts";

/** Decides which of the needed members get the attribute, and reports those that cannot. */
export function plan(needs: Needs): Need[] {
  const { exposure } = needs;
  const isEditable = (member: Member) => needs.context.isEditable(member.file);
  // One that needs a selector of its own may have a bare `@objc` already.
  const isMet = (member: Member) => exposure.isInferred(member) && !needs.customSelectors.has(member);
  for (const { member, certainty, reason, site } of needs.all) {
    // On the original, one attribute covers all its overrides.
    const original = exposure.isInferred(member) ? undefined : originalOf(member);
    if (original && isEditable(original) && isRepresentable(original, needs.project).answer === "yes")
      needs.add(original, certainty, { text: reason, site });
  }
  const possible = needs.all.filter((need) => !isMet(need.member) && isPossible(need, needs));
  const byMember = new Map(possible.map((need) => [need.member, need]));
  const accepted: Need[] = [];
  const unedited: Need[] = [];

  // Superclasses come first, because an override of an `@objc` member needs no attribute.
  const depth = ({ member }: Need) => member.owner?.lineage.length ?? 0;
  for (const need of possible.sort((a, b) => depth(a) - depth(b))) {
    const { member } = need;
    if (isMet(member)) continue;
    const collision = collisionOf(need, byMember, needs);
    if (collision === undefined && !isEditable(member)) {
      unedited.push(need);
    } else if (collision === undefined) {
      exposure.added.add(member);
      accepted.push(need);
    } else if (!isGuess(need.certainty)) {
      needs.report(
        siteOf(member),
        `${subject(need)}, but ${collision}. Give one of them another selector with @objc(name).`,
        kindFor(need, FINDINGS["selector-collision"]),
      );
    }
  }
  reportUnedited(unedited, needs);
  return accepted;
}

function originalOf(member: Member): Member | undefined {
  const chain = new Set<Member>();
  for (let next = overriddenBy(member); next && !chain.has(next); next = overriddenBy(next)) chain.add(next);
  return [...chain].at(-1);
}

function subject({ member, certainty, reason }: Need): string {
  return certainty === "inferred"
    ? `${member.fullName} would get @objc`
    : `${member.fullName} needs @objc (${reason})`;
}

function isPossible(need: Need, needs: Needs): boolean {
  const { member, certainty } = need;
  const isCertain = certainty === "proven" || certainty === "named";
  const refuse = (message: string, kind: FindingKind) => {
    needs.report(siteOf(member), message, kindFor(need, kind));
    return false;
  };
  if (isOptedOut(member))
    return (
      isCertain &&
      refuse(
        `${subject(need)}, but it is @nonobjc. Remove that, or change the use.`,
        FINDINGS["not-representable"],
      )
    );

  const verdict = isRepresentable(member, needs.project);
  // Realm answers the keys of its lists and optional numbers itself.
  if (verdict.answer !== "yes" && isRealmObject(member.owner) && !member.isSettable && certainty !== "proven")
    return false;
  if (verdict.answer === "no")
    return (
      isCertain &&
      refuse(
        `${subject(need)}, but ${verdict.why}. Change its signature, or the use.`,
        FINDINGS["not-representable"],
      )
    );
  // What goes through all properties is after the data, which a computed property or a constant seldom is.
  if (verdict.answer === "unknown" && certainty === "swept" && !(isStored(member) && member.isSettable))
    return false;
  if (verdict.answer === "unknown" && certainty !== "proven") {
    const lead =
      certainty === "inferred"
        ? `Swift 3 may have inferred @objc for ${member.fullName}`
        : `${member.fullName} ${isCertain ? "needs" : "may need"} @objc (${need.reason})`;
    return refuse(
      `${lead}, but ${verdict.why}, so it may not be representable. Add @objc if the compiler accepts it.`,
      FINDINGS["possibly-representable"],
    );
  }

  // One attribute covers every variable of a declaration.
  const siblings = member.declaration.kind === "variable" ? needs.project.membersOf(member.declaration) : [];
  const blocker =
    member.kind === "property" &&
    siblings.find(
      (other) => other.node !== member.node && isRepresentable(other, needs.project).answer !== "yes",
    );
  return (
    !blocker ||
    refuse(
      `${subject(need)}, but it is declared together with ${blocker.name}, which may not be representable. Split the declaration.`,
      FINDINGS["shared-declaration"],
    )
  );
}

function collisionOf(
  need: Need,
  possible: ReadonlyMap<Member, Need>,
  { exposure, selectors, customSelectors }: Needs,
): string | undefined {
  const custom = customSelectors.get(need.member);
  for (const { rival, selector } of selectors.rivalsOf(need.member, custom ? [custom] : undefined)) {
    if (customSelectors.has(rival) && customSelectors.get(rival) !== selector) continue;
    const rivalNeed = possible.get(rival);
    // Of two that are needed, the one with the stronger evidence wins. With equal evidence neither does.
    if (exposure.has(rival) || (rivalNeed && !isStronger(need, rivalNeed))) {
      return `${rival.fullName} at ${rival.file.cite(rival.nameSpan)} has the same selector, ${selector}`;
    }
  }
  const imported = custom ? undefined : importedRivalOf(need.member, exposure);
  return imported && `${imported.owner.name} already has the selector ${imported.selector}`;
}
