import { isManifest } from "../build/manifests.ts";
import { languageModesOf, literalBehind, type BuildSetting, type Module } from "../build/module.ts";
import type { VersionFile } from "../build/version-files.ts";
import { groupBy, lazy } from "../support/collections.ts";
import type { SwiftFile } from "../syntax/swift-file.ts";
import { modulesBuilding, swift2Files, swift2SignsIn, usesSwift5 } from "./language-version.ts";
import { hasVersionChecks, isPlainlySwift2, showsLaterSwift } from "./overlooked-swift-2.ts";
import type { Project } from "./project.ts";
import { hasSwift4Syntax, oldestSignIn } from "./version-signs.ts";

/** A language mode. 5 stands for later ones too. */
export type SwiftVersion = 2 | 3 | 4 | 4.2 | 5;

/** The Swift that a module was written in. */
export interface ModuleVersion {
  /** Absent for the files that no project file claims. */
  readonly module?: string;
  readonly version: SwiftVersion;
  /** What shows it: `SWIFT_VERSION is 3.0 at App.xcodeproj/project.pbxproj:412`. */
  readonly evidence: string;
  readonly paths: readonly string[];
}

const GIVEN = "it was given as the version to start from";

type Verdict = Pick<ModuleVersion, "version" | "evidence">;

interface Group {
  readonly module?: Module;
  readonly files: readonly SwiftFile[];
  readonly verdict?: Verdict;
}

/** The version of each module that has one of some files. A file that is in several modules goes with the first. */
export function moduleVersions(
  project: Project,
  sources: readonly SwiftFile[],
  given?: SwiftVersion,
): ModuleVersion[] {
  const { modules } = project;
  const own = sources.filter((file) => !isManifest(file));
  const swift2 = given === undefined ? swift2Files(project) : new Set<SwiftFile>();
  const groups = Array.from(
    groupBy(own, (file) => modules.of(file)[0] ?? versionFileFor(file, project)),
    ([owner, files]): Group => ({
      module: owner && "name" in owner ? owner : undefined,
      files,
      verdict: given === undefined ? judge(files, swift2, project) : { version: given, evidence: GIVEN },
    }),
  );
  return groups.map((group) => ({
    ...(group.module && { module: group.module.name }),
    ...verdictAmong(groups, group),
    paths: group.files.map(({ path }) => path),
  }));
}

/** Code that shows no version was most likely written together with the rest. */
function verdictAmong(groups: readonly Group[], group: Group): Verdict {
  const mayBeSwift2 = lazy(() => !showsLaterSwift(group.files));
  const manifestOf = ({ module }: Group) =>
    module?.isOfPackage ? module.configurations[0]?.[0]?.file : undefined;
  // A manifest without a tools version is as much Swift 2's as Swift 3's.
  const manifest = group.verdict?.version === 3 ? manifestOf(group) : undefined;
  if (group.verdict && !manifest) return group.verdict;
  const [oldest] = groups
    .filter((other) => !manifest || (other.verdict?.version === 2 && manifestOf(other) === manifest))
    .flatMap(({ module, verdict }) => (verdict ? { module, version: verdict.version } : []))
    .sort((one, other) => one.version - other.version);
  if (!oldest)
    return group.verdict ?? { version: 5, evidence: "no setting or spelling shows an older version" };
  const project = xcodeProjectOf(oldest.module);
  const name = `${oldest.module?.name ?? "other code"}${project === undefined ? "" : ` in ${project}`}`;
  if (oldest.version > 2 || mayBeSwift2())
    return { version: oldest.version, evidence: `nothing in it shows a version, and ${name} has that one` };
  return (
    group.verdict ?? { version: 3, evidence: `its syntax is later than that of ${name}, which is Swift 2` }
  );
}

