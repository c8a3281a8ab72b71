import { groupBy, lazy } from "../support/collections.ts";
import { SwiftFile } from "../syntax/swift-file.ts";
import type { TextFile } from "../support/text-file.ts";
import { isManifest, manifestInForce } from "./manifests.ts";
import { hasSource, moduleName, type BuildSetting, type Module } from "./module.ts";
import { Places } from "./places.ts";
import { inOrder, type Platform } from "./platforms.ts";
import { PlistError } from "./plist.ts";
import { readPackage } from "./swift-package.ts";
import { readVersionFile, type VersionFile } from "./version-files.ts";
import type { Addition } from "./xcode-additions.ts";
import { Xcconfigs } from "./xcconfig.ts";
import { XcodeProject } from "./xcode-project.ts";

const DEPENDENCY = /^((?:.*\/)?(?:Pods|Carthage\/Checkouts|\.build\/checkouts|node_modules)\/([^/]+))\//;

/** By a file's path, the other names that project files may have for it. */
export type Aliases = ReadonlyMap<string, readonly string[]>;

/** Which modules each file is compiled into. */
export class ModuleMap {
  readonly all: Module[] = [];
  /** Project files that could not be read. */
  readonly broken: { readonly file: TextFile; readonly error: PlistError }[] = [];
  /** Podspecs, Podfiles and `.swift-version` files. */
  readonly versionFiles: readonly VersionFile[];
  /** Every name of every file. A link gives one several. */
  readonly paths: readonly string[];
  readonly #places: Places;
  readonly #xcodeProjects: XcodeProject[] = [];
  readonly #byPath = new Map<string, readonly Module[]>();
  readonly #dependencies = new Map<string, Module>();

