import {
  describeTemplate,
  isBuiltIn,
  labelsOf,
  unwrapped,
  type Call,
  type MemberUse,
  type Project,
} from "@swift-codemods/core";
import members from "./data/members.json" with { type: "json" };

/** One old member of the library. It has one of `to`, `template` and `advice`. */
export interface Row {
  /** The types that have it, by any name that they have had. None for a global. */
  readonly on: readonly string[];
  /** Its signature. Further arguments may follow a `...`. */
  readonly from: string;
  /** By label, the type or the `.case` that an argument must have. */
  readonly given?: Readonly<Partial<Record<string, string>>>;
  /** The new signature, where the arguments stay as they are. */
  readonly to?: string;
  /** The new code, where they do not. */
  readonly template?: string;
  /** What to do by hand. */
  readonly advice?: string;
  /** It still compiles. */
  readonly isDeprecated?: boolean;
  /**
   * Another type has the same spelling, so that proves nothing where the receiver's type is unknown. The namesake is
   * `alike`, or can be told apart: it `returnsNoOptional`, or it `isPassedToC`, whose functions have no labels.
   */
  readonly namesake?: string;
}

export const ROWS: readonly Row[] = members;

/** `index` of `index(of:)`. */
export function baseNameOf(signature: string): string {
  return signature.split("(")[0] ?? signature;
}

/** What a row's member became, as a finding shows it. */
export function newSpellingOf({ to, template = "" }: Row): string {
  return to ?? describeTemplate(template);
}

/** What is called or named in a use of a row: an initializer goes by its type. */
export function namesOf({ from, on }: Row): readonly string[] {
  return baseNameOf(from) === "init" ? on : [baseNameOf(from)];
}

/** The labels of a signature, or nothing for a property. */
export function labelsIn(signature: string): string[] | undefined {
  return signature.endsWith(")") ? signature.split(/[(:)]/).slice(1, -1).filter(Boolean) : undefined;
}

/** Whether a use has a row's name and arguments, whoever its receiver is. */
export function isSpelledAs({ signature, call }: MemberUse, row: Row, project: Project): boolean {
  if (baseNameOf(signature) !== baseNameOf(row.from)) return false;
  const wanted = labelsIn(row.from);
  if (!call || !wanted) return !call && !wanted;
  const labels = labelsOf(call);
  const fits = wanted.every(
    (label, at) => label === "..." || labels[at] === label || (labels[at] === "*" && takesClosure(row)),
  );
  return fits && (wanted.includes("...") || labels.length === wanted.length) && isGiven(call, row, project);
}

/** A trailing closure has no label, so only its parameter's can tell `index(where:)` from `index(of:)`. */
function takesClosure({ from }: Row): boolean {
  return /(where|block|_):\)$/.test(from);
}

function isGiven(call: Call, { given = {} }: Row, project: Project): boolean {
  return call.arguments.every(({ label, value }) => {
    const wanted = given[label?.text ?? "_"];
    if (wanted === undefined) return true;
    if (wanted.startsWith(".")) return value?.kind === "member" && `.${value.name.text}` === wanted;
    return value !== undefined && isBuiltIn(unwrapped(project.typeOf(value)), wanted);
  });
}
