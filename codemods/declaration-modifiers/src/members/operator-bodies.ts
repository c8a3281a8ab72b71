/** `infix operator <> { associativity left precedence 140 }`. Swift 3 took the body with a warning, and ignored it. */
import type { Rule } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";

/** The tree has no operator declarations. */
const DECLARATION = /\b((?:infix|prefix|postfix)\s+operator\s+[^\s\w{:]+)\s*\{([\w\s]*)\}/g;

export const operatorBodies: Rule = ({ file, project, edit, report }) => {
  if (!file.hasWord("operator")) return;
  for (const { 0: whole, 1: head = "", 2: body = "", index } of file.text.matchAll(DECLARATION)) {
    const span = { start: index + head.length, end: index + whole.length };
    const texts = [...file.commentsIn({ start: 0, end: index + 1 }), ...file.all("string")];
    if (texts.some(({ start, end }) => start < span.start && span.start < end)) continue;

    const precedence = /precedence\s+(\d+)/.exec(body)?.[1] ?? "100";
    if (body.trim() === "" || project.versionOf(file) > 2)
      edit.remove(span, "Swift 3 ignored an operator's body");
    else
      report(
        span,
        `An operator has no body now. Declare a precedencegroup for precedence ${precedence}, and name it after a colon.`,
        FINDINGS["operator-body"],
      );
  }
};
