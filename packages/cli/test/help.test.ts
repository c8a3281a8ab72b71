import { expect, test } from "vitest";
import { PLUGIN } from "./review-fixtures.ts";
import { runOn, SINGLE } from "./run.ts";

const explain = (topic) => runOn(PLUGIN, ["explain", topic, "--plugin", "marks.mjs"]);

test("help and --help have examples and exit codes", () => {
  const { status, stdout } = runOn({}, ["help"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Examples:[^]*--to 5 --commit[^]*Exit codes:\n {2}0 .*\n {2}1 .*\n {2}2 /);
  expect(runOn({}, ["--help"]).stdout).toBe(stdout);
  expect(runOn({}, ["help", "explain"]).stdout).toContain("explain [options] <topic>");
});

test.each([
  ["marks/risky", /^marks\/risky\nIt is risky\.\n\nLevel: behaviour[^]*Mend what is risky\./],
  ["marks", /marks\/risky \(behaviour\)[^]*marks\/broken \(error\)[^]*marks\/untidy \(advice\)/],
  ["syntax/unparsed-code", /Level: error[^]*What to do/],
  ["syntax", /syntax\/unparsed-code \(error\)/],
  ["SE-0160", /^objc-inference \(SE-0160\)/],
  ["se-69", /^drop-ns-prefix /],
])("explain %s", (topic, text) => {
  expect(explain(topic)).toMatchObject({ status: 0, stdout: expect.stringMatching(text) });
});

test.each([
  ["marks/riskey", 'did you mean "marks/risky"?'],
  ["mark/risky", 'did you mean "marks"?'],
  ["SE-9999", "no codemod follows SE-9999"],
])("explain %s is refused", (topic, message) => {
  expect(explain(topic)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("a codemod's own help does not pass its command off as the upgrade", () => {
  const { stdout } = runOn({}, ["--help"], { bin: SINGLE });
  expect(stdout.match(/^ {4}npx .*--to 5/gm)).toEqual(["    npx swift-codemods MyApp --to 5"]);
});
