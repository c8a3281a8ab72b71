import {
  describeTemplate,
  labelsOf,
  unwrapped,
  type Call,
  type Expression,
  type Project,
} from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";
import members from "../data/members.json" with { type: "json" };

/** One member or function of Swift 2's library. It has one of `to`, `template` and `advice`. */
export interface Row {
  /** The types that have it, by today's names. None for a global. */
  readonly on: readonly string[];
  readonly from: string;
  /** The new signature, where the arguments stay as they are. */
  readonly to?: string;
  /** The new code, where they do not. `$0` is the first argument and `$self` the receiver. */
  readonly template?: string;
  /** What to do by hand. */
  readonly advice?: string;
  /** What its last argument is: a `function`, which may trail, or a `value`. */
  readonly takes?: string;
  /**
   * Other types have the same spelling, so it proves nothing where the receiver's type is unknown. With `some` such a
   * use is reported, and with `many` it is not.
   */
  readonly namesakes?: string;
  /** The project's conforming types may implement it. */
  readonly isRequirement?: boolean;
  /** It returned a copy, and today's member of that name changes its receiver. */
  readonly isNowInPlace?: boolean;
}

export const ROWS: readonly Row[] = members;

export function newSpellingOf({ to, template = "" }: Row): string {
  return to ?? describeTemplate(template);
}

/** Whether a call has a row's arguments, whoever its receiver is. */
export function takesArgumentsOf(call: Call, row: Row, project: Project): boolean {
  const wanted = partsOf(row.from).labels;
  const labels = labelsOf(call);
  const fits = (label: string, at: number) =>
    label === wanted?.[at] || (label === "*" && row.takes === "function");
  if (labels.length !== wanted?.length || !labels.every(fits)) return false;
  const only = labels.length === 1 ? call.arguments[0]?.value : undefined;
  if (!only || row.takes === undefined) return true;
  // Only these have a namesake with the same labels that takes a value.
  const hasTwin = /^(contains|indexOf|anyGenerator)\(/.test(row.from);
  return !hasTwin || isFunction(only, project) === (row.takes === "function");
}

export function isFunction(value: Expression, project: Project): boolean {
  if (value.kind === "closure" || unwrapped(project.typeOf(value)).kind === "function") return true;
  const reference =
    value.kind === "identifier" || value.kind === "member" ? project.referenceOf(value) : undefined;
  return reference?.kind === "members" && reference.members.every(({ kind }) => kind === "method");
}
