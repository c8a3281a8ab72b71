import { isKnown, UNKNOWN, unwrapped, type Type } from "../types.ts";
import { agreed } from "./agreement.ts";
import { hasVariables, type Bindings } from "./bindings.ts";
import { conversionCost, COST } from "./conversions.ts";
import type { Inference } from "./inference.ts";
import { valuesOf, type Application, type Overload } from "./overloads.ts";
import { best, isViable } from "./ranking.ts";
import { begin, finish, outline, withLiterals, type Solution } from "./solutions.ts";

/** Chooses among the overloads of one call, as far as each question needs. */
export class Resolution {
  readonly #values: ReturnType<typeof valuesOf>;
  /** Of the viable ones, once those are known. */
  #best?: readonly Solution[];

  constructor(
    private readonly node: Application,
    readonly overloads: readonly Overload[],
    /** What the call's place is known to ask for, before any argument is looked at. */
    private readonly expected: () => Type,
    private readonly inference: Inference,
  ) {
    this.#values = valuesOf(node);
  }

  readonly #begun = once((): readonly Bindings[] => {
    const expected = this.#hasGenericResult ? this.expected() : UNKNOWN;
    return this.overloads.map((overload) => begin(overload, this.#values, expected, this.inference));
  });

  readonly #outlines = once((): readonly Solution[] => {
    const all = this.overloads.flatMap((overload, at) => {
      const begun = this.#begun()[at];
      if (!begun) return [];
      const bindings = withLiterals(overload, this.#values, begun, this.inference);
      return this.#isPlain
        ? { overload, bindings, costs: [], holds: true }
        : outline(overload, this.#values, bindings, this.inference);
    });
    return all.length === 1 ? all : all.filter(isViable);
  });

  /** A sole overload with nothing to bind needs no look at the arguments. */
  get #isPlain(): boolean {
    const [only] = this.overloads;
    return (
      this.overloads.length === 1 &&
      [only?.returns ?? UNKNOWN, ...(only?.parameterTypes ?? [])].every((type) => !hasVariables(type))
    );
  }

  /** All that may fit. A sole overload counts even if it does not, since old code need not compile. */
  readonly viable = once((): readonly Solution[] => {
    if (this.#isPlain) return this.#outlines();
    const all = this.#outlines().map((solution) => finish(solution, this.#values, this.inference));
    return all.length === 1 ? all : all.filter(isViable);
  });

  /** Those that no other is known to beat, and whose result is of use where the call stands. */
  readonly chosen = once(() => this.#choose(this.expected));

  /** What would be chosen if the call's place asked for a type. */
  chosenFor(wanted: Type): readonly Solution[] {
    // The place binds only what is in a result, so without that the arguments need not be fitted again.
    return this.#best && !this.#hasGenericResult
      ? this.#choose(() => wanted)
      : new Resolution(this.node, this.overloads, () => wanted, this.inference).chosen();
  }

  get #hasGenericResult(): boolean {
    return this.overloads.some(({ returns }) => hasVariables(returns));
  }

  #choose(expectedType: () => Type): readonly Solution[] {
    const { index } = this.inference;
    const viable = this.viable();
    const chosen = this.#best ?? best(viable, index);
    if (viable.length > 0) this.#best = chosen;
    if (chosen.length === viable.length && viable.length < 2) return chosen;
    const expected = expectedType();
    const suits = (solution: Solution) =>
      !(conversionCost(resultOf(solution), expected, index) >= COST.legacy);
    if (chosen.every(suits)) return chosen;
    const suited = best(viable.filter(suits), index);
    // A slice where a String is wanted is old code's fault, and no reason to take an overload that barely fits.
    return suited.length > 0 && suited.every(({ costs }) => !costs.some((cost) => cost >= COST.legacy))
      ? suited
      : chosen;
  }

  /** Whether the type that is asked of the call can change its result. */
  get isOpen(): boolean {
    if (this.#hasGenericResult) return true;
    return this.overloads.length > 1 && !isKnown(agreed(this.viable().map(resultOf)));
  }

  /** A part of the type of the parameter that takes a closure, for use inside that closure. */
  forClosure(position: number, partOf: (type: Type) => Type): Type {
    const parts = (solutions: readonly Pick<Solution, "overload" | "bindings">[]) =>
      solutions.map(({ overload, bindings }) =>
        bindings.close(partOf(bindings.apply(overload.parameterTypes[position] ?? UNKNOWN))),
      );
    // A closure whose parameters need a context cannot stand for a bare generic parameter.
    const withFunction = this.#outlines().filter(
      ({ overload }) => unwrapped(overload.parameterTypes[position] ?? UNKNOWN).kind === "function",
    );
    const outlines = withFunction.length > 0 ? withFunction : this.#outlines();
    // While an accumulator's type is sought in the closure, its other parameters must be known already.
    if (outlines.length === 0)
      return agreed(
        parts(this.#begun().map((bindings, at) => ({ overload: this.overloads[at] as Overload, bindings }))),
      );
    const type = agreed(parts(outlines));
    return type.kind === "unknown" ? agreed(parts(best(outlines, this.inference.index))) : type;
  }
}

export function resultOf({ overload, bindings }: Solution): Type {
  return bindings.close(overload.returns);
}

/** As `lazy`, but a question that comes back while it is being answered gets no items. */
function once<Item>(compute: () => readonly Item[]): () => readonly Item[] {
  let items: readonly Item[] | undefined;
  return () => {
    if (items) return items;
    items = [];
    return (items = compute());
  };
}
