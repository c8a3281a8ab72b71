import type { Span } from "../support/span.ts";
import type { TextFile } from "../support/text-file.ts";
import type { Platform } from "./platforms.ts";

/** One assignment of a build setting, in a project or an xcconfig file. */
export interface BuildSetting extends Span {
  readonly file: TextFile;
  readonly name: string;
  /** As it is written, with its variables. */
  readonly value: string;
  /** Where the value stands, inside any quotes. */
  readonly valueSpan: Span;
  /** What follows the name, such as `[sdk=iphoneos*]`. Mostly empty. */
  readonly condition: string;
}

/** What a setting comes to in one configuration, for one SDK and architecture. */
export interface ResolvedSetting {
  readonly value: string;
  readonly platform?: Platform;
  /** The assignment that wins, and then those that its variables lead to. */
  readonly assignments: readonly [BuildSetting, ...BuildSetting[]];
  /** The variables in it that the project does not define. They count as empty. */
  readonly unknownVariables: readonly string[];
}

/** A target of an Xcode project or a Swift package, or the folder of a dependency. */
export interface Module {
  readonly name: string;
  readonly product: "app" | "framework" | "other";
  /** Whether a package's manifest declares it. */
  readonly isOfPackage: boolean;
  /** The Apple platforms that it is built for. Empty if that is not known, as for a package, which names none. */
  readonly platforms: readonly Platform[];
  /** The source files that it lists, whether or not they were found. */
  readonly paths: ReadonlySet<string>;
  /** The xibs and storyboards that an Xcode target lists, whether or not they were found. */
  readonly interfaces?: ReadonlySet<string>;
  /** Whether it is an Xcode target that only tests another. */
  readonly isTestBundle?: boolean;
  /** The headers that an Xcode target installs for its clients. */
  readonly publicHeaders?: readonly string[];
  /** Folders whose files belong to it. `ModuleMap.of` knows the exceptions. */
  readonly folders: readonly string[];
  /** The files and folders inside those that do not belong to it. */
  readonly excluded: readonly string[];
  /** For each build configuration, every assignment that reaches it. Of two that apply, the first wins. */
  readonly configurations: readonly (readonly BuildSetting[])[];
  /** Where an Xcode project declares it, and under which name. */
  readonly target?: Span & { readonly file: TextFile; readonly name: string };
  /** The xcconfig files that it needs and that were not found, other than those that CocoaPods generates. */
  readonly missingXcconfigs: readonly string[];
  /** A setting's value in each way of building it that assigns one. */
  resolve(name: string): readonly ResolvedSetting[];
}

/** The values that a setting has in a module's configurations, with conditions and variables worked out. */
export function settingValues(module: Module, name: string): string[] {
  return module.resolve(name).map(({ value }) => value);
}

/** The language modes that a module is built in. A flag for the compiler outranks `SWIFT_VERSION`. */
export function languageModesOf(module: Module): ResolvedSetting[] {
  const flags = module.resolve("OTHER_SWIFT_FLAGS").flatMap((setting) => {
    const value = /(?:^|\s)"?-(?:swift-version|language-mode)"?\s+"?([\d.]+)/.exec(setting.value)?.[1];
    return value === undefined ? [] : { ...setting, value };
  });
  const isOverridden = (settings: readonly BuildSetting[]) =>
    flags.some(({ assignments: [flag] }) => flag.condition === "" && settings.includes(flag));
  const settings = module.configurations.every(isOverridden) ? [] : module.resolve("SWIFT_VERSION");
  return [...flags, ...settings].filter(({ value }) => /^\d/.test(value));
}

/** The assignment that spells out a value, which may be that of a variable. None does if it is put together. */
export function literalBehind({ value, assignments }: ResolvedSetting): BuildSetting | undefined {
  return assignments.findLast((assignment) => assignment.value === value);
}

/** Xcode and SwiftPM enter no hidden folder, and take these for single files. */
const OPAQUE = /(?:^|\/)(?:\.[^/]|[^/]+\.(?:playground|docc|bundle|xcassets|xcodeproj|xcworkspace)\/)/;

export function hasSource(module: Module, path: string): boolean {
  const name = path.normalize();
  if (module.paths.has(name) || module.interfaces?.has(name)) return true;
  if (module.excluded.some((place) => isAtOrBelow(place, name))) return false;
  return module.folders.some(
    (folder) => isAtOrBelow(folder, name) && !OPAQUE.test(folder === "." ? name : name.slice(folder.length)),
  );
}

function isAtOrBelow(place: string, path: string): boolean {
  return place === "." || path === place || path.startsWith(`${place}/`);
}

/** As Xcode and SwiftPM turn a target's name into a module's. */
export function moduleName(target: string): string {
  return target.normalize().replace(/^\d|[^\p{L}\p{N}_]/gu, "_");
}
