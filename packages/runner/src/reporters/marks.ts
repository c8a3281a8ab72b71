import { diffArrays } from "diff/lib/diff/array.js";

/** The start and end of a part of a line, in UTF-16 code units. */
export type Mark = [start: number, end: number];

/** Beyond this many changed words the lines have too little in common for marks to help. */
const MAXIMUM_CHANGES = 200;

const wordsOf = (lines: readonly string[]) => lines.join("\n").match(/[\p{L}\p{N}_]+|[^\S\n]+|[^]/gu) ?? [];

/** For each of the removed lines and then each of the added ones, the parts that the other side lacks. */
export function marksOf(removed: readonly string[], added: readonly string[]): Mark[][] {
  const parts = diffArrays(wordsOf(removed), wordsOf(added), { maxEditLength: MAXIMUM_CHANGES });
  const side = (lines: readonly string[], own: "added" | "removed", other: "added" | "removed") => {
    const marks = lines.map((): Mark[] => []);
    let line = 0;
    let column = 0;
    for (const part of parts?.filter((each) => !each[other]) ?? []) {
      for (const word of part.value) {
        if (word === "\n") {
          line++;
          column = 0;
          continue;
        }
        const last = marks[line]?.at(-1);
        // One character that happens to match, such as a dot, would only break a mark up.
        if (part[own] && last && column - last[1] <= 1) last[1] = column + word.length;
        else if (part[own]) marks[line]?.push([column, column + word.length]);
        column += word.length;
      }
    }
    return marks;
  };
  return [...side(removed, "removed", "added"), ...side(added, "added", "removed")];
}