  /** By each file and folder that a module lists. */
  readonly #byPlace = lazy(() =>
    groupBy(
      this.all.flatMap((module) =>
        [...module.paths, ...(module.interfaces ?? []), ...module.folders].map((place) => ({
          place,
          module,
        })),
      ),
      ({ place }) => place,
    ),
  );

  /** A map outlives the versions of the sources, and must not keep their trees alive. */
  readonly #xcconfigs: Xcconfigs;

  constructor(
    files: ReadonlyMap<string, TextFile>,
    private readonly aliases: Aliases = new Map(),
  ) {
    this.paths = [...files.keys(), ...[...aliases.values()].flat()];
    const places = (this.#places = new Places(this.paths));
    this.#xcconfigs = new Xcconfigs([...files.values()], places, (path) => this.namesOf(path));
    this.versionFiles = [...files.values()].flatMap((file) => readVersionFile(file) ?? []);
    const manifests = [...files.values()].filter((file) => file instanceof SwiftFile).filter(isManifest);
    for (const file of files.values()) {
      if (file instanceof SwiftFile && isManifest(file)) {
        if (manifestInForce(file, manifests) === file) this.all.push(...readPackage(file, places));
      } else if (file.path.endsWith(".pbxproj")) {
        try {
          const project = new XcodeProject(file, this.#xcconfigs, places);
          this.#xcodeProjects.push(project);
          this.all.push(...project.modules);
        } catch (error) {
          if (!(error instanceof PlistError)) throw error;
          this.broken.push({ file, error });
        }
      }
    }
  }

  /** Empty if no project file claims it. */
  of({ path }: TextFile): readonly Module[] {
    let modules = this.#byPath.get(path);
    if (!modules) {
      const owners = new Set(this.namesOf(path).flatMap((name) => this.#listing(name)));
      modules = owners.size < 2 ? [...owners] : this.all.filter((module) => owners.has(module));
      this.#byPath.set(path, (modules = modules.length > 0 ? modules : this.#dependencyAround(path)));
    }
    return modules;
  }

  #listing(name: string): Module[] {
    const folders = [".", ...Array.from(name.matchAll(/\//g), ({ index }) => name.slice(0, index))];
    return [name, ...folders]
      .flatMap((place) => this.#byPlace().get(place) ?? [])
      .map(({ module }) => module)
      .filter((module) => hasSource(module, name));
  }

  /** A file's names, with composed accents, since a Mac's file system may spell one differently than the project file does. */
  namesOf(path: string): string[] {
    return [path, ...(this.aliases.get(path) ?? [])].map((name) => name.normalize());
  }

  /** @internal The sources and interfaces that a module lists, but that are not there. */
  missingFrom({ paths, interfaces = new Set(), folders }: Module): string[] {
    return [
      ...[...paths, ...interfaces].filter((path) => /\.(swift|m|mm|xib|storyboard)$/.test(path)),
      // A folder inside the project may just have no source.
      ...folders.filter((folder) => /^(\.\.(\/|$)|[/$])/.test(folder)),
    ].filter((path) => !this.#places.has(path));
  }

  /** @internal What an Xcode project's groups show. */
  referencedBy(projectFile: TextFile): string[] {
    return this.#xcodeProjects.find(({ file }) => file === projectFile)?.referenced ?? [];
  }

  /** @internal Where xcconfig files were looked for in vain. */
  get soughtXcconfigs(): string[] {
    return [...this.#xcconfigs.sought];
  }

  /** The Apple platforms of all the targets that a file belongs to. Empty if none of them says. */
  platformsOf(file: TextFile): Platform[] {
    return inOrder(this.of(file).flatMap(({ platforms }) => platforms));
  }

  /** Whether one file can see what the other declares: they share a module, or it imports the other's. */
  sees(user: TextFile, declarer: TextFile): boolean {
    const [own, theirs] = [this.of(user), this.of(declarer)];
    if (theirs.length === 0 || theirs.some((module) => own.includes(module))) return true;
    if (own.length === 0 && !this.isDependency(declarer)) return true;
    if (!(user instanceof SwiftFile)) return theirs.some((module) => module.product === "framework");
    return theirs.some(({ name }) => user.imports.includes(name));
  }

  /** False only for files of different apps, or of their tests, which no process has together. */
  mayRunTogether(one: TextFile, other: TextFile): boolean {
    const [own, theirs] = [this.of(one), this.of(other)];
    return (
      own.length === 0 ||
      theirs.length === 0 ||
      own.some((module) => theirs.some((each) => mayShareProcess(module, each)))
    );
  }

  /** Whether a file belongs to CocoaPods, Carthage, SwiftPM's checkouts or node_modules. */
  isDependency({ path }: TextFile): boolean {
    return DEPENDENCY.test(path);
  }

  /** The folder of the dependency that a file belongs to, such as `Pods/Name`. */
  dependencyFolderOf({ path }: TextFile): string | undefined {
    return DEPENDENCY.exec(path)?.[1];
  }

  /** What project files need for modules to compile a new file, which lies beside `sibling`. SwiftPM needs nothing. */
  additionsFor(path: string, sibling: TextFile, modules: readonly Module[]): Addition[] {
    return this.#xcodeProjects.flatMap((project) => project.additionsFor(path, sibling.path, modules));
  }

  /** What its project file needs for an Xcode target to have a setting that it lacks. */
  settingAdditionsFor(module: Module, name: string, value: string): Addition[] {
    return this.#xcodeProjects.flatMap((project) => project.settingAdditionsFor(module, name, value));
  }

  /** Every assignment of a build setting, in projects and xcconfig files, once each. */
  settingsNamed(name: string): BuildSetting[] {
    const inProjects = this.all.flatMap(({ configurations }) => configurations.flat());
    return [
      ...new Set([...inProjects, ...this.#xcconfigs.settings].filter((setting) => setting.name === name)),
    ];
  }

  /** Higher for files of one module, and then for files whose folders are closer. */
  closeness(one: TextFile, other: TextFile): number {
    const folders = other.path.split("/");
    const sharesModule = this.of(one).some((module) => this.of(other).includes(module));
    return (
      (sharesModule ? 1000 : 0) +
      `${one.path}/`.split("/").findIndex((part, depth) => part !== folders[depth])
    );
  }

  #dependencyAround(path: string): Module[] {
    const [, folder, name] = DEPENDENCY.exec(path) ?? [];
    if (!folder || !name) return [];
    const module = this.#dependencies.get(folder) ?? {
      name: moduleName(name),
      product: "framework",
      isOfPackage: false,
      platforms: [],
      paths: new Set(),
      folders: [folder],
      excluded: [],
      configurations: [],
      missingXcconfigs: [],
      resolve: () => [],
    };
    this.#dependencies.set(folder, module);
    return [module];
  }
}

/** A test bundle may be loaded into any app of its own Xcode project. */
export function mayShareProcess(one: Module, other: Module): boolean {
  const isFinal = ({ product, isTestBundle = false }: Module) => product === "app" || isTestBundle;
  if (one === other || !isFinal(one) || !isFinal(other)) return true;
  return one.target?.file === other.target?.file && (one.product !== "app" || other.product !== "app");
}
