import type { Report } from "../run.ts";

export function formatJson({ files, errors }: Report): string {
  const entries = files.map(({ path, edits, findings }) => ({ path, edits, findings }));
  return `${JSON.stringify({ version: 1, files: entries, errors }, null, 2)}\n`;
}
