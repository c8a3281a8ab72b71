import { posix } from "node:path";
import type { ModuleMap } from "../build/module-map.ts";
import { hasSource, type Module } from "../build/module.ts";
import { isManifest } from "../build/manifests.ts";
import type { VersionFile } from "../build/version-files.ts";
import { append, groupBy } from "../support/collections.ts";
import type { TextFile } from "../support/text-file.ts";
import { isProjectFile, loadProject, type InputFile } from "./load.ts";

/** What a `project.pbxproj` or a package's manifest has. */
export interface Listing {
  readonly path: string;
  /** The folder that has the `.xcodeproj` or the manifest. */
  readonly folder: string;
  readonly isBroken: boolean;
  readonly moduleNames: readonly string[];
  /** Whether it builds nothing that another project could link. */
  readonly hasOnlyApps: boolean;
  /** The paths of the given files that it builds or takes settings from, and of the projects and headers that it shows. */
  readonly members: readonly string[];
  /** The files that it builds, and the headers that it shows, but that are not among the given ones. */
  readonly absentFiles: readonly string[];
  /** The folders that it builds whole, given or not. */
  readonly folders: readonly string[];
  /** Whether it would build a file of some path. */
  builds(path: string): boolean;
}

export interface Contents {
  readonly listings: readonly Listing[];
  /** Where xcconfig files were looked for in vain. */
  readonly soughtXcconfigs: readonly string[];
  /** Podspecs, Podfiles and `.swift-version` files, each with the Swift files that it speaks for. */
  readonly versionFiles: readonly VersionFile[];
}

/** Tells which files the project files ask for, so that a caller can read those too. It parses no source but manifests. */
export async function listContents(inputs: readonly InputFile[]): Promise<Contents> {
  const { modules, files, swiftFiles } = await loadProject(inputs);
  const byName = new Map(
    [...files.keys()].flatMap((path) => modules.namesOf(path).map((name) => [name, path])),
  );
  const built = new Map<Module, string[]>();
  for (const file of files.values()) for (const module of modules.of(file)) append(built, module, file.path);

  const byDeclarer = groupBy(
    modules.all,
    (module) => module.target?.file ?? module.configurations[0]?.[0]?.file,
  );
  const projects = [...files.values()].filter(({ path }) => path.endsWith(".pbxproj"));
  const listings = [...projects, ...swiftFiles.filter(isManifest)].map((file): Listing => {
    const own = byDeclarer.get(file) ?? [];
    const listed = listedBy(file, own, modules);
    return {
      path: file.path,
      folder: posix.join(file.path, file.path.endsWith(".pbxproj") ? "../.." : ".."),
      isBroken: modules.broken.some((each) => each.file === file),
      moduleNames: own.map(({ name }) => name),
      hasOnlyApps:
        own.length > 0 && own.every(({ product, isTestBundle }) => product === "app" || isTestBundle),
      members: [
        ...new Set([
          file.path,
          ...listed.flatMap((name) => byName.get(name) ?? []),
          ...own.flatMap((module) => built.get(module) ?? []),
          ...own.flatMap(({ configurations }) => configurations.flat().map((setting) => setting.file.path)),
        ]),
      ],
      absentFiles: listed.filter((name) => !byName.has(name) && !name.endsWith(".pbxproj")),
      folders: own.flatMap(({ folders }) => folders),
      builds: (path) => own.some((module) => hasSource(module, path)),
    };
  });
  return { listings, soughtXcconfigs: modules.soughtXcconfigs, versionFiles: modules.versionFiles };
}

/** An app's headers are in no build phase, so only its groups have them. */
function listedBy(file: TextFile, own: readonly Module[], modules: ModuleMap): string[] {
  const shown = modules
    .referencedBy(file)
    .map((path) => (path.endsWith(".xcodeproj") ? `${path}/project.pbxproj` : path))
    .filter((path) => /\.(h|sdef|pbxproj)$/.test(path));
  const built = own.flatMap(({ paths, interfaces = [] }) => [...paths, ...interfaces]).filter(isProjectFile);
  return [...new Set([...built, ...shown])];
}
