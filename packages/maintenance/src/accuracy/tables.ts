/** The tables of docs/measurements.md: how each one scores a commit of its list in commits.json. */
import { migrate, type InputFile } from "@swift-codemods/core";
import { codemods } from "swift-codemods";
import { Checkout } from "./checkout.ts";
import type commits from "./commits.json";
import { nsNameAgreement, objcAgreement, unmanagedConversion, type Agreement } from "./scores.ts";
import { treeOf, withResults, type Snapshot } from "./trees.ts";
import { closedOf, upgradeShare, type Sides } from "./upgrade-share.ts";

export interface Score {
  readonly summary: string;
  /** The figure of which the table has a mean. */
  readonly closed?: number;
  readonly details?: readonly string[];
}

export interface Table {
  /** These commits migrate nothing and only hold code of interest, so each stands for its parent too. */
  readonly isAsCommitted?: true;
  /** Without it, the table's figures need a compiler, and its commits are only swept. */
  readonly score?: (commit: Sides<Snapshot>) => Promise<Score>;
}

async function run(tree: readonly InputFile[], name: string, options?: Record<string, string>) {
  const results = await migrate(
    tree,
    codemods.filter((codemod) => codemod.name === name).map((codemod) => ({ codemod, options })),
  );
  const count = (kind: "edits" | "findings") =>
    results.flatMap((file) => file[kind].filter(({ codemod }) => codemod === name)).length;
  return {
    tree: withResults(tree, results),
    summary: `${name} ${count("edits")} edits, ${count("findings")} findings`,
  };
}

const share = ({ shared, theirs }: Agreement) => `${shared} of ${theirs} (${(shared / theirs).toFixed(3)})`;

async function objcInMode(commit: Sides<Snapshot>, mode: string): Promise<Agreement> {
  const before = treeOf(commit.before);
  return objcAgreement(before, treeOf(commit.after), (await run(before, "objc-inference", { mode })).tree);
}

async function objcComplete(commit: Sides<Snapshot>): Promise<Score> {
  const complete = await objcInMode(commit, "complete");
  return { summary: `recall ${share(complete)}, precision ${share({ ...complete, theirs: complete.ours })}` };
}

async function objcMinimal(commit: Sides<Snapshot>): Promise<Score> {
  const complete = await objcInMode(commit, "complete");
  const minimal = await objcInMode(commit, "minimal");
  return {
    summary: `recall ${share(minimal)}, adds ${minimal.ours} where complete mode adds ${complete.ours}`,
  };
}

async function nsNames(commit: Sides<Snapshot>): Promise<Score> {
  const before = treeOf(commit.before);
  const { tree } = await run(before, "drop-ns-prefix");
  return { summary: `NS names ${share(await nsNameAgreement(before, treeOf(commit.after), tree))}` };
}

async function unmanagedCalls(commit: Sides<Snapshot>): Promise<Score> {
  const before = treeOf(commit.before);
  const { tree } = await run(before, "unsafe-reference");
  return { summary: `calls converted ${share(await unmanagedConversion(before, tree))}` };
}

function countsOf(name: string): Table["score"] {
  return async ({ before }) => ({ summary: (await run(treeOf(before), name)).summary });
}

function upgraded(snapshot: Snapshot): Promise<InputFile[]> {
  return Checkout.of(snapshot, (checkout) => {
    checkout.upgrade();
    return treeOf(checkout.snapshot());
  });
}

async function closedLines({ before, after }: Sides<Snapshot>): Promise<Score> {
  const result = await upgradeShare(
    { before: treeOf(before), after: treeOf(after) },
    { before: await upgraded(before), after: await upgraded(after) },
  );
  const closed = closedOf(result);
  return {
    summary: `${result.changed} lines changed, ${result.left} left, ${closed.toFixed(3)} closed`,
    closed,
    details: result.leftLines.map(
      ({ side, path, line }) => `${side.padEnd(6)} ${path}:${line.number}: ${line.text}`,
    ),
  };
}

async function upgradeEdits({ after }: Sides<Snapshot>): Promise<Score> {
  const report = await Checkout.of(after, (checkout) => checkout.upgrade("--dry-run"));
  const details = report.flatMap(({ path, edits }) =>
    edits.map(({ line, codemod, reason }) => `${path}:${line}: ${reason} [${codemod}]`),
  );
  return { summary: `--to 5 makes ${details.length} edits`, details };
}

export const TABLES: Record<keyof typeof commits, Table> = {
  apps: { score: closedLines },
  "apps-set-aside": { score: closedLines },
  "swift-2": { score: closedLines },
  "swift-2-set-aside": { score: closedLines },
  "swift-2-partial": { score: closedLines },
  current: { isAsCommitted: true, score: upgradeEdits },
  packages: { isAsCommitted: true },
  "objc-complete": { score: objcComplete },
  "objc-minimal": { score: objcMinimal },
  "objc-runtime": { score: objcMinimal },
  "drop-ns": { score: nsNames },
  "nsnumber-init": { score: countsOf("nsnumber-casts") },
  "nsnumber-float": { score: countsOf("nsnumber-casts") },
  unmanaged: { isAsCommitted: true, score: unmanagedCalls },
  nsstring: { isAsCommitted: true, score: countsOf("nsstring-member-lookup") },
  modern: { isAsCommitted: true, score: countsOf("drop-ns-prefix") },
};
