import type { Report } from "../report.ts";
import { identified } from "./findings.ts";

export function formatJson({ files, errors, versions, commits }: Report): string {
  const entries = files.map(({ path, isNew, edits, findings }) => ({
    path,
    ...(isNew && { isNew }),
    edits,
    findings: findings.map(identified),
  }));
  return `${JSON.stringify({ version: 1, modules: versions, files: entries, errors, commits: commits?.list }, null, 2)}\n`;
}
