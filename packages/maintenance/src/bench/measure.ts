import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { root } from "../repository.ts";

export interface Subject {
  readonly name: string;
  readonly command: readonly [string, ...string[]];
}

export interface Measurement {
  readonly name: string;
  readonly seconds: number;
  /** Against the first subject, round by round. */
  readonly ratio: number;
  /** Known only for our own commands. */
  readonly peakMegabytes: number | undefined;
}

const REPORTS_MEMORY = `data:text/javascript,import fs from "node:fs";import {isMainThread as m} from "node:worker_threads";m&&process.on("exit",()=>fs.writeSync(3,String(process.resourceUsage().maxRSS)))`;

/** The batch command of a built checkout. */
export function commandOf(checkout: string, name: string, ...args: string[]): Subject {
  const bin = path.join(checkout, "packages/cli/bin/swift-codemods.js");
  return { name, command: [process.execPath, "--import", REPORTS_MEMORY, bin, ...args, "--dry-run"] };
}

export function ours(name: string, ...args: string[]): Subject {
  return commandOf(root, name, ...args);
}

/** ast-grep, asked for something so rare that all it does is parse. */
export function astGrep(folder: string): Subject {
  // Its install script, which is not run, would copy the binary out of the package for this platform.
  const scope = path.join(createRequire(import.meta.url).resolve("@ast-grep/cli/package.json"), "../..");
  const platform = fs.readdirSync(scope).find((name) => name.startsWith(`cli-${process.platform}`)) ?? "cli";
  return {
    name: "ast-grep",
    command: [
      path.join(scope, platform, "ast-grep"),
      "run",
      "-l",
      "swift",
      "-k",
      "deinit_declaration",
      folder,
    ],
  };
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

function once({ name, command: [file, ...args] }: Subject): { seconds: number; kilobytes: number } {
  const start = performance.now();
  const { status, output, error } = spawnSync(file, args, { stdio: ["ignore", "ignore", "inherit", "pipe"] });
  // ast-grep exits with 1 if it finds nothing.
  if (status !== 0 && status !== 1)
    throw new Error(`${name} failed: ${error?.message ?? `exit code ${String(status)}`}`);
  return { seconds: (performance.now() - start) / 1000, kilobytes: Number(output[3]) };
}

/** Runs the subjects in turn, so that a busy spell of the machine slows them alike. */
export function measure(subjects: readonly Subject[], runs: number): Measurement[] {
  const rounds = Array.from({ length: runs }, () => subjects.map(once));
  return subjects.map(({ name }, index) => {
    const own = rounds.flatMap((round) => round[index] ?? []);
    return {
      name,
      seconds: median(own.map(({ seconds }) => seconds)),
      ratio: median(own.map(({ seconds }, round) => seconds / (rounds[round]?.[0]?.seconds ?? 1))),
      peakMegabytes: Math.max(...own.map(({ kilobytes }) => kilobytes)) / 1024 || undefined,
    };
  });
}
