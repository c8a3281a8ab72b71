import path from "node:path";
import { repositoryAround } from "../files/git.ts";
import { ancestorsOf, isInside } from "../files/paths.ts";
import { projectAround } from "../files/roots.ts";
import { historyOf } from "./history.ts";
import { readRecord, readRecordIfUsable, type UndoRecord } from "./record.ts";

/** The run that `undo` takes back in a directory: the last that wrote from it, or to the project around it. */
export function lastRunFor(directory: string): UndoRecord | undefined {
  const project = projectAround(directory) ?? repositoryAround(directory);
  // A run in a folder above may have been for a neighbour alone.
  const isForHere = ({ roots, files }: UndoRecord) =>
    roots.some((root) => isInside(root, directory)) &&
    (project === undefined || files.some((file) => isInside(project, file.path)));
  const [own] = historyOf(directory);
  const around = ancestorsOf(directory).slice(1);
  const last = newestOf([
    own === undefined ? undefined : readRecord(own),
    ...around.map((folder) => firstIn(folder, isForHere)),
  ]);
  return last && lastOnTopOf(last);
}

/** A later run, such as one in a project further down, has to go first if it changed the same files again. */
function lastOnTopOf(record: UndoRecord): UndoRecord {
  const later = lastRunOn(new Set(record.files.map((file) => file.path)), record.time);
  return later && later.runId !== record.runId ? lastOnTopOf(later) : record;
}

/** The last run after some time that wrote one of these files, wherever it was started. */
export function lastRunOn(files: ReadonlySet<string>, since = 0): UndoRecord | undefined {
  const holders = new Set(Array.from(files, (file) => path.dirname(file)));
  const folders = new Set(Array.from(holders, (holder) => ancestorsOf(holder)).flat());
  const wroteOne = (record: UndoRecord) => record.files.some((file) => files.has(file.path));
  return newestOf(Array.from(folders, (folder) => firstIn(folder, wroteOne, since)));
}

function firstIn(
  directory: string,
  isWanted: (record: UndoRecord) => boolean,
  since = 0,
): UndoRecord | undefined {
  for (const file of historyOf(directory)) {
    const record = readRecordIfUsable(file);
    if (record && record.time <= since) break;
    if (record && isWanted(record)) return record;
  }
  return undefined;
}

function newestOf(records: readonly (UndoRecord | undefined)[]): UndoRecord | undefined {
  return records.filter((record) => record !== undefined).sort((one, other) => other.time - one.time)[0];
}
