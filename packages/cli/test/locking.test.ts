import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { readFiles, withFolder } from "@swift-codemods/testing";
import { expect, test } from "vitest";
import { folderWith, writeFiles } from "./projects.ts";
import { BATCH, beforeWrite, inRepository, NEW, OLD, run, runOn, state } from "./run.ts";

const THREE = { "A.swift": OLD, "B.swift": OLD, "C.swift": OLD };

const PAUSE = 'fs.writeSync(2, "paused"); fs.readSync(0, Buffer.alloc(1));';

function start(cwd, args, nodeArgs = []) {
  const env = { ...process.env, XDG_STATE_HOME: state };
  const child = spawn(process.execPath, [...nodeArgs, BATCH, ...args], { cwd, env });
  return { child, status: once(child, "exit").then(([status]) => status) };
}

test("of runs at once, each can be undone", async () => {
  const folder = folderWith(THREE);
  const runs = [["A.swift"], ["B.swift"], [], []].map((args) => start(folder, args).status);
  expect(await Promise.all(runs)).toEqual([0, 0, 0, 0]);
  expect(Object.values(readFiles(folder))).toEqual([NEW, NEW, NEW]);
  while (run(folder, ["undo"]).status === 0);
  expect(readFiles(folder)).toEqual(THREE);
});

test("a run waits for one that is writing to its project, and not for another project's", async () => {
  const folder = folderWith({ "One/A.swift": OLD, "One/Sub/B.swift": OLD, "Two/C.swift": OLD });
  const first = start(path.join(folder, "One"), ["A.swift"], beforeWrite(1, PAUSE));
  await once(first.child.stderr, "data");
  const second = start(path.join(folder, "One/Sub"), []);
  expect(run(path.join(folder, "Two"), [], { isProcess: true }).status).toBe(0);
  expect(run(path.join(folder, "One"), ["--check"], { isProcess: true }).status).toBe(1);
  expect(readFiles(folder)).toMatchObject({ "One/Sub/B.swift": OLD, "Two/C.swift": NEW });
  first.child.stdin.end("\n");
  expect(await Promise.all([first.status, second.status])).toEqual([0, 0]);
  expect(Object.values(readFiles(folder))).toEqual([NEW, NEW, NEW]);
});

test("a killed run blocks nobody, leaves nothing behind, and is a step of the history", async () => {
  const folder = folderWith(THREE);
  const { child, status } = start(folder, [], beforeWrite(2, PAUSE));
  await once(child.stderr, "data");
  child.kill("SIGKILL");
  // On Linux, this also shows that a process whose end nobody has asked for counts as dead.
  if (process.platform !== "linux") await status;
  expect(run(folder, [], { timeout: 30_000 }).status).toBe(0);
  expect(fs.readdirSync(folder)).toEqual(Object.keys(THREE));
  expect(run(folder, ["undo"]).stdout).toBe("Restored 2 files.\n");
  expect(run(folder, ["undo"]).stdout).toBe("Restored 1 file.\n");
  expect(readFiles(folder)).toEqual(THREE);
});

test("an old claim blocks nobody, though its process's number is in use again or cannot be checked", () => {
  withFolder(THREE, (folder) => {
    const locks = path.join(state, "swift-codemods/locks");
    const claimOf = (host) => JSON.stringify({ host, pid: process.pid, places: [folder] });
    const claims = { "reused.json": claimOf(os.hostname()), "far.json": claimOf("another"), "cut.json": "{" };
    writeFiles(locks, claims);
    for (const name of Object.keys(claims)) fs.utimesSync(path.join(locks, name), 1, 1);
    expect(run(folder, [], { timeout: 30_000 }).status).toBe(0);
    expect(fs.readdirSync(locks)).toEqual([]);
  });
});

test("the setting for inference stays if a source could not be written", () => {
  const demo = readFiles(inRepository("fixtures/demo"));
  const project = "Pantry.xcodeproj/project.pbxproj";
  const { status, stderr, files } = runOn(demo, [], { nodeArgs: beforeWrite(1, 'throw new Error("no");') });
  expect([status, files[project]]).toEqual([2, demo[project]]);
  expect(stderr).toContain("its settings must wait for Pantry/Jar.swift");
});
