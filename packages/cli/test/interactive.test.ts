import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { readFiles } from "@swift-codemods/testing";
import { expect, onTestFinished, test } from "vitest";
import { MARKS, PLUGIN } from "./review-fixtures.ts";
import { BATCH, runOn, state } from "./run.ts";

const FILES = {
  ...PLUGIN,
  "A.swift": "let a = [oldX, oldY, oldX, slice]\n",
  "B.swift": "let b = [oldY, oldX, sliceTwo]\n",
};
const lists = (files) => ["A.swift", "B.swift"].map((name) => /\[(.*)\]/.exec(files[name])[1]).join("; ");

test.each([
  ["k n n q", 4, "newX, oldY, newX, slice; oldY, newX, sliceTwo"],
  ["nk all", 2, "oldX, newY, oldX, String(slice); newY, oldX, String(sliceTwo)"],
  ["f n n n", 4, "newX, newY, newX, String(slice); oldY, oldX, sliceTwo"],
  ["nf y y y", 4, "oldX, oldY, oldX, slice; newY, newX, String(sliceTwo)"],
  ["c k", 2, "newX, newY, newX, String(slice); newY, newX, String(sliceTwo)"],
])("the piped answers %s", (answers, questions, expected) => {
  const input = `${answers.replaceAll(" ", "\n")}\n`;
  const { files, stderr } = runOn(FILES, [...MARKS, "--interactive"], { input });
  expect(lists(files)).toBe(expected);
  expect(stderr.match(/Make this change/g)).toHaveLength(questions);
});

test("it counts, and helps", () => {
  const { stderr } = runOn(FILES, [...MARKS, "--interactive"], { input: "y\n?\nn\nq\n" });
  expect(stderr).toContain("[3/5] marks (1 accepted and 1 skipped so far)");
  expect(stderr).toMatch(/k +make it, and all others of its kind/);
  expect(stderr).toContain("Accepted 1 change, and skipped 6.");
});

/** util-linux's `script` gives the command a terminal. Each key is typed when a question is asked. */
async function onTerminal(keys) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "swift-codemods-"));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(path.join(cwd, name), text);
  const command = `exec "$NODE" "$BATCH" --interactive ${MARKS.join(" ")}`;
  const child = spawn("script", ["--quiet", "--return", "--command", command, "/dev/null"], {
    cwd,
    env: { PATH: process.env.PATH, TERM: "xterm", XDG_STATE_HOME: state, NODE: process.execPath, BATCH },
  });
  let screen = "";
  let typed = 0;
  child.stdout.on("data", (data) => {
    screen += data;
    if (screen.split("[?] help: ").length - 1 > typed) child.stdin.write(keys[typed++]);
  });
  const [status] = await once(child, "close");
  return { status, screen, files: readFiles(cwd) };
}

test.skipIf(process.platform !== "linux")("on a terminal, Ctrl-D keeps the answers", async () => {
  const { status, files } = await onTerminal(["k\r", "\x04"]);
  expect([status, lists(files)]).toEqual([0, "newX, oldY, newX, slice; oldY, newX, sliceTwo"]);
});

test.skipIf(process.platform !== "linux")(
  "Ctrl-C writes nothing, and says what became of the answers",
  async () => {
    expect(await onTerminal(["y\r", "y\r", "\x03"])).toEqual({
      status: 130,
      screen: expect.stringContaining("Nothing was written. Your 2 answers were discarded."),
      files: FILES,
    });
  },
);
