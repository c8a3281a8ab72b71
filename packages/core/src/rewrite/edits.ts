import type { Span } from "../syntax/ast/index.ts";

export interface RangeEdit extends Span {
  readonly text: string;
  readonly reason: string;
  /** For an insertion, the node that it goes before or after. It orders insertions at one offset. */
  readonly anchor?: Span;
}

/** At one offset: insertions after a node, inner first; insertions before a node, outer first; a replacement. */
function compare(one: RangeEdit, other: RangeEdit): number {
  const rank = ({ anchor, start }: RangeEdit) => (anchor ? (anchor.start < start ? 0 : 1) : 2);
  const size = ({ anchor }: RangeEdit) => (anchor ? anchor.end - anchor.start : 0);
  return (
    one.start - other.start ||
    rank(one) - rank(other) ||
    (size(one) - size(other)) * (rank(one) === 0 ? 1 : -1)
  );
}

function isSame(one: RangeEdit, other: RangeEdit): boolean {
  return compare(one, other) === 0 && one.end === other.end && one.text === other.text;
}

/** Puts edits in order and drops repeats. Edits that overlap are all set aside, since none can be trusted. */
export function arrange(edits: readonly RangeEdit[]): { accepted: RangeEdit[]; overlapping: RangeEdit[] } {
  const sorted = edits
    .toSorted(compare)
    .filter((edit, at, all) => at === 0 || !isSame(edit, all[at - 1] ?? edit));
  const overlapping = new Set<RangeEdit>();
  let furthest: RangeEdit | undefined;
  for (const edit of sorted) {
    if (furthest && edit.start < furthest.end) overlapping.add(furthest).add(edit);
    if (!furthest || edit.end > furthest.end) furthest = edit;
  }
  return { accepted: sorted.filter((edit) => !overlapping.has(edit)), overlapping: [...overlapping] };
}

/** The edits must be arranged. */
export function applyEdits(text: string, edits: readonly RangeEdit[]): string {
  let result = "";
  let from = 0;
  for (const edit of edits) {
    result += text.slice(from, edit.start) + edit.text;
    from = edit.end;
  }
  return result + text.slice(from);
}

/** Where an offset of the edited text was before. One inside new text maps to the start of what that replaced. */
export function offsetBefore(offset: number, edits: readonly RangeEdit[]): number {
  let shift = 0;
  for (const edit of edits) {
    if (offset < edit.start + shift) break;
    if (offset < edit.start + shift + edit.text.length) return edit.start;
    shift += edit.text.length - (edit.end - edit.start);
  }
  return offset - shift;
}
