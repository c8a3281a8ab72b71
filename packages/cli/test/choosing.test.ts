import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { readFiles, withFolder } from "@swift-codemods/testing";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import schema from "../config.schema.json";
import { inRepository, NEW, OLD, run, runOn, SINGLE } from "./run.ts";

const editedIn = (files) => Object.keys(files).filter((name) => files[name] === NEW);
const oldFiles = (...names) => Object.fromEntries(names.map((name) => [name, OLD]));

test("dependencies, products and ignored files are edited only if named", () => {
  const files = {
    ".gitignore": "\uFEFFGenerated/\r\n*.g.swift\r\n",
    "App/.gitignore": "!Kept.g.swift",
    Podfile: "",
    ...oldFiles(
      "App/A.swift",
      "App/Kept.g.swift",
      "App/Other.g.swift",
      "Generated/A.swift",
      "Pods/Kit/A.swift",
    ),
    ...oldFiles(
      "Carthage/Checkouts/Kit/A.swift",
      ".build/checkouts/Kit/A.swift",
      "DerivedData/A.swift",
      "node_modules/kit/A.swift",
    ),
  };
  expect(editedIn(runOn(files, []).files)).toEqual(["App/A.swift", "App/Kept.g.swift"]);
  expect(editedIn(runOn(files, ["Pods", "Generated", "DerivedData"]).files)).toEqual([
    "DerivedData/A.swift",
    "Generated/A.swift",
    "Pods/Kit/A.swift",
  ]);
});

test("a dependency is read for its types", () => {
  const files = {
    Podfile: "",
    "Pods/Kit/Base.swift": "open class Base: NSObject {}",
    "Tower.swift": "import Kit\nclass Tower: Base { func f() {} }",
  };
  expect(runOn(files, ["--mode", "complete"], { bin: SINGLE }).files["Tower.swift"]).toContain(
    "@objc func f",
  );
});

test("the repository's .gitignore counts above the project's root, and --exclude from either folder", () => {
  const files = {
    ".git/HEAD": "",
    ".gitignore": "ios/Built/",
    "ios/Podfile": "",
    ...oldFiles("ios/A.swift", "ios/Built/B.swift", "ios/C/C.swift", "ios/D/D.swift"),
  };
  expect(editedIn(runOn(files, ["ios", "--exclude", "./ios/C/**", "--exclude", "D/*.swift"]).files)).toEqual([
    "ios/A.swift",
  ]);
});

test("a project file is edited outside the named paths, but not if it is excluded", () => {
  const demo = readFiles(inRepository("fixtures/demo"));
  const project = "Pantry.xcodeproj/project.pbxproj";
  expect(runOn(demo, ["Pantry"]).files[project]).not.toContain("SWIFT_SWIFT3_OBJC_INFERENCE");
  const { files, stdout } = runOn(demo, ["--exclude", "*.xcodeproj"]);
  expect(files[project]).toBe(demo[project]);
  expect(stdout).toContain("This file is excluded");
});

test("links stay links, loops end, and nothing outside the named paths is edited", () => {
  withFolder({ "App/Podfile": "", ...oldFiles("App/Real.swift", "Outside/Far.swift") }, (folder) => {
    const links = {
      "App/Near.swift": "Real.swift",
      "App/Far.swift": "../Outside/Far.swift",
      "App/Out": "../Outside",
      "App/Loop": ".",
      "App/Self.swift": "Self.swift",
    };
    for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, path.join(folder, link));
    const read = (name) => fs.readFileSync(path.join(folder, name), "utf8");

    expect(run(folder, ["App"])).toMatchObject({ status: 0, stderr: "" });
    expect([read("App/Real.swift"), read("Outside/Far.swift")]).toEqual([NEW, OLD]);
    run(folder, ["App/Far.swift"]);
    expect(read("Outside/Far.swift")).toBe(NEW);
    for (const [link, target] of Object.entries(links))
      expect(fs.readlinkSync(path.join(folder, link))).toBe(target);
  });
});

