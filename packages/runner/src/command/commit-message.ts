import type { Codemod } from "@swift-codemods/core";
import type { Report } from "../report.ts";
import { editKindsOf, kindLines, sizeOf, type Limits } from "../reporters/edit-kinds.ts";
import { findingsOf, tagOf } from "../reporters/findings.ts";
import { counted, printable, wrapped } from "../reporters/terminal.ts";
import type { Manifest } from "./flags.ts";

const WIDTH = 72;
const LIMITS: Limits = { renames: 20, others: 20 };

export function subjectOf({ name }: Codemod): string {
  return `Apply the ${name} codemod`;
}

/** Says what a codemod is for, what it did, and what it left. */
export function commitMessageOf(codemod: Codemod, report: Report, tool: Manifest): string {
  const { name, summary, proposal, description } = codemod;
  const kinds = editKindsOf(report).filter((kind) => kind.codemod === name);
  const tags = findingsOf(report).flatMap((finding) => (finding.codemod === name ? tagOf(finding) : []));
  const left = [...new Set(tags)].map(
    (tag) => `${counted(tags.filter((each) => each === tag).length, "finding")} [${tag}]`,
  );
  // Text from a user's files never begins a line, where git would take it for a trailer.
  const list = (heading: string, items: readonly string[]) =>
    [heading, ...items.map((item) => `-${wrapped(printable(item), WIDTH, "  ").slice(1)}`)].join("\n");
  const paragraphs = [
    subjectOf(codemod),
    wrapped(proposal ? `${summary} (${proposal})` : summary, WIDTH),
    description && wrapped(description, WIDTH),
    list(`${sizeOf(kinds)}:`, kindLines(kinds, LIMITS)),
    left.length > 0 && list("Left to settle by hand:", left),
    `Made with ${tool.name} ${tool.version}.`,
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}
