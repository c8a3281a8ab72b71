import type { FindingKind, Node, Output, Span, SwiftFile } from "@swift-codemods/core";

interface Replacement extends Span {
  readonly text: string;
  readonly reason: string;
  readonly statement: Node;
}

interface Note extends Span {
  readonly message: string;
  readonly kind: FindingKind;
}

/** An insertion at either end belongs to the code around a span. */
function isInside(inner: Span, { start, end }: Span): boolean {
  return inner.start === inner.end
    ? start < inner.start && inner.end < end
    : start <= inner.start && inner.end <= end;
}

/** A file's edits and findings, made from the inside out, so that an outer edit can move or drop the inner ones. */
export class Draft {
  #replacements: Replacement[] = [];
  #notes: Note[] = [];

  constructor(private readonly file: SwiftFile) {}

  /** Edits for places in one statement are one change. */
  replace(place: Node, { start, end }: Span, text: string, reason: string): void {
    this.#replacements = this.#replacements.filter((each) => !isInside(each, { start, end }));
    this.#replacements.push({ start, end, text, reason, statement: statementOf(place) });
  }

  insert(place: Node, offset: number, text: string, reason: string): void {
    this.replace(place, { start: offset, end: offset }, text, reason);
  }

  report({ start, end }: Span, message: string, kind: FindingKind): void {
    this.#notes.push({ start, end, message, kind });
  }

  /** Forgets the findings in code that goes. */
  dismiss(span: Span): void {
    this.#notes = this.#notes.filter((note) => !isInside(note, span));
  }

  /** A span's text with the edits so far. */
  textOf(span: Span): string {
    const inner = this.#replacements.filter((each) => isInside(each, span));
    let text = "";
    let from = span.start;
    for (const each of inner.sort((a, b) => a.start - b.start || a.end - b.end)) {
      text += this.file.text.slice(from, each.start) + each.text;
      from = each.end;
    }
    return text + this.file.text.slice(from, span.end);
  }

  submit({ edit, report }: Output): void {
    for (const each of this.#replacements)
      edit.together(each.statement).replace(each, each.text, each.reason);
    for (const note of this.#notes) report(note, note.message, note.kind);
  }
}

function statementOf(place: Node): Node {
  const { parent } = place;
  const isHolder = !parent || ["block", "root", "typeDeclaration", "extension"].includes(parent.kind);
  return isHolder ? place : statementOf(parent);
}