test("--since edits the changed and the untracked files", () => {
  withFolder(oldFiles("App/Same.swift", "App/Changé.swift"), (cwd) => {
    const git = (...args) =>
      execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], {
        cwd,
        stdio: "pipe",
      });
    fs.writeFileSync(path.join(cwd, "App/Changé.swift"), "");
    git("init");
    git("add", ".");
    git("commit", "--message", "Start");
    for (const name of ["Changé", "New"]) fs.writeFileSync(path.join(cwd, `App/${name}.swift`), OLD);

    expect(run(cwd, ["App", "--since", "nonesuch"])).toMatchObject({
      status: 2,
      stderr: "error: --since nonesuch: there is no such commit\n",
    });
    run(cwd, ["App", "--since", "HEAD"]);
    expect(editedIn(readFiles(path.join(cwd, "App")))).toEqual(["Changé.swift", "New.swift"]);
  });
});

describe("a config file", () => {
  const isValid = new Ajv().compile(schema);
  const WALL = "class Wall: NSObject { var timer: NSTimer? }";
  const project = (config) => ({
    ".swift-codemods.json": config,
    "App/Wall.swift": WALL,
    "App/Old/Wall.swift": WALL.replace("Wall", "Fence"),
  });
  /** Format version 1. Every later release must read this text. */
  const VERSION_1 = `{
    "$schema": "./node_modules/swift-codemods/config.schema.json",
    "version": 1,
    "codemods": ["objc-inference"],
    "options": { "objc-inference": { "mode": "complete" }, "drop-ns-prefix": { "value-types": "never" } },
    "exclude": ["App/Old/"]
  }`;

  test.each([
    ["the batch", VERSION_1, {}],
    ["a codemod's own command", VERSION_1, { bin: SINGLE }],
    ["UTF-16 with CRLF", Buffer.from(`\uFEFF${VERSION_1.replaceAll("\n", "\r\n")}`, "utf16le"), {}],
  ])("sets codemods, options and excludes: %s", (_, config, options) => {
    expect(isValid(JSON.parse(VERSION_1))).toBe(true);
    expect(runOn(project(config), ["App"], options).files).toMatchObject({
      "App/Wall.swift": WALL.replace("var", "@objc var"),
      "App/Old/Wall.swift": WALL.replace("Wall", "Fence"),
    });
  });

  test("does not hold back a plugin", () => {
    const plugin =
      'export default { name: "sign", summary: "", run: ({ file, edit }) => edit.insertAfter(file.root, " // signed", "sign") };';
    const { files } = runOn({ ...project(VERSION_1), "sign.mjs": plugin }, ["--plugin", "sign.mjs"]);
    expect(files["App/Wall.swift"]).toBe(`${WALL.replace("var", "@objc var")} // signed`);
  });

  test("is outranked by flags", () => {
    const { files } = runOn(project(VERSION_1), ["--all", "--set", "objc-inference.mode=minimal"]);
    expect(files["App/Wall.swift"]).toBe(WALL.replace("NSTimer", "Timer"));
  });

  test.each([
    [{}, 'with "version": 1'],
    [{ version: 2 }, "needs a later release"],
    [{ version: 1, exclud: [] }, 'did you mean "exclude"?'],
    [{ version: 1, exclude: "App" }, '"exclude" must be an array'],
    [{ version: 1, options: { "objc-inference": { mode: true } } }, '"options" must be'],
  ])("is refused, as by the schema, if it is %j", (config, message) => {
    expect(isValid(config)).toBe(false);
    const files = project(JSON.stringify(config));
    expect(runOn(files, [])).toMatchObject({ status: 2, files, stderr: expect.stringContaining(message) });
  });

  test.each([
    ['{ "version": 1,', "it is not valid JSON"],
    [
      '{ "version": 1, "codemods": ["drop-ns"] }',
      'unknown codemod "drop-ns"; did you mean "drop-ns-prefix"?',
    ],
  ])("is named in the error for %s", (config, message) => {
    expect(runOn(project(config), []).stderr).toContain(`error: .swift-codemods.json: ${message}`);
  });
});
