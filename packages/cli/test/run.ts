import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { readFiles, withFolder } from "@swift-codemods/testing";
import { afterAll } from "vitest";
import { runWarm } from "./warm-command.ts";

export const inRepository = (name) => fileURLToPath(new URL(`../../../${name}`, import.meta.url));
export const BATCH = inRepository("packages/cli/bin/swift-codemods.js");
export const SINGLE = inRepository("codemods/objc-inference/bin/objc-inference.js");

export const state = fs.mkdtempSync(path.join(os.tmpdir(), "swift-codemods-state-"));
afterAll(() => fs.rmSync(state, { recursive: true }));

/**
 * Runs the command in a thread. It gets a process of its own with `isProcess`, and with any option that only a process
 * has: `nodeArgs`, or one of `spawnSync`'s, such as `input`.
 */
export function run(cwd, args, { bin = BATCH, env = {}, encoding = "utf8", isProcess, ...forProcess } = {}) {
  const common = { cwd, encoding, env: { ...process.env, XDG_STATE_HOME: state, ...env } };
  if (!isProcess && Object.keys(forProcess).length === 0) return runWarm(bin, args, common);
  const { nodeArgs = [], ...options } = forProcess;
  return spawnSync(process.execPath, [...nodeArgs, bin, ...args], {
    ...common,
    maxBuffer: 2 ** 28,
    ...options,
  });
}

/** Runs the command in a new folder. Answers with its result, and with the files that it leaves. */
export const runOn = (files, args, options) =>
  withFolder(files, (folder) => ({ ...run(folder, args, options), files: readFiles(folder) }));

export const OLD = "var timer: NSTimer?\n";
export const NEW = "var timer: Timer?\n";

/** A config file under which each NSMutableData gets a finding. */
export const ALL_VALUE_TYPES = {
  ".swift-codemods.json": JSON.stringify({
    version: 1,
    options: { "drop-ns-prefix": { "value-types": "always" } },
  }),
};

/** Node's flags for running `code` in the command's process, just before it puts its nth source file in place. */
export const beforeWrite = (nth, code) => {
  const hook = `import fs from "node:fs"; const real = fs.renameSync; let calls = 0;
    fs.renameSync = (from, to) => { if (/\\.swift-codemods-/.test(from) && ++calls === ${nth}) { ${code} } real(from, to); };`;
  return ["--import", `data:text/javascript,${encodeURIComponent(hook)}`];
};
