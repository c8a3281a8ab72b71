import path from "node:path";
import { causeOf, UsageError, type FileError } from "../errors.ts";
import { toPosix } from "../files/paths.ts";
import { applyWrite, readIfPresent, removeTemporaries } from "../files/write.ts";
import { withLock } from "../lock.ts";
import { digestOf } from "../state.ts";
import { updateRecord } from "./history.ts";
import { lastRunFor } from "./last-run.ts";
import { placesOf, type RecordedFile, type UndoRecord } from "./record.ts";

export interface Undone {
  readonly restored: readonly string[];
  readonly removed: readonly string[];
  /** The files that were changed after the run. They are errors too, unless they were to be kept. */
  readonly edited: readonly string[];
  readonly errors: readonly FileError[];
}

interface Manner {
  readonly dryRun?: boolean;
  /** A file that was changed after the run stays as it is, and its original is given up. */
  readonly keepEdited?: boolean;
}

/** Takes back a directory's last writing run. The record keeps the files that are refused, so that `undo` can be tried again. */
export async function undo(directory: string, cwd: string, manner: Manner): Promise<Undone> {
  const record = lastRunFor(directory);
  if (!record) throw new UsageError(`there is no run to undo in ${directory}`);
  if (manner.dryRun) return restore(record, cwd, manner);

  const files = record.files.map((file) => file.path);
  const undone = await withLock(placesOf(record.directories, files), () => {
    // Another run may have written, or undone this one, while the lock was waited for.
    const current = lastRunFor(directory);
    if (current?.runId !== record.runId) return undefined;
    removeTemporaries(files);
    const { refused, ...outcome } = restore(current, cwd, manner);
    updateRecord({ ...current, files: refused });
    return outcome;
  });
  return undone ?? undo(directory, cwd, manner);
}

/** It goes backwards, so that a kill leaves no setting that the sources have lost the ground for. */
function restore({ files, runId }: UndoRecord, cwd: string, { dryRun, keepEdited }: Manner) {
  const restored: string[] = [];
  const removed: string[] = [];
  const edited: string[] = [];
  const errors: FileError[] = [];
  const refused: RecordedFile[] = [];
  for (const file of files.toReversed()) {
    const { path: absolutePath, before, afterSha256 } = file;
    const shown = toPosix(path.relative(cwd, absolutePath));
    const original = before === null ? undefined : Buffer.from(before, "base64");
    try {
      const current = readIfPresent(absolutePath);
      // A run that was killed never changed it.
      if (original ? current?.equals(original) : !current) continue;
      if (!current || digestOf(current) !== afterSha256) {
        edited.unshift(shown);
        if (keepEdited) continue;
        throw new Error(`it was ${current ? "edited" : "removed"} after the run`);
      }
      if (!dryRun) applyWrite({ absolutePath, before: current, after: original }, runId);
      (original ? restored : removed).unshift(shown);
    } catch (error) {
      errors.unshift({ path: shown, message: `was not restored: ${causeOf(error)}` });
      refused.unshift(file);
    }
  }
  return { restored, removed, edited, errors, refused };
}
