/** Rewriting a use whose arguments change, and not only its name and labels. */
import type { Expression, Span } from "../syntax/ast/index.ts";
import { hasNoEffects } from "../syntax/effects.ts";
import { isOptionalChain } from "../syntax/expressions.ts";
import { takesSuffix } from "../syntax/parentheses.ts";
import { fileOf } from "../syntax/swift-file.ts";
import type { Editor } from "./editor.ts";
import type { MemberUse } from "./member-uses.ts";

const PLACEHOLDER = /\$(\d+|self)/;

/** The new text for what lies between two values that stay where they are. */
interface Gap extends Span {
  readonly text: string;
}

/**
 * Rewrites a use as a template spells it, where `$0` is its first argument and `$self` its receiver:
 * `deinitialize(count: 1)`, `Range($self)`, `$0.pngData()`. A template without `$self` leaves the receiver before it.
 * Answers false, with no edit, if that would drop, repeat or reorder an effect, or lose a comment.
 */
export function rewriteByTemplate(use: MemberUse, template: string, edit: Editor): boolean {
  const gaps = gapsFor(use, template);
  const file = fileOf(use.node);
  if (!gaps || gaps.some((gap) => /\/[/*]/.test(file.textOf(gap)))) return false;

  const reason = `${use.signature} became ${describeTemplate(template)}`;
  const joined = edit.together(use.node);
  const withoutSpace = (text: string) => text.replace(/\s/g, "");
  for (const gap of gaps) {
    if (withoutSpace(file.textOf(gap)) === withoutSpace(gap.text)) continue;
    if (gap.start < gap.end) joined.replace(gap, gap.text, reason);
    else if (gap.start === use.node.end) joined.insertAfter(use.node, gap.text, reason);
    else joined.insertBefore(use.node, gap.text, reason);
  }
  return true;
}

/** A template as reasons and findings show it: `….pngData()`. */
export function describeTemplate(template: string): string {
  return template.replace(/\$(\d+|self)/g, "…");
}

/** Values stay in place as far as their order allows, so that edits inside them still apply. The others are copied. */
function gapsFor(use: MemberUse, template: string): Gap[] | undefined {
  const { node, name, call } = use;
  const callee = call?.callee ?? node;
  const receiver = callee.kind === "member" ? callee.base : undefined;
  const movesReceiver = template.includes("$self");
  if (call?.arguments.some(({ isTrailing, value }) => isTrailing || !value)) return undefined;
  if (movesReceiver && receiver && isOptionalChain(receiver)) return undefined;

  const values = call?.arguments.flatMap(({ value }) => value ?? []) ?? [];
  const [head = "", ...rest] = template.split(PLACEHOLDER);
  const gaps: Gap[] = [];
  const inPlace = new Set<Expression>();
  let start = movesReceiver || !name ? node.start : name.start;
  let text = head;
  for (let at = 0; at < rest.length; at += 2) {
    const value = rest[at] === "self" ? receiver : values[Number(rest[at])];
    const following = rest[at + 1] ?? "";
    if (!value) {
      if (rest[at] !== "self") return undefined;
      text += `self${following}`;
      continue;
    }
    const [open, close] = /^[?!]?\./.test(following) && !takesSuffix(value) ? ["(", ")"] : ["", ""];
    if (value.start >= start) {
      gaps.push({ start, end: value.start, text: text + open });
      inPlace.add(value);
      start = value.end;
      text = close + following;
    } else if (hasNoEffects(value)) text += open + fileOf(node).textOf(value) + close + following;
    else return undefined;
  }
  const losesEffect = values.some((value) => !inPlace.has(value) && !hasNoEffects(value));
  return losesEffect ? undefined : [...gaps, { start, end: node.end, text }];
}
