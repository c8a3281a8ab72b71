/** Which code can reach which at all. */
import { memoized, type Member, type Nominal, type Project, type TextFile } from "@swift-codemods/core";

const IMPORTED_SOURCE = /#\s*(?:import|include)\s*"(?:[^"]*\/)?([^"/]+\.mm?)"/g;

export function baseNameOf({ path }: Pick<TextFile, "path">): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Tells whether a file is an implementation that no target compiles and no file includes, or the header of one. */
export function strayFiles({ objcFiles, modules }: Project): (file: TextFile) => boolean {
  if (modules.all.length === 0 || modules.broken.length > 0) return () => false;
  const unclaimed = objcFiles.filter((file) => !file.isHeader && modules.of(file).length === 0);
  const included = new Set(
    (unclaimed.length > 0 ? objcFiles : []).flatMap(({ text }) =>
      Array.from(text.matchAll(IMPORTED_SOURCE), ([, name]) => name),
    ),
  );
  const stems = new Set(
    unclaimed.filter((file) => !included.has(baseNameOf(file))).map(({ path }) => path.replace(/\.mm?$/, "")),
  );
  return memoized(
    (file: TextFile) => stems.has(file.path.replace(/\.(h|mm?)$/, "")) && modules.of(file).length === 0,
    false,
  );
}

/** By its name, where the rest of its lineage is in a dependency that is absent. */
function descendsFrom(owner: Nominal | undefined, names: RegExp): boolean {
  return (
    owner !== undefined &&
    (names.test(owner.unknownSuperclass?.replace(/'s superclass$/, "") ?? "") ||
      owner.lineage.some(({ name, origin }) => origin !== "swift" && names.test(name)))
  );
}

export function isTestCase(owner: Nominal | undefined): boolean {
  return descendsFrom(owner, /(Test(Case|s)?|^(Quick|Kiwi|KW|SPT)Spec)$/);
}

/** Whether a class is a view, a view controller, a window or the like. */
export function isResponder(owner: Nominal | undefined): boolean {
  if (["UIResponder", "NSResponder"].some((name) => owner?.isA(name))) return true;
  return /(View|ViewController|Cell|Label|Button)('s superclass)?$/.test(owner?.unknownSuperclass ?? "");
}

export function isOfResponder({ owner }: Member): boolean {
  return isResponder(owner);
}

export function isRealmObject(owner: Nominal | undefined): boolean {
  const isRealms = ({ name, origin, file }: Nominal) =>
    /^RLM(Embedded)?Object(Base)?$|^RealmSwiftObject$/.test(name) ||
    (/^(Embedded)?Object$/.test(name) && (file ? file.path.includes("RealmSwift/") : origin === "objc"));
  return (
    owner !== undefined &&
    (owner.lineage.some(isRealms) || /^RealmSwift\.(Embedded)?Object$/.test(owner.unknownSuperclass ?? ""))
  );
}

export function isManagedObject(owner: Nominal | undefined): boolean {
  return descendsFrom(owner, /ManagedObject$/);
}

function isTestFile({ path, text }: TextFile): boolean {
  return /(^|\/)[^/]*(Tests?|Specs?)\//.test(path) || /\bXCT(est|Assert)|@testable/.test(text);
}

/** What decides which members a file's lookups can reach. Files that agree on it reach the same. */
export interface Vantage {
  readonly mayReach: (member: Member) => boolean;
}

export function vantages({ modules }: Project): (file: TextFile) => Vantage {
  const known = new Map<string, Vantage>();
  const isTest = memoized(isTestFile, false);
  const isOnlyForTests = memoized(
    ({ text }: TextFile) => text.includes("import XCTest") || text.includes("@testable"),
    false,
  );
  return (file) => {
    const key = [
      modules.isDependency(file),
      isTest(file),
      ...modules.of(file).map(({ name, target }) => [name, target?.file.path, target?.start]),
    ].join();
    const vantage = known.get(key) ?? {
      // A dependency knows nothing of the project that uses it, nor a product of its tests.
      mayReach: (member: Member) =>
        modules.mayRunTogether(file, member.file) &&
        (!modules.isDependency(file) || modules.isDependency(member.file)) &&
        (isTest(file) || !isOnlyForTests(member.file)) &&
        // XCTestCase keeps inference for its subclasses.
        !isTestCase(member.owner),
    };
    known.set(key, vantage);
    return vantage;
  };
}
