import { spawnSync } from "node:child_process";
import { UsageError } from "../errors.ts";

/** The files below a folder that differ from a commit or are not tracked yet, by their paths from that folder. */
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
  return new Set((changed + untracked).normalize().split("\0"));
}
