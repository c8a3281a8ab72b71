import {
  migrate,
  type Change,
  type Codemod,
  type FileResult,
  type InputFile,
  type MigrationSettings,
  type ModuleVersion,
} from "@swift-codemods/core";

interface Step<Which> {
  readonly codemod: Which;
  readonly options?: Readonly<Record<string, string>>;
}

/** One call of the engine. Between threads, a codemod goes by its name. */
export interface Task<Which = Codemod> extends Pick<MigrationSettings, "from" | "keepsStages"> {
  readonly inputs: readonly InputFile[];
  readonly steps: readonly Step<Which>[];
  readonly leftOut: readonly Step<Which>[];
  /** They run last, and have all their changes declined. */
  readonly offered: readonly Which[];
  readonly asksVersions: boolean;
}

export interface Outcome {
  readonly results: readonly FileResult[];
  /** The names of the offered codemods that had a change to make. */
  readonly offers: readonly string[];
  /** Empty unless the task asks for them. */
  readonly versions: readonly ModuleVersion[];
}

export async function perform(
  { inputs, steps, offered, asksVersions, from, leftOut, keepsStages }: Task,
  { review, jobs, onStep }: Pick<MigrationSettings, "review" | "jobs" | "onStep">,
): Promise<Outcome> {
  const offers = new Set<string>();
  let versions: readonly ModuleVersion[] = [];
  const results = await migrate(inputs, [...steps, ...offered], {
    from,
    leftOut,
    keepsStages,
    jobs,
    onStep,
    onVersions: asksVersions ? (found) => (versions = found) : undefined,
    review: (change: Change) => {
      if (!offered.some(({ name }) => name === change.codemod)) return review ? review(change) : true;
      offers.add(change.codemod);
      return false;
    },
  });
  return { results, offers: [...offers], versions };
}

export function codemodsIn({ steps, leftOut, offered }: Task): Codemod[] {
  return [...[...steps, ...leftOut].map(({ codemod }) => codemod), ...offered];
}

export function convert<From, To>(task: Task<From>, to: (codemod: From) => To): Task<To> {
  const stepOf = ({ codemod, options }: Step<From>) => ({ codemod: to(codemod), options });
  const { steps, leftOut, offered } = task;
  return { ...task, steps: steps.map(stepOf), leftOut: leftOut.map(stepOf), offered: offered.map(to) };
}
