/** What must hold of `--to 5 --all` on any tree, whatever its edits are. */
import { loadProject } from "@swift-codemods/core";
import { Checkout, CommandFailure, type ReportedFile } from "./checkout.ts";
import { differingPaths, treeOf, type Snapshot } from "./trees.ts";

export interface Sweep {
  readonly edits: number;
  readonly faults: readonly string[];
}

type Runner = Pick<Checkout, "upgrade" | "undo" | "snapshot">;

/** With these the engine holds back edits that a codemod should not have proposed. */
const REFUSALS = ["syntax/broken-syntax", "syntax/overlapping-edits"];

/** Counts the regions of Swift files that do not parse, once for each distinct text. */
export class ParseCensus {
  readonly #regions = new Map<string, number>();

  get files(): number {
    return this.#regions.size;
  }

  get wholeFiles(): number {
    return [...this.#regions.values()].filter((count) => count === 0).length;
  }

  async unparsedIn(snapshot: Snapshot): Promise<Map<string, number>> {
    const files = treeOf(snapshot).filter(({ path }) => path.endsWith(".swift"));
    const { swiftFiles } = await loadProject(files.filter(({ text }) => !this.#regions.has(text)));
    for (const { text, unparsed } of swiftFiles) this.#regions.set(text, unparsed.length);
    return new Map(files.map(({ path, text }) => [path, this.#regions.get(text) ?? 0]));
  }
}

function refusalsIn(report: readonly ReportedFile[]): string[] {
  return report.flatMap(({ path, findings }) =>
    findings
      .filter(({ id }) => REFUSALS.includes(id))
      .map(({ line, message }) => `${path}:${line}: ${message}`),
  );
}

async function newSyntaxErrors(
  original: Snapshot,
  upgraded: Snapshot,
  census: ParseCensus,
): Promise<string[]> {
  const before = await census.unparsedIn(original);
  const changed = new Set(differingPaths(original, upgraded));
  const after = await new ParseCensus().unparsedIn(
    new Map([...upgraded].filter(([path]) => changed.has(path))),
  );
  return [...after]
    .filter(([path, count]) => count > (before.get(path) ?? 0))
    .map(([path]) => `${path}: has a new syntax error`);
}

function secondRunEdits(runner: Runner): string[] {
  return runner
    .upgrade("--all", "--dry-run")
    .flatMap(({ path, edits }) =>
      edits.map(
        ({ line, codemod, reason }) => `${path}:${line}: a second run edits it: ${reason} [${codemod}]`,
      ),
    );
}

/** Upgrades what the runner holds, upgrades it again, and takes the upgrade back. */
export async function sweepWith(runner: Runner, census: ParseCensus): Promise<Sweep> {
  const original = runner.snapshot();
  const faults: string[] = [];
  let edits = 0;
  try {
    const report = runner.upgrade("--all");
    edits = report.flatMap((file) => file.edits).length;
    faults.push(...refusalsIn(report), ...(await newSyntaxErrors(original, runner.snapshot(), census)));
    if (edits > 0) {
      faults.push(...secondRunEdits(runner));
      runner.undo();
    }
    faults.push(...differingPaths(original, runner.snapshot()).map((path) => `${path}: is not restored`));
  } catch (error) {
    if (!(error instanceof CommandFailure)) throw error;
    faults.push(error.message);
  }
  return { edits, faults };
}

export function sweep(snapshot: Snapshot, census: ParseCensus): Promise<Sweep> {
  return Checkout.of(snapshot, (checkout) => sweepWith(checkout, census));
}
