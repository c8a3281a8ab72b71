/** Edits nest: a loop's step may hold a `dynamicType`, and moves. So a file's edits are collected before any is made. */
import type { Editor, FileContext, Span, SwiftFile } from "@swift-codemods/core";

interface Entry extends Span {
  text: string;
  readonly reason: string;
  readonly keys: readonly unknown[];
  /** For an insertion, what it stands before or after. */
  readonly anchor?: Span;
}

export interface Context extends FileContext<unknown> {
  readonly draft: Draft;
}

/** A rule whose `edit` writes to the draft. */
export type DraftRule = (context: Context) => void;

export function isWithin(inner: Span, outer: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export class Draft {
  #entries: Entry[] = [];

  constructor(private readonly file: SwiftFile) {}

  editor(keys: readonly unknown[] = []): Editor {
    const insert = (anchor: Span, offset: number, text: string, reason: string, ...more: unknown[]) =>
      this.#entries.push({ start: offset, end: offset, text, reason, anchor, keys: [...keys, ...more] });
    return {
      replace: ({ start, end }, text, reason) => void this.#entries.push({ start, end, text, reason, keys }),
      remove: ({ start, end }, reason) => void this.#entries.push({ start, end, text: "", reason, keys }),
      insertBefore: (anchor, text, reason) => void insert(anchor, anchor.start, text, reason),
      insertAfter: (anchor, text, reason) => void insert(anchor, anchor.end, text, reason),
      wrap(anchor, before, after, reason) {
        const pair = {};
        insert(anchor, anchor.start, before, reason, pair);
        insert(anchor, anchor.end, after, reason, pair);
      },
      together: (...more) => this.editor([...keys, ...more]),
    };
  }

  /** The text of a span with the edits in it so far, which leave the draft. */
  take(span: Span): string {
    const isInside = (entry: Entry) => isWithin(entry.anchor ?? entry, span);
    const taken = this.#entries.filter(isInside).sort(inOrder);
    this.#entries = this.#entries.filter((entry) => !isInside(entry));
    let text = "";
    let from = span.start;
    for (const entry of taken) {
      text += this.file.text.slice(from, entry.start) + entry.text;
      from = entry.end;
    }
    return text + this.file.text.slice(from, span.end);
  }

  /** Indents the lines that begin inside a span, and those that the edits so far add there. */
  indent(span: Span, unit: string, edit: Editor, reason: string): void {
    const inside = this.#entries.filter((entry) => isWithin(entry, span));
    for (const entry of inside) entry.text = entry.text.replace(/(\r\n?|\n)(?![\r\n])/g, `$1${unit}`);
    for (const { index, 0: lineBreak } of this.file.textOf(span).matchAll(/(?:\r\n?|\n)(?![\r\n])/g)) {
      const offset = span.start + index + lineBreak.length;
      if (inside.some(({ start, end }) => start < offset && offset <= end)) continue;
      // Insertions with different anchors are never taken for repeats.
      edit.insertAfter({ start: span.start, end: offset }, unit, reason);
    }
  }

  /** Makes the edits. Code that could not be parsed is left as it is. */
  commit(edit: Editor): void {
    for (const entry of this.#entries) {
      if (this.file.unparsed.some((region) => isWithin(entry, region))) continue;
      const { anchor, text, reason } = entry;
      const joined = edit.together(...entry.keys);
      if (!anchor) joined.replace(entry, text, reason);
      else if (anchor.start === entry.start) joined.insertBefore(anchor, text, reason);
      else joined.insertAfter(anchor, text, reason);
    }
  }
}

/** At one offset: insertions after a node, inner first; insertions before a node, outer first; a replacement. */
function inOrder(one: Entry, other: Entry): number {
  const rank = ({ anchor, start }: Entry) => (anchor ? Number(anchor.start === start) : 2);
  const size = ({ anchor }: Entry) => (anchor ? anchor.end - anchor.start : 0);
  return (
    one.start - other.start ||
    rank(one) - rank(other) ||
    (size(one) - size(other)) * (rank(one) === 0 ? 1 : -1)
  );
}
