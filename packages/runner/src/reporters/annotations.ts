/** The formats that tools show beside a line of code. */
import path from "node:path";
import type { Position } from "@swift-codemods/core";
import type { FileReport, Report } from "../report.ts";
import { printable } from "./terminal.ts";

export interface Annotation extends Position {
  readonly file: FileReport;
  readonly codemod: string;
  /** A `note` tells of an edit that was made. */
  readonly level: "warning" | "note";
  readonly message: string;
}

/** Every finding, and one annotation for the edits of a line that share a reason. */
export function annotationsOf({ files, wasWritten }: Report): Annotation[] {
  return files.flatMap((file) => {
    const seen = new Set<string>();
    const edits = file.edits.flatMap(({ codemod, line, column, reason }) => {
      if (seen.size === seen.add(`${line} ${reason}`).size) return [];
      const message = `${wasWritten ? "Edited" : "Needs an edit"}: ${reason}`;
      return { file, codemod, line, column, message, level: wasWritten ? "note" : "warning" } as const;
    });
    return [...edits, ...file.findings.map((finding) => ({ file, ...finding, level: "warning" }) as const)];
  });
}

/** The lines that Xcode picks out of a build phase's output. It needs absolute paths. */
export function formatXcode(report: Report): string {
  const lines = [
    ...annotationsOf(report).map(
      ({ file, line, column, level, message, codemod }) =>
        `${file.absolutePath}:${line}:${column}: ${level}: ${message} [${codemod}]`,
    ),
    ...report.errors.map((error) => `${path.resolve(error.path)}:1:1: error: This file ${error.message}`),
  ];
  return lines.map((line) => `${printable(line)}\n`).join("");
}

/** GitHub Actions' workflow commands. */
export function formatGithub(report: Report): string {
  const data = (text: string) => text.replace(/[%\r\n]/g, encodeURIComponent);
  const command = (name: string, properties: Record<string, string | number>, message: string) => {
    const list = Object.entries(properties).map(
      ([key, value]) => `${key}=${data(String(value)).replace(/[:,]/g, encodeURIComponent)}`,
    );
    return `::${name} ${list.join()}::${data(message)}\n`;
  };
  return [
    ...annotationsOf(report).map(({ file, line, column, level, message, codemod }) =>
      command(
        level === "note" ? "notice" : level,
        { file: file.path, line, col: column, title: codemod },
        message,
      ),
    ),
    ...report.errors.map((error) => command("error", { file: error.path }, `This file ${error.message}`)),
  ].join("");
}
