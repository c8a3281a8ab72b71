import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import { loadProject } from "@swift-codemods/core";
import type { Options, Tinypool } from "tinypool";
import { codemodsOf } from "./source.ts";
import { codemodsIn, convert, type Outcome, type Task } from "./task.ts";
import type { Assignment } from "./worker.ts";

/** In characters of Swift. Less is migrated in the time that a thread takes to start and warm up. */
const WORTH_A_THREAD = 600_000;
/** Each thread holds a project's model. */
const MOST_THREADS = 4;
/** In characters of Swift, for the tasks that run at one time. That takes about a gigabyte. */
const MOST_IN_MEMORY = 18_000_000;

export interface Threading {
  readonly jobs?: number;
  /** The URL of a module that exports the codemods. Without it, they exist in this thread alone. */
  readonly source?: string;
  /** Called as projects are finished on other threads. */
  readonly onProgress?: (done: number, count: number) => void;
}

function sizeOf({ inputs }: Task): number {
  return inputs.reduce((sum, { path, text }) => sum + (path.endsWith(".swift") ? text.length : 0), 0);
}

/** As many as have work for a good part of the time that the largest task takes. */
function threadsFor(sizes: readonly number[], jobs: number): number {
  const largest = Math.max(...sizes);
  const others = sizes.reduce((sum, size) => sum + size, 0) - largest;
  const share = Math.max(WORTH_A_THREAD, largest / 2);
  return Math.min(jobs, MOST_THREADS, sizes.length, 1 + Math.floor(others / share));
}

/** Performs tasks side by side, and answers in their order. No answer means that they are better done in this thread. */
export async function performInThreads(
  tasks: readonly Task[],
  { jobs = Math.min(availableParallelism(), 8), source, onProgress }: Threading,
): Promise<Outcome[] | undefined> {
  const queue = tasks.map((task, index) => ({ task, index, size: sizeOf(task) }));
  const threads = threadsFor(
    queue.map(({ size }) => size),
    jobs,
  );
  if (source === undefined || threads < 2) return undefined;
  const exported = await codemodsOf(source);
  if (tasks.flatMap(codemodsIn).some((codemod) => exported.get(codemod.name) !== codemod)) return undefined;

  // Threads share the grammar's code if it is compiled first.
  await loadProject([]);
  const { Tinypool } = await import("tinypool");
  // A pool for each thread, so that one that has no more to do gives its memory back.
  const pools = Array.from({ length: threads }, () => new Tinypool(optionsOfThread()));
  const outcomes: Outcome[] = [];
  let done = 0;
  let sizeInMemory = 0;
  // A thread ends when nothing fits, and the one with the larger task goes on with the rest.
  const take = () => {
    const at = queue.findIndex(({ size }) => sizeInMemory === 0 || sizeInMemory + size <= MOST_IN_MEMORY);
    return at < 0 ? undefined : queue.splice(at, 1)[0];
  };
  const work = async (pool: Tinypool) => {
    for (let next = take(); next; next = take()) {
      const task = convert(next.task, ({ name }) => name);
      const assignment: Assignment = { task, source, jobs: Math.floor(jobs / threads) };
      sizeInMemory += next.size;
      outcomes[next.index] = (await pool.run(assignment)) as Outcome;
      sizeInMemory -= next.size;
      onProgress?.(++done, tasks.length);
    }
    await pool.destroy();
  };
  try {
    onProgress?.(0, tasks.length);
    // The largest go first, so that the threads end together.
    queue.sort((one, other) => other.size - one.size);
    await Promise.all(pools.map(work));
    return outcomes;
  } finally {
    await Promise.all(pools.map((pool) => pool.destroy()));
  }
}

function optionsOfThread(): Options {
  return {
    filename: pathToFileURL(createRequire(import.meta.url).resolve("#worker")).href,
    minThreads: 1,
    maxThreads: 1,
    execArgv: [],
    // Fewer of the short-lived objects are then moved to the old generation.
    resourceLimits: { maxYoungGenerationSizeMb: 96 },
  };
}
