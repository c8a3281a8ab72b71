import { memoized, NONE } from "../support/collections.ts";
import type { TypeAlias } from "../syntax/ast/index.ts";
import { appliesTo } from "./generics/conformance.ts";
import { argumentNamed, asInstanceOf, primaryTypesOf, substitute } from "./generics/substitution.ts";
import { inferWitness } from "./generics/witnesses.ts";
import type { Nominal } from "./nominal.ts";
import type { TypeName } from "./scoped-types.ts";
import type { TypeIndex } from "./type-index.ts";
import { UNKNOWN, type NominalType, type Type } from "./types.ts";

/** Finds the types inside a type: its parameters, nested types and aliases, and its protocols' associated types. */
export class MemberTypes {
  readonly #inferred: (name: string) => ((nominal: Nominal) => Type) | undefined;
  /** The declarations of a name in all of a type's supertypes. A number has dozens of those. */
  readonly #inherited: (name: string) => ((nominal: Nominal) => readonly TypeName[]) | undefined;

  constructor(private readonly index: TypeIndex) {
    this.#inferred = index.edition.memoized(
      (name: string) =>
        memoized(
          (nominal: Nominal) => inferWitness(nominal, this.#associatedTypes(nominal, name), index),
          UNKNOWN,
        ),
      undefined,
    );
    this.#inherited = index.edition.memoized(
      (name: string) =>
        memoized((nominal: Nominal): readonly TypeName[] => {
          const implicit = index.implicitProtocolsOf(nominal).flatMap(({ supertypes }) => supertypes);
          return [...nominal.supertypes, ...implicit].flatMap((owner) => index.nestedIn(owner, name));
        }, NONE),
      undefined,
    );
  }

  of(base: NominalType, name: string, typeArguments: readonly Type[]): Type | undefined {
    const { index } = this;
    const { nominal } = base;
    const argument = nominal.kind === "protocol" ? primaryTypesOf(base).get(name) : argumentNamed(name, base);
    if (argument || !index.mayBeNested(name)) return argument;
    if (nominal.row?.underlying && name === "RawValue") return index.resolver.builtIn(nominal.row.underlying);
    if (nominal.row?.kind === "options" && /^(ArrayLiteral)?Element$/.test(name)) return base;
    const own = this.#applying(index.nestedIn(nominal, name), base);
    if (own[0] && own[0].keyword !== "associatedtype")
      return index.resolver.nestedType(own[0], base, typeArguments);
    // In `class A: Base<A.Item>`, its supertypes are not known yet.
    if (!index.isSettled) return undefined;

    const inherited = this.#applying(this.#inherited(name)?.(nominal) ?? NONE, base);
    const concrete = inherited.find(({ keyword }) => keyword !== "associatedtype");
    if (concrete) return index.resolver.nestedType(concrete, base, typeArguments);
    if (inherited.length === 0) return undefined;
    return nominal.kind === "protocol" ? UNKNOWN : this.#witness(base, name);
  }

  #applying(all: readonly TypeName[], base: Type): readonly TypeName[] {
    if (all.length === 0 || !this.index.isSettled) return all;
    // The constraints of a protocol's extension must be known to hold. A type's own alias stands if it has no rival.
    return all.filter(({ parent }) => {
      if (parent?.kind !== "extension" || parent.constraints.length === 0) return true;
      if (this.index.nominalOf(parent)?.kind === "protocol")
        return appliesTo(parent, base, this.index) === true;
      return all.length === 1 || appliesTo(parent, base, this.index) !== false;
    });
  }

  /** A subclass has the witnesses of the class that adopts the protocol. */
  #witness(base: NominalType, name: string): Type {
    const adopter = base.nominal.lineage.findLast((each) => this.#associatedTypes(each, name).length > 0);
    const instance = (adopter && asInstanceOf(adopter, base, this.index)) ?? base;
    const witness = argumentNamed(name, instance);
    if (witness) return witness;
    const inferred = this.#inferred(name)?.(instance.nominal) ?? UNKNOWN;
    return substitute(inferred, (root) => argumentNamed(root, instance), this.index);
  }

  #associatedTypes(nominal: Nominal, name: string): readonly TypeAlias[] {
    const owners = [...nominal.supertypes, ...this.index.implicitProtocolsOf(nominal)];
    return owners
      .flatMap((owner) => (owner.kind === "protocol" ? this.index.nestedIn(owner, name) : NONE))
      .filter((node): node is TypeAlias => node.keyword === "associatedtype");
  }
}
