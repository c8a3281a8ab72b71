import fs from "node:fs";
import v8 from "node:v8";
import { OptionError, type Codemod } from "@swift-codemods/core";
import { Command, CommanderError, Option } from "commander";
import { UsageError } from "./errors.ts";
import { formatDiff } from "./reporters/diff.ts";
import { formatJson } from "./reporters/json.ts";
import { formatText, printable } from "./reporters/text.ts";
import { run, type Report } from "./run.ts";
import { chooseSteps, type Selection } from "./selection.ts";

const FORMATS = ["text", "diff", "json"] as const;

interface Flags extends Selection {
  readonly dryRun?: boolean;
  readonly check?: boolean;
  readonly verbose?: boolean;
  readonly format: (typeof FORMATS)[number];
  readonly exclude?: string[];
  readonly root?: string;
}

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly description: string;
}

/** Runs the batch command on this process's arguments. `manifest` is the `package.json` that names it. */
export function runBatchCommand(codemods: readonly Codemod[], manifest: URL): Promise<void> {
  const width = Math.max(...codemods.map(({ name }) => name.length));
  const listing = codemods.map(({ name, summary }) => `  ${name.padEnd(width)}  ${summary}`).join("\n");
  return execute(commandFor(manifest).addHelpText("after", `\nCodemods:\n${listing}`), codemods);
}

/** Runs one codemod's own command, which takes that codemod's options as plain flags. */
export function runCodemodCommand(codemod: Codemod, manifest: URL): Promise<void> {
  const command = commandFor(manifest);
  for (const [name, { description, choices }] of Object.entries(codemod.options ?? {})) {
    command.addOption(
      new Option(`--${name} <value>`, `${description} (default: ${choices[0]})`).choices(choices),
    );
    command.on(`option:${name}`, (value: string) => {
      command.setOptionValue("set", [
        ...(command.opts<Flags>().set ?? []),
        `${codemod.name}.${name}=${value}`,
      ]);
    });
  }
  return execute(command, [codemod]);
}

function commandFor(manifest: URL): Command {
  const { name, version, description } = JSON.parse(fs.readFileSync(manifest, "utf8")) as Manifest;
  const repeated = (value: string, earlier: string[] = []) => [...earlier, value];
  const list = (value: string, earlier: string[] = []) => [
    ...earlier,
    ...value.split(",").map((item) => item.trim()),
  ];
  return new Command(name)
    .description(description)
    .version(version)
    .argument("[paths...]", "the files and folders to rewrite (default: the current directory)")
    .option("--only <names>", "run just these codemods, separated by commas", list)
    .option("--skip <names>", "leave out these codemods", list)
    .option("--set <codemod.option=value>", "set a codemod's option; repeatable", repeated)
    .option("--dry-run", "write nothing")
    .option("--check", "write nothing, and exit 1 if anything would change")
    .addOption(new Option("--format <format>", "the form of the report").choices(FORMATS).default("text"))
    .option("--verbose", "list each edit with its reason, as a dry run does")
    .option("--exclude <glob>", "read these files but do not edit them; repeatable", repeated)
    .option("--root <dir>", "read this folder as the project")
    .configureOutput({ outputError: (message, write) => write(`${printable(message.trim())}\n`) })
    .exitOverride();
}

async function execute(command: Command, codemods: readonly Codemod[]): Promise<void> {
  // V8's optimizing compiler takes seconds over the grammar's huge functions, and the process cannot end before it does.
  v8.setFlagsFromString("--liftoff-only");
  // A reader such as `head` may leave before the report is over.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  try {
    const flags = command.parse().opts<Flags>();
    const report = await run({
      paths: command.args.length > 0 ? command.args : ["."],
      steps: chooseSteps(codemods, flags),
      cwd: process.cwd(),
      root: flags.root,
      exclude: flags.exclude ?? [],
      writes: !flags.dryRun && !flags.check,
    });
    for (const { path, message } of report.errors) console.error(printable(`error: ${path} ${message}`));
    process.stdout.write(formatted(report, flags));
    const wouldChange = flags.check && report.files.some(({ edits }) => edits.length > 0);
    process.exitCode = report.errors.length > 0 ? 2 : wouldChange ? 1 : 0;
  } catch (error) {
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
    if (error instanceof UsageError || error instanceof OptionError)
      console.error(printable(`error: ${error.message}`));
    else if (!(error instanceof CommanderError)) console.error(error);
  }
}

function formatted(report: Report, { format, verbose = false }: Flags): string | Buffer {
  if (format === "json") return formatJson(report);
  if (format === "diff") return formatDiff(report);
  return formatText(report, {
    listsEdits: verbose || !report.wasWritten,
    hasColor: process.stdout.isTTY && process.stdout.hasColors(),
  });
}
