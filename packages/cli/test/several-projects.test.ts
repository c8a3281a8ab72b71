import path from "node:path";
import { readFiles } from "@swift-codemods/testing";
import { describe, expect, test } from "vitest";
import { migratePaths } from "../src/index.ts";
import { CALLER, folderWith, git, JAR, preview, SCREEN, STORYBOARD, xcodeProject } from "./projects.ts";
import { NEW, OLD, run } from "./run.ts";

const config = (content) => JSON.stringify({ version: 1, ...content });
const sourcesIn = ({ edited }) => edited.filter((name) => name.endsWith(".swift"));
const inFolder = (name, listed, options) => ({
  [`${name}/${name}.xcodeproj/project.pbxproj`]: xcodeProject(name, listed, options),
});

describe("one app's storyboard does not mark another's members", () => {
  const SOURCES = {
    "One/Main.storyboard": STORYBOARD,
    "One/Screen.swift": SCREEN,
    "Two/Screen.swift": SCREEN,
  };
  const apart = (...shared) => ({
    ...inFolder("One", ["Main.storyboard", "Screen.swift", ...shared]),
    ...inFolder("Two", ["Screen.swift", ...shared]),
  });
  test.each([
    ["in folders of their own", apart()],
    ["if they share a source", { ...apart("../Shared.swift"), "Shared.swift": "" }],
    ["if they share a Podfile", { ...apart(), Podfile: "" }],
    ["if only Podfiles mark them", { "One/Podfile": "", "Two/Podfile": "" }],
    [
      "side by side",
      {
        "One.xcodeproj/project.pbxproj": xcodeProject("App", ["One/Screen.swift"]),
        "Two.xcodeproj/project.pbxproj": xcodeProject("App", ["Two/Screen.swift"]),
      },
    ],
  ])("%s", async (_, projects) => {
    expect(sourcesIn(await preview(folderWith({ ...SOURCES, ...projects }), ["."]))).toEqual([
      "One/Screen.swift",
    ]);
  });
});

describe("projects still see each other", () => {
  const PUBLIC_JAR = JAR.replace("class", "public class").replace("func", "public func");
  test.each([
    ["by an import", { ...inFolder("Kit", ["Jar.swift"], { product: "framework" }) }],
    ["through a podspec", { "Kit.podspec": "", ...inFolder("Other", []) }],
    ["with no project file for one", { ...inFolder("Other", []), "Kit/Stray.m": "" }],
  ])("%s", async (_, files) => {
    const folder = folderWith({
      ...inFolder("App", ["Caller.m"]),
      "App/Caller.m": `@import Kit;\n${CALLER}`,
      "Kit/Jar.swift": PUBLIC_JAR,
      ...files,
    });
    expect((await preview(folder, ["."])).texts["Kit/Jar.swift"]).toContain("@objc public func refill");
  });

  test("by a shared source, which gets what either needs", async () => {
    const folder = folderWith({
      ...inFolder("One", ["../Jar.swift"]),
      ...inFolder("Two", ["../Jar.swift", "Caller.m"]),
      "Two/Caller.m": CALLER,
      "Jar.swift": JAR,
    });
    for (const paths of [["."], ["One/One.xcodeproj", "Two/Two.xcodeproj"]])
      expect((await preview(folder, paths)).texts["Jar.swift"]).toBe(JAR.replace("func", "@objc func"));
  });
});

