import { posix } from "node:path";
import type { Module } from "./module.ts";
import type { Places } from "./places.ts";
import { field, type PlistValue } from "./plist.ts";
import { textField, textsField, type XcodeObject, type XcodeObjects } from "./xcode-objects.ts";

const PROJECT_FOLDER = /^\$[({](?:SOURCE_ROOT|SRCROOT|PROJECT_DIR)[)}]/;
/** What lies in these is made by the build, or comes with Xcode. */
const NOT_THE_PROJECTS =
  /^\$\((?:\w*(?:BUILT|BUILD|DERIVED|TEMP)_\w+|SDKROOT|DEVELOPER_DIR|OBJROOT|SYMROOT)\)/;

/** Where the files of an Xcode project lie, and which of them each target compiles. */
export class XcodeFiles {
  readonly #paths = new Map<XcodeObject, string>();
  readonly #groups = new Map<XcodeObject, PlistValue>();
  /** The folders that Xcode keeps in step with the disk, which have exceptions. */
  readonly #withExceptions: PlistValue[] = [];

  constructor(
    private readonly objects: XcodeObjects,
    private readonly folder: string,
    private readonly places: Places,
  ) {
    const pending = [objects.one(objects.project, "mainGroup")];
    for (const element of pending) {
      if (!element || this.#paths.has(element)) continue;
      this.pathOf(element);
      if (textsField(element, "exceptions").length > 0) this.#withExceptions.push(element);
      for (const child of objects.many(element, "children")) {
        if (!this.#groups.has(child)) this.#groups.set(child, element);
        pending.push(child);
      }
    }
  }

  /** It begins with a variable if it is from a source tree that only Xcode knows. */
  pathOf(element: PlistValue): string {
    let path = this.#paths.get(element);
    if (path === undefined) this.#paths.set(element, (path = this.#locate(element)));
    return path;
  }

  elementAt(path: string): XcodeObject {
    const wanted = path.normalize();
    return [...this.#paths].find(([, known]) => known === wanted)?.[0];
  }

  groupOf(element: XcodeObject): XcodeObject {
    return this.#groups.get(element);
  }

  /** Every file and folder that the project's groups show, in a target or not. */
  get referenced(): string[] {
    return [...this.#paths].flatMap(([element, path]) =>
      textField(element, "isa") === "PBXFileReference" ? path : [],
    );
  }

  /** A localized one is a group of its variants. */
  interfacesOf(target: PlistValue): string[] {
    const { objects } = this;
    return objects
      .many(target, "buildPhases")
      .filter((phase) => textField(phase, "isa") === "PBXResourcesBuildPhase")
      .flatMap((phase) => objects.many(phase, "files"))
      .flatMap((buildFile) => objects.one(buildFile, "fileRef") ?? [])
      .flatMap((each) =>
        textField(each, "isa") === "PBXVariantGroup" ? objects.many(each, "children") : each,
      )
      .map((reference) => this.pathOf(reference))
      .filter((path) => /\.(xib|storyboard)$/.test(path) && !NOT_THE_PROJECTS.test(path));
  }

  sourcesOf(target: PlistValue): Pick<Module, "paths" | "publicHeaders" | "folders" | "excluded"> {
    const { objects, places } = this;
    const phases = objects
      .many(target, "buildPhases")
      .filter((phase) => /^PBX(Sources|Headers)BuildPhase$/.test(textField(phase, "isa")));
    const buildFiles = phases.flatMap((phase) => objects.many(phase, "files"));
    const pathsOf = (some: readonly PlistValue[]) =>
      some
        .flatMap((buildFile) => objects.one(buildFile, "fileRef") ?? [])
        .map((reference) => this.pathOf(reference))
        .filter((path) => !NOT_THE_PROJECTS.test(path));
    const publicHeaders = pathsOf(
      buildFiles.filter((buildFile) =>
        textsField(field(buildFile, "settings"), "ATTRIBUTES").includes("Public"),
      ),
    );
    const own = objects.many(target, "fileSystemSynchronizedGroups");
    const inside = (group: PlistValue, owner: PlistValue, key: string) =>
      textsField(owner, key).map((path) => places.find(this.pathOf(group), path));
    const excluded = own.flatMap((group) => inside(group, group, "explicitFolders"));
    const added: string[] = [];
    for (const group of new Set([...own, ...this.#withExceptions])) {
      for (const set of objects.many(group, "exceptions")) {
        const paths = inside(group, set, "membershipExceptions");
        if (objects.one(set, "target") === target) publicHeaders.push(...inside(group, set, "publicHeaders"));
        // An exception takes a file out of a target that has the folder, and puts it into any other.
        if (objects.one(set, "target") === target) (own.includes(group) ? excluded : added).push(...paths);
        else if (phases.some((phase) => phase === objects.one(set, "buildPhase"))) added.push(...paths);
      }
    }
    const isFolder = (path: string) => posix.extname(path) === "" && places.has(path);
    return {
      paths: new Set([...pathsOf(buildFiles), ...added.filter((path) => !isFolder(path))]),
      publicHeaders,
      folders: [...own.map((group) => this.pathOf(group)), ...added.filter(isFolder)],
      excluded,
    };
  }

  #locate(element: PlistValue): string {
    const tree = textField(element, "sourceTree") || "<group>";
    const own = textField(element, "path");
    if (posix.isAbsolute(own)) return this.places.findAbsolute(own);
    const path = tree.startsWith("<") || own.startsWith("$") ? own : `$(${tree})/${own}`;
    if (PROJECT_FOLDER.test(path)) return this.places.find(this.folder, path.replace(PROJECT_FOLDER, ""));
    if (/^\$[({]/.test(path)) return path;
    const base = this.#paths.get(this.#groups.get(element)) ?? this.folder;
    // `..` must not cancel a variable.
    if (/^\$[({]/.test(base)) return `${base.replace(/\/$/, "")}/${path}`;
    return posix.isAbsolute(base)
      ? this.places.findAbsolute(posix.join(base, path))
      : this.places.find(base, path);
  }
}
