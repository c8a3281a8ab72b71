import fs from "node:fs";
import path from "node:path";
import { apply } from "../apply.ts";
import { namedConfig } from "../config.ts";
import { UsageError, type FileError } from "../errors.ts";
import { realPathOf } from "../files/paths.ts";
import { suggestionFor } from "../names.ts";
import { plan, type Plan, type Request } from "../plan.ts";
import type { Commits, Report } from "../report.ts";
import { printable } from "../reporters/terminal.ts";
import { passedOverNote } from "../reporters/text.ts";
import { choose, type Catalog } from "../selection.ts";
import { makeCommits, plannedCommits } from "./commits.ts";
import { ExcludeCheck } from "./excludes.ts";
import type { Flags, Manifest } from "./flags.ts";
import { printFiltered, printReport, writePage } from "./output.ts";
import { Repository } from "./repository.ts";

/** The main command. Answers with the exit code. */
export async function migrateCommand(
  paths: readonly string[],
  flags: Flags,
  catalog: Catalog,
  tool: Manifest,
): Promise<number> {
  checkUsage(paths, flags);
  const cwd = realPathOf(".", process.cwd());
  const request: Request = {
    ...flags,
    paths: paths.length > 0 ? paths : ["."],
    cwd,
    config: flags.config === undefined ? undefined : namedConfig(flags.config, cwd),
    writes: !flags.dryRun && !flags.check,
    keepsStages: flags.commit,
    source: catalog.source,
    choose(config) {
      const choice = choose(catalog, flags, config);
      // Only the text format has a place for offers.
      return flags.format === "text" ? choice : { ...choice, offered: [], offersUpgrade: false };
    },
  };
  const isFilter = paths[0] === "-";
  const report = isFilter
    ? { ...(await (await import("./standard-input.ts")).planStandardInput(request)), roots: [] }
    : await migratePaths(request, flags, catalog, tool);

  const subject = { roots: report.roots, cwd, tool };
  const errors = [
    ...report.errors,
    ...(flags.report === undefined ? [] : writePage(report, flags.report, subject)),
  ];
  printErrors(errors);
  // The text report says so itself, and with --since it is no surprise.
  if (report.swiftFileCount === 0 && flags.format !== "text" && flags.since === undefined)
    console.error(`warning: found no Swift files to migrate${passedOverNote(report)}`);
  printCommitFailure(report);
  if (isFilter && flags.format === "text" && request.writes) printFiltered(report);
  else printReport(report, flags, subject);
  if (errors.length > 0 || report.commits?.failure) return 2;
  const has = (what: "edits" | "findings") => report.files.some((file) => file[what].length > 0);
  return (flags.check && has("edits")) || (flags.strict && has("findings")) ? 1 : 0;
}

function printCommitFailure({ commits }: Report): void {
  if (!commits?.failure) return;
  const { cause, output } = commits.failure;
  console.error(`error: ${cause}. All the edits are written, and the rest of them are not committed.`);
  for (const line of output.split("\n").filter(Boolean)) console.error(`  ${printable(line)}`);
}

export function printErrors(errors: readonly FileError[]): void {
  for (const error of errors) console.error(printable(`error: ${error.path} ${error.message}`));
}

function checkUsage(paths: readonly string[], { interactive, since, commit, report }: Flags): void {
  const [first = "."] = paths;
  if (paths.includes("-") && (paths.length > 1 || interactive || commit || since !== undefined))
    throw new UsageError("- cannot be combined with other paths, --interactive, --commit or --since");
  const suggestion =
    first === "-" || fs.existsSync(first) ? "" : suggestionFor(first, ["list", "explain", "undo", "help"]);
  if (suggestion) throw new UsageError(`${first}: no such file or directory${suggestion}`);
  if (report === undefined) return;
  // A forgotten file name must not cost the source file that follows the flag.
  if (!/\.html?$/i.test(report))
    throw new UsageError(`--report needs a file name that ends in .html, not "${report}"`);
  if (!fs.existsSync(path.dirname(report)))
    throw new UsageError(`--report ${report}: its folder does not exist`);
}

async function migratePaths(
  request: Request,
  flags: Flags,
  { codemods }: Catalog,
  tool: Manifest,
): Promise<Plan> {
  const repository = flags.commit ? Repository.around(request.paths, request.cwd) : undefined;
  const showsProgress = process.stderr.isTTY && !flags.interactive && process.env.TERM !== "dumb";
  const progress = (text: string) => {
    if (showsProgress) process.stderr.write(`\r\x1b[K${text}`);
  };
  const excludes = new ExcludeCheck(flags.exclude ?? [], request.cwd);
  try {
    progress("Reading the project…");
    const planned = await reviewedPlan(
      {
        ...request,
        onFiles: excludes.onFiles,
        onStep: ({ name }) => progress(`Running ${name}…`),
        onProgress: (done, count) => progress(`Migrated ${done} of ${count} projects…`),
      },
      flags,
    );
    progress("");
    for (const warning of excludes.warnings) console.error(printable(warning));
    repository?.checkFiles(planned.files.filter(({ edits }) => edits.length > 0));
    if (!request.writes) return { ...planned, commits: repository && plannedCommits(planned, codemods) };

    progress("Writing…");
    let commits: Commits | undefined;
    const written = await apply(planned, request.cwd, (report) => {
      if (!repository) return;
      progress("Committing…");
      commits = makeCommits(repository, report, codemods, tool);
    });
    return { ...planned, ...written, commits };
  } finally {
    progress("");
  }
}

async function reviewedPlan(request: Request, { interactive }: Flags): Promise<Plan> {
  const reviewer = interactive ? new (await import("./review.ts")).Reviewer() : undefined;
  try {
    return await plan({ ...request, review: reviewer?.review });
  } finally {
    await reviewer?.close();
  }
}
