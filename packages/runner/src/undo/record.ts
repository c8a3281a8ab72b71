import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../errors.ts";
import { readIfPresent } from "../files/write.ts";
import { digestOf } from "../state.ts";

const VERSION = 1;

export interface RecordedFile {
  /** Absolute. */
  readonly path: string;
  /** The original bytes in Base64, or null for a file that the run created. */
  readonly before: string | null;
  readonly afterSha256: string;
}

/** What one run was about to write. Every later release must read this format. */
export interface UndoRecord {
  readonly version: typeof VERSION;
  readonly runId: string;
  /** In milliseconds since 1970. For a record without it, that of its file counts. */
  readonly time: number;
  /** The run's working directory and its projects' roots. Each has a copy of the record. */
  readonly directories: readonly string[];
  /** Those of `directories` that are roots. For a record without it, all but the first of several count. */
  readonly roots: readonly string[];
  readonly files: readonly RecordedFile[];
  /** An upgrade has this until all its sources are written. */
  readonly isUnfinished?: true;
}

export function newRecord(runId: string, cwd: string, roots: readonly string[]): UndoRecord {
  const directories = [...new Set([cwd, ...roots])];
  return { version: VERSION, runId, time: Date.now(), directories, roots, files: [] };
}

export function recorded(write: {
  readonly absolutePath: string;
  readonly before: Buffer | undefined;
  readonly after: Buffer;
}): RecordedFile {
  const { absolutePath, before, after } = write;
  return { path: absolutePath, before: before?.toString("base64") ?? null, afterSha256: digestOf(after) };
}

/** Throws a `UsageError` for a record that this release cannot use. */
export function readRecord(file: string): UndoRecord | undefined {
  const written = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  const text = readIfPresent(file)?.toString();
  if (written === undefined || text === undefined) return undefined;
  const record = parsed(text);
  const { version, files, directories } = record;
  if (typeof version === "number" && version > VERSION)
    throw new UsageError(`${file} was written by a later release of swift-codemods; undo with that one`);
  if (version !== VERSION || !Array.isArray(files) || !Array.isArray(directories))
    throw new UsageError(
      `${file} is damaged, so its run cannot be undone; remove it to reach the runs before it`,
    );
  const roots = directories.length > 1 ? directories.slice(1) : directories;
  return { time: written, roots, ...record } as unknown as UndoRecord;
}

/** For a record that is not needed, and so must not stand in the way. */
export function readRecordIfUsable(file: string): UndoRecord | undefined {
  try {
    return readRecord(file);
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

/** Where a run or its undoing writes, which is what has to be locked. */
export function placesOf(directories: readonly string[], files: readonly string[]): string[] {
  return [...new Set([...directories, ...files.map((file) => path.dirname(file))])];
}

function parsed(text: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    return {};
  }
}
