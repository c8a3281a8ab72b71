import {
  ENGINE_FINDINGS,
  type Codemod,
  type Finding,
  type FindingKind,
  type FindingLevel,
} from "@swift-codemods/core";
import type { FileReport, Report } from "../report.ts";

/** In order of danger. */
export const LEVELS: readonly FindingLevel[] = ["behaviour", "error", "advice"];

export const LEVEL_TEXTS: Readonly<Record<FindingLevel, { title: string; meaning: string }>> = {
  behaviour: { title: "Changes of behaviour", meaning: "the code builds, and may not do what it did" },
  error: { title: "Errors", meaning: "the code does not build as it is" },
  advice: { title: "Advice", meaning: "the code builds, and does what it did" },
};

/** It stands for the engine, wherever findings are listed by codemod. */
export const ENGINE: Codemod = {
  name: "syntax",
  summary: "Code that could not be read.",
  description: "These findings come from the engine that runs the codemods.",
  findings: ENGINE_FINDINGS,
};

/** A codemod's kinds of finding with their ids, in order of danger. */
export function findingKindsOf({ name, findings = {} }: Codemod): (FindingKind & { id: string })[] {
  return Object.values(findings)
    .map((kind) => ({ ...kind, id: `${name}/${kind.name}`, level: knownLevel(kind.level) }))
    .sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
}

/** A plugin in JavaScript may give any level, or none. */
function knownLevel(level: FindingLevel | undefined): FindingLevel {
  return LEVELS.find((known) => known === level) ?? "error";
}

export function identified(finding: Finding): Required<Finding> {
  return { ...finding, id: finding.id ?? finding.codemod, level: knownLevel(finding.level) };
}

export interface PlacedFinding extends Required<Finding> {
  readonly file: FileReport;
}

/** In order of danger. Those of one id are together, by file and line. */
export function findingsOf({ files }: Pick<Report, "files">): PlacedFinding[] {
  return files
    .flatMap((file) => file.findings.map((finding) => ({ ...identified(finding), file })))
    .sort(
      (a, b) =>
        LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level) || Number(a.id > b.id) - Number(a.id < b.id),
    );
}

/** What follows a finding's message in a line of text. */
export function tagOf({ level, id }: Required<Finding>): string {
  return `${level}, ${id}`;
}
