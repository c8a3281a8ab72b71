/** The folders from which other tools expect a report's paths. */
import fs from "node:fs";
import path from "node:path";
import { ancestorsOf, isInside, toPosix } from "../files/paths.ts";

function repositoryAround(folder: string): string | undefined {
  return ancestorsOf(folder).find((each) => fs.existsSync(path.join(each, ".git")));
}

/** Answers with a file's path from the root of its repository, or from the current directory if it is in none. */
export function repositoryPathsFrom(cwd: string): (file: string) => string {
  const own = repositoryAround(cwd);
  return (file) => {
    const absolute = path.resolve(cwd, file);
    const base = own && isInside(own, absolute) ? own : (repositoryAround(path.dirname(absolute)) ?? cwd);
    return toPosix(path.relative(base, absolute)) || ".";
  };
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
