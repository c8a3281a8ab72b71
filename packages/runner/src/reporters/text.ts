import pc from "picocolors";
import type { Report } from "../run.ts";

export interface TextStyle {
  /** Lists each edit with its reason. */
  readonly listsEdits: boolean;
  readonly hasColor: boolean;
}

/** Text from a user's files must not drive the terminal. */
export function printable(text: string): string {
  return text
    .replace(/\s*[\r\n]\s*/g, " ")
    .replace(/\p{Cc}/gu, (character) => (character === "\t" ? character : "\uFFFD"));
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function formatText(
  { files, swiftFileCount, wasWritten }: Report,
  { listsEdits, hasColor }: TextStyle,
): string {
  const color = pc.createColors(hasColor);
  const at = (path: string, { line, column }: { line: number; column: number }) =>
    color.bold(`${printable(path)}:${line}:${column}`);
  const edits = files.flatMap(({ path, edits }) => edits.map((edit) => ({ path, ...edit })));
  const findings = files.flatMap(({ path, findings }) => findings.map((finding) => ({ path, ...finding })));

  const editLines = (listsEdits ? edits : []).map((edit) => {
    const [before, after] = [edit.before, edit.after].map((text) => printable(text.trim()));
    const change = [before && color.red(`- ${before}`), after && color.green(`+ ${after}`)]
      .filter(Boolean)
      .join(" ");
    return `${at(edit.path, edit)} ${change}  ${color.dim(printable(edit.reason))}`;
  });
  const findingLines = findings.map(
    (finding) =>
      `${at(finding.path, finding)} ${color.yellow("finding")} ${printable(finding.message)} ${color.dim(`[${finding.codemod}]`)}`,
  );

  const changed = files.filter((file) => file.edits.length > 0).length;
  const scope = counted(swiftFileCount, "Swift file");
  const outcome =
    edits.length === 0
      ? `Nothing to change in ${scope}.`
      : `${wasWritten ? "Made" : "Would make"} ${counted(edits.length, "edit")} in ${counted(changed, "file")}, after reading ${scope}.`;
  const summary = [
    outcome,
    ...(findings.length > 0 ? [`${counted(findings.length, "finding")} to settle by hand.`] : []),
  ];
  const sections = [editLines, findingLines, summary].filter((lines) => lines.length > 0);
  return `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
