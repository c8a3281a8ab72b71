import path from "node:path";
import { buffer } from "node:stream/consumers";
import { migrateText, type ModuleVersion } from "@swift-codemods/core";
import { findConfig } from "../config.ts";
import { decode } from "../files/encoding.ts";
import type { Request } from "../plan.ts";
import type { Report, VersionReport } from "../report.ts";
import { versionsToReport } from "../versions.ts";

const NAME = "stdin.swift";

/** The engine has a name of its own for a bare text. */
const citingInput = (text: string) => text.replace(/\bInput\.swift(?=:\d)/g, NAME);

/** Migrates standard input as one Swift file, with no project around it. The report always has that file. */
export async function planStandardInput({ cwd, config, choose }: Request): Promise<Report> {
  const { steps, from } = choose(config ?? findConfig(cwd, cwd));
  const { text: originalText, encoding } = decode(await buffer(process.stdin));
  let versions: VersionReport[] | undefined;
  const onVersions = steps.some(({ codemod }) => codemod.isUpgrade)
    ? (found: readonly ModuleVersion[]) => void (versions = versionsToReport(found, () => true))
    : undefined;
  const { error, ...result } = await migrateText(originalText, steps, { from, onVersions });
  const edits = result.edits.map((edit) => ({ ...edit, reason: citingInput(edit.reason) }));
  const findings = result.findings.map((finding) => ({ ...finding, message: citingInput(finding.message) }));
  return {
    files: [
      { ...result, edits, findings, path: NAME, absolutePath: path.join(cwd, NAME), originalText, encoding },
    ],
    errors: error === undefined ? [] : [{ path: NAME, message: error }],
    codemods: steps.map(({ codemod }) => codemod),
    offers: [],
    versions,
    swiftFileCount: 1,
    wasWritten: false,
  };
}
