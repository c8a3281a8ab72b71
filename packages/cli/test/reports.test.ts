import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import Ajv from "ajv";
import draft4 from "ajv/lib/refs/json-schema-draft-04.json";
import { withFolder } from "@swift-codemods/testing";
import { expect, test } from "vitest";
import { ALL_VALUE_TYPES, BATCH, OLD, run, runOn } from "./run.ts";

const NAME = "A, b: 100%.swift";
const FILES = {
  ...ALL_VALUE_TYPES,
  [NAME]: `${OLD}\tlet data = NSMutableData() // \x1b[31m\n`,
  "Bad.swift": "\0\0\0",
};
const ID = "drop-ns-prefix/mutable-class";
const FINDING =
  "NSMutableData has a value counterpart. If nothing relies on a shared reference, use a variable of type Data.";

test("text has code frames, kinds of edit and next steps, and no escape codes in a pipe", () => {
  expect(runOn(FILES, ["--verbose"], { env: { CI: "true" } }).stdout)
    .toBe(`${NAME}:1:12 NSTimer became Timer [drop-ns-prefix]
    1 | - var timer: NSTimer?
      | + var timer: Timer?

drop-ns-prefix: 1 edit in 1 file
  NSTimer → Timer, once

Advice (1): the code builds, and does what it did

${NAME}:2:13 finding: ${FINDING} [advice, ${ID}]
    2 | \tlet data = NSMutableData() // \uFFFD[31m
      | \t           ^

Made 1 edit in 1 file, after reading 2 Swift files.
Next:
  - See to 1 file with an error, and run again.
  - Review the diff and build. "swift-codemods undo" takes this run back.
  - Settle 1 finding by hand. For help with one, give its id: "swift-codemods explain ${ID}".
`);
  expect(runOn(FILES, []).stdout).not.toContain("NSTimer became Timer");
});

// util-linux's `script` gives the command a terminal.
test.skipIf(process.platform !== "linux")(
  "a terminal gets progress, and colours unless NO_COLOR is set",
  () => {
    const onTerminal = (env) =>
      withFolder({ "A.swift": OLD }, (cwd) =>
        execFileSync("script", ["--quiet", "--command", '"$NODE" "$BATCH" --dry-run', "/dev/null"], {
          cwd,
          encoding: "utf8",
          env: { PATH: process.env.PATH, TERM: "xterm", NODE: process.execPath, BATCH, ...env },
        }),
      );
    expect(onTerminal({})).toContain("\x1b[32m+ var timer");
    const plain = onTerminal({ NO_COLOR: "1" });
    expect(plain).toContain("Running drop-ns-prefix…");
    expect(plain).not.toContain("\x1b[32m");
  },
);

test("sarif validates against the 2.1.0 schema", () => {
  const folder = path.dirname(createRequire(import.meta.url).resolve("@microsoft/jest-sarif/package.json"));
  const schemaFile = fs
    .readdirSync(folder, { recursive: true })
    .find((name) => /^lib.*sarif-2\.1\.0.*\.json$/.test(name));
  const ajv = new Ajv({ schemaId: "auto" }).addMetaSchema(draft4);
  const log = JSON.parse(runOn(FILES, ["--dry-run", "--format", "sarif"]).stdout);
  ajv.validate(JSON.parse(fs.readFileSync(path.join(folder, schemaFile), "utf8")), log);
  expect(ajv.errors).toBeNull();
  expect(log.runs[0].invocations[0].executionSuccessful).toBe(false);
  expect(log.runs[0].tool.driver.rules.find(({ id }) => id === "drop-ns-prefix")).toMatchObject({
    fullDescription: { text: expect.stringContaining("Foundation") },
    help: { text: expect.stringContaining(`${ID} (advice): `) },
  });
  expect(log.runs[0].results[1]).toEqual({
    ruleId: "drop-ns-prefix",
    level: "warning",
    message: { text: FINDING },
    partialFingerprints: { "lineContent/v1": expect.stringMatching(/^[\da-f]{32}:1$/) },
    rank: 30,
    properties: { id: ID, level: "advice" },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: "A%2C%20b%3A%20100%25.swift" },
          region: { startLine: 2, startColumn: 13 },
        },
      },
    ],
  });
});

test("xcode has absolute paths and levels", () => {
  withFolder(FILES, (folder) => {
    expect(run(folder, ["--check", "--format", "xcode"]).stdout)
      .toBe(`${folder}/${NAME}:1:12: warning: Needs an edit: NSTimer became Timer [drop-ns-prefix]
${folder}/${NAME}:2:13: warning: ${FINDING} [advice, ${ID}]
${folder}/Bad.swift:1:1: error: This file could not be read: it is a binary file
`);
  });
});

test("github escapes its properties", () => {
  expect(runOn({ ...FILES, "New\nline.swift": OLD }, ["--format", "github"]).stdout)
    .toBe(`::warning file=A%2C b%3A 100%25.swift,line=2,col=13,title=advice%2C ${ID}::${FINDING}
::notice file=A%2C b%3A 100%25.swift,line=1,col=12,title=drop-ns-prefix::Edited: NSTimer became Timer
::notice file=New%0Aline.swift,line=1,col=12,title=drop-ns-prefix::Edited: NSTimer became Timer
::error file=Bad.swift::This file could not be read: it is a binary file
`);
});
