import fs from "node:fs";
import { readFiles, withFolder } from "@swift-codemods/testing";
import { describe, expect, test } from "vitest";
import { upgradeCodemods } from "../src/index.ts";
import { BATCH, inRepository, NEW, OLD, run, runOn, SINGLE } from "./run.ts";

const BEFORE = "class Wall: NSObject {\n  func paint() {}\n  func wash() {}\n}\n";
const MINIMAL = BEFORE.replace("func paint", "@objc func paint");
const COMPLETE = MINIMAL.replace("func wash", "@objc func wash");
const PROJECT = {
  Podfile: "",
  "App/Wall.swift": BEFORE,
  "Uses/Use.swift": "let action = #selector(Wall.paint)\n",
};

const wallAfter = (args, bin) =>
  withFolder(PROJECT, (folder) => ({
    ...run(folder, args, { bin }),
    wall: readFiles(folder)["App/Wall.swift"],
  }));

describe.each([
  ["the batch command", BATCH],
  ["a codemod's own command", SINGLE],
])("%s", (_, bin) => {
  test.each([
    [[], 0, MINIMAL],
    [["App"], 0, MINIMAL],
    [["Uses"], 0, BEFORE],
    [["--only", "objc-inference", "--set", "objc-inference.mode=complete"], 0, COMPLETE],
    [["--skip", "objc-inference"], 0, BEFORE],
    [["--exclude", "App/"], 0, BEFORE],
    [["App", "--root", "App"], 0, BEFORE],
    [["--dry-run"], 0, BEFORE],
    [["--check"], 1, BEFORE],
    [["Uses", "--check"], 0, BEFORE],
  ])("with %j exits %i", (args, status, wall) => {
    expect(wallAfter(args, bin)).toMatchObject({ status, wall, stderr: "" });
  });

  test.each([
    [[], 0],
    [["--help"], 0],
    [["--check"], 1],
    [["--frobnicate"], 2],
  ])("with %j ends its process with %i, having printed what it does in a thread", (args, status) => {
    const { stdout, stderr, files } = runOn(PROJECT, args, { bin });
    expect(runOn(PROJECT, args, { bin, isProcess: true })).toMatchObject({ status, stdout, stderr, files });
  });

  test.each([
    [["Missing"], "Missing: no such file or directory"],
    [["--frobnicate"], "unknown option '--frobnicate'"],
    [["--format", "pdf"], "'pdf' is invalid"],
    [["--only", "nonesuch"], 'unknown codemod "nonesuch"'],
    [["--set", "mode"], "codemod.option=value"],
    [["--set", "objc-inference.speed=1"], 'unknown objc-inference option "speed"'],
    [["--only", "objc-inferance"], 'did you mean "objc-inference"?'],
    [["--set", "objc-inference.mod=complete"], 'did you mean "mode"?'],
    [["--dry-rum"], "Did you mean --dry-run?"],
    [["lsit"], 'did you mean "list"?'],
    [["Podfile"], "neither a folder nor"],
    [["--jobs", "0"], "whole number"],
    [["--report", "App/Wall.swift"], "ends in .html"],
    [["--since", "main"], "not in a git repository"],
    [["--plugin", "./missing.js"], "--plugin ./missing.js: Cannot find module"],
    [["undo"], "no run to undo"],
    [["--set", "objc-inference.mode=most"], "must be minimal or complete"],
  ])("refuses %j in one line", (args, message) => {
    const { status, stdout, stderr, wall } = wallAfter(args, bin);
    expect({ status, stdout, wall }).toEqual({ status: 2, stdout: "", wall: BEFORE });
    expect(stderr.trimEnd().split("\n")).toEqual([expect.stringContaining(message)]);
  });
});

test("a codemod's own command takes its options as flags", () => {
  expect(wallAfter(["--mode", "complete"], SINGLE).wall).toBe(COMPLETE);
});

