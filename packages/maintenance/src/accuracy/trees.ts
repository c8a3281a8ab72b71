import { execFileSync } from "node:child_process";
import { isProjectFile, type FileResult, type InputFile } from "@swift-codemods/core";

const DEPENDENCY = /(^|\/)(Pods|Carthage|node_modules)\//;

/** Files' bytes by their paths, which have forward slashes. */
export type Snapshot = ReadonlyMap<string, Buffer>;

function git(clone: string, args: readonly string[], input?: string): Buffer {
  // A partial clone would otherwise download what it lacks.
  const env = { ...process.env, GIT_NO_LAZY_FETCH: "1" };
  return execFileSync("git", ["-C", clone, ...args], { input, env, maxBuffer: 2 ** 31, stdio: "pipe" });
}

export function hasCommit(clone: string, revision: string): boolean {
  try {
    git(clone, ["cat-file", "-e", `${revision}^{commit}`]);
    return true;
  } catch {
    return false;
  }
}

/** The project files of a commit, read from a clone without a checkout. Those that a partial clone lacks are left out. */
export function snapshotAt(clone: string, commit: string): Snapshot {
  const entries = git(clone, ["ls-tree", "-r", "-z", "--full-tree", commit])
    .toString()
    .split("\0")
    .flatMap((line) => {
      const [, object, path = ""] = /^100\d+ blob (\w+)\t(.*)/.exec(line) ?? [];
      return isProjectFile(path) ? [`${object} ${path}\n`] : [];
    });
  const objects = git(clone, ["cat-file", "--batch=%(objectsize) %(rest)"], entries.join(""));

  const files = new Map<string, Buffer>();
  for (let at = 0; at < objects.length;) {
    const start = objects.indexOf("\n", at) + 1;
    const [, size, path = ""] = /^(\d{1,12}) (.*)/.exec(objects.toString("utf8", at, start)) ?? [];
    at = size === undefined ? start : start + Number(size) + 1;
    if (size !== undefined) files.set(path, objects.subarray(start, at - 1));
  }
  return files;
}

export function treeOf(snapshot: Snapshot): InputFile[] {
  return Array.from(snapshot, ([path, bytes]) => ({
    path,
    text: bytes.toString(),
    isEditable: !DEPENDENCY.test(path),
  }));
}

/** The files that differ, or that only one of the two has. */
export function differingPaths(one: Snapshot, other: Snapshot): string[] {
  return [...new Set([...one.keys(), ...other.keys()])].filter((path) => {
    const [bytes, otherBytes] = [one.get(path), other.get(path)];
    return !bytes || !otherBytes || !bytes.equals(otherBytes);
  });
}

export function withResults(files: readonly InputFile[], results: readonly FileResult[]): InputFile[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  for (const { path, text } of results) byPath.set(path, { ...byPath.get(path), path, text });
  return [...byPath.values()];
}
