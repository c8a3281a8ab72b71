import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { UsageError } from "../errors.ts";
import { isInside, realPathOf, toPosix } from "../files/paths.ts";

/** Git ran and refused. The message is what it, or a hook, printed. */
export class GitError extends Error {}

const refusal = (message: string) => new UsageError(`--commit: ${message}`);

function git(folder: string, args: readonly string[], input?: string): string {
  const { status, stdout, stderr, error } = spawnSync("git", args, {
    cwd: folder,
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  // A git that fails early leaves its input unread, which is an error too.
  if (error && status === null) throw refusal("git could not be run");
  if (status !== 0) throw new GitError((stderr + stdout).trim());
  return stdout;
}

function attempt(folder: string, ...args: string[]): string | undefined {
  try {
    return git(folder, args);
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}

function someOf([first = "", ...others]: readonly string[]): string {
  return others.length > 0 ? `${first} and ${others.length} more` : first;
}

/** The git repository that `--commit` writes to. */
export class Repository {
  private constructor(private readonly root: string) {}

  /** The one that holds all the named paths. Throws unless a commit there would hold only this run's edits. */
  static around(paths: readonly string[], cwd: string): Repository {
    const roots = paths.map((named) => {
      const real = realPathOf(named, cwd);
      const folder = fs.statSync(real).isDirectory() ? real : path.dirname(real);
      const root = attempt(folder, "rev-parse", "--show-toplevel");
      if (root === undefined) throw refusal(`${named} is not in a git repository`);
      return realPathOf(root.replace(/\n$/, ""), cwd);
    });
    const [root = cwd, other] = new Set(roots);
    if (other) throw refusal("the paths are in several git repositories; run once for each");
    const repository = new Repository(root);
    repository.#checkClean();
    if (["GIT_AUTHOR_IDENT", "GIT_COMMITTER_IDENT"].some((name) => !attempt(root, "var", name)))
      throw refusal("git does not know who you are; set user.name and user.email with git config");
    return repository;
  }

  /** Untracked files do not count, since no commit takes them along. */
  #checkClean(): void {
    const status = attempt(
      this.root,
      "status",
      "--porcelain",
      "-z",
      "--no-renames",
      "--untracked-files=no",
      "--ignore-submodules=untracked",
    );
    if (status === undefined) throw refusal("git status failed");
    const changed = status.split("\0").flatMap((entry) => entry.slice(3) || []);
    if (changed.length > 0)
      throw refusal(`there are uncommitted changes in ${someOf(changed)}; commit or stash them first`);
    const has = (name: string) => attempt(this.root, "rev-parse", "--quiet", "--verify", name) !== undefined;
    if (!has("HEAD")) throw refusal("the repository has no commit yet; commit the project first");
    if (["MERGE_HEAD", "CHERRY_PICK_HEAD", "REVERT_HEAD"].some(has))
      throw refusal("a merge, cherry-pick or revert is under way; finish it first");
  }

  /** Throws unless the tree is still clean, and git has each of these files as it is. */
  checkFiles(files: readonly { absolutePath: string; path: string; isNew: boolean }[]): void {
    this.#checkClean();
    // Any tag but H marks a file whose changes git was told to overlook.
    const entries = new Set(git(this.root, ["ls-files", "-v", "-z"]).normalize().split("\0"));
    const strangers = files.filter(({ absolutePath, isNew }) =>
      isNew
        ? !isInside(this.root, absolutePath)
        : !entries.has(`H ${this.#nameOf(absolutePath).normalize()}`),
    );
    if (strangers.length > 0)
      throw refusal(
        `the run would edit ${someOf(strangers.map((file) => file.path))}, which this repository does not track; commit that first, or use --exclude`,
      );
  }

  #nameOf(file: string): string {
    return toPosix(path.relative(this.root, file));
  }

  get head(): string {
    return git(this.root, ["rev-parse", "--short", "HEAD"]).trim();
  }

  /**
   * Commits these contents, whatever the files hold by now, and runs the hooks as usual. Answers false if a hook made
   * the commit differ from them. If git refuses, nothing is left staged.
   */
  commit(contents: readonly { absolutePath: string; bytes: Buffer }[], message: string): boolean {
    try {
      this.#stage(contents);
      const tree = git(this.root, ["write-tree"]);
      git(this.root, ["commit", "--quiet", "--cleanup=whitespace", "--file=-"], message);
      return tree === git(this.root, ["rev-parse", "HEAD^{tree}"]);
    } catch (error) {
      attempt(this.root, "reset", "--quiet");
      throw error;
    }
  }

  /** Git reads them from a work tree of their own, and so treats modes, line ends and filters as `git add` does. */
  #stage(contents: readonly { absolutePath: string; bytes: Buffer }[]): void {
    const gitFolder = git(this.root, ["rev-parse", "--absolute-git-dir"]).replace(/\n$/, "");
    const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "swift-codemods-"));
    try {
      const names = contents.map(({ absolutePath, bytes }) => {
        const name = this.#nameOf(absolutePath);
        fs.mkdirSync(path.dirname(path.join(scratch, name)), { recursive: true });
        fs.writeFileSync(path.join(scratch, name), bytes, { mode: fs.statSync(absolutePath).mode });
        return `${name}\0`;
      });
      const place = [`--git-dir=${gitFolder}`, `--work-tree=${scratch}`, "-c", "core.fsmonitor=false"];
      git(scratch, [...place, "update-index", "--add", "-z", "--stdin"], names.join(""));
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
    attempt(this.root, "update-index", "-q", "--refresh");
  }
}
