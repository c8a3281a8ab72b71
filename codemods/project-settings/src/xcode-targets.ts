import {
  connect,
  groupBy,
  literalBehind,
  type BuildSetting,
  type ResolvedSetting,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import type { Obstacle, Survey, Target } from "./survey.ts";
import { NEW_VERSION } from "./versions.ts";
import { listOf } from "./wording.ts";

const SETTING = "SWIFT_VERSION";

/** A target that is set to an old Swift, and the assignments that make it so. */
interface OldTarget {
  readonly target: Target;
  readonly versions: readonly ResolvedSetting[];
  readonly assignments: readonly BuildSetting[];
}

function isOld({ value }: { readonly value: string }): boolean {
  return Number.parseFloat(value.replace(/^"/, "")) < 5;
}

/** Targets that share an assignment move together or not at all, and so do the configurations of one target. */
export function raiseXcodeTargets(survey: Survey): void {
  const withSwift = survey.context.project.modules.all.filter(
    (module): module is Target => module.target !== undefined && survey.hasSwift(module),
  );
  const old = withSwift.flatMap((target): OldTarget | [] => {
    const versions = target.resolve(SETTING).filter(isOld);
    const assignments = versions.map((version) => literalBehind(version) ?? version.assignments[0]);
    return versions.length > 0 ? { target, versions, assignments } : [];
  });
  const isWanted = (target: Target) => survey.targets.includes(target) && survey.reaches(target);
  const raised = connect(old, ({ assignments }) => assignments)
    .filter((group) => group.some(({ target }) => isWanted(target)) && raise(group, survey))
    .flat();
  raiseIdleAssignments(raised, old, survey);
  const unset = withSwift.filter(isWanted).filter((target) => !addVersion(target, survey));
  reportMissingVersions(unset, survey);
}

/** Answers whether it did. */
function raise(group: readonly OldTarget[], survey: Survey): boolean {
  const assignments = [...new Set(group.flatMap((each) => each.assignments))];
  const names = listOf(group.map(({ target }) => target.target.name));
  for (const each of group) {
    const obstacle =
      survey.obstacleIn(survey.sourcesOf(each.target), survey.unseenIn(each.target)) ??
      obstacleInSettings(each, survey);
    if (!obstacle) continue;
    const own = group.flatMap(({ versions }) => versions.flatMap((version) => version.assignments));
    const place =
      [...each.assignments, ...own].find(({ file }) => survey.isOwn(file)) ??
      group.map(({ target }) => target.target).find(({ file }) => survey.isOwn(file));
    const where = group.length > 1 ? `in ${each.target.target.name}, which shares the setting, ` : "";
    const value = listOf(each.versions.map((version) => version.value));
    if (place)
      survey.report(
        place.file,
        place,
        `${SETTING} stays ${value} for ${names}, because ${where}${obstacle.cause}. ${obstacle.advice}`,
        FINDINGS["version-not-raised"],
      );
    return false;
  }
  const reason =
    survey.context.options.raise === "migrated"
      ? `every Swift file of ${names} is migrated`
      : `the upgrade reached ${names}`;
  for (const { file, valueSpan } of assignments)
    survey.context.outputFor(file).edit.together(group).replace(valueSpan, NEW_VERSION, reason);
  return true;
}

function obstacleInSettings({ target, versions }: OldTarget, survey: Survey): Obstacle | undefined {
  const advice = `Set it to ${NEW_VERSION} by hand.`;
  for (const version of versions) {
    const literal = literalBehind(version);
    if (!literal) return { cause: "its value is put together from variables", advice };
    if (!survey.isOwn(literal.file) || !survey.isOwn(target.target.file))
      return {
        cause: `it is set in ${literal.file.path}, which belongs to a dependency`,
        advice: `Set it to ${NEW_VERSION} in your own target.`,
      };
    const variables = version.assignments.map(({ name }) => name).filter((name) => name !== SETTING);
    const other = survey.targets
      .flatMap(({ configurations }) => configurations.flat())
      .find(
        ({ name, value }) =>
          name !== SETTING && !variables.includes(name) && variables.some((each) => refersTo(value, each)),
      );
    if (other) return { cause: `it comes from ${literal.name}, which ${other.name} uses too`, advice };
  }
  return undefined;
}

function refersTo(value: string, variable: string): boolean {
  return Array.from(value.matchAll(/\$[({]?(\w+)/g), ([, name]) => name).includes(variable);
}

/**
 * An old version that is overridden, or that only targets without Swift have, would come back with the next new file or
 * target. It goes along with a project that is being raised, and is no reason to touch a current one.
 */
function raiseIdleAssignments(raised: readonly OldTarget[], old: readonly OldTarget[], survey: Survey): void {
  const projects = new Set(raised.map(({ target }) => target.target.file));
  const settingsOf = ({ configurations }: Target) => configurations.flat();
  const staying = new Set(
    old.filter((each) => !raised.includes(each)).flatMap(({ target }) => settingsOf(target)),
  );
  const done = new Set(raised.flatMap(({ assignments }) => assignments));
  const all = new Set(survey.targets.filter(({ target }) => projects.has(target.file)).flatMap(settingsOf));
  for (const setting of all) {
    if (setting.name !== SETTING || !isOld(setting) || setting.value.includes("$")) continue;
    if (done.has(setting) || staying.has(setting) || !survey.isOwn(setting.file)) continue;
    survey.context
      .outputFor(setting.file)
      .edit.together(setting.file)
      .replace(
        setting.valueSpan,
        NEW_VERSION,
        "the project moves to Swift 5, and no old code is built with this value",
      );
  }
}

function isSwift2(target: Target, survey: Survey): boolean {
  return survey.sourcesOf(target).some((file) => survey.context.project.versionOf(file) === 2);
}

/** The setting came with Swift 2.3, so an older target has none anywhere. Answers whether it got one. */
function addVersion(target: Target, survey: Survey): boolean {
  const isUnset = !target.configurations.flat().some(({ name }) => name === SETTING);
  if (!isUnset || !isSwift2(target, survey) || !survey.isOwn(target.target.file)) return false;
  if (survey.obstacleIn(survey.sourcesOf(target), survey.unseenIn(target))) return false;
  const additions = survey.context.project.modules.settingAdditionsFor(target, SETTING, NEW_VERSION);
  const reason = `every Swift file of ${target.target.name} is migrated`;
  for (const { file, offset, text } of additions)
    survey.context
      .outputFor(file)
      .edit.together(target)
      .replace({ start: offset, end: offset }, text, reason);
  return additions.length > 0;
}

/** Xcode refuses to compile Swift without a version. In later code one may come from where this tool cannot see. */
function reportMissingVersions(targets: readonly Target[], survey: Survey): void {
  const adviceFor = (target: Target) => {
    const versions = target.resolve(SETTING);
    const sources = survey.sourcesOf(target);
    const [missing] = target.missingXcconfigs;
    const isUnset = (settings: readonly BuildSetting[]) => !settings.some(({ name }) => name === SETTING);
    if (!target.configurations.some(isUnset) && versions.every(({ value }) => /\d/.test(value)))
      return undefined;
    if (versions.some(isOld) && survey.obstacleIn(sources)) return undefined;
    const obstacle = isSwift2(target, survey) && survey.obstacleIn(sources, survey.unseenIn(target));
    if (obstacle) return `None was added, because ${obstacle.cause}. ${obstacle.advice}`;
    const [unknown] = versions.flatMap(({ unknownVariables }) => unknownVariables);
    const source = missing ?? (unknown && `$(${unknown})`);
    if (source !== undefined)
      return `It may come from ${source}, which was not found. See that it is ${NEW_VERSION} or later.`;
    return `Xcode refuses that. Set it to ${NEW_VERSION} in every configuration.`;
  };
  for (const inProject of groupBy(targets, ({ target }) => target.file).values()) {
    for (const [advice, own] of groupBy(inProject, adviceFor)) {
      const place = own[0]?.target;
      const names = listOf(own.map(({ target }) => target.name));
      if (place && advice)
        survey.report(
          place.file,
          place,
          `No ${SETTING} is set for ${names}. ${advice}`,
          FINDINGS["version-missing"],
        );
    }
  }
}
