import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { Checkout, CommandFailure } from "../src/accuracy/checkout.ts";
import { ENTRIES, matches } from "../src/accuracy/selection.ts";
import { ParseCensus, sweep, sweepWith } from "../src/accuracy/sweep.ts";
import { TABLES } from "../src/accuracy/tables.ts";
import { hasCommit, snapshotAt } from "../src/accuracy/trees.ts";
import { closedOf, upgradeShare } from "../src/accuracy/upgrade-share.ts";
import { read, root } from "../src/repository.ts";
import { folderWith } from "./sandbox.ts";

const treeWith = (files) => Object.entries(files).map(([path, text]) => ({ path, text }));
const sides = (before, after) => ({ before: treeWith(before), after: treeWith(after) });
const snapshotWith = (files) =>
  new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]));

describe("the share of a commit that the upgrade makes", () => {
  const committed = sides({ "A.swift": "old()" }, { "A.swift": "new()" });
  const leftBetween = async (before, after) =>
    (await upgradeShare(committed, sides({ "A.swift": before }, { "A.swift": after }))).left;

  test.each([
    ["spaces", "pour(a,b)", "  pour( a, b )"],
    ["spaces in an interpolation", 'print("\\(a+b)")', 'print("\\(a + b)")'],
    ["comments", "pour() // slowly", "/* a /* nested */ one */ pour()"],
    ["the order of lines", "fill()\npour()", "pour()\nfill()"],
    ["a plain @objc", "@objc func pour() {}", "func pour() {}"],
    ["fileprivate", "fileprivate let lid = 1", "private let lid = 1"],
    [".init", "let jar = Jar.init(size: 1)", "let jar = Jar(size: 1)"],
    ["rawValue:", 'let key = Key(rawValue: "k")', 'let key = Key("k")'],
    ["an alias of String", 'load(NSNib.Name(rawValue: "Jar"), NSImage.Name(a.b))', 'load("Jar", a.b)'],
    ["a left-out qualifier", "return Jar.Size.small", "return .small"],
    ["one in a ternary", "size = isFull ? .large : Size.small", "size = isFull ? Size.large : .small"],
  ])("passes over %s", async (_, before, after) => expect(await leftBetween(before, after)).toBe(0));

  test.each([
    ["two qualifiers", "use(Jar.small)", "use(Lid.small)"],
    ["a receiver", "use(jar.small)", "use(.small)"],
    ["a type inside a value", "use(jar.Size.small)", "use(jar.small)"],
    ["an @objc with a selector", "@objc(fill) func pour() {}", "func pour() {}"],
    ["an alias around a call", "load(NSNib.Name(name()))", "load(name())"],
    ["what looks like a comment in a string", 'open("a://b")', 'open("a://c")'],
    ["a line that is repeated", "pour()\npour()", "pour()\nfill()"],
  ])("counts %s", async (_, before, after) => expect(await leftBetween(before, after)).toBe(1));

  test("judges only changed lines, in files of the project's own that the commit changed", async () => {
    const before = { "A.swift": "a()\nb()\nsame()", "Added.swift": "c()", "Gone.swift": "d()", "B.h": "e" };
    const after = { "A.swift": "x()\ny()\nsame()", "Added.swift": "c()\nmore()", "B.h": "f" };
    const commit = sides(before, after);
    commit.before.push({ path: "Pods/P.swift", text: "p()", isEditable: false });
    commit.after.push({ path: "Pods/P.swift", text: "q()", isEditable: false });
    const upgraded = sides({ ...before, "A.swift": "x()\nb()\nsame()", "Added.swift": "other()" }, after);
    const share = await upgradeShare(commit, upgraded);
    expect([share.changed, share.left, closedOf(share)]).toEqual([2, 1, 0.5]);
    expect(share.leftLines.map(({ side, path, line }) => [side, path, line.number, line.text])).toEqual([
      ["before", "A.swift", 2, "b()"],
      ["after", "A.swift", 2, "y()"],
    ]);
  });

  test("upgrades both sides, so an edit that the authors left out costs nothing", async () => {
    const source = (...lines) => snapshotWith({ "A.swift": `func f(s: String) {\n${lines.join("\n")}\n}\n` });
    const { summary } = await TABLES.apps.score({
      before: source("print(s.characters.count)", "print(s.characters.first)", "print(1)"),
      after: source("print(s.count)", "print(s.characters.first)", "print(2)"),
    });
    expect(summary).toBe("2 lines changed, 1 left, 0.500 closed");
  });
});

