import {
  isOptionalChain,
  needsParentheses,
  type Editor,
  type Expression,
  type FileContext,
  type Type,
} from "@swift-codemods/core";
import type { Retyping } from "../retyping/retyping.ts";

export interface CastContext extends FileContext<unknown> {
  readonly retyping: Retyping;
}

/** An editor for what is only needed if the mentions in some types change. */
export function editorFor({ edit, retyping }: CastContext, ...types: Type[]): Editor {
  return edit.together(...types.flatMap((type) => retyping.graph.mentionsWithin(type)));
}

/** Puts a suffix, such as ` as NSString` or `!`, after a whole value. */
export function addSuffix(value: Expression, suffix: string, edit: Editor, reason: string): void {
  const isCast = suffix.includes(" as ");
  const isTight =
    value.kind === "prefix" && value.operator.text !== "try?" && isCast && !suffix.startsWith("!");
  const isCompound = ["binary", "ternary", "cast", "prefix"].includes(value.kind) && !isTight;
  if (isCompound && value.parent?.kind === "parenthesized") {
    addSuffix(value.parent, suffix, edit, reason);
    return;
  }
  const [before, after] =
    isCompound || (suffix.startsWith("!") && isOptionalChain(value)) ? ["(", ")"] : ["", ""];
  const [open, close] = isCast && needsParentheses(value, "as") ? ["(", ")"] : ["", ""];
  if (open || before) edit.wrap(value, open + before, after + suffix + close, reason);
  else edit.insertAfter(value, suffix, reason);
}
