import { resolveOptions, type Codemod } from "./codemod.ts";
import type { InputFile } from "./load.ts";
import { Migration } from "./migration.ts";
import type { MigrationSettings } from "./settings.ts";
import type { FileResult } from "../rewrite/file-history.ts";
import { ENGINE_FINDINGS, identityOf } from "../rewrite/findings.ts";
import { Grammar } from "../syntax/parsing/grammar.ts";

/** A codemod, alone or with values for its options. */
export type Step =
  Codemod | { readonly codemod: Codemod; readonly options?: Readonly<Record<string, string>> };

/** Runs codemods on files in memory, one after another. Answers with the files that have edits, findings or an error. */
export async function migrate(
  files: readonly InputFile[],
  steps: readonly Step[],
  settings: MigrationSettings = {},
): Promise<FileResult[]> {
  const resolved = steps.map(withOptions);
  const leftOut = (settings.leftOut ?? []).map(withOptions);
  const planned = new Set(resolved.map(({ codemod }) => codemod.name));
  const migration = new Migration(files, await Grammar.load(), settings, planned);
  try {
    if (settings.from !== undefined || resolved.some(({ codemod }) => codemod.isUpgrade))
      migration.settleVersions();
    for (const { codemod, options } of resolved) {
      if (codemod.isConclusion)
        for (const other of leftOut.splice(0)) migration.rehearse(other.codemod, other.options);
      await migration.run(codemod, options);
    }
    settings.onVersions?.(migration.versions);
    return migration.finish(resolved.some(({ codemod }) => codemod.isUpgrade));
  } finally {
    await migration.close();
  }
}

function withOptions(step: Step) {
  return "codemod" in step
    ? { codemod: step.codemod, options: resolveOptions(step.codemod, step.options) }
    : { codemod: step, options: resolveOptions(step) };
}

/** Runs codemods on the text of one Swift file. */
export function migrateText(text: string, steps: readonly Step[]): Promise<FileResult>;
export function migrateText(
  text: string,
  steps: readonly Step[],
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- a released signature stays as it is listed
  settings?: MigrationSettings,
): Promise<FileResult>;
export async function migrateText(
  text: string,
  steps: readonly Step[],
  settings?: MigrationSettings,
): Promise<FileResult> {
  const path = "Input.swift";
  const results = await migrate([{ path, text }], steps, settings);
  const own = results.find((result) => result.path === path) ?? {
    path,
    text,
    edits: [],
    findings: [],
    isNew: false,
  };
  // One text has no room for a second file.
  const findings = results.flatMap(({ isNew, path: created, edits: [first] }) =>
    isNew && first
      ? {
          codemod: first.codemod,
          line: 1,
          column: 1,
          message: `This code needs ${created} too. Migrate it as a file to get that.`,
          ...identityOf(first.codemod, ENGINE_FINDINGS["needs-new-file"]),
        }
      : [],
  );
  return { ...own, findings: [...findings, ...own.findings] };
}
