import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { hasCompiler, readFiles, withFolder } from "@swift-codemods/testing";
import { describe, expect, test } from "vitest";
import { codemods, upgradeCodemods } from "../src/index.ts";
import { inRepository, NEW, OLD, run, runOn } from "./run.ts";

const PACKAGE = readFiles(inRepository("fixtures/demo-package"));
const json = (files, args) => JSON.parse(runOn(files, [...args, "--dry-run", "--format", "json"]).stdout);

describe("a Swift 3 package", () => {
  test.skipIf(!hasCompiler())("builds without a warning and passes its tests after one command", () => {
    withFolder(PACKAGE, (cwd) => {
      expect(run(cwd, ["--to", "5"], { isProcess: true })).toMatchObject({ status: 0, stderr: "" });
      const { status, stdout, stderr } = spawnSync("swift", ["test"], { cwd, encoding: "utf8" });
      expect(stdout + stderr).toContain("Executed 6 tests, with 0 failures");
      expect(stdout + stderr).not.toMatch(/\.swift:\d+:\d+: warning/);
      expect(status).toBe(0);
    });
  });

  test("keeps a layout that is made of links", () => {
    const files = {
      "Package.swift": 'import PackageDescription\n\nlet package = Package(name: "Bells")\n',
      "Shared/Ring.swift": "func ring(_ s: String) -> Int { return s.characters.count }\n",
      "Shared/Phone.swift": "import UIKit\n",
      "Tools/Tune.swift": "func tune() {}\n",
    };
    withFolder(files, (cwd) => {
      fs.mkdirSync(path.join(cwd, "Sources/Bells"), { recursive: true });
      fs.symlinkSync("../../Shared/Ring.swift", path.join(cwd, "Sources/Bells/Ring.swift"));
      fs.symlinkSync("../Tools", path.join(cwd, "Sources/Tuning"));
      expect(run(cwd, ["--to", "5"]).stdout).toContain("after reading 4 Swift files");
      const read = (name) => fs.readFileSync(path.join(cwd, name), "utf8");
      expect(read("Package.swift").match(/\.target\(.*\)/g)).toEqual([
        '.target(name: "Bells")',
        '.target(name: "Tuning")',
      ]);
      expect(read("Sources/Bells/Ring.swift")).toContain("return s.count");
      expect(fs.lstatSync(path.join(cwd, "Sources/Bells/Ring.swift")).isSymbolicLink()).toBe(true);
    });
  });

  test("needs no second run, and comes back whole with undo", () => {
    withFolder(PACKAGE, (cwd) => {
      expect(run(cwd, ["--to", "5", "--check"]).status).toBe(1);
      run(cwd, ["--to", "5"]);
      expect(run(cwd, ["--to", "5", "--check"]).status).toBe(0);
      expect(run(cwd, ["--to", "5", "--from", "3", "--check"]).status).toBe(0);
      run(cwd, ["undo"]);
      expect(readFiles(cwd)).toEqual(PACKAGE);
    });
  });

  test.each([[[]], [["--all"]]])("is left alone by %j, whose summary mentions --to 5", (args) => {
    const { files, stdout } = runOn(PACKAGE, args);
    expect(files).toEqual(PACKAGE);
    expect(stdout).toContain("This project has Swift 3 code. Add --to 5");
    expect(Object.keys(json(PACKAGE, args))).toEqual(["version", "files", "errors"]);
  });
});

test("the upgrade does not tidy a current module, as the batch does", () => {
  const code = `import Foundation
extension NSString { func slug() -> String { return lowercased } }
func link(_ title: String) -> String { return title.slug() + NSUUID().uuidString }
`;
  const project = (tools) => ({
    "Package.swift": `// swift-tools-version:${tools}\nimport PackageDescription\nlet package = Package(name: "Web", targets: [.target(name: "Web")])\n`,
    "Sources/Web/A.swift": code,
  });
  const tidied = "(title as NSString).slug() + UUID().uuidString";
  expect(runOn(project("5.9"), ["--to", "5"]).files).toEqual(project("5.9"));
  expect(runOn(project("5.9"), []).files["Sources/Web/A.swift"]).toContain(tidied);
  expect(runOn(project("4.2"), ["--to", "5"]).files["Sources/Web/A.swift"]).toContain(tidied);
});

