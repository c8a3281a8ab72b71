import fs from "node:fs";
import path from "node:path";
import { install, packageFolders, runTool } from "../lib/workspace.js";

install();

// The compiler's version is part of Turborepo's cache key, so a run that skipped the checks never stands for one with them.
const compiler = runTool("swiftc", ["--version"], { stdio: "pipe" }).stdout?.toString().trim() ?? "";
const resultFiles = packageFolders().map((folder) => path.join(folder, ".turbo/test-results.json"));
for (const file of resultFiles) fs.rmSync(file, { force: true });

const { status } = runTool(
  "turbo",
  ["run", "test", "--continue=dependencies-successful", "--concurrency=2"],
  {
    env: { SWIFT_CODEMODS_COMPILER: compiler },
  },
);

const results = resultFiles.filter(fs.existsSync).map((file) => JSON.parse(fs.readFileSync(file, "utf8")));
const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
if (!compiler) console.log("Notice: there is no swiftc on PATH, so the compiler checks were skipped.");
console.log(
  `${total("numPassedTests")} passed, ${total("numFailedTests")} failed, ${total("numPendingTests")} skipped`,
);
process.exitCode = status ?? 2;
