import type { Output } from "../codemod.ts";
import type { Span } from "../syntax/ast/index.ts";
import { SwiftFile } from "../syntax/swift-file.ts";
import type { Position, TextFile } from "../text-file.ts";
import { applyEdits, arrange, offsetBefore, type RangeEdit } from "./edits.ts";

/** Positions are those of the file before any codemod ran. */
export interface Edit extends Position {
  readonly codemod: string;
  readonly before: string;
  readonly after: string;
  readonly reason: string;
}

export interface Finding extends Position {
  /** `syntax` for a region that could not be parsed. */
  readonly codemod: string;
  readonly message: string;
}

/** One file through a migration: its current version, and what each codemod did to it. */
export class FileHistory {
  readonly edits: Edit[] = [];
  readonly findings: Finding[] = [];
  current: TextFile;
  readonly #rounds: RangeEdit[][] = [];
  #pending: RangeEdit[] = [];

  constructor(
    readonly original: TextFile,
    readonly isEditable: boolean,
  ) {
    this.current = original;
  }

  outputFor(codemod: string): Output {
    const add = (edit: RangeEdit) => void this.#pending.push(edit);
    return {
      edit: {
        replace: ({ start, end }, text, reason) => add({ start, end, text, reason }),
        remove: ({ start, end }, reason) => add({ start, end, text: "", reason }),
        insertBefore: (anchor, text, reason) =>
          add({ start: anchor.start, end: anchor.start, text, reason, anchor }),
        insertAfter: (anchor, text, reason) =>
          add({ start: anchor.end, end: anchor.end, text, reason, anchor }),
        wrap(anchor, before, after, reason) {
          add({ start: anchor.start, end: anchor.start, text: before, reason, anchor });
          add({ start: anchor.end, end: anchor.end, text: after, reason, anchor });
        },
      },
      report: (span, message) => this.report(codemod, span, message),
    };
  }

  report(codemod: string, span: Span, message: string): void {
    const finding = { codemod, ...this.#originalPosition(span), message };
    const isRepeat = this.findings.some(
      (other) => other.line === finding.line && other.column === finding.column && other.message === message,
    );
    if (!isRepeat) this.findings.push(finding);
  }

  /** Applies a codemod's edits, unless the result has a new syntax error. Answers whether the text changed. */
  commit(codemod: string, open: (path: string, text: string) => TextFile): boolean {
    const file = this.current;
    const { accepted, overlapping } = arrange(
      this.#pending.filter((edit) => file.textOf(edit) !== edit.text),
    );
    this.#pending = [];
    for (const edit of overlapping)
      this.report(
        codemod,
        edit,
        `Two edits overlap here, so neither was made. Make this one by hand: ${edit.reason}.`,
      );
    const [first] = accepted;
    if (!first) return false;

    const next = open(file.path, applyEdits(file.text, accepted));
    const broken = newlyUnparsed(file, next, accepted);
    if (broken) {
      this.report(
        codemod,
        broken,
        "The edits to this file would have broken its syntax here, so none was made. Migrate it by hand.",
      );
      return false;
    }
    for (const edit of accepted) {
      this.edits.push({
        codemod,
        ...this.#originalPosition(edit),
        before: file.textOf(edit),
        after: edit.text,
        reason: edit.reason,
      });
    }
    this.#rounds.push(accepted);
    this.current = next;
    return true;
  }

  #originalPosition({ start }: Span): Position {
    return this.original.positionOf(this.#rounds.reduceRight(offsetBefore, start));
  }
}

/** The first region that does not parse after the edits and did before, by its place in the earlier text. */
function newlyUnparsed(before: TextFile, after: TextFile, edits: readonly RangeEdit[]): Span | undefined {
  if (!(before instanceof SwiftFile) || !(after instanceof SwiftFile)) return undefined;
  const known = new Set(before.unparsed.map((span) => before.textOf(span)));
  const region = after.unparsed.find((span) => !known.has(after.textOf(span)));
  return region && { start: offsetBefore(region.start, edits), end: offsetBefore(region.end, edits) };
}
