import type { Codemod } from "@swift-codemods/core";
import { Command, InvalidArgumentError, Option } from "commander";
import { printable } from "../reporters/terminal.ts";
import type { Selection } from "../selection.ts";
import { choiceOf, ORIGINS, TARGETS, versionAmong } from "../versions.ts";

const FORMATS = ["text", "diff", "json", "sarif", "xcode", "github"] as const;

export interface Flags extends Selection {
  readonly dryRun?: boolean;
  readonly check?: boolean;
  readonly strict?: boolean;
  readonly commit?: boolean;
  readonly interactive?: boolean;
  readonly format: (typeof FORMATS)[number];
  readonly verbose?: boolean;
  readonly report?: string;
  readonly exclude?: string[];
  readonly since?: string;
  readonly root?: string;
  readonly config?: string;
  readonly plugin?: string[];
  readonly jobs?: number;
}

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly description: string;
}

const repeated = (value: string, earlier: string[] = []) => [...earlier, value];
const list = (value: string, earlier: string[] = []) => [
  ...earlier,
  ...value.split(",").map((item) => item.trim()),
];

function count(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError("It must be a whole number, 1 or more.");
  return Number(value);
}

const versionIn = (versions: readonly number[]) => (value: string) => {
  const version = versionAmong(versions, value);
  if (version === undefined) throw new InvalidArgumentError(`It must be ${choiceOf(versions)}.`);
  return version;
};

/** The command as a user types it. A codemod's own package is run through npx. */
export function commandOf({ name }: Pick<Manifest, "name">): string {
  return name.startsWith("@") ? `npx ${name}` : name;
}

const upgradeExamples = (command: string) => `\
  Preview an upgrade, with a web page to review it in
    ${command} MyApp --to 5 --dry-run --report report.html
  Upgrade, with one git commit for each codemod
    ${command} MyApp --to 5 --commit
  Fail a CI job while edits or findings remain
    ${command} --to 5 --check --strict --format github`;

const codemodExamples = (command: string) => `\
  Preview this codemod's edits, with a web page to review them in
    ${command} MyApp --dry-run --report report.html
  Make them, and commit them
    ${command} MyApp --commit
  Make a whole upgrade, which takes the other codemods too
    npx swift-codemods MyApp --to 5`;

const epilogueFor = (command: string, isBatch: boolean) => `
Examples:
${(isBatch ? upgradeExamples : codemodExamples)(command)}
  Learn what to do about a finding
    ${command} explain syntax/unparsed-code
  Take the last run back
    ${command} undo

Exit codes:
  0    done, with or without findings
  1    --check found edits, or --strict found findings
  2    bad usage, a file that could not be read or written, or a failed commit
  130  Ctrl-C ended --interactive, and nothing was written`;

/** The flags that every command takes. */
export function programFor({ name, version, description }: Manifest, isBatch: boolean): Command {
  return new Command(name)
    .description(description)
    .version(version)
    .usage("[paths...] [options]")
    .argument(
      "[paths...]",
      "the files and folders to rewrite (default: the current directory); - filters standard input",
    )
    .option("--to <version>", "upgrade the code for today's compiler; the version is 5", versionIn(TARGETS))
    .option(
      "--from <version>",
      `the Swift that the code was written in: ${choiceOf(ORIGINS)} (default: detected)`,
      versionIn(ORIGINS),
    )
    .option("--only <names>", "run just these codemods, separated by commas", list)
    .option("--skip <names>", "leave out these codemods", list)
    .option("--all", "run the opt-in codemods too")
    .option("--set <codemod.option=value>", "set a codemod's option; repeatable", repeated)
    .option("-n, --dry-run", "write nothing")
    .option("--check", "write nothing, and exit 1 if anything would change")
    .option("--strict", "exit 1 if there are findings")
    .option("--commit", "make one git commit for each codemod")
    .option("--interactive", "ask about each change")
    .addOption(new Option("--format <format>", "the form of the report").choices(FORMATS).default("text"))
    .option("--verbose", "show each edit with its reason, as a dry run does, and every kind of edit")
    .option("--report <file.html>", "write the report as a web page too")
    .option("--exclude <glob>", "read these files but do not edit them; repeatable", repeated)
    .option("--since <git ref>", "edit only the files that differ from a commit")
    .option("--root <dir>", "read this folder as the project")
    .option("--config <file>", "use this config file, and not the project's own")
    .option("--plugin <module>", "run a codemod of your own too; repeatable", repeated)
    .option("--jobs <n>", "the most threads to use (default: one for each core)", count)
    .helpCommand("help [command]", "show this help, or a command's")
    .addHelpText("after", epilogueFor(commandOf({ name }), isBatch))
    .configureOutput({ outputError: (message, write) => write(`${printable(message.trim())}\n`) })
    .exitOverride();
}

/** Gives a codemod's own command that codemod's options as plain flags. */
export function addOptionFlags(program: Command, codemod: Codemod): void {
  for (const [name, { description, choices }] of Object.entries(codemod.options ?? {})) {
    program.addOption(
      new Option(`--${name} <value>`, `${description} (default: ${choices[0]})`).choices(choices),
    );
    program.on(`option:${name}`, (value: string) => {
      program.setOptionValue(
        "set",
        repeated(`${codemod.name}.${name}=${value}`, program.opts<{ set?: string[] }>().set),
      );
    });
  }
}
