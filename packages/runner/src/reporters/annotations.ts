/** The formats that tools show beside a line of code. */
import path from "node:path";
import type { Finding, Position } from "@swift-codemods/core";
import type { FileReport, Report } from "../report.ts";
import { findingsOf, tagOf } from "./findings.ts";
import { repositoryPathsFrom } from "./places.ts";
import { printable } from "./terminal.ts";

export interface Annotation extends Position {
  readonly file: FileReport;
  readonly codemod: string;
  /** A `note` tells of an edit that was made. */
  readonly level: "warning" | "note";
  readonly message: string;
  /** Absent for an edit. */
  readonly finding?: Required<Finding>;
}

/** For each file, one annotation for the edits of a line that share a reason, and then every finding. */
export function annotationsOf({ files, wasWritten }: Report): Annotation[] {
  return files.flatMap((file) => [...editsIn(file, wasWritten), ...findingsIn([file])]);
}

function editsIn(file: FileReport, wasWritten: boolean): Annotation[] {
  const seen = new Set<string>();
  return file.edits.flatMap(({ codemod, line, column, reason }) => {
    if (seen.size === seen.add(`${line} ${reason}`).size) return [];
    const message = `${wasWritten ? "Edited" : "Needs an edit"}: ${reason}`;
    return { file, codemod, line, column, message, level: wasWritten ? "note" : "warning" } as const;
  });
}

function findingsIn(files: readonly FileReport[]): Annotation[] {
  return findingsOf({ files }).map((finding) => ({ ...finding, level: "warning", finding }));
}

function titleOf({ codemod, finding }: Annotation): string {
  return finding ? tagOf(finding) : codemod;
}

/** The lines that Xcode picks out of a build phase's output. It needs absolute paths. */
export function formatXcode(report: Report): string {
  const lines = [
    ...annotationsOf(report).map((annotation) => {
      const { file, line, column, level, message } = annotation;
      return `${file.absolutePath}:${line}:${column}: ${level}: ${message} [${titleOf(annotation)}]`;
    }),
    ...report.errors.map((error) => `${path.resolve(error.path)}:1:1: error: This file ${error.message}`),
  ];
  return lines.map((line) => `${printable(line)}\n`).join("");
}

/** GitHub Actions' workflow commands. It shows only ten warnings of a step, so the most dangerous come first. */
export function formatGithub(report: Report, cwd: string): string {
  const pathOf = repositoryPathsFrom(cwd, report);
  const data = (text: string) => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
  const command = (name: string, properties: Record<string, string | number>, message: string) => {
    const list = Object.entries(properties).map(
      ([key, value]) => `${key}=${data(String(value)).replace(/[:,]/g, encodeURIComponent)}`,
    );
    return `::${name} ${list.join()}::${data(message)}\n`;
  };
  const edits = report.files.flatMap((file) => editsIn(file, report.wasWritten));
  return [
    ...[...findingsIn(report.files), ...edits].map((annotation) => {
      const { file, line, column, level, message } = annotation;
      const properties = { file: pathOf(file.absolutePath), line, col: column, title: titleOf(annotation) };
      return command(level === "note" ? "notice" : level, properties, message);
    }),
    ...report.errors.map((error) =>
      command("error", { file: pathOf(error.path) }, `This file ${error.message}`),
    ),
  ].join("");
}
