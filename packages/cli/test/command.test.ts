import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { readFiles, withFolder } from "@swift-codemods/testing";
import { describe, expect, test } from "vitest";

const inRepository = (name) => fileURLToPath(new URL(`../../../${name}`, import.meta.url));
const BATCH = inRepository("packages/cli/bin/swift-codemods.js");
const SINGLE = inRepository("codemods/objc-inference/bin/objc-inference.js");

const BEFORE = "class Wall: NSObject {\n  func paint() {}\n  func wash() {}\n}\n";
const MINIMAL = BEFORE.replace("func paint", "@objc func paint");
const COMPLETE = MINIMAL.replace("func wash", "@objc func wash");
const PROJECT = {
  Podfile: "",
  "App/Wall.swift": BEFORE,
  "Uses/Use.swift": "let action = #selector(Wall.paint)\n",
};

const run = (cwd, args, bin = BATCH) =>
  spawnSync(process.execPath, [bin, ...args], { cwd, encoding: "utf8" });
const wallAfter = (args, bin, files = PROJECT) =>
  withFolder(files, (folder) => ({ ...run(folder, args, bin), wall: readFiles(folder)["App/Wall.swift"] }));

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
    [["Missing"], "Missing: no such file or directory"],
    [["--frobnicate"], "unknown option '--frobnicate'"],
    [["--format", "pdf"], "'pdf' is invalid"],
    [["--only", "nonesuch"], 'unknown codemod "nonesuch"'],
    [["--set", "mode"], "codemod.option=value"],
    [["--set", "objc-inference.speed=1"], 'no option "speed"'],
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

test.each([
  ["no final newline", (text) => Buffer.from(text.trimEnd())],
  ["CRLF and a byte order mark", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
  ["CR", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["Latin-1", (text) => Buffer.from(`// © Café\n${text}`, "latin1")],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
])("a file with %s keeps its other bytes, written or patched", (_, save) => {
  const name = "Mes vues/Façade.swift";
  const files = { "Use.swift": PROJECT["Uses/Use.swift"], [name]: save(BEFORE) };
  withFolder(files, (folder) => {
    run(folder, []);
    expect(fs.readFileSync(path.join(folder, name))).toEqual(save(MINIMAL));
  });
  withFolder(files, (cwd) => {
    const input = execFileSync(process.execPath, [BATCH, "--dry-run", "--format", "diff"], { cwd });
    execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd, input });
    expect(fs.readFileSync(path.join(cwd, name))).toEqual(save(MINIMAL));
  });
});

test("dependencies and ignored files are read, and edited only if named", () => {
  const files = {
    ".gitignore": "Generated/\n",
    "Generated/A.swift": BEFORE,
    "Pods/Kit/Base.swift": BEFORE.replace("Wall", "Base"),
    "App/Wall.swift": "import Kit\nclass Tower: Base { func f() {} }",
    Podfile: "",
  };
  const changed = (args) =>
    withFolder(files, (folder) =>
      JSON.parse(run(folder, [...args, "--mode", "complete", "--format", "json"], SINGLE).stdout).files.map(
        (file) => file.path,
      ),
    );
  expect(changed([])).toEqual(["App/Wall.swift"]);
  expect(changed(["Pods", "Generated"])).toEqual(["Generated/A.swift", "Pods/Kit/Base.swift"]);
});

test("a read-only file is an error, and the others are still written", () => {
  withFolder({ "A.swift": BEFORE, "B.swift": BEFORE.replace("Wall", "Fence") }, (folder) => {
    fs.chmodSync(path.join(folder, "A.swift"), 0o444);
    fs.chmodSync(path.join(folder, "B.swift"), 0o750);
    expect(run(folder, ["--mode", "complete"], SINGLE)).toMatchObject({
      status: 2,
      stderr: "error: A.swift could not be written: it is read-only\n",
    });
    expect(readFiles(folder)).toEqual({ "A.swift": BEFORE, "B.swift": COMPLETE.replace("Wall", "Fence") });
    expect(fs.statSync(path.join(folder, "B.swift")).mode & 0o777).toBe(0o750);
  });
});

test("the README shows what its first command prints", () => {
  const { stdout } = run(inRepository(""), ["fixtures/demo", "--dry-run"]);
  expect(stdout).toContain("Would make");
  expect(fs.readFileSync(inRepository("README.md"), "utf8")).toContain(
    stdout.replaceAll("fixtures/demo/", ""),
  );
});
