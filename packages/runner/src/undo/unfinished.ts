import path from "node:path";
import { UsageError } from "../errors.ts";
import { toPosix } from "../files/paths.ts";
import { readIfPresent } from "../files/write.ts";
import { withLock } from "../lock.ts";
import { digestOf } from "../state.ts";
import { lastRunOn } from "./last-run.ts";
import type { UndoRecord } from "./record.ts";

/**
 * Throws if an upgrade wrote only some of these files. Another could not finish its work: with a declaration migrated,
 * nothing shows that its uses in the other files are still to follow.
 */
export async function checkNoneUnfinished(files: ReadonlySet<string>, cwd: string): Promise<void> {
  const suspect = unfinishedOn(files);
  // It may still be writing.
  const record = suspect && (await withLock(suspect.directories, () => unfinishedOn(files)));
  if (!record) return;
  const folder = toPosix(path.relative(cwd, record.directories[0] ?? cwd));
  throw new UsageError(
    `the last upgrade wrote only some of its files, and another cannot finish them. Take it back with "undo"${folder && ` in ${folder}`}, and run again.`,
  );
}

function unfinishedOn(files: ReadonlySet<string>): UndoRecord | undefined {
  try {
    const record = lastRunOn(files);
    // The user may have restored the files in another way.
    const isInPlace =
      record?.isUnfinished &&
      record.files.some(
        (file) => files.has(file.path) && digestOf(readIfPresent(file.path) ?? "") === file.afterSha256,
      );
    return isInPlace ? record : undefined;
  } catch {
    return undefined; // a run that writes nothing needs no access to the records
  }
}
