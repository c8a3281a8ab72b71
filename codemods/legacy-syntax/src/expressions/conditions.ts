/** Conditions are separated by commas, and each binding has its own keyword (SE-0099). */
import type { Condition } from "@swift-codemods/core";
import type { DraftRule } from "../context.ts";
import { startsLine, tokensBetween } from "../layout.ts";

export const conditionLists: DraftRule = ({ file, edit }) => {
  for (const node of [...file.all("if"), ...file.all("guard"), ...file.all("while")]) {
    if (node.conditions.length < 2 || file.text.startsWith("for", node.start)) continue;
    let keyword: string | undefined;
    node.conditions.forEach((condition, position) => {
      const previous = node.conditions[position - 1];
      const separator = previous && tokensBetween(file, previous.end, condition.start)[0];
      if (previous && separator?.text === "where") {
        const reason = "a comma separates conditions";
        const gap = { start: previous.end, end: separator.end };
        if (!startsLine(file, separator) && file.commentsIn(gap).length === 0) {
          edit.replace(gap, /\s/.test(file.text.charAt(gap.end)) ? "," : ", ", reason);
        } else {
          edit.together(condition).insertAfter({ start: node.start, end: previous.end }, ",", reason);
          edit.together(condition).remove(file.withSpaceAfter(separator), reason);
        }
      }
      if (keyword && continuesBinding(condition))
        edit.insertBefore(
          { start: condition.start, end: node.end },
          `${keyword} `,
          "each binding has its keyword",
        );
      else if (condition.kind === "bindingCondition") keyword = condition.keyword;
    });
  }
};

/** An assignment is never a condition. */
function continuesBinding(condition: Condition): boolean {
  if (condition.kind === "bindingCondition") return condition.start === condition.binding.start;
  return condition.kind === "binary" && condition.operator.text === "=";
}
