import fs from "node:fs";
import path from "node:path";
import { isProjectFile } from "@swift-codemods/core";
import { DEPENDENCIES } from "./dependencies.ts";
import { ignoredIn, type Ignored } from "./ignored.ts";
import { isInside, toPosix } from "./paths.ts";
import type { Scope } from "./roots.ts";

/** Copies and products of the sources, which are not even read unless they are named or a target lists them. */
const NOT_SOURCES = /(^|\/)(\.git|DerivedData|xcuserdata|Carthage\/Build|\.build\/(?!checkouts$)[^/]+)$/;

/** C sources and module maps tell what a package's targets are. Their names are enough for that. */
export function isListedOnly(name: string): boolean {
  return /\.(c|cc|cpp|cxx|hpp|modulemap)$/.test(name);
}

/** `._Name.swift` holds a file's Finder information on other file systems. */
export function isWanted(name: string): boolean {
  return (isProjectFile(name) || isListedOnly(name)) && !name.startsWith("._");
}

export interface FoundFile {
  readonly absolutePath: string;
  /** From the folder that all paths of its project start at, with forward slashes. */
  readonly path: string;
  /** Whether it lies in the named paths. */
  readonly isNamed: boolean;
  /** Whether it is ignored or of a dependency, and not named for all that. */
  readonly isIgnored: boolean;
  /** How it was reached, unless it lies in a root: by a link, or by a path that leaves the roots. */
  readonly route?: "link" | "outside";
}

export interface Found {
  readonly files: FoundFile[];
  /** Symbolic links, which are not followed here. */
  readonly links: FoundFile[];
  readonly unreadable: { readonly folder: FoundFile; readonly error: unknown }[];
}

/** Lists what lies in the roots of a scope. */
export function findFiles({ roots, targets, projects }: Scope, base: string): Found {
  const found: Found = { files: [], links: [], unreadable: [] };
  const named = new Set(targets);
  const wanted = new Set([...targets, ...projects.map((project) => path.dirname(project))]);

  function visit(folder: FoundFile, rulesFor: (names: readonly string[]) => Ignored | undefined): void {
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(folder.absolutePath, { withFileTypes: true });
    } catch (error) {
      found.unreadable.push({ folder, error });
      return;
    }
    const ignored = rulesFor(entries.map(({ name }) => name));
    for (const entry of entries) {
      const isFolder = entry.isDirectory();
      if (!isFolder && !entry.isSymbolicLink() && !(entry.isFile() && isWanted(entry.name))) continue;
      const absolutePath = path.join(folder.absolutePath, entry.name);
      const isWantedItself = wanted.has(absolutePath);
      const own: FoundFile = {
        absolutePath,
        path: folder.path === "" ? entry.name : `${folder.path}/${entry.name}`,
        isNamed: folder.isNamed || named.has(absolutePath),
        isIgnored:
          !isWantedItself &&
          (!ignored || DEPENDENCIES.has(entry.name) || ignored.has(absolutePath, isFolder)),
      };
      if (!isFolder) (entry.isFile() ? found.files : found.links).push(own);
      else if (!NOT_SOURCES.test(own.path) || [...wanted].some((target) => isInside(absolutePath, target)))
        visit(own, (names) => {
          if (own.isIgnored) return undefined;
          if (!ignored) return ignoredIn(absolutePath);
          return (isWantedItself ? ignored.named(absolutePath) : ignored).inside(absolutePath, names);
        });
    }
  }

  for (const root of roots) {
    const relative = toPosix(path.relative(base, root));
    visit({ absolutePath: root, path: relative, isNamed: named.has(root), isIgnored: false }, () =>
      ignoredIn(root),
    );
  }
  return found;
}
