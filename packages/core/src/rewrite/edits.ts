import { lastAtMost } from "../support/collections.ts";
import type { Span } from "../support/span.ts";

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
  // One node may be wrapped twice, for different reasons.
  const isSameCause = !one.anchor || one.reason === other.reason;
  return compare(one, other) === 0 && one.end === other.end && one.text === other.text && isSameCause;
}

/** Puts edits in order and drops repeats. */
export function withoutRepeats<Edit extends RangeEdit>(edits: readonly Edit[]): Edit[] {
  return edits.toSorted(compare).filter((edit, at, all) => at === 0 || !isSame(edit, all[at - 1] ?? edit));
}

/** The edits to make, in order. Those that overlap are all set aside, since none can be trusted. */
export function arrange<Edit extends RangeEdit>(
  edits: readonly Edit[],
): { accepted: Edit[]; overlapping: Edit[] } {
  const sorted = withoutRepeats(edits);
  const overlapping = new Set<Edit>();
  let furthest: Edit | undefined;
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

/** Maps an offset of the edited text to where it was before. One inside new text maps to the start of what that replaced. */
export function offsetsBefore(edits: readonly RangeEdit[]): (offset: number) => number {
  let shift = 0;
  const moved = edits.map(({ start, end, text }) => {
    const from = start + shift;
    shift += text.length - (end - start);
    return { start, from, to: from + text.length, shift };
  });
  const starts = moved.map(({ from }) => from);
  return (offset) => {
    const edit = moved[lastAtMost(starts, offset)];
    if (!edit) return offset;
    return offset < edit.to ? edit.start : offset - edit.shift;
  };
}
