import { execFileSync } from "node:child_process";
import { isProjectFile, type FileResult, type InputFile } from "@swift-codemods/core";

const DEPENDENCY = /(^|\/)(Pods|Carthage|node_modules)\//;

/** The project files of a commit, read from a clone without a checkout. Those that a partial clone lacks are left out. */
export function treeAt(clone: string, commit: string): InputFile[] {
  const git = (args: string[], input?: string) =>
    execFileSync("git", ["-C", clone, ...args], { input, maxBuffer: 2 ** 31 });
  const listing = git([
    "ls-tree",
    "-r",
    "-z",
    "--full-tree",
    "--format=%(objectmode) %(objectname) %(path)",
    commit,
  ])
    .toString()
    .split("\0");
  const entries = listing
    .filter((line) => line.startsWith("100") && isProjectFile(line))
    .map((line) => line.slice("100644 ".length));
  const objects = git(["cat-file", "--batch=%(objectsize) %(rest)"], `${entries.join("\n")}\n`);

  const files: InputFile[] = [];
  for (let at = 0; at < objects.length;) {
    const start = objects.indexOf("\n", at) + 1;
    const [, size, path = ""] = /^(\d{1,12}) (.*)/.exec(objects.toString("utf8", at, start)) ?? [];
    at = size === undefined ? start : start + Number(size) + 1;
    if (size !== undefined)
      files.push({ path, text: objects.toString("utf8", start, at - 1), isEditable: !DEPENDENCY.test(path) });
  }
  return files;
}

export function withResults(files: readonly InputFile[], results: readonly FileResult[]): InputFile[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  for (const { path, text } of results) byPath.set(path, { ...byPath.get(path), path, text });
  return [...byPath.values()];
}
