import { groupBy, lazy, memoized, weaklyMemoized } from "../support/collections.ts";
import type { SwiftFile } from "../syntax/swift-file.ts";
import type { NodeKind } from "../syntax/ast/index.ts";
import { hasAttribute, hasModifier } from "../syntax/tree.ts";
import { languageModesOf, type BuildSetting, type Module } from "../build/module.ts";
import type { ModuleMap } from "../build/module-map.ts";
import type { Project } from "./project.ts";

/** The oldest `SWIFT_VERSION` or tools version that a file is built with, if its project says. */
export function declaredSwiftVersion(file: SwiftFile, modules: ModuleMap): number | undefined {
  return oldestModeOf(modules.of(file));
}

/** The modules whose settings speak for one module's files. An Xcode target that borrows only some has no say. */
export function modulesBuilding(files: readonly SwiftFile[], modules: ModuleMap): readonly Module[] {
  const all = files[0] ? modules.of(files[0]) : [];
  const whole = all.filter(
    (module) => module.isOfPackage || files.every((file) => modules.of(file).includes(module)),
  );
  return oldestModeOf(whole) === undefined ? all : whole;
}

function oldestModeOf(modules: readonly Module[]): number | undefined {
  const versions = modules.flatMap(languageModesOf).map(({ value }) => Number.parseFloat(value));
  return versions.length > 0 ? Math.min(...versions) : undefined;
}

const SWIFT_5_ATTRIBUTES = new Set([
  "MainActor",
  "Published",
  "State",
  "main",
  "propertyWrapper",
  "Observable",
  "_dynamicReplacement",
]);

/** Whether a file has syntax that came with Swift 5 or later. */
export function usesSwift5(file: SwiftFile): boolean {
  return (
    file.all("attribute").some(({ name }) => SWIFT_5_ATTRIBUTES.has(name.text)) ||
    file.all("specifiedType").some(({ specifier }) => specifier === "some" || specifier === "any") ||
    file.all("function").some(({ isAsync }) => isAsync) ||
    file.all("import").some(({ module }) => ["SwiftUI", "Combine"].includes(module.text)) ||
    file.text.includes("@unknown default")
  );
}

const SWIFT_2_NAMES = new Set(
  `ErrorType SequenceType CollectionType GeneratorType OptionSetType __FILE__ __LINE__ __FUNCTION__ dynamicType
  dispatch_async dispatch_sync dispatch_once dispatch_after enumerate joinWithSeparator appendContentsOf removeAtIndex
  lowercaseString uppercaseString componentsSeparatedByString dataUsingEncoding standardUserDefaults mainBundle
  defaultManager defaultCenter sharedApplication sharedSession`.split(/\s+/),
);
const SWIFT_3_NAMES = new Set(["DispatchQueue", "enumerated", "lowercased", "uppercased"]);

/** A body with none of this adds nothing to the score. `, name =` continues a binding. */
const MAY_SCORE = new RegExp(
  String.raw`\b(?:${[...SWIFT_2_NAMES, ...SWIFT_3_NAMES].join("|")}|where|inout|protocol|func|fileprivate|open)\b|;.*\S|@|\+\+|--|,\s*\w+\s*(?::[^=,\n]*)?=[^=]`,
);

interface Signs {
  /** The names that only Swift 2 has. */
  readonly names: readonly string[];
  /** The count of other forms that only it accepts. */
  readonly syntax: number;
  /** The count of those that came with Swift 3. */
  readonly later: number;
}

const NO_MORE_BODIES = { test: () => false };

/** They go by a file's own text, so they outlast edits to the others. */
const signsOf = weaklyMemoized((file: SwiftFile) => file.visit(() => signsIn(file)), {
  names: [],
  syntax: 0,
  later: 0,
  steps: [],
});

/** A `++` or `--` that the project declares is no sign. */
export function swift2SignsIn(file: SwiftFile, isDeclared: (operator: string) => boolean): Signs {
  const { names, syntax, later, steps } = signsOf(file);
  return { names, syntax: syntax + steps.filter((operator) => !isDeclared(operator)).length, later };
}

