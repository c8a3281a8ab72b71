/** Runs the codemods on commits in which public projects made the same migrations, and prints how they compare. */
import fs from "node:fs";
import path from "node:path";
import { loadProject, migrate, type InputFile } from "@swift-codemods/core";
import { program } from "commander";
import { codemods } from "swift-codemods";
import commits from "./commits.json" with { type: "json" };
import { nsNameAgreement, objcAgreement, unmanagedConversion, type Agreement } from "./scores.ts";
import { treeAt, withResults } from "./trees.ts";

const { sweep } = program
  .name("pnpm accuracy")
  .argument(
    "<folder>",
    "holds a git clone at <owner>/<name> for each repository in commits.json; a missing one is skipped",
  )
  .option("--sweep", "instead, parse every tree and run all codemods on it twice")
  .parse()
  .opts<{ sweep?: boolean }>();
const clones = path.resolve(process.env.INIT_CWD ?? ".", program.args[0] ?? "");

/** These commits migrate nothing, and only hold code of interest. */
const AS_COMMITTED = ["unmanaged", "nsstring", "modern"];

async function run(tree: readonly InputFile[], name: string, options?: Record<string, string>) {
  const results = await migrate(
    tree,
    codemods.filter((codemod) => codemod.name === name).map((codemod) => ({ codemod, options })),
  );
  const count = (kind: "edits" | "findings") =>
    results.flatMap((file) => file[kind].filter(({ codemod }) => codemod === name)).length;
  return {
    tree: withResults(tree, results),
    summary: `${count("edits")} edits, ${count("findings")} findings`,
  };
}

const share = ({ shared, theirs }: Agreement) => `${shared} of ${theirs} (${(shared / theirs).toFixed(3)})`;

async function scored(kind: string, before: InputFile[], after: InputFile[]): Promise<string> {
  if (kind.startsWith("objc")) {
    const scoreOf = async (mode: string) =>
      objcAgreement(before, after, (await run(before, "objc-inference", { mode })).tree);
    const complete = await scoreOf("complete");
    if (kind === "objc-complete")
      return `recall ${share(complete)}, precision ${share({ ...complete, theirs: complete.ours })}`;
    const minimal = await scoreOf("minimal");
    return `recall ${share(minimal)}, adds ${minimal.ours} where complete mode adds ${complete.ours}`;
  }
  if (kind === "drop-ns")
    return `NS names ${share(await nsNameAgreement(before, after, (await run(before, "drop-ns-prefix")).tree))}`;
  if (kind === "unmanaged")
    return `calls converted ${share(await unmanagedConversion(before, (await run(before, "unsafe-reference")).tree))}`;
  const name = kind.startsWith("nsnumber")
    ? "nsnumber-casts"
    : kind === "nsstring"
      ? "nsstring-member-lookup"
      : "drop-ns-prefix";
  return `${name} ${(await run(before, name)).summary}`;
}

const parsed = new Map<string, boolean>();

async function swept(tree: InputFile[]): Promise<string> {
  const unseen = tree.filter(({ path: name, text }) => name.endsWith(".swift") && !parsed.has(text));
  for (const { text, unparsed } of (await loadProject(unseen)).swiftFiles)
    parsed.set(text, unparsed.length === 0);
  const first = await migrate(tree, codemods);
  const again = (await migrate(withResults(tree, first), codemods)).flatMap(({ edits }) => edits);
  const faults = first.filter(
    ({ error, findings }) =>
      error ?? findings.some(({ message }) => /broken its syntax|edits overlap/.test(message)),
  );
  return `${first.flatMap(({ edits }) => edits).length} edits, ${faults.length} files refused, ${again.length} edits on a second run`;
}

for (const [kind, list] of Object.entries(commits)) {
  for (const [repository = "", commit = ""] of list.map((entry) => entry.split("@"))) {
    const clone = path.join(clones, repository);
    const label = `${kind} ${repository}@${commit.slice(0, 7)}`;
    if (!fs.existsSync(clone)) {
      console.error(`${label}: skipped, since there is no ${clone}`);
      continue;
    }
    const after = treeAt(clone, commit);
    const before = AS_COMMITTED.includes(kind) ? after : treeAt(clone, `${commit}^`);
    console.log(`${label}: ${sweep ? await swept(before) : await scored(kind, before, after)}`);
  }
}
if (sweep)
  console.log(
    `${[...parsed.values()].filter(Boolean).length} of ${parsed.size} distinct Swift files parse whole`,
  );
