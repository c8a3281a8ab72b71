/** Findings for what needs the attribute, or may, in places that this run does not edit. */
import { groupBy, isAtLeast, type Member, type Module } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { isGuess, kindFor, siteOf, type Need, type Needs } from "./needs.ts";
import { wasExposed } from "./reflection/sweep.ts";

/** Each need is told at its use if that is being migrated, and the rest once for each ignored or excluded file. */
export function reportUnedited(unmet: readonly Need[], needs: Needs): void {
  const { project, isEditable, isPassedOver } = needs.context;
  const [inDependencies, own] = [true, false].map((wanted) =>
    unmet.filter(({ member }) => project.modules.isDependency(member.file) === wanted),
  );
  const isAtUse = ({ member, site, certainty }: Need) =>
    isEditable(site.file) &&
    (!isGuess(certainty) || (isPassedOver(member.file) && !project.modules.isDependency(member.file)));
  for (const [first, ...others] of groupBy(own?.filter(isAtUse) ?? [], ({ site }) => site.span).values()) {
    if (first)
      needs.report(
        first.site,
        `${first.member.fullName} ${verbOf(first)} @objc for this use${listOf(others)}, but ${first.member.file.path} is not being edited. Include that file, or add the attribute at ${first.member.file.cite(first.member.nameSpan)}.`,
        kindFor(first, FINDINGS["file-not-edited"]),
      );
  }
  for (const [{ fullName, file, nameSpan }, { site }] of needs.dynamic) {
    if (!isEditable(file))
      needs.report(
        site,
        `${fullName} must be dynamic for this override, but ${file.path} is not being edited. Include that file, or add the modifier at ${file.cite(nameSpan)}.`,
        FINDINGS["override-not-dynamic"],
      );
  }

  const rest = own?.filter((need) => !isAtUse(need) && isPassedOver(need.member.file)) ?? [];
  for (const [first, ...others] of groupBy(rest, ({ member }) => member.file).values()) {
    if (first)
      needs.reportUnreadable(
        siteOf(first.member),
        `${first.member.fullName} ${verbOf(first)} @objc (${first.reason})${listOf(others)}, but this file is ignored or excluded. Include it, or add the attribute by hand or in its generator.`,
        kindFor(first, FINDINGS["file-not-edited"]),
      );
  }

  const used = inDependencies?.filter(isAtUse) ?? [];
  for (const [module, [first, ...others]] of groupBy(
    used,
    ({ member }) => project.modules.of(member.file)[0],
  )) {
    if (first)
      needs.report(
        first.site,
        `${first.member.fullName} needs @objc for this use${listOf(others)}, but it is in the dependency ${module?.name ?? first.member.file.path}. Update that, or migrate it too.`,
        kindFor(first, FINDINGS["in-dependency"]),
      );
  }
}

const verbOf = ({ certainty }: Need) => (isGuess(certainty) ? "may need" : "needs");

function listOf(others: readonly Need[]): string {
  const names = others.slice(0, 5).map(({ member }) => member.fullName);
  if (names.length === 0) return "";
  return `, like ${names.join(", ")}${others.length > names.length ? ` and ${others.length - names.length} more` : ""}`;
}

function isProduct({ product, name, paths }: Module): boolean {
  const isSample = (text: string) => /demo|example|sample|test|host|playground/i.test(text);
  return product === "app" && !isSample(name) && ![...paths].every(isSample);
}

/** A framework that publishes Objective-C probably has clients in Objective-C, whose calls cannot be seen. */
export function reportUnseenClients(needs: Needs): void {
  const { project, exposure, context } = needs;
  // Beside an app that is no mere sample, a framework is that app's own, and its clients are in sight.
  if (project.modules.all.some(isProduct)) return;
  const publishesObjc = ({ product, publicHeaders = [] }: Module) =>
    product === "framework" &&
    project.objcFiles.some(
      (file) =>
        publicHeaders.includes(file.path.normalize()) &&
        (file.containers.length > 0 || /#\s*import.*-Swift\.h/.test(file.text)),
    );
  const isLost = (member: Member) =>
    isAtLeast(member.effectiveAccess, "public") &&
    context.isEditable(member.file) &&
    needs.isOld(member.file) &&
    wasExposed(member, needs) &&
    !exposure.has(member);
  // A framework often has a target for each platform.
  const told = new Set<Member>();
  for (const module of project.modules.all.filter(publishesObjc)) {
    const lost = project.members.filter(
      (member) => project.modules.of(member.file).includes(module) && isLost(member),
    );
    const [first] = lost;
    if (!first || lost.some((member) => told.has(member))) continue;
    for (const member of lost) told.add(member);
    const count = lost.length > 1 ? ` and ${lost.length - 1} more public members` : "";
    needs.report(
      siteOf(first),
      `The framework ${module.name} has public Objective-C headers, so it may have Objective-C clients that are not in this project. They lose ${first.fullName}${count}. To keep those, run with --set objc-inference.mode=complete (--mode complete for this codemod alone).`,
      FINDINGS["outside-clients"],
    );
  }
}
