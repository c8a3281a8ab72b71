import { execFile, execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";
import { root } from "../src/repository.ts";

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "swift-codemods-sandbox-")));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

/** A new folder outside the checkout, with these files. */
export function folderWith(files = {}) {
  const folder = fs.mkdtempSync(path.join(scratch, "folder-"));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

/** The environment of a user's shell: without what the package manager that runs these tests has added, but with pnpm. */
const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|command|exec|node|config_(user_agent|local_prefix|verify|frozen|recursive))|pnpm_|TURBO_|VITEST|INIT_CWD|NODE_(ENV|PATH))/i.test(
          name,
        ),
    ),
  ),
  PATH: [
    path.join(root, "packages/tooling/node_modules/.bin"),
    ...process.env.PATH.split(path.delimiter).filter((folder) => !folder.includes("node_modules")),
  ].join(path.delimiter),
  XDG_STATE_HOME: path.join(scratch, "state"),
  TURBO_TELEMETRY_DISABLED: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
};

/** Answers with what a command prints. Rejects, with all its output, if it fails. */
export async function sh(cwd, command, env = {}) {
  try {
    const [file, ...args] = Array.isArray(command) ? command : command.split(" ");
    return (
      await promisify(execFile)(file, args, { cwd, env: { ...environment, ...env }, maxBuffer: 2 ** 28 })
    ).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** A new git repository with the checkout's sources as they are now. */
export async function copyOfRepository() {
  const copy = folderWith();
  const names = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: root,
    encoding: "utf8",
  }).split("\0");
  for (const name of names.filter((each) => each && fs.existsSync(path.join(root, each))))
    fs.cpSync(path.join(root, name), path.join(copy, name));
  for (const command of [
    "init --initial-branch=main",
    "config user.name Test",
    "config user.email test@example.com",
    "add .",
    "commit --message Copy",
  ])
    await sh(copy, `git ${command}`);
  return copy;
}

/** Lets a copy take its builds from the checkout's cache. */
export const SHARED_CACHE = {
  TURBO_CACHE_DIR: process.env.TURBO_CACHE_DIR ?? path.join(root, ".turbo/cache"),
};
