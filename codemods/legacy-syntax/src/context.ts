import type { Draft, FileContext } from "@swift-codemods/core";

/** Edits nest: a loop's step may hold a `dynamicType`, and moves. So `edit` writes to a draft. */
export interface Context extends FileContext<unknown> {
  readonly draft: Draft;
}

export type DraftRule = (context: Context) => void;
