import { isWithin, type Span } from "../support/span.ts";
import type { SwiftFile } from "../syntax/swift-file.ts";
import type { Editor } from "./editor.ts";
import { applyEdits, withoutRepeats, type RangeEdit } from "./edits.ts";

interface Entry extends RangeEdit {
  text: string;
  readonly keys: readonly unknown[];
}

/** An insertion belongs to the node that it goes before or after. */
const isInside = (entry: Entry, span: Span) => isWithin(entry.anchor ?? entry, span);

/** One file's edits, held back so that code which moves can take the edits inside it along. Inner code goes first. */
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

  /** The text of a span with the edits in it so far. */
  textOf(span: Span): string {
    const inner = withoutRepeats(this.#entries.filter((entry) => isInside(entry, span)));
    return applyEdits(
      this.file.text.slice(span.start, span.end),
      inner.map((entry) => ({ ...entry, start: entry.start - span.start, end: entry.end - span.start })),
    );
  }

  /** Forgets the edits in code that goes. */
  discard(span: Span): void {
    this.#entries = this.#entries.filter((entry) => !isInside(entry, span));
  }

  /** The text of a span with the edits in it so far, which leave the draft. */
  take(span: Span): string {
    const text = this.textOf(span);
    this.discard(span);
    return text;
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
