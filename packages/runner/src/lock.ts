import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { UsageError } from "./errors.ts";
import { isInside } from "./files/paths.ts";
import { stateFolder } from "./state.ts";

const PATIENCE_MS = 60_000;
/** By then, the number of the process that left a claim may be another's. */
const LONGEST_HOLD_MS = 600_000;
/** Whether a process of another machine or container lives cannot be asked. */
const LONGEST_FOREIGN_HOLD_MS = 20_000;

interface Claim {
  readonly host: string;
  readonly pid: number;
  readonly places: readonly string[];
}

/**
 * Runs an action while no other run holds one of some places, or a place inside or around one.
 *
 * A run writes a claim under a name of its own, and only then reads the others. So of two that overlap, at least one sees
 * the other and steps back. No name is used twice, so removing a dead run's claim can never remove a live one's.
 */
export async function withLock<Result>(
  places: readonly string[],
  action: () => Result | Promise<Result>,
  patience = PATIENCE_MS,
): Promise<Result> {
  const folder = stateFolder("locks");
  const claim: Claim = { host: os.hostname(), pid: process.pid, places };
  const deadline = Date.now() + patience;
  for (;;) {
    const own = path.join(folder, `${randomUUID()}.json`);
    try {
      fs.writeFileSync(own, JSON.stringify(claim));
      const rival = fs
        .readdirSync(folder)
        .map((name) => path.join(folder, name))
        .flatMap((file) => (file === own ? [] : (liveClaimIn(file) ?? [])))
        .find((other) => other.places.some((one) => places.some((place) => overlap(one, place))));
      if (!rival) return await action();
      if (Date.now() > deadline)
        throw new UsageError(
          `nothing was written, because another run (process ${rival.pid}) is still writing to this project`,
        );
    } finally {
      fs.rmSync(own, { force: true });
    }
    await setTimeout(20 + Math.random() * 80);
  }
}

function overlap(one: string, other: string): boolean {
  return isInside(one, other) || isInside(other, one);
}

/** Removes the claim of a run that is over. One that is not whole yet counts for nothing, as its run has yet to look. */
function liveClaimIn(file: string): Claim | undefined {
  const written = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (written === undefined) return undefined;
  const age = Date.now() - written;
  const claim = claimIn(file);
  if (age < LONGEST_HOLD_MS && (!claim || isHeld(claim, age))) return claim;
  fs.rmSync(file, { force: true });
  return undefined;
}

function claimIn(file: string): Claim | undefined {
  try {
    const claim = JSON.parse(fs.readFileSync(file, "utf8")) as Claim;
    return Array.isArray(claim.places) ? claim : undefined;
  } catch {
    return undefined;
  }
}

function isHeld({ host, pid }: Claim, age: number): boolean {
  if (host !== os.hostname()) return age < LONGEST_FOREIGN_HOLD_MS;
  // In a container, every run may get the same number.
  return pid === process.pid ? age < process.uptime() * 1000 : isRunning(pid);
}

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
  return !isZombie(pid);
}

/** A killed process keeps its number until its parent asks for it, which a container's first process may never do. */
function isZombie(pid: number): boolean {
  try {
    return /\) Z [^)]*$/.test(fs.readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false; // only Linux has this file
  }
}
