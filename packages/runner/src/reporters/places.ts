/** The folders from which other tools expect a report's paths. */
import fs from "node:fs";
import path from "node:path";
import { ancestorsOf, isInside, toPosix } from "../files/paths.ts";
import type { Report } from "../report.ts";

function repositoryAround(folder: string): string | undefined {
  return ancestorsOf(folder).find((each) => fs.existsSync(path.join(each, ".git")));
}

/**
 * Answers with a file's path from the root of the repository that a report is about. Where there is none, or several,
 * paths start at the current directory or its repository, so that no two files get the same one.
 */
export function repositoryPathsFrom(cwd: string, { files, errors }: Report): (file: string) => string {
  const own = repositoryAround(cwd);
  const paths = [
    ...files.map(({ absolutePath }) => absolutePath),
    ...errors.map((each) => path.resolve(cwd, each.path)),
  ];
  const holdsAll = (folder: string) => paths.every((file) => isInside(folder, file));
  const theirs = [own, ...paths.map((file) => repositoryAround(path.dirname(file)))];
  const base = [...new Set(theirs)].find((each) => each && holdsAll(each)) ?? own ?? cwd;
  return (file) => toPosix(path.relative(base, path.resolve(cwd, file))) || ".";
}

/** Where a patch of these files is to be applied. Git refuses a path that leads upwards. */
export function patchBaseOf(
  files: readonly string[],
  roots: readonly string[],
  cwd: string,
): { folder: string; isRepository: boolean } {
  const holdsAll = (folder: string) => files.every((file) => isInside(folder, file));
  if (holdsAll(cwd)) return { folder: cwd, isRepository: false };
  const common = ancestorsOf(roots[0] ?? cwd).find(holdsAll) ?? cwd;
  const repository = [cwd, common].map(repositoryAround).find((each) => each && holdsAll(each));
  return { folder: repository ?? common, isRepository: repository !== undefined };
}
