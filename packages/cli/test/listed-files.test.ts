import fs from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  CALLER,
  folderWith,
  git,
  JAR,
  linkTo,
  preview,
  SCREEN,
  STORYBOARD,
  xcodeProject,
} from "./projects.ts";
import { NEW, OLD, run } from "./run.ts";

const PROJECT = "App/App.xcodeproj/project.pbxproj";
const app = (listed, files, options) =>
  folderWith({ [PROJECT]: xcodeProject("App", listed, options), ...files });

describe("evidence that a target lists is read", () => {
  test.each([
    ["outside its folder", "../Shared/Caller.m", { "Shared/Caller.m": CALLER }],
    ["outside, in other letter case", "../SHARED/caller.m", { "Shared/Caller.m": CALLER }],
    ["behind a linked folder", "Far/Caller.m", { "Shared/Caller.m": CALLER, "App/Far": linkTo("../Shared") }],
    ["behind a link within", "Near/Caller.m", { "App/Real/Caller.m": CALLER, "App/Near": linkTo("Real") }],
    ["by a path that comes back", "../App/Caller.m", { "App/Caller.m": CALLER }],
    ["in a folder of products", "DerivedData/Caller.m", { "App/DerivedData/Caller.m": CALLER }],
    ["in a synchronized folder outside", "../Shared/", { "Shared/Deep/Caller.m": CALLER }],
    [
      "by a link in a synchronized folder",
      "Own/",
      {
        "Shared/Caller.m": CALLER,
        "App/Own/Far": linkTo("../../Shared"),
        "Shared/Loop": linkTo("../App/Own"),
      },
    ],
  ])("%s", async (_, listed, files) => {
    const folder = app(["Jar.swift", listed], { "App/Jar.swift": JAR, ...files });
    const { texts, findings } = await preview(folder, ["App"]);
    expect(findings).toEqual([]);
    expect(texts["App/Jar.swift"]).toContain("@objc func refill");
    expect(texts[PROJECT]).toMatch(/buildSettings = {\nSWIFT_VERSION = 5.0;/);
  });

  test("in a storyboard outside", async () => {
    const files = { "App/Screen.swift": SCREEN, "Main.storyboard": STORYBOARD };
    const { texts } = await preview(app(["Screen.swift", "../Main.storyboard"], files), ["App"]);
    expect(texts["App/Screen.swift"]).toContain("@objc func refill");
  });
});

describe("a package", () => {
  const KIT = {
    "Kit/Package.swift":
      '// swift-tools-version:4.0\nimport PackageDescription\nlet package = Package(name: "Kit", targets: [.target(name: "Kit", path: "code")])',
    "Kit/Code/Jar.swift": JAR,
    "Kit/Code/Far": linkTo("../../Shared"),
  };

  test("reads a source behind a link, and says that it is not migrated", async () => {
    const folder = folderWith({ ...KIT, "Shared/User.swift": "let action = #selector(Jar.refill)\n" });
    expect(await preview(folder, ["Kit"])).toMatchObject({
      edited: ["Kit/Code/Jar.swift", "Kit/Package.swift"],
      findings: [expect.stringContaining("Code/Far/User.swift is ignored, excluded or behind a link")],
    });
  });

  test("keeps its language mode if that link leads nowhere", async () => {
    expect(await preview(folderWith(KIT), ["Kit"])).toMatchObject({
      edited: [],
      findings: [expect.stringContaining("Code/Far was not found")],
    });
  });
});

describe("both settings stay, and a finding names the file", () => {
  const CONFLICT = "<<<<<<< HEAD\n=======\n>>>>>>> topic\n";
  test.each([
    ["../Shared/Lid.swift", { "Shared/Lid.swift": OLD }, "../Shared/Lid.swift"],
    ["far/lid.swift", { "Shared/Lid.swift": OLD, "App/Far": linkTo("../Shared") }, "Far/Lid.swift"],
    ["Gone.swift", {}, "Gone.swift was not found"],
    ["../Gone.m", {}, "../Gone.m was not found"],
    ["Gone.storyboard", {}, "Gone.storyboard was not found"],
    ["Gone/", {}, "Gone was not found"],
    ["$(ELSEWHERE)/Lid.swift", {}, "Lid.swift was not found"],
    ["Own/", { "App/Own/Gone": linkTo("../../Nowhere") }, "Own/Gone was not found"],
    ["Caller.m", { "App/Caller.m": "\0\x01\x02\x03\x04" }, "Caller.m could not be read"],
    ["Calls.h", { "App/Calls.h": CONFLICT }, "Calls.h could not be read"],
    [
      "Main.storyboard",
      { "App/Main.storyboard": "<document><a></document>" },
      "Main.storyboard could not be read",
    ],
  ])("for %s", async (listed, files, cause) => {
    const folder = app(["Clock.swift", listed], { "App/Clock.swift": OLD, ...files });
    const { edited, findings } = await preview(folder, ["App"]);
    expect(edited).toEqual(["App/Clock.swift"]);
    for (const setting of ["SWIFT_SWIFT3_OBJC_INFERENCE stays", "SWIFT_VERSION stays"])
      expect(findings.find((finding) => finding.includes(setting))).toContain(cause);
  });

  test.each([
    ["readFileSync", "Caller.m"],
    ["readdirSync", "Own"],
  ])("if %s is refused", async (call, name) => {
    const folder = app(["Own/", "Jar.swift"], { "App/Jar.swift": JAR, "App/Own/Caller.m": CALLER });
    const real = fs[call];
    const spy = vi.spyOn(fs, call).mockImplementation((file, options) => {
      if (path.basename(String(file)) === name) throw Object.assign(new Error(), { code: "EACCES" });
      return real(file, options);
    });
    onTestFinished(() => spy.mockRestore());
    const { edited, errors, findings } = await preview(folder, ["App"]);
    spy.mockRestore();
    expect([edited, errors.map(({ message }) => message)]).toEqual([
      [],
      ["could not be read: permission denied"],
    ]);
    expect(findings.filter((finding) => finding.includes(`${name} could not be read`))).toHaveLength(2);
  });
});

test("a source outside is migrated once, with its target's evidence, if it is named too", async () => {
  const files = { "App/Caller.m": CALLER, "Shared/Jar.swift": JAR + OLD };
  const { edited, texts, findings } = await preview(app(["Caller.m", "../Shared/Jar.swift"], files), [
    "Shared",
    "App",
  ]);
  expect([edited, findings]).toEqual([[PROJECT, "Shared/Jar.swift"], []]);
  expect(texts["Shared/Jar.swift"]).toBe(JAR.replace("func", "@objc func") + NEW);
});

test("an xcconfig file outside is read with its includes, but others may share it, so it is not edited", async () => {
  const files = {
    "App/Clock.swift": OLD,
    "Settings/App.xcconfig": '#include "Base"\n',
    "Settings/Base.xcconfig": "SWIFT_VERSION = 3.0\n",
  };
  const folder = app(["Clock.swift", "../Settings/App.xcconfig"], files, { settings: "" });
  expect(await preview(folder, ["App"])).toMatchObject({
    edited: ["App/Clock.swift"],
    findings: [expect.stringMatching(/^Settings.Base.xcconfig: This file lies outside the named paths/)],
  });
});

describe("naming a project", () => {
  const FILES = {
    "App/Other.xcodeproj/project.pbxproj": xcodeProject("Other", ["Other/Own.swift"]),
    ...Object.fromEntries(
      ["App/Own/Clock", "App/Other/Own", "Shared/Lid", "Shared/Unlisted"].map((name) => [
        `${name}.swift`,
        OLD,
      ]),
    ),
  };
  const LISTED = ["Own/Clock.swift", "../Shared/Lid.swift"];

  test("migrates its sources, wherever they lie, and no other project's", async () => {
    const { edited } = await preview(app(LISTED, FILES), ["App/App.xcodeproj"]);
    expect(edited).toEqual([PROJECT, "App/Own/Clock.swift", "Shared/Lid.swift"]);
  });

  test("fails a check", () => {
    expect(run(path.join(app(LISTED, FILES), "App"), ["App.xcodeproj", "--check"]).status).toBe(1);
  });

  test.each([
    ["ignored", { ".gitignore": "Shared/" }],
    ["excluded", { "Shared/.swift-codemods.json": '{ "version": 1, "exclude": ["Lid.swift"] }' }],
  ])("leaves a source outside alone that is %s", async (_, files) => {
    const folder = app(LISTED, { ...FILES, ...files });
    git(folder, "init");
    expect((await preview(folder, ["App/App.xcodeproj"])).edited).toEqual(["App/Own/Clock.swift"]);
  });

  test("by its workspace migrates each project of that, but not the pods", async () => {
    const folder = app(["Own/Clock.swift"], {
      ...FILES,
      "App/All.xcworkspace/contents.xcworkspacedata": `<Workspace>
        <FileRef location="container:App.xcodeproj"/><FileRef location="group:Pods/Pods.xcodeproj"/>
        <Group location="group:../Kits &amp; Co"><FileRef location="group:Kit.xcodeproj"></FileRef></Group>
      </Workspace>`,
      "App/Pods/Pods.xcodeproj/project.pbxproj": xcodeProject("Pod", ["Pod/Pod.swift"]),
      "App/Pods/Pod/Pod.swift": OLD,
      "Kits & Co/Kit.xcodeproj/project.pbxproj": xcodeProject("Kit", ["Kit.swift"]),
      "Kits & Co/Kit.swift": OLD,
    });
    expect((await preview(folder, ["App/All.xcworkspace"])).edited).toEqual([
      PROJECT,
      "App/Own/Clock.swift",
      "Kits & Co/Kit.swift",
      "Kits & Co/Kit.xcodeproj/project.pbxproj",
    ]);
  });

  test("is bad usage for a workspace whose project is gone", async () => {
    const contents = '<Workspace><FileRef location="group:Gone.xcodeproj"/></Workspace>';
    const folder = folderWith({ "All.xcworkspace/contents.xcworkspacedata": contents });
    await expect(preview(folder, ["All.xcworkspace"])).rejects.toThrow("Gone.xcodeproj, which was not found");
  });
});

test("a run that finds no Swift file says so, in every format", () => {
  const folder = folderWith({ "Caller.m": CALLER });
  expect(run(folder, ["--check"]).stdout).toContain("no Swift file");
  expect(run(folder, ["--check", "--format", "json"]).stderr).toContain("no Swift file");
});
