/** How values flow between the mentions, and which mentions change for it. */
import { append, isBuiltIn, type Type } from "@swift-codemods/core";
import { argumentsOf, isCollection, isValue, partsOf, valueOf } from "../types.ts";
import type { Mention } from "./mentions.ts";

/** `castable`: a cast can stand between the two ends. `direct`: none can. `equal`: they must be one type. */
export type Tie = "castable" | "direct" | "equal";

export class Graph {
  /** For each mention, why values that are no objects flow into it. */
  readonly #seeds = new Map<Mention, string[]>();
  readonly #pinned = new Set<Mention>();
  readonly #lookups = new Map<Mention, number>();
  readonly #targets = new Map<Mention, Mention[]>();
  /** The mentions that must stay if one does. */
  readonly #boundSources = new Map<Mention, Mention[]>();

  constructor(readonly mentions: ReadonlyMap<string, Mention>) {}

  mentionOf(type: Type): Mention | undefined {
    return type.kind === "nominal" && type.origin ? this.mentions.get(type.origin) : undefined;
  }

  mentionsWithin(type: Type): Mention[] {
    return partsOf(type).flatMap((part) => this.mentionOf(part) ?? []);
  }

  seed(mention: Mention, reason: string): void {
    append(this.#seeds, mention, reason);
  }

  pin(mention: Mention | undefined): void {
    if (mention) this.#pinned.add(mention);
  }

  /** A member is looked up on its value. That takes a cast if it changes, as each value that flows in does if it stays. */
  countLookup(mention: Mention): void {
    this.#lookups.set(mention, (this.#lookups.get(mention) ?? 0) + 1);
  }

  link(source: Mention, target: Mention, tie: Tie): void {
    if (source === target) return;
    // An Error becomes an NSError again wherever a cast can say so.
    if (tie !== "castable" || target.node.name.text !== "NSError") append(this.#targets, source, target);
    if (tie !== "castable") append(this.#boundSources, target, source);
    if (tie === "equal") this.link(target, source, "direct");
  }

  /** Notes that a value of one type is used as another. `place` says where. */
  flow(from: Type, to: Type, tie: Tie, place: () => string): void {
    const [given, wanted] = [valueOf(from), valueOf(to)];
    const [source, target] = [this.mentionOf(given), this.mentionOf(wanted)];
    if (source && target) {
      if (source.node.name.text === target.node.name.text) this.link(source, target, tie);
    } else if (target) this.#flowInto(target, given, tie, place);
    else if (source) this.#flowOutOf(source, wanted, tie, place);
    else if (given.kind === "function" && wanted.kind === "function") {
      const inner = tie === "equal" ? tie : "direct";
      if (given.parameters.length === wanted.parameters.length)
        this.#pairwise(wanted.parameters, given.parameters, inner, place);
      this.flow(given.returns, wanted.returns, inner, place);
    } else if (given.kind === "tuple" && wanted.kind === "tuple")
      this.#pairwise(given.elements, wanted.elements, "equal", place);
    else if (given.kind === "nominal" && wanted.kind === "nominal" && given.nominal === wanted.nominal)
      this.#pairwise(given.typeArguments, wanted.typeArguments, isCollection(given) ? tie : "equal", place);
    else if (isCollection(wanted) && given.kind === "unknown" && tie === "castable")
      for (const part of argumentsOf(wanted)) this.flow(given, part, tie, place);
  }

  #pairwise(given: readonly Type[], wanted: readonly Type[], tie: Tie, place: () => string): void {
    for (const [at, type] of given.entries()) if (wanted[at]) this.flow(type, wanted[at], tie, place);
  }

  #flowInto(target: Mention, given: Type, tie: Tie, place: () => string): void {
    const name = target.node.name.text;
    if (tie === "equal" && isBuiltIn(given, name)) this.pin(target);
    else if (name === "NSError") {
      if (tie !== "castable" && isBuiltIn(given, "Error"))
        this.seed(target, `it gets an Error at ${place()}`);
    } else if (isValue(given)) this.seed(target, `it gets a value that need not be an object at ${place()}`);
    // Any takes whatever it is.
    else if (given.kind === "unknown" && !given.name && tie === "castable")
      this.seed(target, `it gets a value that may be no object at ${place()}`);
  }

  #flowOutOf(source: Mention, wanted: Type, tie: Tie, place: () => string): void {
    const name = source.node.name.text;
    if (tie === "equal") this.#flowInto(source, wanted, tie, place);
    else if (tie === "direct" && isBuiltIn(wanted, name, "AnyObject")) this.pin(source);
  }

  /** The mentions that change, each with its reason. */
  solve(): Map<Mention, string> {
    const pinned = new Set(this.#pinned);
    for (const [mention, lookups] of this.#lookups)
      if (lookups >= (this.#seeds.get(mention)?.length ?? 0)) pinned.add(mention);
    for (const mention of pinned)
      for (const source of this.#boundSources.get(mention) ?? []) pinned.add(source);

    const changed = new Map<Mention, string>();
    for (const [mention, [reason = ""]] of this.#seeds)
      if (!pinned.has(mention)) changed.set(mention, reason);
    for (const [mention] of changed)
      for (const target of this.#targets.get(mention) ?? [])
        if (!pinned.has(target) && !changed.has(target))
          changed.set(target, `it gets values from the type at ${mention.file.cite(mention.node)}`);
    return changed;
  }

  targetsOf(mention: Mention): readonly Mention[] {
    return this.#targets.get(mention) ?? [];
  }

  /** The mentions that a value can reach from one, itself included. */
  reachedFrom(mention: Mention): Set<Mention> {
    const reached = new Set([mention]);
    for (const each of reached) for (const target of this.#targets.get(each) ?? []) reached.add(target);
    return reached;
  }
}
