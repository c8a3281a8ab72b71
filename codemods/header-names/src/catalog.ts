/** Finds the headers' declarations by how Swift 2 spelled them. */
import { groupBy, HeaderApi, type HeaderDeclaration, type Nominal, type Project } from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";

/** A name as code has it. One that is not called has no `labels`, and `*` is a trailing closure's. */
export interface Spelling {
  readonly name: string;
  readonly labels?: readonly string[];
}

export const isRenamed = ({ swift2, today, isSure }: HeaderDeclaration): boolean =>
  swift2 !== today || !isSure;

/** A method may be named without a call, and a property that holds a block may be called. */
export function fits(signature: string, { name, labels }: Spelling): boolean {
  const parts = partsOf(signature);
  if (parts.name !== name) return false;
  if (!parts.labels || !labels) return true;
  return (
    parts.labels.length === labels.length &&
    labels.every((label, at) => label === "*" || label === parts.labels?.[at])
  );
}

export class Catalog {
  /** The declarations whose names changed, by their base names in Swift 2. */
  readonly renamed: ReadonlyMap<string, readonly HeaderDeclaration[]>;
  /** The labels that only Swift 2's initializers had at their places. */
  readonly initializerLabels = new Set<string>();
  readonly #all: ReadonlyMap<string, readonly HeaderDeclaration[]>;
  readonly #api: HeaderApi;

  constructor(project: Project) {
    this.#api = new HeaderApi(project.objcFiles);
    const all = this.#api.owners.flatMap((owner) => this.#api.declarationsOf(owner));
    this.#all = groupBy(all, ({ today }) => partsOf(today).name);
    this.renamed = groupBy(all.filter(isRenamed), ({ swift2 }) => partsOf(swift2).name);
    for (const { swift2, today, isSure } of this.renamed.get("init") ?? [])
      for (const [at, label] of (partsOf(swift2).labels ?? []).entries())
        if (!isSure || label !== partsOf(today).labels?.[at]) this.initializerLabels.add(label);
  }

  get isEmpty(): boolean {
    return this.#all.size === 0;
  }

  /** Whether a header has a member of a base name, in Swift 2 or today. */
  mayBeInherited(name: string): boolean {
    return this.renamed.has(name) || this.#all.has(name);
  }

  /** What some types have from the headers, the nearest first. */
  declarationsIn(nominals: readonly Nominal[]): HeaderDeclaration[] {
    return nominals
      .flatMap(({ supertypes }) => supertypes)
      .filter(({ origin }) => origin !== "swift")
      .flatMap(({ sdk, name, origin }) =>
        this.#api.declarationsOf(origin === "library" ? `NS${name}` : (sdk?.name ?? name)),
      );
  }

  /** The declarations of any type that are spelled so today. */
  currentLike(spelling: Spelling): HeaderDeclaration[] {
    return (this.#all.get(spelling.name) ?? []).filter(({ today }) => fits(today, spelling));
  }
}

export function reasonOf({ owner, swift2, today }: HeaderDeclaration): string {
  return `${owner}.${swift2} is imported as ${today} now`;
}
