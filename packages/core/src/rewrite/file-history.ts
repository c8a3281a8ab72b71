import { detached } from "../support/interning.ts";
import type { Span } from "../support/span.ts";
import { TextFile, type Position } from "../support/text-file.ts";
import { offsetsBefore, type RangeEdit } from "./edits.ts";
import { identityOf, type FindingKind, type FindingLevel } from "./findings.ts";
import { OptOuts } from "./opt-outs.ts";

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
  /** `codemod/kind`, `syntax/kind` for the engine's own, or the codemod's name alone if it gave no kind. The engine always sets it. */
  readonly id?: string;
  /** `error` if the codemod gave no kind. The engine always sets it. */
  readonly level?: FindingLevel;
}

export interface FileResult {
  readonly path: string;
  readonly text: string;
  readonly edits: readonly Edit[];
  readonly findings: readonly Finding[];
  /** Whether a codemod created the file. */
  readonly isNew: boolean;
  /** Why the file could not be migrated, or not by every codemod. */
  readonly error?: string;
  /** With `keepsStages`, the text after each round of edits. A codemod may have two rounds. */
  readonly stages?: readonly { readonly codemod: string; readonly text: string }[];
}

/** One file through a migration: its current version, and what each codemod did to it. */
export class FileHistory {
  error?: string;
  /** The first codemod with an edit to it that was not made, though no comment opts out of it. */
  awaited?: string;
  /** Filled only if it is set. */
  stages?: { codemod: string; text: string }[];
  #current: TextFile;
  #optOuts?: OptOuts;
  /** Only the text, so that the first version's tree can be freed. */
  readonly #original: TextFile;
  readonly #edits: Edit[] = [];
  readonly #findings = new Map<string, Finding>();
  readonly #rounds: ((offset: number) => number)[] = [];

  constructor(
    original: TextFile,
    readonly role: "editable" | "read" | "new",
    readonly isReadOnly = false,
  ) {
    this.#current = original;
    this.#original = new TextFile(original.path, original.text);
  }

  get current(): TextFile {
    return this.#current;
  }

  isOptedOut(codemod: string, span: Span): boolean {
    return (this.#optOuts ??= new OptOuts(this.#current)).covers(codemod, span);
  }

  get isOptedOutWhole(): boolean {
    const ends = [0, this.#current.text.length];
    return ends.every((offset) => this.isOptedOut("", { start: offset, end: offset }));
  }

  report(codemod: string, span: Span, message: string, kind?: FindingKind): void {
    if (this.isOptedOut(codemod, span)) return;
    const position = this.#originalPosition(span);
    const finding = { codemod, ...position, message, ...identityOf(codemod, kind) };
    this.#findings.set(`${position.line}:${position.column} ${message}`, finding);
  }

  /** Records a codemod's arranged edits, and the version that they give. */
  advance(codemod: string, edits: readonly RangeEdit[], next: TextFile): void {
    for (const edit of edits) {
      const { text: after, reason } = edit;
      this.#edits.push({
        codemod,
        ...this.#originalPosition(edit),
        before: detached(this.#current.textOf(edit)),
        after,
        reason,
      });
    }
    this.#rounds.push(offsetsBefore(edits));
    this.stages?.push({ codemod, text: next.text });
    this.#current = next;
    this.#optOuts = undefined;
  }

  /** Absent if there is nothing to tell. */
  get result(): FileResult | undefined {
    if (this.#edits.length + this.#findings.size === 0 && this.error === undefined) return undefined;
    const byPosition = (a: Position, b: Position) => a.line - b.line || a.column - b.column;
    return {
      path: this.#current.path,
      text: this.#current.text,
      edits: this.#edits.toSorted(byPosition),
      findings: [...this.#findings.values()].sort(byPosition),
      isNew: this.role === "new",
      ...(this.error !== undefined && { error: this.error }),
      ...(this.stages && { stages: this.stages }),
    };
  }

  #originalPosition({ start }: Span): Position {
    return this.#original.positionOf(this.#rounds.reduceRight((offset, before) => before(offset), start));
  }
}
