// The package's index loads twenty modules, which would slow the start of every command.
import { diffArrays } from "diff/lib/diff/array.js";
import type { Edit } from "@swift-codemods/core";

/** A run of changed lines. Indices count from 0, and the ends are exclusive. */
interface Difference {
  readonly oldStart: number;
  oldEnd: number;
  readonly newStart: number;
  newEnd: number;
}

export interface HunkLine {
  readonly sign: " " | "-" | "+";
  readonly text: string;
  /** In the old text, or for an added line in the new one. */
  readonly number: number;
}

export interface Hunk extends Readonly<Difference> {
  readonly lines: readonly HunkLine[];
}

export function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/^\uFEFF|(\r\n?|\n)$/g, "").split(/\r\n?|\n/);
}

/** Answers with a file's original lines, and splits each file once. */
export function cachedLines(): (file: { readonly originalText: string }) => readonly string[] {
  const cache = new Map<object, string[]>();
  return (file) => {
    const lines = cache.get(file) ?? linesOf(file.originalText);
    cache.set(file, lines);
    return lines;
  };
}

function differencesOf(before: readonly string[], after: readonly string[]): Difference[] {
  // A line that only one side has cannot match. Leaving those out keeps the search quick when thousands changed.
  const candidates = (own: readonly string[], other: ReadonlySet<string>) =>
    own.flatMap((line, index) => (other.has(line) ? index : []));
  const [olds, news] = [candidates(before, new Set(after)), candidates(after, new Set(before))];
  const differences: Difference[] = [];
  let [oldStart, newStart, oldAt, newAt] = [0, 0, 0, 0];
  const match = (oldEnd = before.length, newEnd = after.length) => {
    if (oldEnd > oldStart || newEnd > newStart) differences.push({ oldStart, oldEnd, newStart, newEnd });
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  };
  for (const { added, removed, count } of diffArrays(
    olds.map((index) => before[index]),
    news.map((index) => after[index]),
  )) {
    if (!added && !removed)
      for (let line = 0; line < count; line++) match(olds[oldAt + line], news[newAt + line]);
    if (!added) oldAt += count;
    if (!removed) newAt += count;
  }
  match();
  return differences;
}

/** The changed lines, with `context` unchanged ones around them. */
export function hunksOf(before: readonly string[], after: readonly string[], context: number): Hunk[] {
  const groups: Difference[][] = [];
  for (const difference of differencesOf(before, after)) {
    const group = groups.at(-1);
    if (group && difference.oldStart - (group.at(-1)?.oldEnd ?? 0) <= 2 * context) group.push(difference);
    else groups.push([difference]);
  }
  const lines = (sign: HunkLine["sign"], start: number, end: number) =>
    (sign === "+" ? after : before)
      .slice(start, end)
      .map((text, index) => ({ sign, text, number: start + index + 1 }));

  return groups.flatMap((group) => {
    const [first, last] = [group[0], group.at(-1)];
    if (!first || !last) return [];
    const [lead, trail] = [Math.min(context, first.oldStart), Math.min(context, before.length - last.oldEnd)];
    const body = group.flatMap(({ oldStart, oldEnd, newStart, newEnd }, index) => [
      ...lines(" ", group[index - 1]?.oldEnd ?? oldStart - lead, oldStart),
      ...lines("-", oldStart, oldEnd),
      ...lines("+", newStart, newEnd),
    ]);
    return {
      oldStart: first.oldStart - lead,
      oldEnd: last.oldEnd + trail,
      newStart: first.newStart - lead,
      newEnd: last.newEnd + trail,
      lines: [...body, ...lines(" ", last.oldEnd, last.oldEnd + trail)],
    };
  });
}

/** A file's hunks, each with the edits that made it. The edits must be in order. */
export function explainedHunksOf(
  before: string,
  after: string,
  edits: readonly Edit[],
  context: number,
): (Hunk & { edits: Edit[] })[] {
  const hunks = hunksOf(linesOf(before), linesOf(after), context).map((hunk) => ({
    ...hunk,
    edits: [] as Edit[],
  }));
  let at = 0;
  for (const edit of edits) {
    // A whole line may be inserted at the end of the line before it.
    const distance = (hunk: Hunk | undefined) =>
      hunk ? Math.max(0, hunk.oldStart + 1 - edit.line, edit.line - hunk.oldEnd) : Infinity;
    while (distance(hunks[at + 1]) < distance(hunks[at])) at++;
    hunks[at]?.edits.push(edit);
  }
  return hunks;
}
