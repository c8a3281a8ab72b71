import {
  isOnlyWithoutObjc,
  type FindingKind,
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
import { FINDINGS } from "./findings.ts";
import { strayFiles } from "./runtime/reach.ts";

/** A place in any file of the project. */
export interface Site {
  readonly file: TextFile;
  readonly span: Span;
}

/**
 * - `proven`: code that compiled in Swift 3 names this very member, so it was representable then.
 * - `named`: a run-time lookup on a known class leads to it.
 * - `plausible`: a lookup on an unknown object may lead to it.
 * - `swept`: code that goes through all the properties of its class reaches it, or did if it was representable.
 * - `inferred`: only complete mode asks for it.
 */
export type Certainty = "proven" | "named" | "plausible" | "swept" | "inferred";

const STRONGEST_FIRST: readonly Certainty[] = ["proven", "named", "plausible", "swept", "inferred"];

export function isGuess(certainty: Certainty): boolean {
  return certainty === "plausible" || certainty === "swept";
}

export interface Reason {
  readonly text: string;
  /** The use that the text cites. */
  readonly site: Site;
}

export interface Need {
  readonly member: Member;
  readonly certainty: Certainty;
  readonly reason: string;
  readonly site: Site;
}

export function isStronger(one: Need, other: Need): boolean {
  return STRONGEST_FIRST.indexOf(one.certainty) < STRONGEST_FIRST.indexOf(other.certainty);
}

/** The kind of finding for a need that is not met. The compiler itself refuses a `#selector` or `#keyPath` then. */
export function kindFor({ certainty, site: { span } }: Need, atRunTime: FindingKind): FindingKind {
  const isChecked = certainty === "proven" && "kind" in span && span.kind === "pound";
  return isChecked ? FINDINGS["unexposed-use"] : atRunTime;
}

/** Collects what each kind of evidence finds. */
export class Needs {
  readonly #needs = new Map<Member, Need>();
  /** Members that must become `dynamic` too, with the reason. */
  readonly dynamic = new Map<Member, Reason>();
  /** Members whose attribute must spell out a selector. */
  readonly customSelectors = new Map<Member, string>();
  readonly #outgrewInference: (file: SwiftFile) => boolean;
  /** Whether a file is Objective-C that no target compiles. */
  readonly isStray: (file: TextFile) => boolean;

  constructor(
    readonly project: Project,
    readonly exposure: Exposure,
    readonly selectors: SelectorIndex,
    readonly context: ProjectContext<unknown>,
  ) {
    this.#outgrewInference = outgrewInference(project);
    this.isStray = strayFiles(project);
  }

  readonly report = ({ file, span }: Site, message: string, kind: FindingKind): void => {
    if (!this.isStray(file)) this.context.outputFor(file).report(span, message, kind);
  };

  reportUnreadable({ file, span }: Site, message: string, kind: FindingKind): void {
    this.context.reportUnreadable(file, span, message, kind);
  }

  get all(): Need[] {
    return [...this.#needs.values()];
  }

  /** Code that has long run without the attribute does not get it on a guess. */
  mayGuessAt({ file }: Member): boolean {
    return this.isOld(file);
  }

  /** Whether a file may still rely on inference. */
  isOld(file: SwiftFile): boolean {
    return !this.#outgrewInference(file);
  }

  /** The strongest reason for each member is kept, and of equals the first. */
  add(member: Member, certainty: Certainty, { text, site }: Reason): void {
    if (isOnlyWithoutObjc(member)) return;
    if (isGuess(certainty) && !this.mayGuessAt(member)) return;
    // Where no target has the Swift file either, something else builds both, such as a podspec.
    if (this.isStray(site.file) && this.project.modules.of(member.file).length > 0) return;
    const need = { member, certainty, reason: text, site };
    const known = this.#needs.get(member);
    if (!known || isStronger(need, known)) this.#needs.set(member, need);
  }
}

/** One kind of evidence. */
export type Evidence = (needs: Needs) => void;

/** Makes a value once in a run, for all kinds of evidence to share. */
export function shared<Value extends object>(make: (needs: Needs) => Value): (needs: Needs) => Value {
  const values = new WeakMap<Needs, Value>();
  return (needs) => {
    let value = values.get(needs);
    if (!value) values.set(needs, (value = make(needs)));
    return value;
  };
}

/** `used by #selector at Wall.swift:12` */
export function at(what: string, site: Site): Reason {
  return { text: `${what} at ${site.file.cite(site.span)}`, site };
}

export function perhaps({ text, site }: Reason): Reason {
  return { text: `may be ${text}`, site };
}

export function siteOf(member: Member): Site {
  return { file: member.file, span: member.nameSpan };
}