describe("the sweep", () => {
  const original = snapshotWith({ "A.swift": "var timer: NSTimer?\n" });
  const edit = { codemod: "some-codemod", line: 1, reason: "a reason" };

  /** Stands for a command with the given faults. */
  function faultsWith({ text = "var timer: Timer?\n", findings = [], again = [], undone = original }) {
    let files = original;
    const runner = {
      snapshot: () => files,
      undo: () => void (files = undone),
      upgrade(...flags) {
        if (flags.includes("--dry-run")) return [{ path: "A.swift", edits: again, findings: [] }];
        files = snapshotWith({ "A.swift": text });
        return [{ path: "A.swift", edits: [edit], findings }];
      },
    };
    return sweepWith(runner, new ParseCensus()).then(({ faults }) => faults);
  }

  test("passes the real command, and counts the files that parse", async () => {
    const census = new ParseCensus();
    const latin1 = Buffer.from("// caf\xe9\nvar timer: NSTimer?\n", "latin1");
    const files = new Map([...snapshotWith({ "B.swift": "let = = 1\n" }), ["A.swift", latin1]]);
    expect(await sweep(files, census)).toEqual({ edits: 1, faults: [] });
    expect([census.wholeFiles, census.files]).toEqual([1, 2]);
  });

  test.each([
    ["A.swift: has a new syntax error", { text: "var = = timer\n" }],
    [
      "A.swift:1: they overlap",
      { findings: [{ id: "syntax/overlapping-edits", line: 1, message: "they overlap" }] },
    ],
    ["A.swift:1: a second run edits it: a reason [some-codemod]", { again: [edit] }],
    ["A.swift: is not restored", { undone: snapshotWith({ "A.swift": "var timer: NSTimer?\r\n" }) }],
    ["New.swift: is not restored", { undone: new Map([...original, ...snapshotWith({ "New.swift": "" })]) }],
  ])("finds %s", async (fault, behaviour) => expect(await faultsWith(behaviour)).toEqual([fault]));

  test("takes a run that fails for a fault", async () => {
    const conflicted = snapshotWith({
      "A.swift": "<<<<<<< ours\nlet a = 1\n=======\nlet a = 2\n>>>>>>> theirs\n",
    });
    await expect(Checkout.of(conflicted, (checkout) => checkout.upgrade())).rejects.toThrow(CommandFailure);
    expect((await sweep(conflicted, new ParseCensus())).faults).toEqual([
      expect.stringContaining("ended with 2"),
    ]);
  });
});

test("a commit's project files are read from a clone", () => {
  const clone = folderWith({ "App/A b.swift": "let a = 1\n", Podfile: "", "logo.png": "" });
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=T", "-c", "user.email=t@example.com", ...args], { cwd: clone });
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "--message=Begin");
  fs.rmSync(path.join(clone, "App"), { recursive: true });
  expect(snapshotAt(clone, "HEAD")).toEqual(snapshotWith({ "App/A b.swift": "let a = 1\n", Podfile: "" }));
  expect([hasCommit(clone, "HEAD"), hasCommit(clone, "HEAD^")]).toEqual([true, false]);
});

test("a filter is a table, or part of a commit's name", () => {
  const entry = { table: "apps-set-aside", repository: "Owner/Jars", commit: "0123abc" };
  const filters = ["apps-set-aside", "apps", "owner/jars", "jars@0123", "23ab", "lids"];
  expect(filters.map((filter) => matches(filter, entry))).toEqual([true, false, true, true, true, false]);
});

test.each([
  [["no-such-commit"], 'no table or commit matches "no-such-commit"'],
  [["apps"], "has none of the commits"],
])("the script refuses %s in an empty folder", (filters, message) => {
  const args = ["--import", "tsx", "packages/maintenance/src/accuracy/index.ts", folderWith(), ...filters];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("the measurements name each commit that is compared with the upgrade", () => {
  const page = read("docs/measurements.md");
  const compared = ENTRIES.filter(({ table }) => TABLES[table].score === TABLES.apps.score);
  expect(compared.length).toBeGreaterThan(30);
  for (const { repository, commit } of compared)
    expect(page).toContain(`${repository} \`${commit.slice(0, 7)}\``);
});
