import type { Report } from "../report.ts";

export function formatJson({ files, errors }: Report): string {
  const entries = files.map(({ path, isNew, edits, findings }) => ({
    path,
    ...(isNew && { isNew }),
    edits,
    findings,
  }));
  return `${JSON.stringify({ version: 1, files: entries, errors }, null, 2)}\n`;
}
