import type { DraftRule } from "../context.ts";

const RENAMED = new Map([
  ["asmname", "_silgen_name"],
  ["transparent", "_transparent"],
]);

/** An attribute's arguments take colons (SE-0040), and two attributes became the compiler's own. */
export const attributeSpellings: DraftRule = ({ file, project, edit }) => {
  if (!file.mentions([/@available[^\n]*=/, /@available\([^)]*=/, "@asmname", "@transparent"])) return;
  for (const attribute of file.all("attribute")) {
    const { name } = attribute;
    const renamed = RENAMED.get(name.text);
    if (renamed && !project.declaresType(name.text, attribute))
      edit.replace(name, renamed, `@${name.text} became @${renamed}`);
    if (name.text !== "available") continue;
    const tokens = file.tokensIn(attribute);
    tokens.forEach(({ text, start, end }, at) => {
      const span = { start: tokens[at - 1]?.end ?? start, end: tokens[at + 1]?.start ?? end };
      if (text !== "=") return;
      const hasComment = file.commentsIn(span).length > 0;
      edit.replace(hasComment ? { start, end } : span, ": ", "an attribute's argument takes a colon");
    });
  }
};
