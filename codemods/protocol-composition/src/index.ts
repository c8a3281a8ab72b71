import { defineCodemod, type Codemod, type CompositionTypeNode } from "@swift-codemods/core";

export const protocolComposition: Codemod = defineCodemod({
  name: "protocol-composition",
  summary: "Write protocol<A, B> as A & B.",
  proposal: "SE-0095",
  triggers: [/\bprotocol\s*</],
  examples: [
    { before: "var shape: protocol<Drawable, Codable>?", after: "var shape: (Drawable & Codable)?" },
    { before: "func log(_ value: protocol<>) {}", after: "func log(_ value: Any) {}" },
  ],

  run({ file, edit: separately }) {
    const reason = "Swift 3 dropped the protocol<…> syntax";
    for (const node of file.all("compositionType").filter(({ usesProtocolKeyword }) => usesProtocolKeyword)) {
      const edit = separately.together(node);
      const [first, last] = [node.members[0], node.members.at(-1)];
      if (!first || !last) {
        edit.replace(node, "Any", reason);
        continue;
      }
      // Only the punctuation is replaced, so that comments and line breaks between the members survive.
      const rewrite = (start: number, end: number, punctuation: RegExp, text: string) => {
        const gap = file.textOf({ start, end });
        edit.replace(
          { start, end },
          /\/[/*]/.test(gap) ? gap.replace(punctuation, text.trimEnd()) : text,
          reason,
        );
      };
      const [open, close] = node.members.length > 1 && hasSuffix(node) ? ["(", ")"] : ["", ""];
      rewrite(node.start, first.start, /^protocol\s*</, open);
      node.members.slice(1).forEach((member, index) => {
        const start = node.members[index]?.end ?? member.start;
        const lineBreak = /[\r\n]\s*$/.exec(file.textOf({ start, end: member.start }))?.[0];
        rewrite(start, member.start, /(?<=^\s*),|,(?=\s*$)/, ` &${lineBreak ?? " "}`);
      });
      rewrite(last.end, node.end, />$/, close || (/\w/.test(file.text.charAt(node.end)) ? " " : ""));
    }

    // As an argument, `protocol<A, B>.self` is read as two comparisons.
    for (const { start } of file.uses("protocol", "identifier")) {
      const [text, list = ""] = /^protocol<([\w\s.,]*)>/.exec(file.text.slice(start, start + 500)) ?? [];
      const [only = "Any", ...others] = list.match(/[\w.]+/g) ?? [];
      if (text)
        separately.replace(
          { start, end: start + text.length },
          others.length > 0 ? `(${[only, ...others].join(" & ")})` : only,
          reason,
        );
    }
  },
});

/** `?`, `!`, `.Type`, `.self` and `->` would bind to the last member alone. */
function hasSuffix(node: CompositionTypeNode): boolean {
  const { parent } = node;
  if (parent?.kind === "namedType") return parent.base === node;
  if (parent?.kind === "functionType") return parent.start === node.start;
  return parent?.kind === "optionalType" || parent?.kind === "typeExpression";
}

export default protocolComposition;
