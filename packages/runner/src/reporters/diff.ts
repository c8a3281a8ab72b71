import { relative } from "node:path";
import { encode } from "../files/encoding.ts";
import { toPosix } from "../files/paths.ts";
import type { FileReport, Report } from "../report.ts";
import { hunksOf } from "./hunks.ts";

/**
 * A patch for `git apply` in a folder. It is made of bytes, so that it fits a file in any encoding. It has no `diff --git`
 * lines, because with them git takes paths from the repository's root instead of the current directory.
 */
export function formatDiff({ files }: Report, folder: string): Buffer {
  return Buffer.concat(files.filter(({ edits }) => edits.length > 0).map((file) => patchOf(file, folder)));
}

function patchOf({ absolutePath, originalText, text, encoding, isNew }: FileReport, folder: string): Buffer {
  const path = toPosix(relative(folder, absolutePath));
  // To git, only a line feed ends a line.
  const linesOf = (content: string) =>
    encode(content, encoding)
      .toString("latin1")
      .match(/[^\n]*\n|[^\n]+/g) ?? [];
  const range = (start: number, end: number) => `${start === end ? start : start + 1},${end - start}`;
  const body = hunksOf(linesOf(originalText), linesOf(text), 3).flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldEnd)} +${range(hunk.newStart, hunk.newEnd)} @@\n`,
    ...hunk.lines.map(
      (line) => line.sign + line.text + (line.text.endsWith("\n") ? "" : "\n\\ No newline at end of file\n"),
    ),
  ]);
  const header = `--- ${isNew ? "/dev/null" : quoted(`a/${path}`)}\n+++ ${quoted(`b/${path}`)}\n`;
  return Buffer.concat([Buffer.from(header), Buffer.from(body.join(""), "latin1")]);
}

function quoted(path: string): string {
  if (/["\\\p{Cc}]/u.test(path)) {
    const octal = (character: string) =>
      [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
    return `"${path.replace(/["\\\p{Cc}]/gu, octal)}"`;
  }
  return path.includes(" ") ? `${path}\t` : path;
}
