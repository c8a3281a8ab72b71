import {
  isOnlyWithoutObjc,
  type Member,
  type Project,
  type ProjectContext,
  type Span,
  type SwiftFile,
  type TextFile,
} from "@swift-codemods/core";
import type { SelectorIndex } from "./collisions.ts";
import { outgrewInference } from "./era.ts";
import type { Exposure } from "./exposure.ts";

/** A place in any file of the project. */
export interface Site {
  readonly file: TextFile;
  readonly span: Span;
}

/**
 * - `proven`: code that compiled in Swift 3 names this very member, so it was representable then.
 * - `named`: a run-time lookup on a known class leads to it.
 * - `plausible`: a lookup on an unknown object may lead to it.
 * - `inferred`: only complete mode asks for it.
 */
export type Certainty = "proven" | "named" | "plausible" | "inferred";

const STRONGEST_FIRST: readonly Certainty[] = ["proven", "named", "plausible", "inferred"];

export interface Need {
  readonly member: Member;
  readonly certainty: Certainty;
  readonly reason: string;
}

export function isStronger(one: Need, other: Need): boolean {
  return STRONGEST_FIRST.indexOf(one.certainty) < STRONGEST_FIRST.indexOf(other.certainty);
}

/** Collects what each kind of evidence finds. */
export class Needs {
  readonly #needs = new Map<Member, Need>();
  /** Members that must become `dynamic` too, with the reason. */
  readonly dynamic = new Map<Member, string>();
  readonly #outgrewInference: (file: SwiftFile) => boolean;

  constructor(
    readonly project: Project,
    readonly exposure: Exposure,
    readonly selectors: SelectorIndex,
    private readonly context: ProjectContext<unknown>,
  ) {
    this.#outgrewInference = outgrewInference(project);
  }

  readonly report = ({ file, span }: Site, message: string): void =>
    this.context.outputFor(file).report(span, message);

  reportUnreadable({ file, span }: Site, message: string): void {
    this.context.reportUnreadable(file, span, message);
  }

  get all(): Need[] {
    return [...this.#needs.values()];
  }

  /** Code that has long run without the attribute does not get it on a guess. */
  mayGuessAt({ file }: Member): boolean {
    return !this.#outgrewInference(file);
  }

  /** The strongest reason for each member is kept, and of equals the first. */
  add(member: Member, certainty: Certainty, reason: string): void {
    if (isOnlyWithoutObjc(member)) return;
    if (certainty === "plausible" && !this.mayGuessAt(member)) return;
    const need = { member, certainty, reason };
    const known = this.#needs.get(member);
    if (!known || isStronger(need, known)) this.#needs.set(member, need);
  }
}

/** One kind of evidence. */
export type Evidence = (needs: Needs) => void;

/** `used by #selector at Wall.swift:12` */
export function at(what: string, { file, span }: Site): string {
  return `${what} at ${file.cite(span)}`;
}

export function siteOf(member: Member): Site {
  return { file: member.file, span: member.nameSpan };
}
