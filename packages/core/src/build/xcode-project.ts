import { posix } from "node:path";
import { lazy, memoized } from "../support/collections.ts";
import type { TextFile } from "../support/text-file.ts";
import { evaluate, type Build } from "./evaluation.ts";
import { hasSource, moduleName, type BuildSetting, type Module } from "./module.ts";
import type { Places } from "./places.ts";
import { buildsFor, inOrder, platformsOf } from "./platforms.ts";
import { field, itemsOf, textOf, type PlistValue } from "./plist.ts";
import { wildcard } from "./wildcards.ts";
import type { Xcconfig, Xcconfigs } from "./xcconfig.ts";
import { settingAddition, sourceFileAdditions, type Addition } from "./xcode-additions.ts";
import { XcodeFiles } from "./xcode-files.ts";
import { textField, XcodeObjects, type XcodeObject } from "./xcode-objects.ts";

const NO_SETTINGS: Xcconfig = { settings: [], missing: [] };
/** `pod install` writes these, and no Swift version goes into them. */
const OF_COCOAPODS = /(^|\/)(Pods\/|Target Support Files\/)/;

/** A `project.pbxproj`. The constructor throws a `PlistError` if it is broken. */
export class XcodeProject {
  readonly #objects: XcodeObjects;
  readonly #folder: string;
  readonly #files: XcodeFiles;
  readonly #targets: ReadonlyMap<Module, PlistValue>;

