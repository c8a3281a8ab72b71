import fs from "node:fs";
import { readFiles, withFolder } from "@swift-codemods/testing";
import { expect, test } from "vitest";
import { codemods } from "../src/index.ts";
import { inRepository, run } from "./run.ts";

test("the report is the same for any number of jobs, and without shortcuts", () => {
  const fixtures = codemods.flatMap(({ name }) =>
    fs
      .readdirSync(inRepository(`fixtures/${name}`))
      .flatMap((each) =>
        Object.entries(readFiles(inRepository(`fixtures/${name}/${each}/input`))).map(([file, text]) => [
          `${name}/${each}/${file}`,
          text,
        ]),
      ),
  );
  // Comments make the project large enough for workers, at little cost.
  // One fixture would stop unsafe-reference in all the others.
  const padded = fixtures
    .filter(([name]) => !name.includes("type-taken"))
    .map(([name, text]) => [name, name.endsWith(".swift") ? text + "// padding\n".repeat(1500) : text]);
  withFolder(Object.fromEntries(padded), (folder) => {
    const report = (args, env) =>
      JSON.parse(run(folder, ["--all", "--dry-run", "--format", "json", ...args], { env }).stdout);
    const plain = report(["--jobs", "1"], { SWIFT_CODEMODS_NO_SHORTCUTS: "1" });
    expect(plain.files.length).toBeGreaterThan(50);
    for (const jobs of ["1", "2", "5"]) expect(report(["--jobs", jobs])).toEqual(plain);
  });
});
