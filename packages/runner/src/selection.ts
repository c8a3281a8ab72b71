import { OptionError, resolveOptions, type Codemod, type SwiftVersion } from "@swift-codemods/core";
import type { Config } from "./config.ts";
import { UsageError } from "./errors.ts";
import { unknownName } from "./names.ts";

export interface Selection {
  readonly only?: readonly string[];
  readonly skip?: readonly string[];
  readonly all?: boolean;
  readonly to?: 5;
  readonly from?: SwiftVersion;
  /** Each is `codemod.option=value`. A later one wins. */
  readonly set?: readonly string[];
}

/** The codemods that a command has. A single codemod's command passes over what a config file says of others. */
export interface Catalog {
  readonly codemods: readonly Codemod[];
  readonly isBatch: boolean;
  /** Those of the codemods that flags have added. They run whatever a config file lists. */
  readonly plugins?: readonly Codemod[];
  /** The URL of a module that exports them. */
  readonly source?: string;
}

export interface Choice {
  readonly steps: readonly {
    readonly codemod: Codemod;
    readonly options: Readonly<Record<string, string>>;
  }[];
  /** The upgrade's codemods that are not among the steps. */
  readonly leftOut?: Choice["steps"];
  /** Opt-in codemods that the user has neither chosen nor ruled out. */
  readonly offered: readonly Codemod[];
  /** Whether the report is to tell if `--to 5` would apply. */
  readonly offersUpgrade?: boolean;
  /** The version to start from, if the user gave one. */
  readonly from?: SwiftVersion;
}

export function codemodNamed(name: string, codemods: readonly Codemod[], place = ""): Codemod {
  const codemod = codemods.find((candidate) => candidate.name === name);
  if (codemod) return codemod;
  throw new UsageError(
    place +
      unknownName(
        "codemod",
        name,
        codemods.map((known) => known.name),
      ),
  );
}

/** Core's check, with the place of the fault and a suggestion for a mistyped name. */
function checkOption(codemod: Codemod, option: string, value: string, place: string): void {
  try {
    resolveOptions(codemod, { [option]: value });
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    const known = Object.keys(codemod.options ?? {});
    throw new UsageError(
      place +
        (error.unknownOption === undefined
          ? error.message
          : unknownName(`${codemod.name} option`, option, known)),
    );
  }
}

/** The codemods to run, in the order in which they are listed. Flags outrank the config file. */
export function choose(
  { codemods, isBatch, plugins = [] }: Catalog,
  { only, skip = [], all, set = [], to, from }: Selection,
  config?: Config,
): Choice {
  const inConfig = `${config?.path ?? ""}: `;
  const options = new Map<Codemod, Record<string, string>>();
  const assign = (name: string, option: string, value: string, place = "") => {
    const codemod = codemodNamed(name, codemods, place);
    checkOption(codemod, option, value, place);
    options.set(codemod, { ...options.get(codemod), [option]: value });
  };
  for (const [name, values] of Object.entries(config?.options ?? {})) {
    if (!isBatch && !codemods.some((codemod) => codemod.name === name)) continue;
    for (const [option, value] of Object.entries(values)) assign(name, option, value, inConfig);
  }
  for (const assignment of set) {
    const [, name, option, value] = /^([^.=]+)\.([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (!name || !option || value === undefined)
      throw new UsageError(`--set needs codemod.option=value, not "${assignment}"`);
    assign(name, option, value);
  }

  const configured = isBatch
    ? config?.codemods?.map((name) => codemodNamed(name, codemods, inConfig)).concat(plugins)
    : undefined;
  const isUpgrading = (to ?? config?.to) !== undefined;
  // A plugin is named by its flag.
  const isInBatch = (codemod: Codemod) => isUpgrading || !codemod.isUpgrade || plugins.includes(codemod);
  const isOwnUpgrade = (codemod: Codemod) => codemod.isUpgrade === true && !plugins.includes(codemod);
  // A config file's list was written for the batch, unless it chooses among the upgrade's codemods.
  const upgrade = isUpgrading && !configured?.some(isOwnUpgrade) ? codemods.filter(isOwnUpgrade) : [];
  const listed =
    only?.map((name) => codemodNamed(name, codemods)) ??
    (!isBatch ? codemods : all ? codemods.filter(isInBatch) : configured?.concat(upgrade));
  const skipped = skip.map((name) => codemodNamed(name, codemods));
  const allowed = codemods.filter((codemod) => !skipped.includes(codemod));
  const chosen = allowed.filter(
    (codemod) => listed?.includes(codemod) ?? (!codemod.isOptIn && isInBatch(codemod)),
  );
  const stepOf = (codemod: Codemod) => ({ codemod, options: options.get(codemod) ?? {} });
  return {
    steps: chosen.map(stepOf),
    leftOut: codemods
      .filter((codemod) => !chosen.includes(codemod) && !codemod.isOptIn && !plugins.includes(codemod))
      .map(stepOf),
    offered: listed ? [] : allowed.filter(({ isOptIn }) => isOptIn),
    offersUpgrade: !isUpgrading && !only && codemods.some(isOwnUpgrade) && isBatch,
    from: from ?? config?.from,
  };
}
