import fs from "node:fs";
import path from "node:path";
import { readFiles } from "@swift-codemods/testing";
import { expect, test } from "vitest";
import { folderWith, writeFiles } from "./projects.ts";
import { beforeWrite, run } from "./run.ts";

const FILES = {
  "App/A.swift": "enum Mode { case Fast, Slow }\n",
  "App/B.swift": "let mode = Mode.Slow\n",
};
const UPGRADE = ["--from", "2", "--only", "enum-cases"];
const KILL = { nodeArgs: beforeWrite(2, 'process.kill(process.pid, "SIGKILL");') };

test.each([
  ["was killed", KILL],
  ["could not write a source", { nodeArgs: beforeWrite(2, 'throw new Error("no");') }],
])("an upgrade that %s must be undone before the next", (_, fault) => {
  const folder = folderWith(FILES);
  run(path.join(folder, "App"), UPGRADE, fault);
  for (const flags of [[], ["--check"]]) {
    const { status, stderr } = run(folder, [...UPGRADE, ...flags]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('Take it back with "undo" in App')]);
  }
  expect(run(path.join(folder, "App"), ["undo"]).status).toBe(0);
  expect(run(folder, UPGRADE).status).toBe(0);
  expect(readFiles(folder)["App/B.swift"]).toBe("let mode = Mode.slow\n");
});

test("files that were restored in another way can be upgraded, and nothing is left behind", () => {
  const folder = folderWith(FILES);
  run(path.join(folder, "App"), UPGRADE, KILL);
  writeFiles(folder, FILES);
  expect(run(folder, UPGRADE).status).toBe(0);
  expect(run(folder, [...UPGRADE, "--check"]).status).toBe(0);
  expect(fs.readdirSync(path.join(folder, "App"))).toEqual(["A.swift", "B.swift"]);
});
