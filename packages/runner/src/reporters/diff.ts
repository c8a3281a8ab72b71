import { structuredPatch } from "diff";
import type { FileReport, Report } from "../run.ts";

/**
 * A patch for `git apply`. It is made of bytes, so that it fits a file in any encoding. It has no `diff --git`
 * lines, because with them git takes paths from the repository's root instead of the current directory.
 */
export function formatDiff({ files }: Report): Buffer {
  return Buffer.concat(files.filter(({ edits }) => edits.length > 0).map(patchOf));
}

function patchOf({ path, before, after }: FileReport): Buffer {
  const { hunks } = structuredPatch("", "", before.toString("latin1"), after.toString("latin1"), "", "", {
    context: 3,
  });
  const range = (start: number, count: number) => `${count === 0 ? start - 1 : start},${count}`;
  const lines = hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ]);
  const header = `--- ${quoted(`a/${path}`)}\n+++ ${quoted(`b/${path}`)}\n`;
  return Buffer.concat([Buffer.from(header), Buffer.from(`${lines.join("\n")}\n`, "latin1")]);
}

function quoted(path: string): string {
  if (/["\\\p{Cc}]/u.test(path)) {
    const octal = (character: string) =>
      [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
    return `"${path.replace(/["\\\p{Cc}]/gu, octal)}"`;
  }
  return path.includes(" ") ? `${path}\t` : path;
}