  constructor(
    readonly file: TextFile,
    private readonly xcconfigs: Xcconfigs,
    private readonly places: Places,
  ) {
    const objects = (this.#objects = new XcodeObjects(file.text));
    const offset = textField(objects.project, "projectDirPath");
    this.#folder = places.find(file.path, "../..", posix.isAbsolute(offset) ? "" : offset);
    this.#files = new XcodeFiles(objects, this.#folder, places);
    this.#targets = new Map(
      objects.many(objects.project, "targets").map((target) => [this.#moduleOf(target), target]),
    );
  }

  /** The entries that add a source file to some of this project's modules. It goes into the group of `sibling`. */
  additionsFor(path: string, sibling: string, modules: readonly Module[]): Addition[] {
    const objects = this.#objects;
    const phases = modules.flatMap((module) => {
      const all = hasSource(module, path) ? [] : objects.many(this.#targets.get(module), "buildPhases");
      return all.find((phase) => textField(phase, "isa") === "PBXSourcesBuildPhase") ?? [];
    });
    const group =
      this.#files.groupOf(this.#files.elementAt(sibling)) ?? objects.one(objects.project, "mainGroup");
    if (phases.length === 0 || !group) return [];
    return sourceFileAdditions(this.file, {
      objects: objects.table,
      group,
      phases,
      location: posix.relative(this.#files.pathOf(group), path),
      reference: this.#files.elementAt(path),
    });
  }

  /** The entries that give a setting to each of a target's own configurations. None if one of them cannot take it. */
  settingAdditionsFor(module: Module, name: string, value: string): Addition[] {
    const list = this.#objects.one(this.#targets.get(module), "buildConfigurationList");
    const additions = this.#objects
      .many(list, "buildConfigurations")
      .map((configuration) => settingAddition(this.file, field(configuration, "buildSettings"), name, value));
    return additions.every((addition) => addition !== undefined) ? additions : [];
  }

  get modules(): Module[] {
    return [...this.#targets.keys()];
  }

  get referenced(): string[] {
    return this.#files.referenced;
  }

  #moduleOf(target: PlistValue): Module {
    const name = textField(target, "name");
    const productType = textField(target, "productType");
    const configurations = this.#configurationsOf(target).map((each) => ({
      ...each,
      platforms: platformsOf(each),
    }));
    const builds = lazy(() => configurations.flatMap((each) => buildsFor(each.platforms, each)));
    const resolve = memoized((setting: string) => {
      const all = builds().flatMap(({ platform, ...build }) => {
        const resolved = evaluate(setting, build);
        return resolved ? { ...resolved, platform } : [];
      });
      const keyOf = ({ value, platform, assignments }: (typeof all)[number]) =>
        [value, platform, ...assignments.map(({ file, start }) => `${file.path}:${start}`)].join();
      return [...new Map(all.map((each) => [keyOf(each), each])).values()];
    }, []);
    const [first] = configurations;
    const [productName = name] = ["SWIFT_MODULE_NAME", "PRODUCT_MODULE_NAME", "PRODUCT_NAME"]
      .map((setting) => first && evaluate(setting, first)?.value)
      .filter(Boolean);
    const sources = this.#files.sourcesOf(target);
    const filtersNames = configurations.some(({ settings }) =>
      settings.some((each) => each.name === EXCLUDED),
    );
    const neverBuilt = new Set(
      filtersNames ? leftOutOf(builds(), [...sources.paths, ...this.places.files]) : [],
    );
    const { start, end } = field(target, "name") ?? target;
    return {
      name: moduleName(productName),
      product: /application|-extension/.test(productType)
        ? "app"
        : productType.includes("framework")
          ? "framework"
          : "other",
      isOfPackage: false,
      platforms: inOrder(configurations.flatMap(({ platforms }) => platforms)),
      paths: new Set([...sources.paths].filter((path) => !neverBuilt.has(path))),
      interfaces: new Set(this.#files.interfacesOf(target).filter((path) => !neverBuilt.has(path))),
      isTestBundle: /unit-test|ui-testing/.test(productType),
      publicHeaders: sources.publicHeaders,
      folders: sources.folders,
      excluded: [...sources.excluded, ...neverBuilt],
      configurations: configurations.map(({ settings }) => settings),
      target: { file: this.file, name, start, end },
      missingXcconfigs: [...new Set(configurations.flatMap(({ missing }) => missing))].filter(
        (path) => !OF_COCOAPODS.test(path),
      ),
      resolve,
    };
  }

  /** A target's settings outrank its xcconfig file, which outranks the project's settings and then the project's file. */
  #configurationsOf(target: PlistValue): (Build & Xcconfig)[] {
    const objects = this.#objects;
    const lists = [target, objects.project].map((owner) => {
      const list = objects.one(owner, "buildConfigurationList");
      const byName = new Map(
        objects.many(list, "buildConfigurations").map((each) => [textField(each, "name"), each]),
      );
      // It stands in for a configuration that the list lacks.
      const fallback = byName.get(textField(list, "defaultConfigurationName")) ?? [...byName.values()][0];
      return { byName, fallback };
    });
    const projectName = posix.parse(posix.dirname(this.file.path)).name;
    return Array.from(new Set(lists.flatMap(({ byName }) => [...byName.keys()])), (name) => {
      const levels = lists.map(({ byName, fallback }) => this.#settingsOf(byName.get(name) ?? fallback));
      return {
        settings: levels.flatMap(({ settings }) => settings),
        missing: levels.flatMap(({ missing }) => missing),
        parameters: new Map([
          ["config", [name]],
          ["variant", ["normal"]],
        ]),
        defaults: new Map([
          ["CONFIGURATION", name],
          ["TARGET_NAME", textField(target, "name")],
          ["TARGETNAME", "$(TARGET_NAME)"],
          ["PRODUCT_NAME", "$(TARGET_NAME)"],
          ["PRODUCT_MODULE_NAME", "$(PRODUCT_NAME:c99extidentifier)"],
          ["PRODUCT_TYPE", textField(target, "productType")],
          ["PROJECT_NAME", projectName],
          ["PROJECT", projectName],
          ["PROJECT_DIR", this.#folder],
          ["SRCROOT", this.#folder],
          ["SOURCE_ROOT", this.#folder],
        ]),
      };
    });
  }

  readonly #settingsOf = memoized((configuration: XcodeObject): Xcconfig => {
    const table = field(configuration, "buildSettings");
    const own = Array.from(
      table?.kind === "dictionary" ? table.entries : [],
      ([key, entry]): BuildSetting => {
        const { start, end, value } = entry;
        const name = key.replace(/\s*\[.*/s, "");
        return {
          file: this.file,
          name,
          condition: key.slice(name.length),
          value: textOf(value) ?? itemsOf(value).map(textOf).join(" "),
          valueSpan: value.kind === "string" ? value.content : { start: value.start, end: value.end },
          start,
          end,
        };
      },
    );
    // A dictionary has no order, so the more particular assignment wins.
    own.sort((one, other) => other.condition.split("=").length - one.condition.split("=").length);
    const path = this.#xcconfigOf(configuration);
    const base = path === undefined ? NO_SETTINGS : this.xcconfigs.read(path, this.#folder);
    return { settings: [...own, ...base.settings], missing: base.missing };
  }, NO_SETTINGS);

  /** A file in a synchronized folder has no reference of its own. */
  #xcconfigOf(configuration: XcodeObject): string | undefined {
    const reference = this.#objects.one(configuration, "baseConfigurationReference");
    if (reference) return this.#files.pathOf(reference);
    const anchor = this.#objects.one(configuration, "baseConfigurationReferenceAnchor");
    const path = textField(configuration, "baseConfigurationReferenceRelativePath");
    return anchor && posix.join(this.#files.pathOf(anchor), path);
  }
}

const EXCLUDED = "EXCLUDED_SOURCE_FILE_NAMES";

/** The files that every build leaves out by name. A pattern is matched against the end of a path. */
function leftOutOf(builds: readonly Build[], paths: readonly string[]): readonly string[] {
  const matcherFor = (name: string, build: Build) => {
    const patterns = Array.from(
      evaluate(name, build)?.value.matchAll(/"([^"]*)"|\S+/g) ?? [],
      ([word, quoted]) => wildcard(`**/${posix.normalize(quoted ?? word)}`),
    );
    return (path: string) => patterns.some((pattern) => pattern.test(path));
  };
  return builds.reduce((left, build) => {
    const isExcluded = matcherFor(EXCLUDED, build);
    const isIncluded = matcherFor("INCLUDED_SOURCE_FILE_NAMES", build);
    return left.filter((path) => isExcluded(path) && !isIncluded(path));
  }, paths);
}
