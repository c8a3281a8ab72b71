import fs from "node:fs";
import { readFiles, withFolder } from "@swift-codemods/testing";
import { expect, test } from "vitest";
import { upgradeCodemods } from "../src/index.ts";
import { inRepository, run } from "./run.ts";

const COUNTS_WORKERS = `data:text/javascript,process.on("worker",()=>console.error("worker"))`;

/** Long literals make a project large enough for workers, at little cost. */
const PADDING = Array.from({ length: 30 }, (_, n) => [
  `Padding/Text${n}.swift`,
  `func text${n}(for timer: NSTimer) -> String { return "${n}${"text ".repeat(10_000)}" }\n`,
]);

/** In a project this large, the engine frees bodies. */
const LONG_COMMENT = `// ${"-".repeat(8_000_000)}\n`;

test("the report is the same for any number of jobs, and without shortcuts", () => {
  const fixtures = upgradeCodemods.flatMap(({ name }) =>
    fs
      .readdirSync(inRepository(`fixtures/${name}`))
      .flatMap((each) =>
        Object.entries(readFiles(inRepository(`fixtures/${name}/${each}/input`))).map(([file, text]) => [
          `${name}/${each}/${file}`,
          text,
        ]),
      ),
  );
  // One fixture would stop unsafe-reference in all the others.
  const files = [...fixtures.filter(([name]) => !name.includes("type-taken")), ...PADDING];
  withFolder(Object.fromEntries(files), (folder) => {
    const outcome = (jobs, env) => {
      const args = ["--all", "--to", "5", "--dry-run", "--format", "json", "--jobs", jobs];
      const { stdout, stderr } = run(folder, args, { env, nodeArgs: ["--import", COUNTS_WORKERS] });
      return { report: JSON.parse(stdout), hadWorkers: /^worker$/m.test(stderr) };
    };
    const { report } = outcome("1", { SWIFT_CODEMODS_NO_SHORTCUTS: "1" });
    expect(report.files.length).toBeGreaterThan(80);
    expect(outcome("1")).toEqual({ report, hadWorkers: false });
    expect(outcome("2")).toEqual({ report, hadWorkers: true });
    fs.writeFileSync(`${folder}/Padding/Comment.swift`, LONG_COMMENT);
    expect(outcome("5")).toEqual({ report, hadWorkers: true });
  });
});
