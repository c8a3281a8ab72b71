import { hasModifier, type Declaration } from "@swift-codemods/core";
import type { DraftRule } from "../context.ts";
import { tokensBetween } from "../layout.ts";

/** A protocol's `typealias` declared an associated type (SE-0011), and its operators were not `static` (SE-0091). */
export const protocolRequirements: DraftRule = ({ file, project, edit }) => {
  if (!file.hasWord("protocol")) return;
  for (const node of file.all("typeDeclaration")) {
    if (node.keyword !== "protocol") continue;
    // The tree has only those with a type, which since Swift 3 are aliases.
    const isAlias = (offset: number) =>
      project.versionOf(file) > 2 && node.members.some(({ start, end }) => start <= offset && offset < end);
    for (const token of tokensBetween(file, node.name.end, node.end)) {
      if (token.text === "typealias" && !isAlias(token.start))
        edit.replace(token, "associatedtype", "a protocol's typealias became associatedtype");
    }
    for (const member of node.members.filter(isInstanceOperator)) {
      const first = file.tokensIn(member).find(({ text }) => ["prefix", "postfix", "func"].includes(text));
      if (first) edit.insertBefore(first, "static ", "a protocol's operator is static");
    }
  }
};

function isInstanceOperator(member: Declaration): boolean {
  const isOperator =
    member.kind === "function" && !/^[\p{L}_\p{Extended_Pictographic}]/u.test(member.name.text);
  return isOperator && !hasModifier(member, "static", "class");
}
