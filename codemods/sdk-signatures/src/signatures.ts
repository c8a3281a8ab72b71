/** Decides for each member whether it is fine, gets today's signature, or needs a person. */
import {
  fileOf,
  type FindingKind,
  type Member,
  type Project,
  type ProjectContext,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { overrideGainedMember } from "./gained-members.ts";
import { headingOf, obstacleTo, rewriteHeading } from "./headings.ts";
import { keepsItsTypes, movedOriginalOf, removeOverride } from "./informal-protocols.ts";
import { isRenamed, matchOf, namesakeOf, ownProtocolNeeding, type Match } from "./matching.ts";
import { isRecognized, mismatchesOf } from "./mismatches.ts";
import { misfitsOf, untypedCallbackUsesOf } from "./narrowed-parameters.ts";
import { isDispensable, isHidden, nearMissOf, neverCalled, wasCalled } from "./near-misses.ts";
import { isOverride, nameOf, ownOriginalOf } from "./originals.ts";
import { renameUses } from "./own-uses.ts";
import { worstOf } from "./type-drift.ts";

interface Finding {
  readonly message: string;
  readonly kind: FindingKind;
}

/** What becomes of a member: a finding if there is one, and otherwise the edits that its match asks for. */
interface Verdict {
  readonly match: Match;
  readonly finding?: Finding;
  readonly hasMoved?: boolean;
}

export function updateSignatures(members: readonly Member[], context: ProjectContext<unknown>): void {
  const { project, outputFor } = context;
  const verdicts = members.flatMap((member) => verdictOn(member, project) ?? []);
  const accepted = verdicts.filter(({ finding }) => !finding);
  const moved = accepted.filter(({ hasMoved }) => hasMoved).map(({ match }) => match);
  for (const { match, finding, hasMoved } of verdicts) {
    const output = outputFor(match.member.file);
    if (finding) output.report(match.member.nameSpan, finding.message, finding.kind);
    else if (!hasMoved || !keepsItsTypes(match, project)) rewrite(match, context);
    if (hasMoved && !finding) removeOverride(match, moved, project, output);
  }
  const decided = new Map(verdicts.map((verdict) => [verdict.match.member, verdict]));
  for (const member of members) {
    const verdict = decided.get(member);
    if (!verdict?.finding) overrideGainedMember(member, verdict?.match, project, outputFor(member.file));
  }
  renameUses(accepted.map(({ match }) => match).filter(isRenamed), context);
}

function rewrite(match: Match, { project, files, outputFor }: ProjectContext<unknown>): void {
  const { member, original } = match;
  const output = outputFor(member.file);
  rewriteHeading(match, project, output);
  const ownProtocol = isOverride(member) && isRenamed(match) ? ownProtocolNeeding(match) : undefined;
  if (ownProtocol)
    output.report(
      member.nameSpan,
      `This became ${original.declaration.signature}, and ${ownProtocol.name} still asks for ${member.fullName}. Give the requirement and its uses the new name.`,
      FINDINGS["stale-requirement"],
    );
  for (const use of untypedCallbackUsesOf(match, project))
    output.report(
      use,
      `This closure no longer takes [Any]. Make this use fit ${headingOf(match)}.`,
      FINDINGS["callback-type"],
    );
  for (const { value, wanted } of misfitsOf(match, project).filter(({ value }) =>
    files.includes(fileOf(value)),
  ))
    outputFor(fileOf(value)).report(
      value,
      `${nameOf(original)} takes only ${wanted} now. Pass one, or move the method's body to one of your own.`,
      FINDINGS["narrowed-parameter"],
    );
}

function verdictOn(member: Member, project: Project): Verdict | undefined {
  const root = isOverride(member) ? ownOriginalOf(member, project) : undefined;
  if (root) return verdictOnOverrideOf(root, member, project);
  const moved = movedOriginalOf(member, project);
  if (moved) return { ...judged(moved, project), hasMoved: true };

  const match = matchOf(member, project);
  if (match) return isOverride(member) ? judged(match, project) : verdictOnWitness(match, project);
  const near = nearMissOf(member, project);
  if (!near) return undefined;
  if (isDispensable(near) && !wasCalled(near, project)) return { match: near, finding: unreached(near) };
  return near.original.declaration.isConfirmed && !isHidden(member)
    ? judged(near, project)
    : { match: near, finding: unmatched(near, "Its name differs") };
}

/** An override changes with the project's own member that it overrides, or not at all. */
function verdictOnOverrideOf(root: Member, member: Member, project: Project): Verdict | undefined {
  const verdict = verdictOn(root, project);
  if (!verdict || verdict.finding) return undefined;
  const { original } = verdict.match;
  if (verdict.hasMoved && keepsItsTypes(verdict.match, project)) return undefined;
  return judged({ member, original, mismatches: mismatchesOf(member, original, project) }, project);
}

function verdictOnWitness(match: Match, project: Project): Verdict | undefined {
  const { member, mismatches } = match;
  const cause = worstOf(mismatches);
  // Current code may implement an overload that the table lacks, and no change of the SDK explains this one.
  const isCurrent = project.versionOf(member.file) >= 5;
  if (cause === "none" && (isCurrent || !member.function || mayServeUnknownProtocol(member)))
    return undefined;
  const ownProtocol = isRenamed(match) || !isRecognized(mismatches) ? ownProtocolNeeding(match) : undefined;
  if (ownProtocol) {
    const finding = unmatched(match, `${ownProtocol.name} needs this method as it is, so add another`);
    return cause === "sdk" ? { match, finding } : undefined;
  }
  if (isDispensable(match) && !wasCalled(match, project)) {
    if (isHidden(member)) return member.function && { match, finding: unreached(match) };
    if (cause !== "sdk") return { match, finding: unreached(match) };
  }
  return isRecognized(mismatches) || !isHidden(member) ? judged(match, project) : undefined;
}

function mayServeUnknownProtocol({ owner }: Member): boolean {
  return owner?.kind !== "class" || owner.unknownSupertypes.length > 0;
}

function judged(match: Match, project: Project): Verdict {
  const namesake = namesakeOf(match, project);
  const obstacle = namesake
    ? `Its new name is taken at ${namesake.file.cite(namesake.nameSpan)}, so rename that one first`
    : obstacleTo(match);
  return { match, finding: obstacle ? unmatched(match, obstacle) : undefined };
}

function unreached(match: Match): Finding {
  return { message: neverCalled(match), kind: FINDINGS["never-called"] };
}

function unmatched(match: Match, obstacle: string): Finding {
  const verb = isOverride(match.member) ? "override" : "satisfy";
  const compiles = !isOverride(match.member) && isDispensable(match);
  return {
    message: `This does not ${verb} ${nameOf(match.original)}. ${obstacle}: declare it as ${headingOf(match)}.`,
    kind: FINDINGS[compiles ? "no-longer-called" : "unmatched-signature"],
  };
}