function signsIn(file: SwiftFile): Signs & { readonly steps: readonly string[] } {
  // The first query reads the bodies that matter, so the pattern runs once for each.
  const identifiers = file.all("identifier", MAY_SCORE);
  const all = <Kind extends NodeKind>(kind: Kind) => file.all(kind, NO_MORE_BODIES);
  const names = [...identifiers, ...all("member"), ...all("namedType")].map(({ name }) => name.text);
  const declarations = [...all("function"), ...all("variable"), ...all("typeDeclaration")];
  const conditions = [...all("if"), ...all("guard"), ...all("while")].map((node) => node.conditions);
  const separators = conditions.flatMap((list) =>
    list.slice(1).map((next, at) => file.text.slice(list[at]?.end, next.start).trim()),
  );
  const only2 = [
    ...separators.filter((separator) => separator === "where" || separator === ";"),
    ...all("bindingCondition").filter((node) => node.start === node.binding.start),
    ...all("parameter").filter(({ isInout, type }) => isInout && type?.kind !== "specifiedType"),
    ...all("compositionType").filter(({ usesProtocolKeyword }) => usesProtocolKeyword),
    ...all("attribute").filter(({ name }) => ["noescape", "warn_unused_result"].includes(name.text)),
  ];
  const only3 = [
    ...names.filter((name) => SWIFT_3_NAMES.has(name)),
    ...all("function").filter(
      ({ keyword, parameters }) => keyword === "func" && parameters[0]?.externalName?.text === "_",
    ),
    ...declarations.filter(
      (node) => hasModifier(node, "fileprivate", "open") || hasAttribute(node, "discardableResult"),
    ),
    ...all("specifiedType").filter(({ specifier }) => /@escaping|inout/.test(specifier)),
  ];
  const operators = [...all("prefix"), ...all("postfix")].map(({ operator }) => operator.text);
  return {
    names: names.filter((name) => SWIFT_2_NAMES.has(name)),
    syntax: only2.length,
    later: only3.length,
    steps: operators.filter((text) => text === "++" || text === "--"),
  };
}

function swift2Score(file: SwiftFile, isDeclared: (operator: string) => boolean): number {
  const { names, syntax, later } = swift2SignsIn(file, isDeclared);
  return names.length + syntax - later;
}

/** Code that leans this far to one version is of that version, and the rest need not be read. */
const DECISIVE_SCORE = 100;

function swift2ScoreOfModule(files: readonly SwiftFile[], isDeclared: (operator: string) => boolean): number {
  return files.reduce(
    (sum, file) => (Math.abs(sum) < DECISIVE_SCORE ? sum + swift2Score(file, isDeclared) : sum),
    0,
  );
}

/**
 * The files that are Swift 2. A module is judged as a whole, since its files must agree. Its syntax outweighs a
 * setting of 3, which people change first when they begin to migrate.
 */
export function swift2Files({ swiftFiles, modules }: Project): Set<SwiftFile> {
  const groups = [...groupBy(swiftFiles, (file) => modules.of(file)[0]).entries()];
  // Any version can use a `++` that the project declares.
  const isDeclared = memoized(
    (operator: string) =>
      swiftFiles.some(
        (file) =>
          file.text.includes(`func ${operator}`) &&
          file.all("function").some(({ name }) => name.text === operator),
      ),
    false,
  );
  const scoreOf = memoized((files: readonly SwiftFile[]) => swift2ScoreOfModule(files, isDeclared), 0);
  const projectScore = lazy(() =>
    groups.reduce(
      (sum, [, files]) => (files.some((file) => modules.isDependency(file)) ? sum : sum + scoreOf(files)),
      0,
    ),
  );
  return new Set(
    groups.flatMap(([module, files]) => {
      const version = oldestModeOf(modulesBuilding(files, modules));
      if (version !== undefined && (version < 3 || version >= 4)) return version < 3 ? files : [];
      // A manifest that names no tools version is of Swift 2 or 3.
      const isOpen = modulesBuilding(files, modules).every(
        (each) => each.isOfPackage || languageModesOf(each).length === 0,
      );
      const score = scoreOf(files) || (version === undefined || isOpen ? projectScore() : 0);
      return score > 0 || (score === 0 && version === undefined && module && predatesSetting(module))
        ? files
        : [];
    }),
  );
}

/** Xcode has required a version since the release that brought Swift 3. One that cannot be worked out still counts. */
function predatesSetting({ configurations, missingXcconfigs }: Module): boolean {
  const settings = configurations.flat();
  const isVersion = ({ name, value }: BuildSetting) =>
    name === "SWIFT_VERSION" && !/^(\$\(inherited\))?$/.test(value);
  return settings.length > 0 && missingXcconfigs.length === 0 && !settings.some(isVersion);
}
