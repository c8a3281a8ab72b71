/** What `page/report.js` shows. */
import fs from "node:fs";
import path from "node:path";
import type { Edit } from "@swift-codemods/core";
import { isInside, toPosix } from "../files/paths.ts";
import type { FileReport, Report } from "../report.ts";
import { editKindsOf, extentOf, sizeOf } from "./edit-kinds.ts";
import { ENGINE, findingKindsOf, findingsOf, LEVEL_TEXTS, LEVELS } from "./findings.ts";
import { fingerprinter } from "./fingerprints.ts";
import { cachedLines, explainedHunksOf, linesOf, type Hunk, type HunkLine } from "./hunks.ts";
import { marksOf, type Mark } from "./marks.ts";
import { repositoryPathsFrom } from "./places.ts";
import { outcomeOf, versionLines } from "./text.ts";

export interface Subject {
  /** The folders of the projects that were read. */
  readonly roots: readonly string[];
  readonly cwd: string;
  readonly tool: { readonly name: string; readonly version: string };
}

const CONTEXT = 2;

export function pageDataOf(whole: Report, { roots, cwd, tool }: Subject) {
  const report = withShortPaths(whole, roots, cwd);
  const kinds = editKindsOf(report);
  const kindIndex = new Map(kinds.flatMap(({ edits }, at) => edits.map(({ edit }) => [edit, at] as const)));
  const versions = [...new Set(report.versions?.map(({ version }) => version))].sort((a, b) => a - b);
  const old = versions.filter((version) => version < 5);
  return {
    project: roots.map((root) => projectNameOf(root, report)).join(", ") || "Standard input",
    upgrade: old.length > 0 ? `Swift ${old.join(", ")} → 5` : versions.length > 0 ? "Swift 5" : "",
    tool: `${tool.name} ${tool.version}`,
    outcome: outcomeOf(report),
    versions: versionLines(report),
    errors: report.errors,
    levels: LEVELS.map((level) => ({ level, ...LEVEL_TEXTS[level] })),
    findingKinds: findingKindsIn(report),
    findings: findingEntries(report, cwd),
    codemods: report.codemods.flatMap(({ name, summary }) => {
      const own = kinds.filter(({ codemod }) => codemod === name);
      return own.length > 0 ? { name, summary, size: sizeOf(own) } : [];
    }),
    kinds: kinds.map((kind) => ({
      codemod: kind.codemod,
      label: kind.label,
      isRename: kind.isRename,
      extent: extentOf([kind]),
    })),
    files: report.files.map((file) => ({
      path: file.path,
      isNew: file.isNew,
      edits: file.edits.length,
      changes: changesOf(file, kindIndex),
    })),
  };
}

/** The way to a project that lies elsewhere means nothing to a reader of the page. */
function withShortPaths(report: Report, [root, other]: readonly string[], cwd: string): Report {
  if (!root || other || isInside(cwd, root)) return report;
  const files = report.files.map((file) => ({
    ...file,
    path: toPosix(path.relative(root, file.absolutePath)),
  }));
  return { ...report, files };
}

/** That of the only workspace or Xcode project in the folder, or the only project with edits, or else the folder's own. */
function projectNameOf(root: string, { files }: Report): string {
  const entries = fs.readdirSync(root);
  const edited = files.flatMap(({ absolutePath }) =>
    isInside(root, absolutePath) ? path.dirname(absolutePath) : [],
  );
  const [[only] = []] = [
    entries.filter((name) => name.endsWith(".xcworkspace")),
    entries.filter((name) => name.endsWith(".xcodeproj")),
    edited.filter((folder) => folder.endsWith(".xcodeproj")),
  ].filter((names) => names.length === 1);
  return only ? path.parse(only).name : path.basename(root);
}

function findingKindsIn(report: Report) {
  const ids = new Set(findingsOf(report).map(({ id }) => id));
  return [...report.codemods, ENGINE].flatMap(findingKindsOf).filter(({ id }) => ids.has(id));
}

function findingEntries(report: Report, cwd: string) {
  const [fingerprintOf, linesIn, pathOf] = [fingerprinter(), cachedLines(), repositoryPathsFrom(cwd, report)];
  return findingsOf(report).map(({ file, codemod, id, level, line, column, message }) => {
    const text = linesIn(file)[line - 1] ?? "";
    const length = /^(?:[\p{L}\p{N}_]+|.)/u.exec(text.slice(column - 1))?.[0].length ?? 0;
    return {
      path: file.path,
      codemod,
      id,
      level,
      line,
      message,
      key: fingerprintOf(file, pathOf(file.absolutePath), line, id),
      lines: [{ sign: " ", text, number: line, marks: [[column - 1, column - 1 + length]] }],
    };
  });
}

/** The smallest changes that can be shown alone, each with its reasons and the unchanged lines that lead to it. */
function changesOf({ originalText, text, edits }: FileReport, kindIndex: ReadonlyMap<Edit, number>) {
  if (edits.length === 0) return [];
  const source = linesOf(originalText);
  const unchanged = (start: number, end: number) =>
    source.slice(start, end).map((line, at) => ({ sign: " ", text: line, number: start + at + 1 }));
  const hunks = explainedHunksOf(originalText, text, edits, 0).flatMap(lineByLine);
  return hunks.map((hunk, at) => {
    const [previousEnd, nextStart] = [hunks[at - 1]?.oldEnd, hunks[at + 1]?.oldStart ?? Infinity];
    const free = previousEnd === undefined ? 0 : previousEnd + CONTEXT;
    const notes = hunk.edits.map((edit) => ({ kind: kindIndex.get(edit), text: edit.reason }));
    return {
      line: hunk.oldStart + 1,
      notes: [...new Map(notes.map((note) => [`${note.kind ?? ""} ${note.text}`, note])).values()],
      above: unchanged(Math.max(free, hunk.oldStart - CONTEXT), hunk.oldStart),
      lines: marked(hunk.lines),
      below: unchanged(hunk.oldEnd, Math.min(nextStart, hunk.oldEnd + CONTEXT)),
    };
  });
}

type ExplainedHunk = Hunk & { readonly edits: readonly Edit[] };

/** Neighbouring lines whose edits each stay within their line are separate changes. */
function lineByLine(hunk: ExplainedHunk): ExplainedHunk[] {
  const count = hunk.oldEnd - hunk.oldStart;
  const staysInLine = ({ line, before, after }: Edit) =>
    line > hunk.oldStart && line <= hunk.oldEnd && !/[\r\n]/.test(before + after);
  if (hunk.lines.length !== 2 * count || !hunk.edits.every(staysInLine)) return [hunk];
  const pairs = hunk.lines.slice(0, count).map((removed, at) => ({
    oldStart: hunk.oldStart + at,
    oldEnd: hunk.oldStart + at + 1,
    newStart: hunk.newStart + at,
    newEnd: hunk.newStart + at + 1,
    lines: [removed, ...hunk.lines.slice(count + at, count + at + 1)],
    edits: [] as Edit[],
  }));
  for (const edit of hunk.edits) pairs[edit.line - 1 - hunk.oldStart]?.edits.push(edit);
  return pairs;
}

function marked(lines: readonly HunkLine[]): (HunkLine & { marks?: Mark[] })[] {
  const side = (sign: string) => lines.flatMap((line) => (line.sign === sign ? line.text : []));
  const [removed, added] = [side("-"), side("+")];
  const marks = removed.length > 0 && added.length > 0 ? marksOf(removed, added) : [];
  return lines.map((line, at) => ({ ...line, marks: marks[at] }));
}
