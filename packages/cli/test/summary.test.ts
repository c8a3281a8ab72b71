import { expect, test } from "vitest";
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
