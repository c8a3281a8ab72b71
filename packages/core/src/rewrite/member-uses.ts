/** Uses of members as tables spell them, and giving one another name or other labels. */
import type { Call, Expression, Identifier, MemberAccess, Name } from "../syntax/ast/index.ts";
import { callOf, labelsOf } from "../syntax/expressions.ts";
import type { Editor } from "./editor.ts";

/** A use of a member. An initializer that is called as `T(…)` has no `name`. */
export interface MemberUse {
  readonly node: Expression;
  readonly name?: Name;
  readonly call?: Call;
  /** As the tables spell it: `length`, `mainBundle()`, `init(forRow:inSection:)`. */
  readonly signature: string;
}

/** The member that is used on an expression, if one is. */
export function memberUsedOn(base: Expression): MemberUse | undefined {
  const { parent } = base;
  if (parent?.kind === "call" && parent.callee === base)
    return { node: parent, call: parent, signature: `init${labelListOf(parent)}` };
  return parent?.kind === "member" ? useOf(parent) : undefined;
}

/** The use that a member's name makes, after a dot or on the implicit `self`. */
export function useOf(node: Identifier | MemberAccess): MemberUse {
  const call = callOf(node);
  return {
    node: call ?? node,
    name: node.name,
    call,
    signature: node.name.text + (call ? labelListOf(call) : ""),
  };
}

function labelListOf(call: Call): string {
  return `(${labelsOf(call)
    .map((label) => `${label}:`)
    .join("")})`;
}

/**
 * Gives a use another signature: its name, its labels, and its parentheses if it turns from a method to a property or
 * back. Arguments beyond those of the signature keep their labels.
 */
export function rewriteMember({ name, call, signature }: MemberUse, to: string, edit: Editor): void {
  const [base = to, ...labels] = to.split(/[(:)]/).filter(Boolean);
  // A trailing closure has no label to show.
  const reason = `${signature.includes("*:") ? signature.replace(/\(.*/, "(…)") : signature} became ${to}`;
  const isMethod = to.endsWith(")");
  if (name && call && !isMethod) edit.replace({ start: name.start, end: call.end }, base, reason);
  else if (name) edit.replace(name, isMethod && !call ? to : base, reason);

  labels.forEach((label, position) => {
    const argument = call?.arguments[position];
    if (!argument || argument.isTrailing) return;
    if (!argument.label) {
      if (label !== "_") edit.insertBefore(argument, `${label}: `, reason);
    } else if (label === "_" && argument.value)
      edit.remove({ start: argument.start, end: argument.value.start }, reason);
    else edit.replace(argument.label, label, reason);
  });
}
