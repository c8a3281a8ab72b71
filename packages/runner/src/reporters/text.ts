import { groupBy, type Position } from "@swift-codemods/core";
import type { FileReport, Report } from "../report.ts";
import { editKindsOf, kindLines, sizeOf, UNLIMITED, type Limits } from "./edit-kinds.ts";
import { findingsOf, LEVEL_TEXTS, LEVELS, tagOf } from "./findings.ts";
import { cachedLines, explainedHunksOf } from "./hunks.ts";
import { codeFrame, counted, hunkLines, printable, type Colors } from "./terminal.ts";

export interface TextStyle {
  /** Shows each edit with its reason. */
  readonly listsEdits: boolean;
  /** Gives even the rare kinds of edit a line. */
  readonly listsAllKinds: boolean;
  readonly color: Colors;
  /** The command, as advice names it. */
  readonly command: string;
}

const BRIEF: Limits = { renames: 4, others: 5 };

export function formatText(report: Report, style: TextStyle): string {
  const { files } = report;
  const blocks = [
    ...(style.listsEdits ? files.flatMap((file) => editBlocks(file, style.color)) : []),
    versionLines(report).map(printable),
    kindsOfEdit(report, style),
    commitLines(report),
    ...findingBlocks(report, style.color),
    summary(report, style),
  ];
  return `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n")}\n`;
}

function placeOf({ path }: FileReport, { line, column }: Position, color: Colors): string {
  return color.bold(`${printable(path)}:${line}:${column}`);
}

function editBlocks(file: FileReport, color: Colors): string[][] {
  if (file.edits.length === 0) return [];
  return explainedHunksOf(file.originalText, file.text, file.edits, 0).map((hunk) => {
    const distinct = new Map(hunk.edits.toReversed().map((edit) => [`${edit.line} ${edit.reason}`, edit]));
    const reasons = hunk.edits
      .filter((edit) => distinct.get(`${edit.line} ${edit.reason}`) === edit)
      .map(
        (edit) => `${placeOf(file, edit, color)} ${printable(edit.reason)} ${color.dim(`[${edit.codemod}]`)}`,
      );
    return [
      ...reasons,
      ...(file.isNew
        ? [color.green(`      | a new file of ${counted(hunk.lines.length, "line")}`)]
        : hunkLines(hunk, color)),
    ];
  });
}

/** In order of danger, under a heading for each level. */
export function findingBlocks(report: Report, color: Colors): string[][] {
  const [findings, linesIn] = [findingsOf(report), cachedLines()];
  return LEVELS.flatMap((level) => {
    const blocks = findings
      .filter((finding) => finding.level === level)
      .map((finding) => [
        `${placeOf(finding.file, finding, color)} ${color.yellow("finding:")} ${printable(finding.message)} ${color.dim(`[${printable(tagOf(finding))}]`)}`,
        ...codeFrame(linesIn(finding.file)[finding.line - 1] ?? "", finding.line, finding.column, color),
      ]);
    const { title, meaning } = LEVEL_TEXTS[level];
    return blocks.length > 0 ? [[`${color.bold(`${title} (${blocks.length})`)}: ${meaning}`], ...blocks] : [];
  });
}

/** A sentence for each module of an upgrade. An app's targets often share one name. */
export function versionLines({ versions = [] }: Report): string[] {
  const rest = versions.length > 1 ? "The code outside any target" : "The code";
  const alike = groupBy(versions, ({ module, version, evidence }) => [module, version, evidence].join("\0"));
  return Array.from(alike.values()).flatMap((same) =>
    same.slice(0, 1).map(({ module, version, evidence }) => {
      const targets = module !== undefined && same.length > 1 ? `, in ${same.length} targets,` : "";
      return `${module ?? rest}${targets} is taken as Swift ${version}: ${evidence}.`;
    }),
  );
}

function kindsOfEdit(report: Report, { color, listsAllKinds }: TextStyle): string[] {
  const kinds = editKindsOf(report);
  return [...new Set(kinds.map(({ codemod }) => codemod))].flatMap((name) => {
    const own = kinds.filter(({ codemod }) => codemod === name);
    const lines = kindLines(own, listsAllKinds ? UNLIMITED : BRIEF);
    return [`${color.bold(name)}: ${sizeOf(own)}`, ...lines.map((line) => `  ${printable(line)}`)];
  });
}

function commitLines({ commits, wasWritten }: Report): string[] {
  if (!commits?.list.length) return [];
  return [
    `${wasWritten ? "Made" : "Would make"} ${counted(commits.list.length, "commit")}:`,
    ...commits.list.map(({ hash, subject }) => `  ${hash ? `${hash} ` : ""}${subject}`),
  ];
}

function reviewStep({ commits }: Report, command: string): string {
  if (!commits?.base || commits.list.length === 0)
    return `Review the diff and build. "${command} undo" takes this run back.`;
  return `Review the commits and build: "git log -p ${commits.base}..". To take the run back, use "${command} undo" and then "git reset ${commits.base}".`;
}

/** What follows "no Swift files to migrate", if there are some that must not be edited. */
export function passedOverNote({ passedOverCount: count = 0 }: Report): string {
  return count > 0
    ? `, but for ${count} that ${count === 1 ? "is" : "are"} ignored, excluded or behind a link`
    : "";
}

export function outcomeOf(report: Report): string {
  const { files, swiftFileCount, wasWritten } = report;
  const edited = files.filter(({ edits }) => edits.length > 0);
  const edits = counted(edited.flatMap((file) => file.edits).length, "edit");
  const scope = counted(swiftFileCount, "Swift file");
  if (edited.length + swiftFileCount === 0)
    return `Found no Swift files to migrate${passedOverNote(report)}.`;
  if (edited.length === 0) return `${wasWritten ? "Changed nothing" : "Nothing to change"} in ${scope}.`;
  return `${wasWritten ? "Made" : "Would make"} ${edits} in ${counted(edited.length, "file")}, after reading ${scope}.`;
}

function summary(report: Report, { command }: TextStyle): string[] {
  const { files, errors, offers, upgradableFrom, wasWritten } = report;
  const findings = findingsOf(report);
  const explained = findings.find(({ id }) => id.includes("/"));
  const hasEdits = files.some(({ edits }) => edits.length > 0);
  const steps = [
    errors.length > 0 && `See to ${counted(errors.length, "file")} with an error, and run again.`,
    hasEdits && !wasWritten && "Run without --dry-run or --check to write the edits.",
    hasEdits && wasWritten && reviewStep(report, command),
    findings.length > 0 &&
      `Settle ${counted(findings.length, "finding")} by hand.${explained ? ` For help with one, give its id: "${command} explain ${printable(explained.id)}".` : ""}`,
    upgradableFrom !== undefined &&
      `This project has Swift ${upgradableFrom} code. Add --to 5 to upgrade it for today's compiler.`,
    ...offers.map(
      ({ name }) =>
        `${name} would apply too, but is opt-in: see "${command} explain ${name}", and add --all to run it.`,
    ),
  ].filter((step) => step !== false);
  return [outcomeOf(report), ...(steps.length > 0 ? ["Next:", ...steps.map((step) => `  - ${step}`)] : [])];
}
