import {
  groupBy,
  literalBehind,
  rubyAssignments,
  type Platform,
  type Span,
  type TextFile,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import type { Survey } from "./survey.ts";
import { compareVersions } from "./versions.ts";
import { listOf } from "./wording.ts";

const XCODE = "Xcode 27";

/** The oldest system that it builds for, by platform. `inPods` is the platform's name in CocoaPods. */
const FLOORS = [
  { platform: "ios", title: "iOS", floor: "15.0", setting: "IPHONEOS_DEPLOYMENT_TARGET", inPods: ["ios"] },
  {
    platform: "macos",
    title: "macOS",
    floor: "12.0",
    setting: "MACOSX_DEPLOYMENT_TARGET",
    inPods: ["osx", "macos"],
  },
  { platform: "tvos", title: "tvOS", floor: "15.0", setting: "TVOS_DEPLOYMENT_TARGET", inPods: ["tvos"] },
  {
    platform: "watchos",
    title: "watchOS",
    floor: "9.0",
    setting: "WATCHOS_DEPLOYMENT_TARGET",
    inPods: ["watchos"],
  },
] satisfies (Record<string, unknown> & { platform: Platform })[];

function isBelow(floor: string, version: string): boolean {
  return /^\d+(\.\d+)*$/.test(version) && compareVersions(version, floor) < 0;
}

/** Raising one drops users, so that is for a person to decide. */
export function reportDeploymentTargets(survey: Survey): void {
  const chosen = survey.targets.filter((target) => survey.isChosen(target));
  for (const targets of groupBy(chosen, ({ target }) => target.file).values()) {
    for (const { platform, title, floor, setting } of FLOORS) {
      const old = targets.flatMap((module) =>
        module
          .resolve(setting)
          .filter((each) => each.platform === platform && isBelow(floor, each.value))
          .map((each) => ({
            ...each,
            target: module.target,
            place: literalBehind(each) ?? each.assignments[0],
          })),
      );
      const place = old.find((each) => survey.isOwn(each.place.file))?.place ?? old[0]?.target;
      if (!place) continue;
      const [values, names] = [
        listOf(old.map(({ value }) => value)),
        listOf(old.map(({ target }) => target.name)),
      ];
      survey.report(
        place.file,
        place,
        `${XCODE} refuses a deployment target below ${title} ${floor}, and ${setting} is ${values} for ${names}. Raise it.`,
        FINDINGS["deployment-target"],
      );
    }
  }
  for (const source of survey.context.project.modules.versionFiles) {
    const { file, kind } = source;
    // A podspec for sources that are elsewhere is not this project's.
    const isOwn =
      kind === "Podfile" || (kind === "podspec" && survey.sources.some(({ path }) => source.covers(path)));
    if (isOwn && survey.concerns(file)) reportInPods(file, survey);
  }
}

/** CocoaPods gives each pod's target the system that these name. */
function reportInPods(file: TextFile, survey: Survey): void {
  const old = FLOORS.flatMap(({ title, floor, setting, inPods }) => {
    const isOfPlatform = ({ start }: Span) => inPods.some((name) => file.text.endsWith(`.${name}.`, start));
    const versions = [
      ...rubyAssignments(file, ["platform"]).filter(({ literals }) =>
        inPods.includes(literals[0]?.text ?? ""),
      ),
      ...rubyAssignments(file, ["deployment_target"]).filter(({ name }) => isOfPlatform(name)),
      ...rubyAssignments(file, [...inPods, setting]),
    ].flatMap(({ literals }) => literals);
    return versions.filter(({ text }) => isBelow(floor, text)).map((version) => ({ title, floor, version }));
  }).sort((one, other) => one.version.start - other.version.start);
  const [first] = old;
  if (!first) return;
  const found = listOf(old.map(({ title, version }) => `${title} ${version.text}`));
  const floors = listOf(old.map(({ title, floor }) => `${title} ${floor}`));
  survey.report(
    file,
    first.version,
    `${XCODE} refuses to build for ${found}. Raise the deployment target to ${floors}.`,
    FINDINGS["deployment-target"],
  );
}
