import { posix } from "node:path";
import {
  groupBy,
  rubyAssignments,
  type DependencyVersion,
  type Span,
  type TextFile,
} from "@swift-codemods/core";
import firstReleases from "./data/first-releases.json" with { type: "json" };
import { FINDINGS } from "./findings.ts";
import { pinsIn, type Pin } from "./lock-files.ts";
import type { Survey } from "./survey.ts";
import { compareVersions } from "./versions.ts";
import { listOf } from "./wording.ts";

/** By library, the first release whose own project or podspec is set to Swift 5. */
const FIRST_RELEASES = new Map(Object.entries(firstReleases));
const MANAGED = /^(|.*\/)(Pods|Carthage\/Checkouts)\/[^/]+$/;

/** Each pod and Carthage checkout that is old Swift gets a finding where it is pinned. */
export function reportDependencies(survey: Survey): void {
  const { project, isEditable } = survey.context;
  const pins = [...project.files.values()].flatMap(pinsIn).filter(({ file }) => survey.concerns(file));
  const installed = new Set(
    [...project.files.values()].flatMap((file) => project.modules.dependencyFolderOf(file) ?? []),
  );
  const judged = new Set<string>();
  for (const dependency of [...installed].some((folder) => MANAGED.test(folder)) ? survey.dependencies : []) {
    const { folder, files, version } = dependency;
    if (version !== undefined || files.some(isEditable)) judged.add(folder);
    if (version !== undefined && version < 5 && !files.some(isEditable))
      reportInstalled(
        dependency,
        pins.find((pin) => pin.folder === folder),
        survey,
      );
  }

  const unknown: Pin[] = [];
  for (const pin of pins.filter(({ folder }) => !judged.has(folder))) {
    const { file, name, release, folder } = pin;
    const first = FIRST_RELEASES.get(name);
    if (first === undefined || release === undefined) {
      if (!installed.has(folder)) unknown.push(pin);
    } else if (compareVersions(release, first) < 0)
      survey.report(
        file,
        pin,
        `${name} ${release} is older than ${first}, its first release for Swift 5. Update it.`,
        FINDINGS["old-dependency"],
      );
  }
  reportUnknown(unknown, survey);
}

function reportInstalled(
  { folder, files, version, evidence }: DependencyVersion,
  pin: Pin | undefined,
  survey: Survey,
): void {
  const { project, isPassedOver, isEditable, reportUnreadable } = survey.context;
  const [, home, manager] = MANAGED.exec(folder) ?? [];
  const [source] = files;
  // A dependency's own dependencies are not built with the project.
  if (home === undefined || !source || /(^|\/)(Pods|Checkouts|checkouts|node_modules)\//.test(home)) return;
  const name = posix.basename(folder);
  const podfile = manager === "Pods" ? project.files.get(`${home}Podfile`) : undefined;
  const isConcerned =
    pin !== undefined ||
    (podfile && survey.concerns(podfile)) ||
    isPassedOver(source) ||
    survey.targets.some((each) => isEditable(each.target.file) && each.target.file.path.startsWith(home));
  if (!isConcerned) return;

  const place: { file: TextFile } & Span = pin ??
    (podfile && lineOf(name, podfile)) ?? { file: source, start: 0, end: 0 };
  const isRefused = (version ?? 0) < 4;
  const outcome = isRefused ? "Xcode refuses that" : "It builds only while it is kept in that mode";
  const first = FIRST_RELEASES.get(name);
  const update = first === undefined ? "Update it" : `Update it to ${first} or later`;
  reportUnreadable(
    place.file,
    place,
    `${name} is still Swift ${version ?? ""}: ${evidence ?? ""}. ${outcome}. ${update}, or upgrade a fork of it.`,
    FINDINGS[isRefused ? "old-dependency" : "swift-4-dependency"],
  );
}

function lineOf(pod: string, file: TextFile): ({ file: TextFile } & Span) | undefined {
  const name = rubyAssignments(file, ["pod"])
    .flatMap(({ literals }) => literals.slice(0, 1))
    .find(({ text }) => text.split("/")[0] === pod);
  return name && { file, start: name.start, end: name.end };
}

/** An old project's dependencies are most likely old too, so it must not look as if they had passed. */
function reportUnknown(pins: readonly Pin[], survey: Survey): void {
  const { project, isEditable } = survey.context;
  if (!survey.sources.some((file) => isEditable(file) && project.versionOf(file) < 5)) return;
  for (const [file, own] of groupBy(pins, (pin) => pin.file)) {
    const names = listOf(own.map(({ name }) => name));
    survey.report(
      file,
      { start: 0, end: 0 },
      `Whether ${names} ${own.length > 1 ? "are" : "is"} old Swift is not known without the sources. Install them and run again, or check each.`,
      FINDINGS["unknown-dependency"],
    );
  }
}
