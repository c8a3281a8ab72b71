import { expect, test } from "vitest";
import { MARKS, PLUGIN } from "./review-fixtures.ts";
import { runOn } from "./run.ts";

const FILES = {
  ...PLUGIN,
  "A.swift": "let a = oldName\nlet b = untidy\nlet c = plain\n",
  "B.swift": "let d = broken\nlet e = risky\n",
};
const IN_ORDER = ["behaviour, marks/risky", "error, marks", "error, marks/broken", "advice, marks/untidy"];
const inFormat = (format) => runOn(FILES, [...MARKS, "-n", "--format", format]);
const tagsIn = (text) => Array.from(text.matchAll(/Look at \w+\. \[(.*)\]/g), ([, tag]) => tag);

test("text ends with the findings in order of danger, and one without a kind is an error", () => {
  const { stdout } = inFormat("text");
  const ending = stdout.slice(stdout.indexOf("oldName → newName"));
  expect(tagsIn(ending)).toEqual(IN_ORDER);
  expect(ending.match(/^[\w ]+ \(\d\)/gm)).toEqual(["Changes of behaviour (1)", "Errors (2)", "Advice (1)"]);
  expect(ending).toContain('"swift-codemods explain marks/risky"');
});

test("github puts findings before edits, in order of danger", () => {
  const titles = Array.from(inFormat("github").stdout.matchAll(/title=(.*)::/g), ([, title]) => title);
  expect(titles.map(decodeURIComponent)).toEqual([...IN_ORDER, "marks"]);
});

test.each([
  ["xcode", ({ stdout }) => tagsIn(stdout)],
  ["diff", ({ stderr }) => tagsIn(stderr)],
  [
    "json",
    ({ stdout }) =>
      JSON.parse(stdout).files.flatMap(({ findings }) => findings.map(({ level, id }) => `${level}, ${id}`)),
  ],
  [
    "sarif",
    ({ stdout }) =>
      JSON.parse(stdout).runs[0].results.flatMap(({ properties }) =>
        properties ? `${properties.level}, ${properties.id}` : [],
      ),
  ],
])("%s has each finding's level and id", (format, tagsOf) => {
  expect(tagsOf(inFormat(format)).sort()).toEqual(IN_ORDER.toSorted());
});

test.each([
  ["let a = untidy\n", ["--strict"], 1],
  ["let a = untidy\n", ["--check"], 0],
  ["let a = oldName\n", ["--strict"], 0],
  ["let a = untidy // swift-codemods:disable-line\n", ["--strict"], 0],
])("%j with %j exits %i", (source, args, status) => {
  expect(runOn({ ...PLUGIN, "A.swift": source }, [...MARKS, ...args]).status).toBe(status);
});

test("--strict still writes, and an error outranks it", () => {
  expect(runOn({ ...FILES, "Bad.swift": "\0\0\0" }, [...MARKS, "--strict"])).toMatchObject({
    status: 2,
    files: { "A.swift": expect.stringContaining("newName") },
  });
});
