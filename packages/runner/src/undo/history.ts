/**
 * Each directory has a stack of records. The newest is `<digest>.json`, and those before it are `<digest>/<number>.json`.
 * Whoever changes a stack holds the lock on its directory.
 */
import fs from "node:fs";
import path from "node:path";
import { digestOf, stateFolder, statePath, writeDurably } from "../state.ts";
import { readRecordIfUsable, type UndoRecord } from "./record.ts";

/** How many runs a directory's history holds. */
const MOST_RUNS = 20;

function shelfFor(directory: string): string {
  return path.join(statePath("undo"), digestOf(directory));
}

function numbersOn(shelf: string): number[] {
  const names = fs.existsSync(shelf) ? fs.readdirSync(shelf) : [];
  return names
    .filter((name) => /^\d+\.json$/.test(name))
    .map((name) => Number.parseInt(name))
    .sort((one, other) => other - one);
}

/** The files of a directory's records, the newest first. */
export function historyOf(directory: string): string[] {
  const shelf = shelfFor(directory);
  const earlier = numbersOn(shelf).map((number) => path.join(shelf, `${number}.json`));
  return fs.existsSync(`${shelf}.json`) ? [`${shelf}.json`, ...earlier] : earlier;
}

/** Puts a record on top of each of its directories' histories, or of none. */
export function pushRecord(record: UndoRecord): void {
  const content = JSON.stringify(record);
  stateFolder("undo");
  try {
    for (const shelf of record.directories.map(shelfFor)) {
      const newest = `${shelf}.json`;
      if (fs.existsSync(newest)) {
        fs.mkdirSync(shelf, { recursive: true, mode: 0o700 });
        fs.renameSync(newest, path.join(shelf, `${(numbersOn(shelf)[0] ?? 0) + 1}.json`));
      }
      writeDurably(newest, content);
    }
  } catch (error) {
    updateRecord({ ...record, files: [] });
    throw error;
  }
}

/** Replaces every copy of a run's record. One that has no files left is removed. */
export function updateRecord(record: UndoRecord): void {
  for (const directory of record.directories) {
    const copy = historyOf(directory).find((file) => readRecordIfUsable(file)?.runId === record.runId);
    if (copy === undefined) continue;
    if (record.files.length > 0) writeDurably(copy, JSON.stringify(record));
    else fs.rmSync(copy);
    const shelf = shelfFor(directory);
    if (numbersOn(shelf).length === 0) fs.rmSync(shelf, { recursive: true, force: true });
  }
}

export function dropOldRecords({ directories }: UndoRecord): void {
  for (const directory of directories)
    for (const file of historyOf(directory).slice(MOST_RUNS)) fs.rmSync(file, { force: true });
}
