/** Puts a report where the flags want it. */
import fs from "node:fs";
import path from "node:path";
import { causeOf, type FileError } from "../errors.ts";
import { encode } from "../files/encoding.ts";
import type { Report } from "../report.ts";
import { formatGithub, formatXcode } from "../reporters/annotations.ts";
import { formatDiff } from "../reporters/diff.ts";
import { formatHtml } from "../reporters/html.ts";
import { formatJson } from "../reporters/json.ts";
import type { Subject } from "../reporters/page-data.ts";
import { patchBaseOf } from "../reporters/places.ts";
import { formatSarif } from "../reporters/sarif.ts";
import { colorsFor, printable } from "../reporters/terminal.ts";
import { findingBlocks, formatText } from "../reporters/text.ts";
import { commandOf, type Flags } from "./flags.ts";

export function printReport(report: Report, flags: Flags, subject: Subject): void {
  const { format, verbose, dryRun, check } = flags;
  const { cwd, tool } = subject;
  const formats = {
    text: () =>
      formatText(report, {
        listsEdits: verbose ?? dryRun ?? check ?? false,
        listsAllKinds: verbose ?? false,
        color: colorsFor(process.stdout),
        command: commandOf(tool),
      }),
    diff: () => patchWithNotes(report, subject),
    json: () => formatJson(report),
    sarif: () => formatSarif(report, cwd, tool),
    xcode: () => formatXcode(report),
    github: () => formatGithub(report, cwd),
  };
  process.stdout.write(formats[format]());
}

/** A patch has no room for anything else, so the rest goes to standard error. */
function patchWithNotes(report: Report, { roots, cwd, tool }: Subject): Buffer {
  const edited = report.files.flatMap(({ edits, absolutePath }) => (edits.length > 0 ? absolutePath : []));
  const { folder, isRepository } = patchBaseOf(edited, roots, cwd);
  const shown = path.relative(cwd, folder);
  const base = isRepository ? `the repository's root (${shown})` : shown;
  const notes = [
    folder !== cwd &&
      `the patch reaches outside the current directory, so its paths start at ${base} and git apply must run there.`,
    report.wasWritten &&
      edited.length > 0 &&
      `the edits of this patch were written too. --dry-run gives the patch alone, and "${commandOf(tool)} undo" takes this run back.`,
  ];
  printFindings(report);
  for (const note of notes) if (note) console.error(printable(`note: ${note}`));
  return formatDiff(report, folder);
}

function printFindings(report: Report): void {
  for (const lines of findingBlocks(report, colorsFor(process.stderr))) console.error(lines.join("\n"));
}

/** The text goes to standard output, and so its findings go to standard error. */
export function printFiltered(report: Report): void {
  printFindings(report);
  for (const { text, encoding } of report.files) process.stdout.write(encode(text, encoding));
}

export function writePage(report: Report, file: string, subject: Subject): FileError[] {
  try {
    fs.writeFileSync(file, formatHtml(report, subject));
    return [];
  } catch (error) {
    return [{ path: file, message: `could not be written: ${causeOf(error)}` }];
  }
}
