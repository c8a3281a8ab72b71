import fs from "node:fs";
import { OptionError, type Codemod } from "@swift-codemods/core";
import { CommanderError } from "commander";
import { UsageError } from "../errors.ts";
import { printable } from "../reporters/terminal.ts";
import type { Catalog } from "../selection.ts";
import { explain, listing } from "./describe.ts";
import { addOptionFlags, programFor, type Flags, type Manifest } from "./flags.ts";
import { migrateCommand } from "./migrate.ts";
import { loadPlugins } from "./plugins.ts";
import { tuneProcess } from "./tuning.ts";
import { undoCommand } from "./undo.ts";

/** Runs the batch command on this process's arguments. `manifest` is the `package.json` that names it. */
export function runBatchCommand(codemods: readonly Codemod[], manifest: URL): Promise<void>;
/** With `source`, a module that exports these codemods, alone or in arrays, independent projects run on separate threads. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- a released signature stays as it is listed
export function runBatchCommand(codemods: readonly Codemod[], manifest: URL, source: URL): Promise<void>;
export function runBatchCommand(codemods: readonly Codemod[], manifest: URL, source?: URL): Promise<void> {
  return main({ codemods, isBatch: true, source: source?.href }, manifest);
}

/** Runs one codemod's own command, which takes that codemod's options as plain flags. */
export function runCodemodCommand(codemod: Codemod, manifest: URL): Promise<void> {
  return main({ codemods: [codemod], isBatch: false }, manifest);
}

async function main({ codemods: own, isBatch, source }: Catalog, manifestUrl: URL): Promise<void> {
  tuneProcess();
  const manifest = JSON.parse(fs.readFileSync(manifestUrl, "utf8")) as Manifest;
  const program = programFor(manifest, isBatch);
  if (!isBatch) for (const codemod of own) addOptionFlags(program, codemod);
  const flags = () => program.opts<Flags>();
  const codemods = async () => [...own, ...(await loadPlugins(flags().plugin ?? [], own))];

  program.action(async (paths: string[]) => {
    const all = await codemods();
    process.exitCode = await migrateCommand(
      paths,
      flags(),
      { codemods: all, isBatch, source, plugins: all.slice(own.length) },
      manifest,
    );
  });
  program
    .command("list")
    .description("list the codemods, in the order in which they run")
    .action(async () => console.log(listing(await codemods())));
  program
    .command("explain <topic>")
    .description("describe a codemod, a finding by its id, or the codemods for a proposal such as SE-0160")
    .action(async (topic: string) => console.log(explain(topic, await codemods())));
  program
    .command("undo [dir]")
    .description("take back the last run that wrote from this directory, or to this project")
    .option("--keep-edited", "leave the files that were edited after that run, and step past it")
    .action(async (directory: string | undefined, own: { keepEdited?: boolean }) => {
      process.exitCode = await undoCommand(directory ?? ".", { ...flags(), ...own });
    });

  // A reader such as `head` may leave before the report is over.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  try {
    await program.parseAsync();
  } catch (error) {
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
    if (error instanceof UsageError || error instanceof OptionError)
      console.error(printable(`error: ${error.message}`));
    else if (!(error instanceof CommanderError)) console.error(error);
  }
}
