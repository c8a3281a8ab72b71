import fs from "node:fs";
import type { InputFile } from "@swift-codemods/core";
import { isListedOnly, type FoundFile } from "./discovery.ts";
import { decode, type Encoding } from "./encoding.ts";
import { isReadOnly } from "./write.ts";

/** Far above any project file or storyboard. Core has a lower limit for Swift. */
const MAXIMUM_BYTES = 100_000_000;

export interface ReadFile extends InputFile, FoundFile {
  readonly encoding: Encoding;
  readonly aliases: string[];
  /** Why it could not be opened. */
  readonly error?: unknown;
}

export function readFile(found: FoundFile): ReadFile {
  const empty: ReadFile = { ...found, text: "", encoding: "utf8", aliases: [] };
  if (isListedOnly(found.path)) return empty;
  try {
    const stats = fs.statSync(found.absolutePath);
    if (stats.size > MAXIMUM_BYTES) throw new Error("it is larger than the limit of 100 MB");
    return { ...empty, ...decode(fs.readFileSync(found.absolutePath)), isReadOnly: isReadOnly(stats) };
  } catch (error) {
    return unreadable(found, error);
  }
}

/** Codemods still see that there is such a file or folder, and that it is not migrated. */
export function unreadable(found: FoundFile, error: unknown): ReadFile {
  return { ...absent(found), absence: "could not be read", error };
}

export function absent(found: FoundFile): ReadFile {
  return { ...found, text: "", encoding: "utf8", aliases: [], absence: "was not found" };
}
