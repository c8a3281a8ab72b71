import type { Draft, FileContext, Statement } from "@swift-codemods/core";

/** Edits nest: a loop's step may hold a `dynamicType`, and moves. So `edit` writes to a draft. */
export interface Context extends FileContext<unknown> {
  readonly draft: Draft;
  /** The statements that got another before them, in a change that has the statement as a key. */
  readonly joined: Set<Statement>;
}

export type DraftRule = (context: Context) => void;
