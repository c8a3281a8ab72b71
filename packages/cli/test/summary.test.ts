import { expect, test } from "vitest";
import { xcodeProject } from "./projects.ts";
import { MARKS, PLUGIN } from "./review-fixtures.ts";
import { runOn } from "./run.ts";

const RARE = Array.from({ length: 8 }, (_, index) => `let r${index} = oldRare${index}\n`).join("");
const EDITS = {
  ...PLUGIN,
  "A.swift": `let a = (oldState, oldState)\nlet b = slice\nlet c = slice\n${RARE}`,
  "My File.swift": "let d = oldState\nlet e = sliceOfText\n",
};

test("edits are grouped by kind, and rare renames share a line", () => {
  expect(runOn(EDITS, MARKS).stdout).toContain(`marks: 11 edits in 2 files
  oldState → newState, 3 times in 2 files
  oldRare0 → newRare0, once
  oldRare1 → newRare1, once
  oldRare2 → newRare2, once
  5 more renames, 5 times in 1 file
wraps: 6 edits in 2 files
  slice is used as a String (and 1 like it), 3 times in 2 files
`);
});

test("--verbose lists every kind", () => {
  const { stdout } = runOn(EDITS, [...MARKS, "--verbose"]);
  expect(stdout).toContain("oldRare7 → newRare7, once");
  expect(stdout).not.toContain("more renames");
});

test("a bare insertion is named, and places do not split its kind", () => {
  const source =
    "class Wall: NSObject {\n  func paint() {}\n  func wash() {}\n}\nlet a = #selector(Wall.paint)\nlet b = #selector(Wall.wash)\n";
  expect(runOn({ "My Wall.swift": source }, []).stdout).toContain(
    "  add @objc: used by #selector, 2 times in 1 file\n",
  );
});

test("a run without Swift files says so", () => {
  const { stdout, stderr } = runOn({ "notes.txt": "" }, []);
  expect(stdout + stderr).toMatch(/no Swift file/i);
});

test("a run whose Swift files are all left out says that", () => {
  expect(runOn({ "A.swift": "" }, ["--exclude", "A.swift"]).stdout).toContain(
    "but for 1 that is ignored, excluded",
  );
});

test("names in lower case do not split a kind", () => {
  const source = "enum Mode { case Fast, VerySlow }\nfunc go(a: Int) {}\nfunc goOn(a: Int) {}\n";
  const { stdout } = runOn({ "A.swift": source }, ["--from", "2", "--only", "enum-cases,first-labels"]);
  expect(stdout).toContain("the case Fast becomes fast (and 1 like it), 2 times");
  expect(stdout).toContain("go had no first label in Swift 2 (and 1 like it), 2 times");
});

test("targets of one name and version share a line", () => {
  const files = Object.fromEntries(
    ["Mac", "Phone"].flatMap((name) => [
      [`${name}/App.xcodeproj/project.pbxproj`, xcodeProject("App", ["A.swift"])],
      [`${name}/A.swift`, ""],
    ]),
  );
  const { stdout } = runOn(files, ["-n", "--only", "enum-cases"]);
  expect(stdout.match(/.* is taken as Swift 3/g)).toEqual(["App, in 2 targets, is taken as Swift 3"]);
});

test("standard input has one name in places and in reasons", () => {
  const input = "class Wall: NSObject {\n  func paint() {}\n}\nlet a = #selector(Wall.paint)\n";
  expect(runOn({}, ["-", "-n"], { input }).stdout).toContain(
    "stdin.swift:2:3 used by #selector at stdin.swift:4",
  );
});