/** People raise the setting first, since Xcode refuses an old one. So older syntax outweighs it. */
export function judge(
  files: readonly SwiftFile[],
  swift2: ReadonlySet<SwiftFile>,
  project: Project,
): Verdict | undefined {
  const setting = settingFor(files, project) ?? statedFor(files, project);
  // A module that is set to Swift 3 may keep clauses for Swift 2.
  const servesBoth = setting?.version === 3 && hasVersionChecks(files) && !files.some(isOnlyForSwift2);
  if (!servesBoth && files.some((file) => swift2.has(file)))
    return setting?.version === 2 ? setting : { version: 2, evidence: "its syntax is Swift 2's" };
  if (setting?.version !== 2 && isPlainlySwift2(files, project))
    return {
      version: 2,
      evidence: `its syntax is Swift 2's${setting ? `, although ${setting.evidence}` : ""}`,
    };
  if (setting?.version === 3) return setting;

  const sign = oldestSignIn(files, project);
  if (sign && !setting) return { version: sign.typical, evidence: sign.evidence };
  if (sign && setting && sign.latest < setting.version)
    return { version: sign.latest, evidence: `${sign.evidence}, although ${setting.evidence}` };
  return setting;
}

/** A Swift 3 manifest was often left behind when the Xcode project moved on. */
function settingFor(files: readonly SwiftFile[], project: Project): Verdict | undefined {
  const modules = modulesBuilding(files, project.modules);
  const oldest = oldestSetting(modules);
  const inXcode = oldestSetting(modules.filter((module) => !module.isOfPackage));
  const isStale = oldest?.version === 3 && inXcode && inXcode.version > 3 && files.some(hasSwift4Syntax);
  return isStale ? inXcode : oldest;
}

/** What a podspec or a `.swift-version` says of code that no target gives a version. Either is easily left behind. */
function statedFor(files: readonly SwiftFile[], project: Project): Verdict | undefined {
  const source = files[0] && versionFileFor(files[0], project);
  const [stated] = source?.versions ?? [];
  if (!source || !stated || (stated.value < 5 && files.some(usesSwift5))) return undefined;
  return {
    version: modeOf(stated.value),
    evidence: `Swift ${stated.value} is named at ${source.file.cite(stated)}`,
  };
}

/** A `.swift-version` also stands for a toolchain, so it counts only where no target has a version. The nearest wins. */
function versionFileFor(file: SwiftFile, { modules }: Project): VersionFile | undefined {
  const folder = modules.dependencyFolderOf(file);
  const candidates = modules.versionFiles
    .filter(
      (each) =>
        each.versions.length > 0 &&
        modules.dependencyFolderOf(each.file) === folder &&
        each.covers(file.path),
    )
    .sort((one, other) => other.file.path.split("/").length - one.file.path.split("/").length);
  const isVersioned = (module: Module) =>
    languageModesOf(module).some(
      ({ assignments }) => modules.dependencyFolderOf(assignments[0].file) === folder,
    );
  return (
    candidates.find(({ kind }) => kind === "podspec") ??
    candidates.find(({ kind }) => kind === ".swift-version" && !modules.all.some(isVersioned))
  );
}

function oldestSetting(modules: readonly Module[]): Verdict | undefined {
  const [oldest] = modules
    .flatMap((module) => languageModesOf(module).map((mode) => ({ module, mode })))
    .sort((one, other) => Number.parseFloat(one.mode.value) - Number.parseFloat(other.mode.value));
  if (!oldest) return undefined;
  const { value, assignments } = oldest.mode;
  const setting = literalBehind(oldest.mode) ?? assignments[0];
  const subject = assignments[0].name === "SWIFT_VERSION" ? "SWIFT_VERSION" : "-swift-version";
  const evidence = setting.file.path.endsWith(".swift")
    ? `Package.swift is for the tools of Swift ${value}`
    : `${subject} is ${value} at ${placeOf(setting, oldest.module)}`;
  return { version: modeOf(Number.parseFloat(value)), evidence };
}

/** Every Xcode project has a `project.pbxproj`, and several may share an xcconfig. */
function placeOf(setting: BuildSetting, module: Module): string {
  const place = setting.file.cite(setting);
  const project = xcodeProjectOf(module);
  if (project === undefined) return place;
  return setting.file === module.target?.file ? `${project}/${place}` : `${place}, for ${project}`;
}

function xcodeProjectOf(module: Module | undefined): string | undefined {
  return module?.target?.file.path.split("/").at(-2);
}

function modeOf(release: number): SwiftVersion {
  return ([5, 4.2, 4, 3] as const).find((mode) => mode <= release) ?? 2;
}

/** Whether a file has Swift 2's spellings, and no clause for a later compiler. */
function isOnlyForSwift2(file: SwiftFile): boolean {
  const { names, syntax, later } = swift2SignsIn(file, () => true);
  return later === 0 && names.length + syntax > 0 && !hasVersionChecks([file]);
}
