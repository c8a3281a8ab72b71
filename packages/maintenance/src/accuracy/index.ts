/** Runs the codemods on commits in which public projects made the same migrations, and prints how they compare. */
import fs from "node:fs";
import path from "node:path";
import { groupBy } from "@swift-codemods/core";
import { program } from "commander";
import { ENTRIES, matches, type Entry } from "./selection.ts";
import { ParseCensus, sweep } from "./sweep.ts";
import { TABLES } from "./tables.ts";
import { hasCommit, snapshotAt } from "./trees.ts";

const flags = program
  .name("pnpm accuracy")
  .argument(
    "<folder>",
    "holds a git clone at <owner>/<name> for each repository in commits.json; a missing one is skipped",
  )
  .argument("[filters...]", `part of owner/name@commit, or a table: ${Object.keys(TABLES).join(", ")}`)
  .option("--verbose", "list the lines that an upgrade leaves different, and its edits of current code")
  .option("--sweep", "instead, run --to 5 --all on every tree, run it again, and undo it; a fault exits 1")
  .parse()
  .opts<{ sweep?: boolean; verbose?: boolean }>();
const [folder = "", ...filters] = program.args;
const clones = path.resolve(process.env.INIT_CWD ?? ".", folder);

const cloneOf = ({ repository }: Entry) => path.join(clones, repository);
const nameOf = ({ repository, commit }: Entry) => `${repository}@${commit.slice(0, 7)}`;
const parentOf = ({ table, commit }: Entry) => (TABLES[table].isAsCommitted ? commit : `${commit}^`);

function isPresent(entry: Entry): boolean {
  const clone = cloneOf(entry);
  if (fs.existsSync(clone) && hasCommit(clone, parentOf(entry))) return true;
  console.error(`${entry.table} ${nameOf(entry)}: skipped, since ${clone} is no clone that has it`);
  return false;
}

async function printTables(entries: readonly Entry[]): Promise<void> {
  for (const [table, rows] of groupBy(entries, (entry) => entry.table)) {
    const { score } = TABLES[table];
    if (!score) {
      console.log(`${table}: its figures need a compiler, so only --sweep runs it`);
      continue;
    }
    const shares: number[] = [];
    for (const entry of rows) {
      const { summary, closed, details } = await score({
        before: snapshotAt(cloneOf(entry), parentOf(entry)),
        after: snapshotAt(cloneOf(entry), entry.commit),
      });
      console.log(`${table} ${nameOf(entry)}: ${summary}`);
      if (flags.verbose) for (const detail of details ?? []) console.log(`  ${detail}`);
      if (closed !== undefined) shares.push(closed);
    }
    const mean = shares.reduce((sum, closed) => sum + closed, 0) / shares.length;
    if (shares.length > 1) console.log(`${table}: the mean of ${shares.length} is ${mean.toFixed(3)}`);
  }
}

async function printSweep(entries: readonly Entry[]): Promise<void> {
  // The parents come first, since their older code gets the most edits. A tree that two tables have is swept once.
  const trees = new Map([
    ...entries.map((entry) => [parentOf(entry), entry] as const),
    ...entries.map((entry) => [entry.commit, entry] as const),
  ]);
  const census = new ParseCensus();
  let faulty = 0;
  for (const [revision, entry] of trees) {
    const { edits, faults } = await sweep(snapshotAt(cloneOf(entry), revision), census);
    const name = revision === entry.commit ? nameOf(entry) : `${nameOf(entry)}^`;
    console.log(`${name}: ${edits} edits, ${faults.length} faults`);
    for (const fault of faults) console.log(`  ${fault}`);
    if (faults.length > 0) faulty++;
  }
  console.log(`${faulty} of ${trees.size} trees have a fault`);
  console.log(`${census.wholeFiles} of ${census.files} distinct Swift files parse whole`);
  if (faulty > 0) process.exitCode = 1;
}

const unmatched = filters.find((filter) => !ENTRIES.some((entry) => matches(filter, entry)));
if (unmatched !== undefined)
  program.error(`error: no table or commit matches "${unmatched}"`, { exitCode: 2 });
const chosen = ENTRIES.filter(
  (entry) => filters.length === 0 || filters.some((filter) => matches(filter, entry)),
).filter(isPresent);
if (chosen.length === 0) program.error(`error: ${clones} has none of the commits`, { exitCode: 2 });

await (flags.sweep ? printSweep(chosen) : printTables(chosen));
