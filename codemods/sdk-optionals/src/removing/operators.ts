/** `!`, `?`, `??` and casts around values that are no longer optional. */
import {
  allowsTrailingClosure,
  descendantsOf,
  endsChain,
  optionalLinkOf,
  withoutParentheses,
  type Binary,
  type Cast,
  type Expression,
  type Postfix,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { replace, type Pass } from "../pass.ts";
import { idleCastOf } from "./casts.ts";
import type { Plain, PlainValues } from "./plain-values.ts";

export interface Removal extends Pass {
  readonly values: PlainValues;
}

export function removeMark(mark: Postfix, pass: Removal): void {
  const { operand, operator } = mark;
  const plain = pass.values.ofLink(operand);
  if (!plain) return;
  settleCast(plain, pass);
  replace(pass.draft, mark, operator, "", plain.reason);
  const inner = withoutParentheses(operand);
  if (inner !== operand && isOneTerm(inner, pass)) removeParentheses(inner, plain.reason, pass);
}

export function removeFallback(coalescing: Binary, pass: Removal): void {
  const { left, end } = coalescing;
  const plain = pass.values.formerOptional(left);
  const fallback = { start: left.end, end };
  if (!plain) return;
  if (pass.file.commentsIn(fallback).length > 0) {
    pass.findings.report(
      coalescing.operator,
      `${plain.reason}, so this fallback is never used. Remove it.`,
      FINDINGS["needless-nil-test"],
    );
    return;
  }
  settleCast(plain, pass);
  pass.findings.dismiss(fallback);
  replace(pass.draft, coalescing, fallback, "", plain.reason);
  if (isOneTerm(coalescing, pass)) removeParentheses(coalescing, plain.reason, pass);
  if (left.kind === "parenthesized" && isOneTerm(left.value, pass))
    removeParentheses(left.value, plain.reason, pass);
}

export function removeIdleCast(cast: Cast, pass: Removal): void {
  const idle = idleCastOf(cast, pass);
  if (idle && !idle.addsOptional) removeCast(cast, idle.reason, pass);
}

/** Stops a cast from making a plain value optional. */
export function settleCast({ cast, reason }: Plain, pass: Removal): void {
  if (!cast) return;
  if (cast.operator.text === "as")
    replace(pass.draft, cast, { start: cast.end - 1, end: cast.end }, "", reason);
  else removeCast(cast, reason, pass);
}

function removeCast(cast: Cast, reason: string, pass: Removal): void {
  replace(pass.draft, cast, { start: cast.value.end, end: cast.end }, "", reason);
  if (isOneTerm(cast.value, pass)) removeParentheses(cast, reason, pass);
}

/** Whether it binds as tightly as a name once it is edited. */
function isOneTerm(value: Expression, pass: Removal): boolean {
  const { values } = pass;
  if (value.kind === "binary")
    return (
      value.operator.text === "??" &&
      values.formerOptional(value.left) !== undefined &&
      !values.of(value)?.cast &&
      isOneTerm(value.left, pass)
    );
  if (!["identifier", "member", "call", "subscript", "postfix"].includes(value.kind)) return false;
  for (let mark = optionalLinkOf(value); mark; mark = optionalLinkOf(mark.operand))
    if (!values.ofLink(mark.operand)) return false;
  return true;
}

/** Those that were only there for a suffix or an operator. */
function removeParentheses(inner: Expression, reason: string, { draft, file }: Pass): void {
  const { parent } = inner;
  if (parent?.kind !== "parenthesized" || (endsChain(parent) && parent.parent?.kind !== "binary")) return;
  // In a condition they may hide a trailing closure, and after a keyword they may stand for a space.
  if (file.commentsIn(parent).length > 0 || /\w/.test(file.text.charAt(parent.start - 1))) return;
  if (hasTrailingClosure(inner) && !allowsTrailingClosure(parent)) return;
  replace(draft, inner, { start: parent.start, end: inner.start }, "", reason);
  replace(draft, inner, { start: inner.end, end: parent.end }, "", reason);
}

function hasTrailingClosure(value: Expression): boolean {
  return [...descendantsOf(value)].some((node) => node.kind === "argument" && node.isTrailing);
}
