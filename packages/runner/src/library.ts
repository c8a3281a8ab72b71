import type { FileResult, MigrationSettings, Step } from "@swift-codemods/core";
import { apply } from "./apply.ts";
import type { FileError } from "./errors.ts";
import { realPathOf } from "./files/paths.ts";
import { plan } from "./plan.ts";

export interface PathSettings extends MigrationSettings {
  /** Whether to write the files, with a record for `undo`. The default is false. */
  readonly write?: boolean;
  /** What the paths, and those of the answer, are relative to. The default is the current directory. */
  readonly cwd?: string;
  /** As the flags of these names. */
  readonly root?: string;
  readonly exclude?: readonly string[];
  readonly since?: string;
}

export interface PathResults {
  /** The files that have edits or findings. */
  readonly files: readonly FileResult[];
  readonly errors: readonly FileError[];
}

/** Migrates files and folders as the command does. Of a config file it takes only the excludes. Rejects if a path is missing. */
export async function migratePaths(
  paths: readonly string[],
  steps: readonly Step[],
  settings: PathSettings = {},
): Promise<PathResults> {
  const cwd = realPathOf(settings.cwd ?? ".", process.cwd());
  const chosen = steps.map((step) =>
    "codemod" in step ? { options: {}, ...step } : { codemod: step, options: {} },
  );
  const planned = await plan({
    ...settings,
    paths,
    cwd,
    writes: settings.write ?? false,
    choose: () => ({ steps: chosen, offered: [] }),
  });
  const { files, errors } = settings.write ? await apply(planned, cwd) : planned;
  return {
    files: files.map(({ path, text, edits, findings, isNew }) => ({ path, text, edits, findings, isNew })),
    errors,
  };
}
