/** A generic `where` clause follows the signature (SE-0081). */
import type { FunctionDeclaration, Span, SwiftFile, TypeDeclaration } from "@swift-codemods/core";
import type { DraftRule } from "../context.ts";
import { tokensBetween } from "../layout.ts";

const REASON = "a where clause follows the signature";

export const genericWhereClauses: DraftRule = ({ file, edit, draft }) => {
  if (!file.hasWord("where")) return;
  for (const node of new Set(file.all("constraint").map(({ parent }) => parent))) {
    if (node?.kind !== "function" && node?.kind !== "typeDeclaration") continue;
    const [parameter, first, last] = [node.generics.at(-1), node.constraints[0], node.constraints.at(-1)];
    if (!parameter || !first || !last) continue;
    const [keyword] = tokensBetween(file, parameter.end, first.start);
    if (keyword?.text !== "where") continue;

    const clause = { start: keyword.start, end: last.end };
    const isAfterComment = file.commentsIn({ start: parameter.end, end: clause.start }).length > 0;
    const spaced = file.withSpaceAfter(clause);
    const end = file.text[spaced.end] === ">" ? spaced.end : clause.end;
    const joined = edit.together(node);
    const text = draft.take(clause);
    joined.remove({ start: isAfterComment ? clause.start : parameter.end, end }, REASON);
    joined.insertAfter(signatureOf(node, last.end, file), ` ${text}`, REASON);
  }
};

function signatureOf(node: FunctionDeclaration | TypeDeclaration, from: number, file: SwiftFile): Span {
  const limit = node.kind === "function" ? node.body?.start : (node.members[0]?.start ?? node.end);
  const tokens = tokensBetween(file, from, limit ?? node.end);
  const brace = node.kind === "function" ? -1 : tokens.findIndex(({ text }) => text === "{");
  return { start: node.start, end: (brace < 0 ? tokens.at(-1) : tokens[brace - 1])?.end ?? from };
}