test("current code gets no mention of --to 5", () => {
  expect(runOn({ "A.swift": NEW }, []).stdout).not.toContain("--to 5");
});

test("the batch's list keeps its members, and the upgrade's has them in the same order", () => {
  const released = `protocol-composition drop-ns-prefix unique-reference nsnumber-casts nsstring-member-lookup
    string-describing unsafe-reference objc-inference`.split(/\s+/);
  const names = (list) => list.map(({ name }) => name);
  expect(names(codemods)).toEqual(released);
  expect(names(upgradeCodemods).filter((name) => released.includes(name))).toEqual(released);
});

describe("choosing", () => {
  const VIEW = "func size(_ text: String) -> Int { return text.characters.count }\n";
  const COUNT = VIEW.replace(".characters", "");
  const config = (fields) => ({ ".swift-codemods.json": JSON.stringify({ version: 1, ...fields }) });

  test.each([
    [["--to", "5"], {}, COUNT + NEW],
    [["--to", "5.0", "--skip", "string-collection"], {}, VIEW + NEW],
    [["--only", "string-collection"], {}, COUNT + OLD],
    [["--skip", "string-collection"], {}, VIEW + NEW],
    [[], { to: 5 }, COUNT + NEW],
    [[], { to: "5", from: "4.2" }, COUNT + NEW],
    [["--to", "5"], { codemods: ["objc-inference"] }, COUNT + OLD],
    [["--to", "5"], { codemods: ["drop-ns-prefix", "hash-into"] }, VIEW + NEW],
  ])("%j with the config %j", (args, fields, expected) => {
    expect(runOn({ "A.swift": VIEW + OLD, ...config(fields) }, args).files["A.swift"]).toBe(expected);
  });

  test.each([
    [["--to", "4"], {}, "It must be 5."],
    [["--to", "5", "--from", "5"], {}, "It must be 2, 3, 4 or 4.2."],
    [[], { to: 6 }, '.swift-codemods.json: "to" must be 5'],
    [[], { from: true }, '.swift-codemods.json: "from" must be 2, 3, 4 or 4.2'],
  ])("refuses %j with the config %j", (args, fields, message) => {
    expect(runOn(config(fields), args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

describe("a module's version", () => {
  const manifest = (tools) =>
    `// swift-tools-version:${tools}\nlet package = Package(name: "P", targets: [.target(name: "Tide")])\n`;
  const tide = (tools, code) => ({ "Package.swift": manifest(tools), "Sources/Tide/A.swift": code });
  const VIEW = 'let size = "tide".characters.count\n';

  test.each([
    ["the tools version", tide("4.2", NEW), [], 4.2, "tools of Swift 4.2"],
    ["a later tools version", tide("5.9", NEW), [], 5, "tools of Swift 5.9"],
    ["--from", tide("5.9", NEW), ["--from", "3"], 3, "given"],
    [
      "a spelling that outweighs the setting",
      tide("5.0", "var level: IntMax = 0\n"),
      [],
      3,
      "IntMax at A.swift:1, although",
    ],
    ["a view that Swift 5 lacks", tide("5.0", VIEW), [], 4.2, "characters at A.swift:1"],
    [
      "not the project's own namesake",
      tide("5.0", "typealias IntMax = Int\nvar level: IntMax = 0\n"),
      [],
      5,
      "tools",
    ],
    [
      "Swift 2's syntax behind a raised setting",
      tide("5.0", "func rise(inout level: Int) { for var i = 0; i < 3; i++ { level += i } }\n"),
      [],
      2,
      "its syntax is Swift 2's, although",
    ],
    [
      "not two names that a library may have",
      tide("5.0", "let sea = Sea.sharedApplication().objectForKey(1)\n"),
      [],
      5,
      "tools",
    ],
    ["not code for another compiler", tide("5.0", `#if !swift(>=4)\n${VIEW}#endif\n`), [], 5, "tools"],
  ])("comes from %s", (_, files, args, version, evidence) => {
    expect(json(files, ["--to", "5", ...args]).modules).toEqual([
      { module: "Tide", version, evidence: expect.stringContaining(evidence) },
    ]);
  });

  test("comes from an Xcode target's setting, and is in the text", () => {
    const { stdout } = runOn(readFiles(inRepository("fixtures/demo")), ["--to", "5"]);
    expect(stdout).toMatch(
      /^Pantry is taken as Swift 3: SWIFT_VERSION is 3\.0 at Pantry\.xcodeproj\/project\.pbxproj:\d+\.$/m,
    );
  });

  test.each([
    ["let tail = [1, 2][1...]\n", 4],
    ["let tail = [1, 2][1..<2]\n", 3],
  ])("with a Swift 3 manifest and a target at 4, is for %j %d", (code, version) => {
    const demo = readFiles(inRepository("fixtures/demo"));
    const [project, text] = Object.entries(demo).find(([name]) => name.endsWith(".pbxproj"));
    const files = {
      [project]: text.replaceAll("SWIFT_VERSION = 3.0", "SWIFT_VERSION = 4.0"),
      "Package.swift": 'import PackageDescription\nlet package = Package(name: "Pantry")\n',
      "Pantry/Jar.swift": code,
    };
    expect(json(files, ["--to", "5"]).modules).toMatchObject([{ module: "Pantry", version }]);
  });

  test("is the project's for code outside any target", () => {
    expect(json({ ...tide("4.0", NEW), "Notes.swift": NEW }, ["--to", "5"]).modules).toContainEqual({
      version: 4,
      evidence: expect.stringContaining("Tide has that one"),
    });
  });

  test("is not Swift 2 for later code beside it", () => {
    const script = "fileprivate func ebb(level: Int) {}\n";
    const files = {
      "Package.swift": 'import PackageDescription\nlet package = Package(name: "Tide")\n',
      "Sources/A.swift": "func rise(inout level: Int) { level++ }\n",
      "Scripts/Ebb.swift": script,
    };
    const result = runOn(files, ["--to", "5"]).files;
    expect(result["Sources/A.swift"]).toBe("func rise(_ level: inout Int) { level += 1 }\n");
    expect(result["Scripts/Ebb.swift"]).toBe(script);
  });

  test("is 5 where nothing shows it", () => {
    expect(json({ "A.swift": NEW }, ["--to", "5"]).modules).toEqual([
      { version: 5, evidence: expect.stringContaining("no setting or spelling") },
    ]);
  });

  test("is settled before the edits that remove its signs", () => {
    const code = `${VIEW}let one = true.hashValue + 0\nvar level: IntMax = 0\n`;
    expect(runOn({ "A.swift": code }, ["--to", "5"]).files["A.swift"]).not.toContain("hashValue");
  });
});

describe("a delegate method with its Swift 2 name, below a generic class", () => {
  const list = (method) => `import UIKit
class List<Item>: UIViewController, UITableViewDelegate {}
class Names: List<String> {
    ${method} indexPath: IndexPath) {}
}
`;
  const STALE = list("func tableView(_ tableView: UITableView, didSelectRowAtIndexPath");

  test("is renamed and exposed from Swift 3, where it was called", () => {
    expect(runOn({ "A.swift": STALE }, ["--to", "5", "--from", "3"]).files["A.swift"]).toBe(
      list(
        "@objc(tableView:didSelectRowAtIndexPath:) func tableView(_ tableView: UITableView, didSelectRowAt",
      ),
    );
  });

  test("is only reported from Swift 4, where it was not", () => {
    const { files, stdout } = runOn({ "A.swift": STALE }, ["--to", "5", "--from", "4"]);
    expect(files["A.swift"]).toBe(STALE);
    expect(stdout).toContain("sdk-signatures/never-called");
  });
});
