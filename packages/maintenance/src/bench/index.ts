/** Times our commands against another build of them, and against ast-grep, which only parses. */
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { program } from "commander";
import { generateProject } from "./generate.ts";
import { astGrep, commandOf, measure, ours, type Subject } from "./measure.ts";

const count = (value: string) =>
  /^[1-9]\d*$/.test(value)
    ? Number(value)
    : program.error(`error: "${value}" is not a count`, { exitCode: 2 });
const existing = (name: string) => {
  const folder = path.resolve(process.env.INIT_CWD ?? ".", name);
  return fs.existsSync(folder) ? folder : program.error(`error: ${folder}: no such folder`, { exitCode: 2 });
};
const { lines, runs, against } = program
  .name("pnpm bench")
  .argument("[folders...]", "folders of Swift; without one, a project is generated")
  .option(
    "--against <checkout>",
    "a built checkout of another commit, whose default batch is the yardstick",
    existing,
  )
  .option("--lines <n>", "the size of the generated project", count, 100_000)
  .option("--runs <n>", "how many times each command runs", count, 3)
  .parse()
  .opts<{ lines: number; runs: number; against?: string }>();
const given = program.args.map(existing);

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
      `  ${name.padEnd(20)}${seconds.toFixed(2).padStart(8)} s${ratio.toFixed(2).padStart(7)}x${memory}`,
    );
  }
}

function sizeOf(folder: string): string {
  const texts = fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(".swift"))
    .map((file) => fs.readFileSync(path.join(file.parentPath, file.name), "latin1"));
  const total = texts.reduce((sum, text) => sum + text.split("\n").length - 1, 0);
  return `${total} lines in ${texts.length} Swift files`;
}

const upgrade = (name: string, folder: string) => ours(name, folder, "--to", "5");
const yardstick = (folder: string) => (against ? [commandOf(against, "the other batch", folder)] : []);
const commandsFor = (folder: string) => [ours("default batch", folder), upgrade("--to 5", folder)];

try {
  console.log(
    `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model ?? "an unknown model"}, medians of ${runs}`,
  );
  for (const folder of given.length > 0 ? given : [generated(lines)])
    compare(`${path.basename(folder)}: ${sizeOf(folder)}`, [
      ...yardstick(folder),
      astGrep(folder),
      ...commandsFor(folder),
    ]);
  compare("Ten times the input, with --to 5", [
    upgrade("10,000 lines", generated(10_000)),
    upgrade("100,000 lines", generated(100_000)),
  ]);
  compare("One file ten times as long, with --to 5", [
    upgrade("3,000 lines", generated(3000, Infinity)),
    upgrade("30,000 lines", generated(30_000, Infinity)),
  ]);
  const small = generated(100);
  compare(
    "One small file, from a cold process",
    [
      ...yardstick(small),
      { name: "node -e 0", command: [process.execPath, "-e", "0"] },
      ...commandsFor(small),
    ],
    5 * runs,
  );
} finally {
  fs.rmSync(scratch, { recursive: true });
}
