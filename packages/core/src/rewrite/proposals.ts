import type { Editor } from "./editor.ts";
import { connect, groupBy } from "../support/collections.ts";
import { SwiftFile } from "../syntax/swift-file.ts";
import type { TextFile } from "../support/text-file.ts";
import { applyEdits, arrange, offsetsBefore, type RangeEdit } from "./edits.ts";
import type { FileHistory } from "./file-history.ts";
import { ENGINE_FINDINGS } from "./findings.ts";

/** Edits that are made together or not at all. */
export interface Change {
  readonly codemod: string;
  readonly reasons: readonly string[];
  /** Each file that it touches, without and with this one change. */
  readonly files: readonly { readonly path: string; readonly before: string; readonly after: string }[];
  /** The texts that it replaces, in order. The engine always sets it. */
  readonly edits?: readonly { readonly before: string; readonly after: string; readonly reason: string }[];
  /** Its number, from 1, among the changes that the codemod asks about in a row. The engine always sets it. */
  readonly progress?: { readonly number: number; readonly total: number };
}

interface Proposal extends RangeEdit {
  readonly file: FileHistory;
}

export type Open = (texts: readonly { path: string; text: string }[]) => Promise<TextFile[]>;

/** The edits that one codemod wants, on their way to being made. */
export class Proposals {
  readonly edited = new Set<FileHistory>();
  /** The files of the edits that were not made. */
  readonly leftOut = new Set<FileHistory>();
  readonly #all: { readonly edit: Proposal; readonly keys: readonly unknown[] }[] = [];
  #changes: Proposal[][] = [];

  constructor(private readonly codemod: string) {}

  editorFor(file: FileHistory | undefined, keys: readonly unknown[] = []): Editor {
    const add = ({ start, end, text, reason, anchor: node }: RangeEdit, ...more: unknown[]) => {
      // A node would keep its whole tree alive.
      const anchor = node && { start: node.start, end: node.end };
      if (file && file.current.textOf({ start, end }) !== text)
        this.#all.push({ edit: { start, end, text, reason, anchor, file }, keys: [...keys, ...more] });
    };
    const insertion = (offset: number) => ({ start: offset, end: offset });
    return {
      replace: ({ start, end }, text, reason) => add({ start, end, text, reason }),
      remove: ({ start, end }, reason) => add({ start, end, text: "", reason }),
      insertBefore: (anchor, text, reason) => add({ ...insertion(anchor.start), text, reason, anchor }),
      insertAfter: (anchor, text, reason) => add({ ...insertion(anchor.end), text, reason, anchor }),
      wrap(anchor, before, after, reason) {
        const pair = {};
        add({ ...insertion(anchor.start), text: before, reason, anchor }, pair);
        add({ ...insertion(anchor.end), text: after, reason, anchor }, pair);
      },
      together: (...more) => this.editorFor(file, [...keys, ...more]),
    };
  }

