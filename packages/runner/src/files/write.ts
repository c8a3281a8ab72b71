import fs from "node:fs";
import path from "node:path";

/** A file's bytes before and after. Absent bytes mean that there is no such file. */
export interface Write {
  readonly absolutePath: string;
  readonly before: Buffer | undefined;
  readonly after: Buffer | undefined;
}

export function readIfPresent(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

export function isReadOnly({ mode }: fs.Stats): boolean {
  return (mode & 0o222) === 0;
}

/** Where a run keeps new bytes until they are whole. A run that is killed may leave this file behind. */
function temporaryFor(file: string, runId: string): string {
  return path.join(path.dirname(file), `.swift-codemods-${runId}.tmp`);
}

/** Removes what killed runs left beside some files. The caller holds the lock on their folders. */
export function removeTemporaries(files: readonly string[]): void {
  for (const folder of new Set(files.map((file) => path.dirname(file)))) {
    try {
      for (const name of fs.readdirSync(folder))
        if (/^\.swift-codemods-[\da-f-]{36}\.tmp$/.test(name)) fs.rmSync(path.join(folder, name));
    } catch {
      // The folder is gone, or no longer ours to change.
    }
  }
}

/** Throws if a file is no longer as it was when it was read. */
export function checkUnchanged({ absolutePath: file, before }: Write): void {
  if (!before && fs.lstatSync(file, { throwIfNoEntry: false })) throw new Error("a file of that name exists");
  if (before && !readIfPresent(file)?.equals(before)) throw new Error("it changed after it was read");
}

/**
 * Changes a file all at once, and keeps its mode and owner. Throws if it is read-only or no longer as it was. Libraries
 * for this leave no room for that check just before the rename, and `undo` could not find their temporary files.
 */
export function applyWrite(write: Write, runId: string): void {
  const { absolutePath: file, before, after } = write;
  const stats = before && fs.statSync(file);
  if (stats && isReadOnly(stats)) throw new Error("it is read-only");
  const temporary = temporaryFor(file, runId);
  try {
    if (after) fs.writeFileSync(temporary, after, { flag: "wx", mode: stats?.mode });
    if (after && stats) copyPermissions(stats, temporary);
    checkUnchanged(write);
    if (after) fs.renameSync(temporary, file);
    else fs.rmSync(file);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function copyPermissions({ mode, uid, gid }: fs.Stats, file: string): void {
  try {
    fs.chownSync(file, uid, gid);
  } catch {
    // Only the superuser may give a file away.
  }
  fs.chmodSync(file, mode);
}
