/**
 * How much of a real migration the upgrade makes. Both sides of the commit are upgraded, so that a commit which stops
 * short of Swift 5 can be compared, and what its authors left undone counts for neither side.
 */
import { groupBy, loadProject, type InputFile } from "@swift-codemods/core";
import { codeLinesOf, isSameButForQualifiers, isSameCode, type CodeLine } from "./code-lines.ts";

type Tree = readonly InputFile[];

/** A commit's parent and the commit itself. */
export interface Sides<Side> {
  readonly before: Side;
  readonly after: Side;
}

export interface LeftLine {
  readonly side: keyof Sides<unknown>;
  readonly path: string;
  readonly line: CodeLine;
}

export interface UpgradeShare {
  /** The lines that the commit changed. */
  readonly changed: number;
  /** The lines in which its two sides still differ once they are upgraded. */
  readonly left: number;
  readonly leftLines: readonly LeftLine[];
}

type Lines = Sides<readonly CodeLine[]>;

/** Pairs lines off in any order, and gives those that found no partner. */
function unpaired({ before, after }: Lines, arePartners: (one: CodeLine, other: CodeLine) => boolean): Lines {
  const waiting = groupBy(after, ({ unqualified }) => unqualified);
  const paired = new Set<CodeLine>();
  for (const line of before) {
    const partner = waiting
      .get(line.unqualified)
      ?.find((other) => !paired.has(other) && arePartners(line, other));
    if (partner) paired.add(line).add(partner);
  }
  const isAlone = (line: CodeLine) => !paired.has(line);
  return { before: before.filter(isAlone), after: after.filter(isAlone) };
}

/** A changed line is one on each side. Code that was only added or only removed is no migration. */
const changesIn = ({ before, after }: Lines) => Math.min(before.length, after.length);

async function linesByPath(tree: Tree): Promise<Map<string, CodeLine[]>> {
  const { swiftFiles } = await loadProject(
    tree.filter(({ path, isEditable = true }) => isEditable && path.endsWith(".swift")),
  );
  return new Map(swiftFiles.map((file) => [file.path, codeLinesOf(file)]));
}

async function linesOfBoth({ before, after }: Sides<Tree>): Promise<Map<string, Lines>> {
  const later = await linesByPath(after);
  return new Map(
    Array.from(await linesByPath(before), ([path, lines]) => [
      path,
      { before: lines, after: later.get(path) ?? [] },
    ]),
  );
}

/** A file in which the commit changed no line is passed over, since a commit may leave whole targets behind. */
export async function upgradeShare(committed: Sides<Tree>, upgraded: Sides<Tree>): Promise<UpgradeShare> {
  const results = await linesOfBoth(upgraded);
  let changed = 0;
  let left = 0;
  const leftLines: LeftLine[] = [];
  for (const [path, lines] of await linesOfBoth(committed)) {
    const changes = changesIn(unpaired(lines, isSameCode));
    if (changes === 0) continue;
    const rest = unpaired(unpaired(results.get(path) ?? lines, isSameCode), isSameButForQualifiers);
    changed += changes;
    left += changesIn(rest);
    for (const side of ["before", "after"] as const)
      leftLines.push(...rest[side].map((line) => ({ side, path, line })));
  }
  return { changed, left, leftLines };
}

/** 1 if nothing is left, and below 0 if the upgraded sides differ more than the commit's. */
export const closedOf = ({ changed, left }: UpgradeShare): number => (changed === 0 ? 0 : 1 - left / changed);