test("the JSON report has each edit with its reason", () => {
  const edit = {
    codemod: "objc-inference",
    line: 2,
    column: 3,
    before: "",
    after: "@objc ",
    reason: "used by #selector at Use.swift:1",
  };
  expect(JSON.parse(wallAfter(["--format", "json"]).stdout)).toEqual({
    version: 1,
    files: [{ path: "App/Wall.swift", edits: [edit], findings: [] }],
    errors: [],
  });
});

test("list and explain print from the definitions", () => {
  const lines = runOn({}, ["list"]).stdout.trimEnd().split("\n");
  expect(lines).toEqual(
    upgradeCodemods.map(({ name, summary }) => expect.stringMatching(`^${name} +${summary.slice(0, 12)}`)),
  );
  const { stdout } = runOn({}, ["explain", "objc-inference"]);
  expect(stdout).toContain("--set objc-inference.mode=minimal|complete");
  expect(stdout).toContain("+     @objc func paint() {}");
});

test("an opt-in codemod is offered if it would apply, and runs with --all", () => {
  const files = { "A.swift": "let pointer = Unmanaged.passRetained(self).toOpaque()\n" };
  expect(runOn(files, [])).toMatchObject({
    files,
    stdout: expect.stringContaining("unsafe-reference would apply"),
  });
  expect(runOn({ "A.swift": "// Unmanaged\n" }, []).stdout).not.toContain("unsafe-reference");
  expect(Object.keys(runOn(files, ["--all"]).files)).toEqual(["A.swift", "UnsafeReference.swift"]);
});

test("- filters standard input, with its findings on standard error", () => {
  const input = `${OLD}let data = NSMutableData()`;
  expect(runOn({}, ["-", "--set", "drop-ns-prefix.value-types=always"], { input })).toMatchObject({
    status: 0,
    stdout: `${NEW}let data = NSMutableData()`,
    stderr: expect.stringContaining("stdin.swift:2:12 finding"),
  });
  expect(runOn({}, ["-", "--check"], { input }).status).toBe(1);
  expect(runOn({}, ["-"], { input: "\0\0\0" })).toMatchObject({ status: 2, stdout: "\0\0\0" });
});

describe("--interactive", () => {
  const files = { "A.swift": "let a = NSBundle.mainBundle()\nvar b: NSTimer\nvar c: NSThread\n" };
  test.each([
    ["y\nn\ny\n", "let a = Bundle.main\nvar b: NSTimer\nvar c: Thread\n"],
    ["what\nskip\nall\n", "let a = NSBundle.mainBundle()\nvar b: Timer\nvar c: Thread\n"],
    ["y\nq\ny\n", "let a = Bundle.main\nvar b: NSTimer\nvar c: NSThread\n"],
    ["", files["A.swift"]],
  ])("with the answers %j", (input, text) => {
    const result = runOn(files, ["--interactive"], { input });
    expect(result).toMatchObject({ status: 0, files: { "A.swift": text } });
    expect(result.stderr).toContain("+ let a = Bundle.main\n");
    expect(result.stderr).toContain("drop-ns-prefix: NSBundle became Bundle");
  });

  test("a new file comes with the first accepted edit that needs it", () => {
    const source = {
      "A.swift": "func f() {\n  let held = Unmanaged.passRetained(self)\n  held.release()\n}\n",
    };
    expect(runOn(source, ["--all", "--interactive"], { input: "n\n" }).files).toEqual(source);
    const { files: after, stderr } = runOn(source, ["--all", "--interactive"], { input: "y\n" });
    expect(stderr.match(/Make this change/g)).toHaveLength(1);
    expect(after).toEqual({
      "A.swift": expect.stringContaining("held.manuallyRelease()"),
      "UnsafeReference.swift": expect.any(String),
    });
  });
});

test("the README shows part of what its first command prints", () => {
  const { stdout } = run(inRepository(""), ["fixtures/demo", "--to", "5", "--dry-run"]);
  const [, shown] = /```text\n([^]*?)```/.exec(fs.readFileSync(inRepository("README.md"), "utf8"));
  for (const block of shown.split("\n\n")) expect(stdout.replaceAll("fixtures/demo/", "")).toContain(block);
});
