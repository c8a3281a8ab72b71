import { codemodsOf } from "./source.ts";
import { convert, perform, type Outcome, type Task } from "./task.ts";

export interface Assignment {
  readonly task: Task<string>;
  /** The URL of the module that has the task's codemods. */
  readonly source: string;
  readonly jobs: number;
}

/** Runs in a worker thread. */
export default async function performAssignment({ task, source, jobs }: Assignment): Promise<Outcome> {
  const codemods = await codemodsOf(source);
  const named = (name: string) => {
    const codemod = codemods.get(name);
    if (!codemod) throw new Error(`${source} does not export ${name}`);
    return codemod;
  };
  return perform(convert(task, named), { jobs });
}