  /** Makes every change that is not opted out, declined by `review`, in conflict, or a cause of a syntax error. */
  async commit(open: Open, review?: (change: Change) => boolean | Promise<boolean>): Promise<void> {
    const { codemod } = this;
    this.#gather();
    this.#drop((edit) => edit.file.isOptedOut(codemod, edit));
    const wanted = this.#changes;
    for (const { file } of this.#changes.flat())
      if (file.isReadOnly) file.error = "could not be written: it is read-only";
    this.#drop(({ file }) => file.error !== undefined);

    const overlapping = new Set(
      [...byFile(this.#changes.flat()).values()].flatMap((edits) => edits.overlapping),
    );
    for (const edit of overlapping)
      edit.file.report(
        codemod,
        edit,
        `Two edits overlap here, so neither was made. Make this one by hand: ${edit.reason}.`,
        ENGINE_FINDINGS["overlapping-edits"],
      );
    this.#drop((edit) => overlapping.has(edit));

    if (review) {
      const declined = new Set<Proposal | undefined>();
      // A new file is there for edits that were accepted already.
      const asked = this.#changes.filter((edits) => !edits.some(({ file }) => file.role === "new"));
      for (const [index, change] of asked.entries()) {
        const progress = { number: index + 1, total: asked.length };
        if (!(await review(this.#describe(change, progress)))) declined.add(change[0]);
      }
      this.#drop((edit) => declined.has(edit));
    }
    while (!(await this.#apply(open)));
    const made = new Set(this.#changes);
    for (const { file } of wanted.filter((change) => !made.has(change)).flat()) file.awaited ??= codemod;
  }

  /** Makes no change, but notes which files wait for one. */
  abandon(): void {
    this.#gather();
    this.#drop((edit) => edit.file.isOptedOut(this.codemod, edit));
    for (const { file } of this.#changes.flat()) file.awaited ??= this.codemod;
  }

  /** Edits that share a key are one change. The keys, which are mostly parts of the model, end here. */
  #gather(): void {
    const ordered = [...groupBy(this.#all.splice(0), ({ edit }) => edit.file).values()].flatMap((edits) =>
      edits.sort((a, b) => a.edit.start - b.edit.start),
    );
    this.#changes = connect(ordered, ({ keys }) => keys).map((change) => change.map(({ edit }) => edit));
  }

  /** Answers false, with nothing applied, if it had to drop changes first. */
  async #apply(open: Open): Promise<boolean> {
    const plans = Array.from(byFile(this.#changes.flat()), ([file, { accepted: edits }]) => ({
      file,
      edits,
    }));
    const versions = await open(
      plans.map(({ file: { current }, edits }) => ({
        path: current.path,
        text: applyEdits(current.text, edits),
      })),
    );
    const broken = new Set<FileHistory>();
    plans.forEach(({ file, edits }, index) => {
      const offset = newSyntaxError(file.current, versions[index], edits);
      if (offset === undefined) return;
      broken.add(file);
      const message =
        "The edits to this file would have broken its syntax here, so none was made. Migrate it by hand.";
      file.report(this.codemod, { start: offset, end: offset }, message, ENGINE_FINDINGS["broken-syntax"]);
    });
    this.#drop(({ file }) => broken.has(file));
    if (broken.size > 0) return false;

    plans.forEach(({ file, edits }, index) => {
      file.advance(this.codemod, edits, versions[index] ?? file.current);
      this.edited.add(file);
    });
    return true;
  }

  /** Drops each change that has such an edit. */
  #drop(isBarred: (edit: Proposal) => boolean): void {
    const groups = groupBy(this.#changes, (change) => change.some(isBarred));
    for (const { file } of groups.get(true)?.flat() ?? []) this.leftOut.add(file);
    this.#changes = groups.get(false) ?? [];
  }

  #describe(change: readonly Proposal[], progress: Change["progress"]): Change {
    return {
      codemod: this.codemod,
      reasons: [...new Set(change.map(({ reason }) => reason))],
      progress,
      get edits() {
        return change.map((edit) => ({
          before: edit.file.current.textOf(edit),
          after: edit.text,
          reason: edit.reason,
        }));
      },
      get files() {
        return Array.from(byFile(change), ([{ current }, { accepted }]) => ({
          path: current.path,
          before: current.text,
          after: applyEdits(current.text, accepted),
        }));
      },
    };
  }
}

function byFile(edits: readonly Proposal[]) {
  return new Map(
    Array.from(
      groupBy(edits, ({ file }) => file),
      ([file, own]) => [file, arrange(own)],
    ),
  );
}

/** The first region that does not parse after the edits and did before, by its offset in the earlier text. */
function newSyntaxError(
  before: TextFile,
  after: TextFile | undefined,
  edits: readonly RangeEdit[],
): number | undefined {
  const region =
    before instanceof SwiftFile && after instanceof SwiftFile ? after.takeOverFrom(before) : undefined;
  return region && offsetsBefore(edits)(region.start);
}
