import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../errors.ts";
import { readIfPresent } from "../files/write.ts";
import { digestOf, stateFolder, writeDurably } from "../state.ts";

const VERSION = 1;

/** What one run was about to write. Every later release must read this format. */
export interface UndoRecord {
  readonly version: typeof VERSION;
  readonly runId: string;
  /** The run's working directory and its projects' roots. Each has a copy of the record. */
  readonly directories: readonly string[];
  readonly files: readonly {
    /** Absolute. */
    readonly path: string;
    /** The original bytes in Base64, or null for a file that the run created. */
    readonly before: string | null;
    readonly afterSha256: string;
  }[];
}

function fileFor(directory: string): string {
  return path.join(stateFolder("undo"), `${digestOf(directory)}.json`);
}

/** Replaces the records of some directories. Answers with a function that brings the earlier ones back. */
export function saveRecord(
  runId: string,
  places: readonly string[],
  writes: readonly { absolutePath: string; before: Buffer | undefined; after: Buffer }[],
): () => void {
  const directories = [...new Set(places)];
  const files = writes.map(({ absolutePath, before, after }) => ({
    path: absolutePath,
    before: before?.toString("base64") ?? null,
    afterSha256: digestOf(after),
  }));
  const content = JSON.stringify({ version: VERSION, runId, directories, files } satisfies UndoRecord);
  const earlier = directories.map(fileFor).map((file) => ({ file, bytes: readIfPresent(file) }));
  for (const { file } of earlier) writeDurably(file, content);
  return () => {
    for (const { file, bytes } of earlier) {
      if (bytes) writeDurably(file, bytes.toString());
      else fs.rmSync(file);
    }
  };
}

export function loadRecord(directory: string): UndoRecord | undefined {
  const file = fileFor(directory);
  const text = readIfPresent(file)?.toString();
  if (text === undefined) return undefined;
  const record = parsed(text);
  const { version, files } = record;
  if (typeof version === "number" && version > VERSION)
    throw new UsageError(`${file} was written by a later release of swift-codemods; undo with that one`);
  if (version !== VERSION || !Array.isArray(files))
    throw new UsageError(`${file} is damaged, so the last run cannot be undone`);
  return record as unknown as UndoRecord;
}

/** Removes the copies of a record that no later run has replaced. */
export function forgetRecord({ runId, directories }: UndoRecord): void {
  for (const file of directories.map(fileFor)) if (readIfPresent(file)?.includes(runId)) fs.rmSync(file);
}

function parsed(text: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    return {};
  }
}
