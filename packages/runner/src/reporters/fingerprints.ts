import { digestOf } from "../state.ts";
import type { FileReport } from "../report.ts";
import { cachedLines } from "./hunks.ts";

/**
 * Answers with a name for a place that lasts while the lines around it come and go. Equal lines of one file are told
 * apart by the order in which they are asked for.
 */
export function fingerprinter(): (file: FileReport, path: string, line: number, what: string) => string {
  const linesIn = cachedLines();
  const seen = new Map<string, number>();
  return (file, path, line, what) => {
    const code = (linesIn(file)[line - 1] ?? "").replace(/\s+/g, "");
    const digest = digestOf([path, what, code].join("\0")).slice(0, 32);
    const count = (seen.get(digest) ?? 0) + 1;
    seen.set(digest, count);
    return `${digest}:${count}`;
  };
}
