import fs from "node:fs";
import path from "node:path";
import { DEPENDENCIES } from "../files/dependencies.ts";
import { isWanted, type FoundFile } from "../files/discovery.ts";
import { isInside, locate, realPath, toPosix } from "../files/paths.ts";
import { absent, readFile, unreadable, type ReadFile } from "../files/read.ts";

/** A file that means something by where it lies, so that another name for it must not make a second project. */
const DECLARES_PROJECT = /^(project\.pbxproj|Package(@.*)?\.swift)$/;

/** Files that are read once each, however many names lead to them. */
export class Collection {
  /** By their real paths. */
  readonly files = new Map<string, ReadFile>();
  readonly #names = new Set<string>();

  constructor(private readonly base: string) {}

  /** It grows with each file, and each further name of one. */
  get size(): number {
    return this.#names.size;
  }

  add(file: ReadFile, real = file.absolutePath): void {
    this.files.set(real, file);
    this.#names.add(file.path);
  }

  /** Adds the file or folder that a project file lists by some name. Answers whether there is one. */
  addListed(name: string, isNamed: (file: string) => boolean): boolean {
    const absolutePath = /^\$[({]/.test(name) ? undefined : locate(this.base, name);
    if (absolutePath === undefined) return false;
    // A name that leaves the base and comes back has to stay as it is.
    const spelling = toPosix(path.relative(this.base, absolutePath));
    const isSame = spelling.normalize().toLowerCase() === name.normalize().toLowerCase();
    const own = isSame ? spelling : name;
    return this.follow({ absolutePath, path: own, isNamed: isNamed(absolutePath), isIgnored: false });
  }

  /** Adds a file, or all in a folder, through any links. Answers whether it leads anywhere. */
  follow(entry: FoundFile, around: readonly string[] = []): boolean {
    if (this.#names.has(entry.path)) return true;
    const stats = statsOf(entry.absolutePath);
    if (!stats) return false;
    const real = realPath(entry.absolutePath);
    const reached: FoundFile = { ...entry, route: real === entry.absolutePath ? "outside" : "link" };
    if (stats.isDirectory()) {
      // A link to a folder around it would never end.
      const holder = realPath(path.dirname(entry.absolutePath));
      if (![...around, holder].some((folder) => isInside(real, folder)))
        this.#enter(reached, [...around, real]);
    } else if (stats.isFile() && isWanted(path.basename(entry.absolutePath))) {
      const known = this.files.get(real);
      this.#names.add(entry.path);
      if (!known) this.add(readFile(reached), real);
      else if (!DECLARES_PROJECT.test(path.basename(entry.path))) known.aliases.push(entry.path);
    }
    return true;
  }

  /** Notes a folder or file that a target would build if it were there. */
  addAbsent(entry: FoundFile): void {
    if (!this.#names.has(entry.path)) this.add(absent(entry));
  }

  #enter(folder: FoundFile, around: readonly string[]): void {
    let names: string[];
    try {
      names = fs.readdirSync(folder.absolutePath);
    } catch (error) {
      this.add(unreadable(folder, error));
      return;
    }
    for (const name of names) {
      if (name.startsWith(".") || DEPENDENCIES.has(name) || DECLARES_PROJECT.test(name)) continue;
      const absolutePath = path.join(folder.absolutePath, name);
      const entry = { ...folder, absolutePath, path: `${folder.path}/${name}` };
      if (!this.follow(entry, around) && maySource(name)) this.addAbsent(entry);
    }
  }
}

/** Whether a link that leads nowhere may have been to a source, or to a folder of sources. */
export function maySource(name: string): boolean {
  return /^(\.(swift|m|mm|xib|storyboard))?$/.test(path.extname(name));
}

export function statsOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file);
  } catch {
    return undefined; // it dangles, or is part of a loop
  }
}
