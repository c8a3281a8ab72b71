import path from "node:path";
import ignore, { type Ignore } from "ignore";
import { isInside, toPosix } from "./paths.ts";

/** Patterns as in a `.gitignore` in a folder. */
export interface Rules {
  readonly folder: string;
  readonly patterns: Ignore;
}

export function rulesOf(
  folder: string,
  patterns: string | readonly string[],
  { ignoreCase = true } = {},
): Rules {
  const lines =
    typeof patterns === "string" ? patterns : patterns.map((pattern) => pattern.replace(/^\.\//, "/"));
  return { folder, patterns: ignore({ ignoreCase }).add(lines) };
}

/** The last rules that have a say decide. A folder's path ends in a separator. */
export function isMatched(absolutePath: string, all: readonly Rules[]): boolean {
  for (const { folder, patterns } of all.toReversed()) {
    const relative = toPosix(path.relative(folder, absolutePath));
    if (!relative || !isInside(folder, absolutePath)) continue;
    const { ignored, unignored } = patterns.test(relative + (absolutePath.endsWith(path.sep) ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}
