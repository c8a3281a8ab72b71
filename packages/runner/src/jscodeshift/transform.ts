import path from "node:path";
import type { Codemod } from "@swift-codemods/core";
import { isInside, realPathOf } from "../files/paths.ts";
import { projectAround } from "../files/roots.ts";
import { plan } from "../plan.ts";
import { printable } from "../reporters/terminal.ts";
import { choose, type Selection } from "../selection.ts";
import { choiceOf, ORIGINS, versionAmong } from "../versions.ts";
import { oncePerRun } from "./shared-result.ts";

/** What jscodeshift calls for each file. It answers with nothing where the file stays as it is. */
export type Transform = (
  file: { readonly path: string; readonly source: string },
  api: { readonly report: (message: string) => void },
  options: Readonly<Record<string, unknown>>,
) => Promise<string | undefined>;

interface Outcome {
  readonly before?: string;
  readonly after?: string;
  readonly messages: readonly string[];
  readonly error?: string;
}

/** A codemod as a jscodeshift transform. It takes the codemod's options, `--root` and `--from` as flags. */
export function jscodeshiftTransform(codemod: Codemod): Transform {
  const byRoot = new Map<string, Promise<Record<string, Outcome | undefined>>>();
  return async ({ path: name, source }, api, options) => {
    const cwd = realPathOf(".", process.cwd());
    const file = realPathOf(name, cwd);
    const forced = typeof options.root === "string" ? realPathOf(options.root, cwd) : undefined;
    const root = forced ?? rootFor(file, cwd);
    const set = Object.keys(codemod.options ?? {}).flatMap((option) => {
      const value = options[option];
      return typeof value === "string" ? `${codemod.name}.${option}=${value}` : [];
    });
    const from = versionAmong(ORIGINS, options.from);
    if (options.from !== undefined && from === undefined)
      throw new Error(`--from must be ${choiceOf(ORIGINS)}`);
    const key = JSON.stringify([codemod.name, root, set, from]);
    const outcomes =
      byRoot.get(key) ?? oncePerRun(key, () => outcomesIn(root, forced, codemod, { set, from }));
    const isFirst = !byRoot.has(key);
    byRoot.set(key, outcomes);

    const general = isFirst ? ((await outcomes)[root]?.messages ?? []) : [];
    const { before, after, messages = [], error } = (await outcomes)[file] ?? {};
    for (const message of [...general, ...messages]) api.report(printable(message));
    if (error !== undefined) throw new Error(`This file ${error}`);
    if (after === undefined || source === after) return undefined;
    if (source !== before)
      throw new Error("This file changed during the run, or is not in UTF-8, which jscodeshift would damage");
    return after;
  };
}

/** jscodeshift does not tell which paths it was given. Without a project around a file, the current directory is one. */
function rootFor(file: string, cwd: string): string {
  return projectAround(path.dirname(file)) ?? (isInside(cwd, file) ? cwd : path.dirname(file));
}

async function outcomesIn(
  root: string,
  forced: string | undefined,
  codemod: Codemod,
  selection: Selection,
): Promise<Record<string, Outcome>> {
  const catalog = { codemods: [codemod], isBatch: false };
  const { files, errors } = await plan({
    paths: [root],
    cwd: root,
    root: forced,
    writes: false,
    jobs: 1,
    choose: (config) => choose(catalog, selection, config),
  });
  // jscodeshift can change only the files that it was given.
  const untouchable = files.filter(
    (file) => file.edits.length > 0 && (file.isNew || !file.path.endsWith(".swift")),
  );
  const elsewhere = untouchable.map(
    (file) =>
      `jscodeshift cannot ${file.isNew ? "create" : "edit"} ${file.path}. Run ${codemod.name}'s own command for that.`,
  );
  const first = files.find((file) => file.edits.length > 0 && !untouchable.includes(file));

  const outcomes = files.map((file): [string, Outcome] => [
    file.absolutePath,
    {
      ...(file.edits.length > 0 && { before: file.originalText, after: file.text }),
      messages: [
        ...file.findings.map(({ line, column, message }) => `${line}:${column} ${message}`),
        ...(file === first ? elsewhere : []),
      ],
    },
  ]);
  return Object.fromEntries([
    ...outcomes,
    // With no edited Swift file to carry them, each worker gives these with its first file.
    [root, { messages: first ? [] : elsewhere }],
    ...errors.map(({ path: file, message }): [string, Outcome] => [
      path.join(root, file),
      { messages: [], error: message },
    ]),
  ]);
}
