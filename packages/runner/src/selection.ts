import { resolveOptions, type Codemod, type Step } from "@swift-codemods/core";
import { UsageError } from "./errors.ts";

export interface Selection {
  readonly only?: readonly string[];
  readonly skip?: readonly string[];
  /** Each is `codemod.option=value`. A later one wins. */
  readonly set?: readonly string[];
}

/** The codemods to run, in the order in which they are listed, with their options checked. */
export function chooseSteps(codemods: readonly Codemod[], { only, skip = [], set = [] }: Selection): Step[] {
  const named = (name: string): Codemod => {
    const codemod = codemods.find((candidate) => candidate.name === name);
    if (codemod) return codemod;
    throw new UsageError(
      `unknown codemod "${name}"; choose from ${codemods.map((known) => known.name).join(", ")}`,
    );
  };

  const options = new Map(codemods.map((codemod) => [codemod, new Map<string, string>()]));
  for (const assignment of set) {
    const [, name, option, value] = /^([^.=]+)\.([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (!name || !option || value === undefined)
      throw new UsageError(`--set needs codemod.option=value, not "${assignment}"`);
    options.get(named(name))?.set(option, value);
  }

  const [chosen, skipped] = [only?.map(named) ?? codemods, skip.map(named)];
  return codemods
    .map((codemod) => ({
      codemod,
      options: resolveOptions(codemod, Object.fromEntries(options.get(codemod) ?? [])),
    }))
    .filter(({ codemod }) => chosen.includes(codemod) && !skipped.includes(codemod));
}
