import type { Node } from "../../syntax/ast/index.ts";
import type { Type } from "../types.ts";
import type { Reference } from "./references.ts";
import type { Resolution } from "./resolution.ts";
import type { Solution } from "./solutions.ts";

/** What has been inferred of one node. `undefined` is a question that was not asked, and `null` one with no answer. */
export interface Note {
  ownType: Type | undefined;
  type: Type | undefined;
  reference: Reference | null | undefined;
  resolution: Resolution | null | undefined;
  solutions: readonly Solution[] | undefined;
}

/** One table for all questions, since weak tables of this size are slow to search and to collect. */
export class Notes {
  readonly #notes = new WeakMap<Node, Note>();

  on(node: Node): Note {
    let note = this.#notes.get(node);
    if (note) return note;
    note = {
      ownType: undefined,
      type: undefined,
      reference: undefined,
      resolution: undefined,
      solutions: undefined,
    };
    this.#notes.set(node, note);
    return note;
  }
}
