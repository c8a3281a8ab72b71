import fs from "node:fs";
import path from "node:path";
import { isRunning, withLock } from "../lock.ts";
import { digestOf, stateFolder, writeDurably } from "../state.ts";

/**
 * jscodeshift's workers are processes that rewrite files while others have yet to read them. So the first one computes
 * the result for all, and the rest wait for it: no file changes before the whole project has been read.
 */
export async function oncePerRun<Result>(key: string, compute: () => Promise<Result>): Promise<Result> {
  // With --run-in-band there are no workers.
  if (!process.send) return compute();
  const folder = stateFolder("jscodeshift");
  for (const name of fs.readdirSync(folder))
    if (!isRunning(Number.parseInt(name))) fs.rmSync(path.join(folder, name), { force: true });

  const file = path.join(folder, `${process.ppid}-${digestOf(key)}.json`);
  const readOrCompute = async () => {
    // All workers are started before any has a result, so an older one is from an earlier run of the same parent.
    const written = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (written >= performance.timeOrigin) return JSON.parse(fs.readFileSync(file, "utf8")) as Result;
    const result = await compute();
    writeDurably(file, JSON.stringify(result));
    return result;
  };
  return withLock([file], readOrCompute, Infinity);
}
