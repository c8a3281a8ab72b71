import { posix } from "node:path";
import { rubyAssignments, type SwiftFile, type VersionFile } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import type { Obstacle, Survey } from "./survey.ts";
import { NEW_VERSION } from "./versions.ts";
import { listOf } from "./wording.ts";

/** Podspecs, Podfiles and `.swift-version` files. A list that has Swift 5 already stays. */
export function raiseVersionFiles(survey: Survey): void {
  const { project, isEditable, outputFor } = survey.context;
  for (const source of project.modules.versionFiles) {
    const { file, kind } = source;
    if (!survey.isOwn(file)) continue;
    if (kind === "Podfile" && survey.concerns(file)) reportSupportedVersions(source, survey);
    const old = source.versions.filter(({ value }) => value < 5);
    const [first] = old;
    if (!first) continue;
    const sources = sourcesOf(source, survey);
    const stays = (version: typeof first, { cause, advice }: Obstacle) =>
      survey.report(
        file,
        version,
        `This stays Swift ${version.value}, because ${cause}. ${advice}`,
        FINDINGS["version-not-raised"],
      );
    if (sources.length === 0 && isEditable(file))
      stays(first, {
        cause: "no Swift source that it is for was found",
        advice: "Raise it once those are migrated.",
      });
    if (!sources.some(isEditable)) continue;

    const modules =
      kind === "podspec" ? [] : [...new Set(sources.flatMap((each) => project.modules.of(each)))];
    const obstacle = survey.obstacleIn(sources, modules.flatMap(survey.unseenIn));
    if (obstacle) {
      stays(first, obstacle);
      continue;
    }
    for (const version of old) {
      // Xcode refuses Swift 3, so only a pod in Swift 4 mode has a working build to lose.
      const inPods = kind === "Podfile" && version.value >= 4 ? obstacleInPods(source, survey) : undefined;
      if (inPods) stays(version, inPods);
      else if (!version.isPlain)
        stays(version, {
          cause: "it is computed or has other uses",
          advice: `Make it ${NEW_VERSION} by hand.`,
        });
      else outputFor(file).edit.together(file).replace(version, NEW_VERSION, REASONS[kind]);
    }
  }
}

const REASONS = {
  podspec: "the pod's sources move to Swift 5",
  Podfile: "the app moves to Swift 5, and this would hold its pods to an old version",
  ".swift-version": "the sources in this folder move to Swift 5",
};

/** Where there are targets, a script or a playground beside them has no say. */
function sourcesOf(source: VersionFile, survey: Survey): SwiftFile[] {
  const { modules } = survey.context.project;
  const home = modules.dependencyFolderOf(source.file);
  const covered = survey.sources.filter(
    (file) => modules.dependencyFolderOf(file) === home && source.covers(file.path),
  );
  const built = covered.filter((file) => modules.of(file).length > 0);
  return source.kind === "podspec" || built.length === 0 ? covered : built;
}

/** A Podfile's override sets the mode of the pods, whose sources the upgrade only reads. */
function obstacleInPods({ file }: VersionFile, survey: Survey): Obstacle | undefined {
  const { project, isEditable } = survey.context;
  const pods = `${posix.join(file.path, "../Pods")}/`;
  const advice = `Make it ${NEW_VERSION}, or remove it, once they are updated.`;
  if (![...project.files.keys()].some((path) => path.startsWith(pods))) {
    const hasPods = rubyAssignments(file, ["pod"]).length > 0;
    return hasPods
      ? { cause: "it sets the mode of pods that are not installed, and may need it", advice }
      : undefined;
  }
  const behind = survey.dependencies.filter(
    ({ folder, files, version }) =>
      folder.startsWith(pods) && (files.some(isEditable) ? survey.obstacleIn(files) : version !== 5),
  );
  const names = listOf(behind.map(({ folder }) => posix.basename(folder)));
  return behind.length > 0
    ? { cause: `it sets the mode of pods that may need it: ${names}`, advice }
    : undefined;
}

function reportSupportedVersions({ file }: VersionFile, survey: Survey): void {
  const excludes5 = (requirement: string) => /^(<\s*5(\.0)*$|(<=?|~>|=)?\s*[234]\b)/.test(requirement);
  for (const { name, literals } of rubyAssignments(file, ["supports_swift_versions"]))
    if (literals.some(({ text }) => excludes5(text)))
      survey.report(
        file,
        name,
        "This rules out Swift 5 for the pods. Let it take 5.0.",
        FINDINGS["podfile-excludes-swift-5"],
      );
}
