/** Rewriting a call of a C function as a template spells it. `$0` is its first argument. */
import {
  descendantsOf,
  isWithin,
  takesSuffix,
  type Expression,
  type Node,
  type Span,
} from "@swift-codemods/core";
import { asCall, type Context, type DispatchCall } from "./context.ts";
import { isSpelledIn, namesakesIn, qualified } from "./namesakes.ts";

/** Text, or an expression of the call, which goes in with the edits that it has. */
export type Piece = string | Expression;

export function piecesOf(template: string, { values }: DispatchCall): Piece[] | undefined {
  const pieces = template.split(/\$(\d)/).map((part, at) => (at % 2 === 0 ? part : values[Number(part)]));
  const isWhole = values.length === (pieces.length - 1) / 2;
  return isWhole && pieces.every((piece) => piece !== undefined) ? pieces : undefined;
}

/**
 * A closure that comes last stays in place, trailing or not. Answers false, with no edit, if two arguments with
 * effects would change places or one would be dropped, or if the project has a member of the new spelling.
 */
export function rewriteCall(call: DispatchCall, pieces: readonly Piece[], context: Context): boolean {
  const { file, project, draft, settled } = context;
  const { node } = call;
  const outline = pieces.map((piece) => (typeof piece === "string" ? piece : "_")).join("");
  const namesakes = namesakesIn(outline, project);
  if (namesakes.some((member) => isSpelledIn(outline, member))) return false;
  const kept = pieces.filter((piece) => typeof piece !== "string");
  const effects = call.values.flatMap((value) => effectsIn(value, context));
  const order = effects.map((effect) => kept.findIndex((piece) => isWithin(effect, piece)));
  if (order.some((position, at) => position < (order[at - 1] ?? 0))) return false;

  const last = node.arguments.at(-1);
  const closure = last?.value?.kind === "closure" && kept.at(-1) === last.value ? last.value : undefined;
  const leading = closure ? pieces.slice(0, pieces.indexOf(closure)) : pieces;
  let text = leading
    .map((piece, at) =>
      typeof piece === "string"
        ? qualified(piece, node, project)
        : valueText(piece, leading[at + 1], context),
    )
    .join("");
  // Only its label keeps a closure from the project's namesake.
  const isTrailing = closure !== undefined && last?.isTrailing === true;
  if (isTrailing && namesakes.length === 0) text = withoutLastLabel(text);

  const head = { start: node.start, end: closure?.start ?? node.end };
  draft.take(head);
  for (const each of call.values.flatMap((value) => (value === closure ? [] : [...descendantsOf(value)])))
    if (each.kind === "identifier" && !kept.some((piece) => isWithin(each, piece))) settled.add(each);
  settled.add(call.callee);
  const reason = `${call.name} became part of the Dispatch overlay`;
  const edit = context.edit.together(node);
  edit.replace(head, commentsOf(head, kept, context) + text, reason);
  // What follows the closure is a parenthesis, and perhaps the line break before it.
  const tail = { start: closure?.end ?? node.end, end: node.end };
  if (tail.start < tail.end && file.commentsIn(tail).length === 0) edit.replace(tail, ")", reason);
  else if (isTrailing && namesakes.length > 0) edit.insertAfter(node, ")", reason);
  keepOptionality(call, context);
  return true;
}

/** `queue.async(execute: ` is `queue.async ` before a trailing closure. */
function withoutLastLabel(text: string): string {
  return text.endsWith(": ") ? text.replace(/\(\w+: $/, " ").replace(/, \w+: $/, ") ") : text;
}

function valueText(value: Expression, next: Piece | undefined, { project, draft }: Context): string {
  const text = draft.take(value);
  if (typeof next !== "string" || !next.startsWith(".")) return text;
  const type = project.typeOf(value);
  // The C function took an implicitly unwrapped value, and crashed on nil.
  const mark = type.kind === "optional" && !type.isImplicit && value.kind !== "binary" ? "!" : "";
  return (takesSuffix(value) ? text : `(${text})`) + mark;
}

/** The calls in an argument, but for libdispatch's own and conversions of numbers. */
function effectsIn(value: Expression, { project }: Context): Node[] {
  if (value.kind === "closure") return [];
  return [...descendantsOf(value)].filter((node) => {
    if (node.kind !== "call") return false;
    return !/^(dispatch_\w+|U?Int\d*|Double|Float|CGFloat|NSTimeInterval|TimeInterval)$/.test(
      asCall(node, project)?.name ?? "",
    );
  });
}

/** The comments between the arguments go before the call. */
function commentsOf(head: Span, kept: readonly Expression[], { file }: Context): string {
  return file
    .commentsIn(head)
    .filter((comment) => !kept.some((piece) => isWithin(comment, piece)))
    .map((comment) => file.textOf(comment).trimEnd())
    .map((text) => text + (text.startsWith("//") ? file.lineBreak + file.indentationAt(head.start) : " "))
    .join("");
}

/** What made an object gave an implicitly unwrapped one. */
function keepOptionality({ node, name }: DispatchCall, { edit }: Context): void {
  const { parent } = node;
  const reason = `what replaced ${name} is not optional`;
  if (parent?.kind === "postfix" && ["!", "?"].includes(parent.operator.text))
    edit.together(node).remove(parent.operator, reason);
  else if (
    parent?.kind === "binding" &&
    parent.parent?.kind === "bindingCondition" &&
    parent.parent.keyword !== "case"
  )
    edit.together(node).wrap({ start: node.start, end: node.end }, "Optional(", ")", reason);
}
