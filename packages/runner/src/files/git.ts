import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../errors.ts";
import { ancestorsOf, toPosix } from "./paths.ts";
import { readSettingsIfAny } from "./settings.ts";

/** The files below a folder that differ from a commit or are not tracked yet, as absolute paths with composed accents. */
export function changedSince(reference: string, folder: string): Set<string> {
  const git = (failure: string, ...args: string[]) => {
    const { status, stdout, error } = spawnSync("git", args, {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    });
    if (status !== 0)
      throw new UsageError(`--since ${reference}: ${error ? "git could not be run" : failure}`);
    return stdout;
  };
  git(`${folder} is not in a git repository`, "rev-parse", "--git-dir");
  const commit = git(
    "there is no such commit",
    "rev-parse",
    "--verify",
    "--end-of-options",
    `${reference}^{commit}`,
  ).trim();
  const changed = git("git diff failed", "diff", "--name-only", "--relative", "-z", commit, "--");
  const untracked = git("git ls-files failed", "ls-files", "--others", "--exclude-standard", "-z");
  return new Set((changed + untracked).split("\0").map((name) => path.join(folder, name).normalize()));
}

/** Whether a folder is the top of a work tree. In a linked one, and in a submodule, `.git` is a file. */
export function isRepository(folder: string): boolean {
  return fs.existsSync(path.join(folder, ".git"));
}

export function repositoryAround(folder: string): string | undefined {
  return ancestorsOf(folder).find(isRepository);
}

export function isSubmodule(top: string): boolean {
  const own = gitFolderOf(top);
  return own === commonFolderOf(top) && path.relative(top, own).split(path.sep).includes("modules");
}

function gitFolderOf(top: string): string {
  const link = /^gitdir: (.+)/.exec(readSettingsIfAny(path.join(top, ".git")))?.[1];
  return path.resolve(top, link ?? ".git");
}

/** Where a repository keeps what its work trees share. */
export function commonFolderOf(top: string): string {
  const own = gitFolderOf(top);
  return path.resolve(own, readSettingsIfAny(path.join(own, "commondir")).trim());
}

/** The files and whole folders below a folder that git ignores, as absolute paths. Undefined if git cannot say. */
export function ignoredBelow(folder: string, top: string): Set<string> | undefined {
  const args = ["ls-files", "--others", "--ignored", "--exclude-standard", "--directory", "-z"];
  const { status, stdout } = ask(folder, top, args);
  if (status !== 0) return undefined;
  const names = stdout.split("\0").filter(Boolean);
  return new Set(names.map((name) => path.resolve(folder, name).normalize()));
}

/** Whether a pattern ignores a folder, though it may have tracked files. */
export function matchesIgnoreRule(folder: string, top: string): boolean {
  if (folder === top) return false;
  return (
    ask(top, top, ["check-ignore", "--no-index", "--quiet", `./${toPosix(path.relative(top, folder))}`])
      .status === 0
  );
}

/** In a hook, git's variables name the repository that runs it, which need not be this one. */
function ask(folder: string, top: string, args: readonly string[]) {
  const unset = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  // Reading the index would start any program that the repository names as its monitor.
  return spawnSync("git", ["-c", "core.fsmonitor=", ...args], {
    cwd: folder,
    env: { ...process.env, ...unset, GIT_CEILING_DIRECTORIES: path.dirname(top) },
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
}
