import type { Draft, Editor, Node, Project, Span, SwiftFile } from "@swift-codemods/core";
import type { HeldFindings } from "./held-findings.ts";
import type { Sources } from "./sources.ts";

/** The work on one file. It goes from the inside out, so that an outer edit can move or drop the inner ones. */
export interface Pass {
  readonly file: SwiftFile;
  readonly project: Project;
  readonly sources: Sources;
  readonly draft: Draft;
  readonly findings: HeldFindings;
}

/** Edits for places in one statement are one change. */
export function editorAt(place: Node, draft: Draft): Editor {
  const { parent } = place;
  const isStatement = !parent || ["block", "root", "typeDeclaration", "extension"].includes(parent.kind);
  return isStatement ? draft.editor([place]) : editorAt(parent, draft);
}

/** Replaces a span, and with it the edits that were made inside. */
export function replace(draft: Draft, place: Node, span: Span, text: string, reason: string): void {
  draft.discard(span);
  editorAt(place, draft).replace(span, text, reason);
}
