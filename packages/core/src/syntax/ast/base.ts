import type { Node } from "./index.ts";

/** A range of a file's text, in UTF-16 code units. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A word or an operator. `text` has no backticks. */
export interface Name extends Span {
  readonly text: string;
}

export interface NodeOf<Kind extends string> extends Span {
  readonly kind: Kind;
  /** Absent only on the root. */
  readonly parent?: Node;
}
