import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import type { Tinypool } from "tinypool";
import type parseAll from "./parse-worker.ts";
import type { SwiftFile } from "./swift-file.ts";

/** In characters. Less is parsed in the time that a worker takes to start. */
const WORTH_A_WORKER = 300_000;
const BATCH_SIZE = 100_000;

/** Parses files in worker threads, ahead of their use. A file that it leaves is parsed when it is first used. */
export class ParsePool {
  #pool?: Tinypool;

  constructor(private readonly jobs = Math.min(availableParallelism(), 8)) {}

  async parse(files: readonly SwiftFile[]): Promise<void> {
    const pending = files.filter(({ isParsed }) => !isParsed).sort((a, b) => b.text.length - a.text.length);
    const size = pending.reduce((sum, { text }) => sum + text.length, 0);
    if (this.jobs < 2 || pending.length < 2 || size < (this.#pool ? BATCH_SIZE : 2 * WORTH_A_WORKER)) return;

    const { Tinypool } = await import("tinypool");
    const filename = pathToFileURL(createRequire(import.meta.url).resolve("#parse-worker")).href;
    const threads = Math.min(this.jobs, Math.floor(size / WORTH_A_WORKER));
    const pool = (this.#pool ??= new Tinypool({
      filename,
      minThreads: threads,
      maxThreads: threads,
      concurrentTasksPerWorker: 2,
      execArgv: [],
    }));
    await Promise.all(
      batchesOf(pending).map(async (batch) => {
        const results = (await pool.run(batch.map(({ text }) => text))) as Awaited<
          ReturnType<typeof parseAll>
        >;
        results.forEach((result, index) => batch[index]?.adopt(result));
      }),
    );
  }

  async close(): Promise<void> {
    await this.#pool?.destroy();
  }
}

function batchesOf(files: readonly SwiftFile[]): SwiftFile[][] {
  const batches: SwiftFile[][] = [];
  let room = 0;
  for (const file of files) {
    if (room <= 0) {
      batches.push([]);
      room = BATCH_SIZE;
    }
    batches.at(-1)?.push(file);
    room -= file.text.length;
  }
  return batches;
}
