import { SwiftFile } from "../../syntax/swift-file.ts";
import type { TextFile } from "../../text-file.ts";
import { moduleName, type BuildSetting, type Module } from "./module.ts";
import { PlistError } from "./plist.ts";
import { readPackage } from "./swift-package.ts";
import type { Addition } from "./xcode-additions.ts";
import { readXcconfig } from "./xcconfig.ts";
import { XcodeProject } from "./xcode-project.ts";

const DEPENDENCY = /^((?:.*\/)?(?:Pods|Carthage\/Checkouts|\.build\/checkouts|node_modules)\/([^/]+))\//;

/** Which modules each file is compiled into. */
export class ModuleMap {
  readonly all: Module[] = [];
  /** Project files that could not be read. */
  readonly broken: { readonly file: TextFile; readonly error: PlistError }[] = [];
  readonly #xcodeProjects: XcodeProject[] = [];
  readonly #byPath = new Map<string, readonly Module[]>();
  readonly #dependencies = new Map<string, Module>();

  constructor(private readonly files: ReadonlyMap<string, TextFile>) {
    for (const file of files.values()) {
      if (file instanceof SwiftFile && /(^|\/)Package\.swift$/.test(file.path)) {
        this.all.push(...readPackage(file, [...files.keys()]));
      } else if (file.path.endsWith(".pbxproj")) {
        try {
          const project = new XcodeProject(file, files);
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
      // A Mac's file system may spell an accent differently than the project file does.
      const name = path.normalize();
      const isInside = (folder: string) => folder === "." || name.startsWith(`${folder}/`);
      modules = this.all.filter((module) => module.paths.has(name) || module.folders.some(isInside));
      this.#byPath.set(path, (modules = modules.length > 0 ? modules : this.#dependencyAround(path)));
    }
    return modules;
  }

  /** Whether one file can see what the other declares: they share a module, or it imports the other's. */
  sees(user: TextFile, declarer: TextFile): boolean {
    const [own, theirs] = [this.of(user), this.of(declarer)];
    if (theirs.length === 0 || theirs.some((module) => own.includes(module))) return true;
    if (own.length === 0 && !this.isDependency(declarer)) return true;
    if (!(user instanceof SwiftFile)) return theirs.some((module) => module.product === "framework");
    return user.all("import").some(({ module }) => theirs.some(({ name }) => name === module.text));
  }

  /** Whether a file belongs to CocoaPods, Carthage, SwiftPM's checkouts or node_modules. */
  isDependency({ path }: TextFile): boolean {
    return DEPENDENCY.test(path);
  }

  /** What project files need for modules to compile a new file, which lies beside `sibling`. SwiftPM needs nothing. */
  additionsFor(path: string, sibling: TextFile, modules: readonly Module[]): Addition[] {
    return this.#xcodeProjects.flatMap((project) => project.additionsFor(path, sibling.path, modules));
  }

  /** Every assignment of a build setting, in projects and xcconfig files, once each. */
  settingsNamed(name: string): BuildSetting[] {
    const inProjects = this.all.flatMap(({ configurations }) => configurations.flat());
    const inXcconfigs = [...this.files.keys()]
      .filter((path) => path.endsWith(".xcconfig"))
      .flatMap((path) => readXcconfig(path, this.files));
    const settings = [...inProjects, ...inXcconfigs].filter((setting) => setting.name === name);
    return [
      ...new Map(settings.map((setting) => [`${setting.start} ${setting.file.path}`, setting])).values(),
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
      paths: new Set(),
      folders: [folder],
      configurations: [],
    };
    this.#dependencies.set(folder, module);
    return [module];
  }
}