describe("a project that only has a name of Apple's stays apart", () => {
  test.each([
    ["Foundation", "import Foundation\n", "", true],
    ["XCTest", "import XCTest\n", "", true],
    ["Testing", "import Testing\n@Test func works() {}\n", "", true],
    ["Testing", "import Testing\n", "", false],
    ["Kit", "", "#import <os/log.h>\n", true],
    ["Kit", "", "#import <Support/log.h>\n", false],
    ["Kit", "", '#import "../Kit/Support/log.h"\n', false],
  ])("%s, beside %j and %j", async (name, swift, objc, isApart) => {
    const folder = folderWith({
      ...inFolder("App", ["Own.swift", "Own.m"]),
      ...inFolder(name, ["Jar.swift", "Support/log.h"], { product: "framework" }),
      "App/Own.swift": swift,
      "App/Own.m": objc,
      [`${name}/Jar.swift`]: JAR,
      [`${name}/Support/log.h`]: "",
    });
    const seen = [];
    const lister = {
      name: "lister",
      summary: "",
      runOnProject: ({ project }) => void seen.push(project.swiftFiles.map((file) => file.path)),
    };
    await migratePaths(["."], [lister], { cwd: folder });
    const sources = ["App/Own.swift", `${name}/Jar.swift`];
    expect(seen.sort()).toEqual(isApart ? sources.map((source) => [source]) : [sources]);
  });
});

describe("each project gets its own config", () => {
  const PROJECT = {
    ...inFolder("App", ["Own.swift", "Vendor/Theirs.swift"]),
    "App/Own.swift": OLD,
    "App/Vendor/Theirs.swift": OLD,
  };
  const EXCLUDING = { "App/.swift-codemods.json": config({ exclude: ["/Vendor/"] }) };

  test.each([
    ["its config", { ...PROJECT, ...EXCLUDING }, {}],
    ["--exclude", PROJECT, { exclude: ["Vendor/*.swift"] }],
    [
      "the config above",
      {
        ...PROJECT,
        "App/.swift-codemods.json": config(),
        ".swift-codemods.json": config({ exclude: ["Vendor/"] }),
      },
      {},
    ],
    [
      "a config with no project file",
      { "App/Own.swift": OLD, "App/Vendor/Theirs.swift": OLD, ...EXCLUDING },
      {},
    ],
  ])("from one folder above, a file is excluded by %s", async (_, files, settings) => {
    expect(sourcesIn(await preview(folderWith(files), ["."], settings))).toEqual(["App/Own.swift"]);
  });

  test("a Podfile above the repository is no root", async () => {
    const folder = folderWith({
      Podfile: "",
      "Caller.m": CALLER,
      "App/Jar.swift": JAR,
      "App/Vendor/Theirs.swift": OLD,
      ...EXCLUDING,
    });
    git(path.join(folder, "App"), "init");
    expect((await preview(path.join(folder, "App"), ["."])).edited).toEqual([]);
  });

  test("but the project that has a submodule is one", async () => {
    const folder = folderWith({
      Podfile: "",
      "Caller.m": CALLER,
      "Kit/.git": "gitdir: ../.git/modules/Kit\n",
      "Kit/Jar.swift": JAR,
    });
    expect((await preview(folder, ["Kit"])).edited).toEqual(["Kit/Jar.swift"]);
  });

  test.each([
    ["apart", ""],
    ["though one imports the other", "import Kit\n"],
  ])("for its codemods and options: %s", (_, head) => {
    const folder = folderWith({
      ...inFolder("App", ["Own.swift"]),
      ...inFolder("Kit", ["Jar.swift"], { product: "framework" }),
      "App/Own.swift": head + JAR + OLD,
      "Kit/Jar.swift": JAR + OLD,
      "Kit/.swift-codemods.json": config({
        codemods: ["objc-inference"],
        options: { "objc-inference": { mode: "complete" } },
      }),
    });
    expect(run(folder, []).status).toBe(0);
    expect(readFiles(folder)).toMatchObject({
      "App/Own.swift": head + JAR + NEW,
      "Kit/Jar.swift": JAR.replace("func", "@objc func") + OLD,
    });
  });

  test("and a dependency's is not read", async () => {
    const theirs = {
      "App/Carthage/Checkouts/Kit/.swift-codemods.json": "{",
      "App/Carthage/Checkouts/Kit/Podfile": "",
    };
    expect(sourcesIn(await preview(folderWith({ ...PROJECT, ...theirs }), ["."]))).toHaveLength(2);
  });
});
