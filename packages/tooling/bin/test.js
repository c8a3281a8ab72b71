/**
 * Runs all tests, and hands its arguments to Vitest. With `--changed`, it skips the packages whose tests have passed
 * with the same inputs.
 */
import fs from "node:fs";
import path from "node:path";
import { install, packageFolders, root, runTool } from "../lib/workspace.js";

install();

const compiler = runTool("swiftc", ["--version"], { stdio: "pipe" }).stdout?.toString().trim() ?? "";
const resultFiles = [root, ...packageFolders()].map((folder) =>
  path.join(folder, ".turbo/test-results.json"),
);
for (const file of resultFiles) fs.rmSync(file, { force: true });

function testAll() {
  const built = runTool("turbo", ["run", "build", "--output-logs=errors-only"]);
  if (built.status !== 0) return built;
  return runTool("vitest", [
    "run",
    "--config",
    "packages/tooling/vitest.all.config.js",
    ...process.argv.slice(2),
  ]);
}

function testChanged() {
  // The compiler's version is part of Turborepo's cache key, so a run that skipped the checks never stands for one with them.
  return runTool("turbo", ["run", "test", "--continue=dependencies-successful", "--concurrency=2"], {
    env: { SWIFT_CODEMODS_COMPILER: compiler },
  });
}

const { status } = process.argv.includes("--changed") ? testChanged() : testAll();

const results = resultFiles.filter(fs.existsSync).map((file) => JSON.parse(fs.readFileSync(file, "utf8")));
const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
if (!compiler) console.log("Notice: there is no swiftc on PATH, so the compiler checks were skipped.");
console.log(
  `${total("numPassedTests")} passed, ${total("numFailedTests")} failed, ${total("numPendingTests")} skipped`,
);
process.exitCode = status ?? 2;
