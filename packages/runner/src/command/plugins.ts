import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Codemod } from "@swift-codemods/core";
import { causeOf, UsageError } from "../errors.ts";
import { isCodemod } from "../tasks/source.ts";

/** The codemods that modules export by default, alone or in an array. A specifier is a file, or a package installed here. */
export async function loadPlugins(
  specifiers: readonly string[],
  known: readonly Codemod[],
): Promise<Codemod[]> {
  const codemods: Codemod[] = [];
  for (const specifier of specifiers) {
    const fault = (message: string) => new UsageError(`--plugin ${specifier}: ${message}`);
    let exported: unknown;
    try {
      const file = fs.existsSync(specifier)
        ? path.resolve(specifier)
        : createRequire(path.resolve("_")).resolve(specifier);
      exported = ((await import(pathToFileURL(file).href)) as { default?: unknown }).default;
    } catch (error) {
      throw fault(
        (error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND"
          ? (causeOf(error).split("\n")[0] ?? "")
          : causeOf(error),
      );
    }
    for (const codemod of [exported].flat()) {
      if (!isCodemod(codemod))
        throw fault(
          "its default export must be a codemod, with a name in kebab case, a summary, and rules, prepare, run or runOnProject",
        );
      if (codemod.name === "syntax" || [...known, ...codemods].some(({ name }) => name === codemod.name))
        throw fault(`the name ${codemod.name} is taken`);
      // Naming a plugin is asking for it.
      codemods.push({ ...codemod, isOptIn: false });
    }
  }
  return codemods;
}
