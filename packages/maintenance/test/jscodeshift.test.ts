import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";
import { readFiles, withFolder } from "@swift-codemods/testing";
import { expect, test } from "vitest";
import { root } from "../src/repository.ts";

const JSCODESHIFT = createRequire(import.meta.url).resolve("jscodeshift/bin/jscodeshift.js");
/** jscodeshift starts one worker fewer than there are cores. */
const FIVE_CORES = 'data:text/javascript,import os from "node:os"; os.cpus = () => Array(5).fill({});';

function filesAfter(files, args) {
  return withFolder(files, (cwd) =>
    withFolder({}, (state) => {
      const result = spawnSync(process.execPath, args, {
        cwd,
        encoding: "utf8",
        env: { ...process.env, XDG_STATE_HOME: state },
      });
      return { ...result, files: readFiles(cwd) };
    }),
  );
}

const underJscodeshift = (name, files, flags = []) =>
  filesAfter(files, [
    "--import",
    FIVE_CORES,
    JSCODESHIFT,
    "-t",
    path.join(root, `codemods/${name}/transform.cjs`),
    "--extensions=swift",
    "--no-babel",
    ...flags,
    ".",
  ]);
const underOwnCommand = (name, files, flags = []) =>
  filesAfter(files, [path.join(root, `codemods/${name}/bin/${name}.js`), ...flags]);

test("several workers give what our command gives, with evidence from files that others rewrite", () => {
  const files = Object.fromEntries(
    Array.from({ length: 30 }, (_, n) => [
      [`Model/Holder${n}.swift`, `class Holder${n} { var data = NSData(); var kept = NSData() }\n`],
      [
        `Uses/Use${n}.swift`,
        `func use${n}(holder: Holder${n}) { print(holder.data.length, holder.kept.length, holder.kept.bytes) }\n`,
      ],
    ]).flat(),
  );
  const { stdout, files: after } = underJscodeshift("drop-ns-prefix", files, ["--value-types=always"]);
  expect(stdout).toContain("Spawning 4 workers");
  expect(stdout).toContain("NSData stays a class");
  expect(after["Uses/Use7.swift"]).toContain("holder.data.count, holder.kept.length");
  expect(after).toEqual(underOwnCommand("drop-ns-prefix", files, ["--value-types=always"]).files);
});

test("Objective-C evidence counts, and the project file is left with a message", () => {
  const demo = readFiles(path.join(root, "fixtures/demo"));
  const { stdout, files } = underJscodeshift("objc-inference", demo);
  const project = "Pantry.xcodeproj/project.pbxproj";
  expect(files).toEqual({ ...underOwnCommand("objc-inference", demo).files, [project]: demo[project] });
  expect(stdout).toContain(`jscodeshift cannot edit ${project}`);
});

test("a codemod that edits no Swift file says once what it cannot edit", () => {
  const files = { "A.swift": "let a = 1\n", "B.swift": "let b = 1\n", ".swift-version": "4.2\n" };
  const { stdout, files: after } = underJscodeshift("project-settings", files, ["--run-in-band"]);
  expect(after).toEqual(files);
  expect(stdout.match(/jscodeshift cannot edit \.swift-version/g)).toHaveLength(1);
});

test("a file that is not UTF-8 is refused, not damaged", () => {
  const bytes = Buffer.from("// \xa9\nvar timer: NSTimer?\n", "latin1");
  expect(underJscodeshift("drop-ns-prefix", { "A.swift": bytes })).toMatchObject({
    stdout: expect.stringContaining("not in UTF-8"),
    files: { "A.swift": bytes.toString() },
  });
});
