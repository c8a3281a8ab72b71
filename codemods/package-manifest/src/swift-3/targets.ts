/** The targets that Swift 3's layout rules and a manifest's `Target` entries give. */
import { posix } from "node:path";
import {
  argumentLabelled,
  pathsBelow,
  swift3Layout,
  type Call,
  type Expression,
  type FileContext,
  type LaidOutTarget,
  type Node,
  type SwiftFile,
} from "@swift-codemods/core";
import { declarationOf, partsOf } from "./lists.ts";
import { withUnseenTargets } from "./unseen-targets.ts";
import { ComputedValue, requiredString, valueOf } from "./values.ts";

export interface Target extends LaidOutTarget {
  readonly kind: "library" | "executable" | "test" | "system";
  readonly swiftFiles: readonly SwiftFile[];
  /** The package's own targets that it needs. */
  readonly dependencies: readonly string[];
  /** The modules that it imports and that are no target of the package. */
  readonly foreignImports: readonly string[];
  /** From its folder. */
  readonly exclude: readonly string[];
}

/** `Target(name:dependencies:)` */
export interface Entry {
  readonly node: Expression;
  readonly name: string;
  readonly dependencies: readonly string[];
  /** Those that declare it or its dependencies, apart from the list that it is in. */
  readonly statements: readonly Node[];
}

const C_SOURCE = /\.(c|cc|cpp|cxx|m|mm)$/;
/** Today's SwiftPM does not enter these either. */
const IGNORED = /(^|\/)(\.[^/]+|[^/]+\.(xcodeproj|xcworkspace|playground))\/|^Package(@[^/]*)?\.swift$/;

export function entryOf(node: Expression): Entry {
  const call = valueOf(node);
  if (call.kind !== "call") throw new ComputedValue(node);
  const list = argumentLabelled(call, "dependencies")?.value;
  const parts = list ? partsOf(list) : [];
  const dependencies = parts
    .flatMap(({ elements }) => elements)
    .map((dependency) => (dependency.kind === "call" ? nameIn(dependency) : requiredString(dependency)));
  const statements = [declarationOf(node), ...parts.map(({ statement }) => statement)];
  return {
    node,
    name: nameIn(call),
    dependencies,
    statements: statements.filter((each) => each !== undefined),
  };
}

export function nameIn(call: Call): string {
  const name = argumentLabelled(call, "name")?.value;
  if (!name) throw new ComputedValue(call);
  return requiredString(name);
}

/** Those with an entry come first, in its order, and tests last. */
export function targetsOf(
  packageName: string,
  entries: readonly Entry[],
  excluded: readonly string[],
  { file, project }: FileContext<unknown>,
): Target[] {
  const root = posix.dirname(file.path);
  const paths = pathsBelow(root, project.modules.paths);
  const swiftFilesOf = ({ files }: LaidOutTarget) => {
    const own = new Set(files.map((path) => posix.join(root, path).normalize()));
    return project.swiftFiles.filter(({ path }) =>
      project.modules.namesOf(path).some((name) => own.has(name)),
    );
  };
  const found = swift3Layout(packageName, paths, excluded).filter(
    // A folder of samples beside the tests is not named as tests are.
    (target) =>
      !target.isTest ||
      target.folder.endsWith("Tests") ||
      swiftFilesOf(target).some(({ imports }) => imports.includes("XCTest")),
  );
  const laidOut = withUnseenTargets(
    found,
    entries.map(({ name }) => name),
    excluded,
  );
  const byModule = new Map(laidOut.map(({ name }) => [name.replace(/[^\p{L}\p{N}_]/gu, "_"), name]));
  const names = new Set(byModule.values());

  const targets = laidOut.map((target): Target => {
    const swiftFiles = swiftFilesOf(target);
    const imports = [...new Set(swiftFiles.flatMap((each) => each.imports))];
    const declared = entries
      .filter(({ name }) => name === target.name)
      .flatMap((entry) => entry.dependencies);
    // `FooTests` depended on `Foo`, unless its entry said otherwise.
    const implied = target.isTest && declared.length === 0 ? [target.name.replace(/Tests$/, "")] : [];
    const imported = imports.flatMap((module) => byModule.get(module) ?? []);
    const needed = new Set([...declared, ...implied, ...imported]);
    return {
      ...target,
      kind: kindOf(target),
      swiftFiles,
      dependencies: [...needed].filter((name) => names.has(name) && name !== target.name),
      foreignImports: imports.filter((module) => !byModule.has(module)),
      exclude: exclusionsOf(target, paths, excluded),
    };
  });
  const placeOf = ({ name, isTest }: Target) =>
    [...entries.map((entry) => entry.name), name].indexOf(name) + (isTest ? entries.length + 1 : 0);
  return targets.sort((one, other) => placeOf(one) - placeOf(other));
}

function kindOf({ isTest, files }: LaidOutTarget): Target["kind"] {
  if (isTest) return "test";
  if (files.length === 0) return "library";
  if (files.some((path) => /(^|\/)main\.(swift|c|cc|cpp|cxx|m|mm)$/i.test(path))) return "executable";
  return files.some((path) => path.endsWith(".swift") || C_SOURCE.test(path)) ? "library" : "system";
}

/** SwiftPM has never compiled C and Swift in one target. */
export function mixedInSources({ files }: LaidOutTarget): string[] {
  return files.some((path) => path.endsWith(".swift")) ? files.filter((path) => C_SOURCE.test(path)) : [];
}

/** What the manifest excluded, and what else today's SwiftPM would compile although the old one did not. */
function exclusionsOf(
  target: LaidOutTarget,
  paths: readonly string[],
  excluded: readonly string[],
): string[] {
  const mixedIn = new Set(mixedInSources(target));
  const kept = pathsBelow(
    target.folder,
    target.files.filter((path) => !mixedIn.has(path)),
  );
  const declared = pathsBelow(target.folder, excluded);
  const isIn = (path: string) => (place: string) => `${place}/`.startsWith(`${path}/`);
  const strays = pathsBelow(target.folder, paths)
    .filter((path) => (path.endsWith(".swift") || C_SOURCE.test(path)) && !IGNORED.test(path))
    .filter((path) => !kept.includes(path) && !declared.some((each) => isIn(each)(path)));
  const outermost = (path: string) =>
    path
      .split("/")
      .map((_, depth, parts) => parts.slice(0, depth + 1).join("/"))
      .find((folder) => !kept.some(isIn(folder))) ?? path;
  return [...new Set([...declared, ...strays.map(outermost)])];
}
