/** Times our commands against ast-grep, which only parses. */
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { program } from "commander";
import { generateProject } from "./generate.ts";
import { astGrep, measure, ours, type Subject } from "./measure.ts";

const count = (value: string) =>
  /^[1-9]\d*$/.test(value)
    ? Number(value)
    : program.error(`error: "${value}" is not a count`, { exitCode: 2 });
const { lines, runs } = program
  .name("pnpm bench")
  .argument("[folder]", "a folder of Swift; without one, a project is generated")
  .option("--lines <n>", "the size of the generated project", count, 100_000)
  .option("--runs <n>", "how many times each command runs", count, 3)
  .parse()
  .opts<{ lines: number; runs: number }>();
const given =
  program.args[0] === undefined ? undefined : path.resolve(process.env.INIT_CWD ?? ".", program.args[0]);
if (given && !fs.existsSync(given)) program.error(`error: ${given}: no such folder`, { exitCode: 2 });

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "swift-codemods-bench-"));

function generated(size: number, linesPerFile?: number): string {
  const folder = path.join(scratch, `${size}-${linesPerFile ?? ""}`);
  generateProject(folder, size, linesPerFile);
  return folder;
}

function compare(title: string, subjects: readonly Subject[], times = runs): void {
  console.log(`\n${title}`);
  for (const { name, seconds, ratio, peakMegabytes } of measure(subjects, times)) {
    const memory = peakMegabytes ? `${peakMegabytes.toFixed(0).padStart(7)} MB` : "";
    console.log(
      `  ${name.padEnd(20)}${seconds.toFixed(2).padStart(8)} s${ratio.toFixed(1).padStart(7)}x${memory}`,
    );
  }
}

try {
  const folder = given ?? generated(lines);
  const files = fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(".swift"));
  const total = files.reduce(
    (sum, file) =>
      sum + fs.readFileSync(path.join(file.parentPath, file.name), "latin1").split("\n").length - 1,
    0,
  );
  console.log(
    `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model ?? "an unknown model"}, medians of ${runs}`,
  );

  const alone = ["unsafe-reference", "unique-reference"].map((name) => ours(name, folder, "--only", name));
  compare(`${total} lines in ${files.length} Swift files`, [
    astGrep(folder),
    ours("default batch", folder),
    ...alone,
  ]);
  compare("Ten times the input", [
    ours("10,000 lines", generated(10_000)),
    ours("100,000 lines", generated(100_000)),
  ]);
  compare("One file ten times as long", [
    ours("3,000 lines", generated(3000, Infinity)),
    ours("30,000 lines", generated(30_000, Infinity)),
  ]);
  compare(
    "One small file, from a cold process",
    [{ name: "node -e 0", command: [process.execPath, "-e", "0"] }, ours("default batch", generated(100))],
    5 * runs,
  );
} finally {
  fs.rmSync(scratch, { recursive: true });
}
