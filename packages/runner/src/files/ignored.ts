import os from "node:os";
import path from "node:path";
import { commonFolderOf, ignoredBelow, matchesIgnoreRule, repositoryAround } from "./git.ts";
import { isMatched, rulesOf, type Rules } from "./ignore-rules.ts";
import { ancestorsOf, isInside } from "./paths.ts";
import { readSettingsIfAny } from "./settings.ts";

/** What is ignored in one folder. Git itself says, and its patterns are read only where it cannot. */
export interface Ignored {
  has(entry: string, isFolder: boolean): boolean;
  /** For a folder in it, which has entries of some names. */
  inside(folder: string, names: readonly string[]): Ignored;
  /** For a folder that the user named. That sets aside the rules that ignore it. */
  named(folder: string): Ignored;
}

/** For the entries of a folder that was named, or is a project's root. */
export function ignoredIn(folder: string): Ignored {
  const top = repositoryAround(folder);
  if (top === undefined) return byPatterns([], DEFAULT_CASE).inside(folder, [".gitignore"]);
  const listed = matchesIgnoreRule(folder, top) ? undefined : ignoredBelow(folder, top);
  if (listed) return byGit(listed, top);
  const kept = rulesDownTo(folder, top).filter((rules) => !isMatched(folder + path.sep, [rules]));
  return byPatterns(kept, caseIn(top));
}

/** Tells of files anywhere whether they, or folders around them, are ignored. */
export function ignoredAnywhere(): (file: string) => boolean {
  const byTop = new Map<string, ReadonlySet<string> | undefined>();
  return (file) => {
    const top = repositoryAround(path.dirname(file));
    if (top === undefined) return false;
    if (!byTop.has(top)) byTop.set(top, ignoredBelow(top, top));
    const listed = byTop.get(top);
    if (!listed) return isMatched(file, rulesDownTo(path.dirname(file), top));
    return ancestorsOf(file.normalize()).some((place) => listed.has(place));
  };
}

function byGit(listed: ReadonlySet<string>, top: string): Ignored {
  const own: Ignored = {
    has: (entry) => listed.has(entry.normalize()),
    inside: (folder, names) => (names.includes(".git") ? ignoredIn(folder) : own),
    named(folder) {
      const name = folder.normalize();
      const isConcerned = [...listed].some((place) => isInside(place, name) || isInside(name, place));
      return isConcerned && isInside(top, folder) ? ignoredIn(folder) : own;
    },
  };
  return own;
}

function byPatterns(all: readonly Rules[], letterCase: LetterCase): Ignored {
  const own: Ignored = {
    has: (entry, isFolder) => isMatched(isFolder ? entry + path.sep : entry, all),
    inside(folder, names) {
      if (names.includes(".git")) return ignoredIn(folder);
      if (!names.includes(".gitignore")) return own;
      return byPatterns([...all, rulesIn(folder, path.join(folder, ".gitignore"), letterCase)], letterCase);
    },
    named: (folder) =>
      byPatterns(
        all.filter((rules) => !isMatched(folder + path.sep, [rules])),
        letterCase,
      ),
  };
  return own;
}

interface LetterCase {
  readonly ignoreCase: boolean;
}

/** What `git init` would find on this system's usual disks. */
const DEFAULT_CASE = { ignoreCase: process.platform === "darwin" || process.platform === "win32" };

function caseIn(top: string): LetterCase {
  const config = readSettingsIfAny(path.join(commonFolderOf(top), "config"));
  return { ignoreCase: /^\s*ignorecase\s*=\s*true/im.test(config) };
}

function rulesIn(folder: string, file: string, letterCase: LetterCase): Rules {
  return rulesOf(folder, readSettingsIfAny(file), letterCase);
}

/** All that apply to a folder's entries, the weakest first. */
function rulesDownTo(folder: string, top: string): Rules[] {
  const letterCase = caseIn(top);
  const home = process.env.XDG_CONFIG_HOME ?? path.join(os.homedir(), ".config");
  const general = [path.join(home, "git/ignore"), path.join(commonFolderOf(top), "info/exclude")];
  const folders = ancestorsOf(folder).filter((each) => isInside(top, each));
  return [
    ...general.map((file) => rulesIn(top, file, letterCase)),
    ...folders.reverse().map((each) => rulesIn(each, path.join(each, ".gitignore"), letterCase)),
  ];
}
