import fs from "node:fs";
import path from "node:path";
import { apply } from "../apply.ts";
import { namedConfig } from "../config.ts";
import { causeOf, UsageError, type FileError } from "../errors.ts";
import { encode } from "../files/encoding.ts";
import { realPathOf } from "../files/paths.ts";
import { suggestionFor } from "../names.ts";
import { plan, type Request } from "../plan.ts";
import type { Report } from "../report.ts";
import { formatGithub, formatXcode } from "../reporters/annotations.ts";
import { formatDiff } from "../reporters/diff.ts";
import { formatHtml } from "../reporters/html.ts";
import { formatJson } from "../reporters/json.ts";
import { formatSarif } from "../reporters/sarif.ts";
import { colorsFor, printable } from "../reporters/terminal.ts";
import { findingBlocks, formatText } from "../reporters/text.ts";
import { choose, type Catalog } from "../selection.ts";
import type { Flags, Manifest } from "./flags.ts";

/** The main command. Answers with the exit code. */
export async function migrateCommand(
  paths: readonly string[],
  flags: Flags,
  catalog: Catalog,
  manifest: Manifest,
): Promise<number> {
  checkUsage(paths, flags);
  const cwd = realPathOf(".", process.cwd());
  const request: Request = {
    ...flags,
    paths: paths.length > 0 ? paths : ["."],
    cwd,
    config: flags.config === undefined ? undefined : namedConfig(flags.config, cwd),
    writes: !flags.dryRun && !flags.check,
    choose(config) {
      const choice = choose(catalog, flags, config);
      // Only the text format has a place for offers.
      return flags.format === "text" ? choice : { ...choice, offered: [], offersUpgrade: false };
    },
  };
  const isFilter = paths[0] === "-";
  const report = isFilter
    ? await (await import("./standard-input.ts")).planStandardInput(request)
    : await migratePaths(request, flags);

  const errors = [...report.errors, ...(flags.report === undefined ? [] : writePage(report, flags.report))];
  printErrors(errors);
  if (isFilter && flags.format === "text" && request.writes) printFiltered(report);
  else process.stdout.write(formatted(report, flags, manifest));
  return errors.length > 0 ? 2 : flags.check && report.files.some(({ edits }) => edits.length > 0) ? 1 : 0;
}

export function printErrors(errors: readonly FileError[]): void {
  for (const error of errors) console.error(printable(`error: ${error.path} ${error.message}`));
}

function checkUsage(paths: readonly string[], { interactive, since, report }: Flags): void {
  const [first = "."] = paths;
  if (paths.includes("-") && (paths.length > 1 || interactive || since !== undefined))
    throw new UsageError("- cannot be combined with other paths, --interactive or --since");
  const suggestion =
    first === "-" || fs.existsSync(first) ? "" : suggestionFor(first, ["list", "explain", "undo"]);
  if (suggestion) throw new UsageError(`${first}: no such file or directory${suggestion}`);
  if (report === undefined) return;
  // A forgotten file name must not cost the source file that follows the flag.
  if (!/\.html?$/i.test(report))
    throw new UsageError(`--report needs a file name that ends in .html, not "${report}"`);
  if (!fs.existsSync(path.dirname(report)))
    throw new UsageError(`--report ${report}: its folder does not exist`);
}

async function migratePaths(request: Request, { interactive }: Flags): Promise<Report> {
  const reviewer = interactive ? new (await import("./review.ts")).Reviewer() : undefined;
  const showsProgress = process.stderr.isTTY && !interactive && process.env.TERM !== "dumb";
  const progress = (text: string) => {
    if (showsProgress) process.stderr.write(`\r\x1b[K${text}`);
  };
  try {
    progress("Reading the project…");
    const planned = await plan({
      ...request,
      review: reviewer?.review,
      onStep: ({ name }) => progress(`Running ${name}…`),
    });
    progress(request.writes ? "Writing…" : "");
    return request.writes ? await apply(planned, request.cwd) : planned;
  } finally {
    progress("");
    reviewer?.close();
  }
}

/** The text goes to standard output, and so its findings go to standard error. */
function printFiltered({ files }: Report): void {
  for (const file of files) {
    for (const lines of findingBlocks(file, colorsFor(process.stderr))) console.error(lines.join("\n"));
    process.stdout.write(encode(file.text, file.encoding));
  }
}

function writePage(report: Report, file: string): FileError[] {
  try {
    fs.writeFileSync(file, formatHtml(report));
    return [];
  } catch (error) {
    return [{ path: file, message: `could not be written: ${causeOf(error)}` }];
  }
}

function formatted(
  report: Report,
  { format, verbose, dryRun, check }: Flags,
  manifest: Manifest,
): string | Buffer {
  if (format === "sarif") return formatSarif(report, manifest);
  if (format !== "text")
    return { diff: formatDiff, json: formatJson, xcode: formatXcode, github: formatGithub }[format](report);
  const command = manifest.name.startsWith("@") ? `npx ${manifest.name}` : manifest.name;
  return formatText(report, {
    listsEdits: verbose ?? dryRun ?? check ?? false,
    color: colorsFor(process.stdout),
    command,
  });
}
