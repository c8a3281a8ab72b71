import { callOf, groupBy, labelsOf, type Identifier, type MemberAccess } from "@swift-codemods/core";

/** A list of members. A property is its name; a method is `range(of:options?:)`, where `?` marks a default value. */
export class Signatures {
  readonly #byName: ReadonlyMap<string, readonly string[]>;

  constructor(signatures: readonly string[]) {
    this.#byName = groupBy(signatures, (signature) => signature.replace(/\(.*/, ""));
  }

  get names(): string[] {
    return [...this.#byName.keys()];
  }

  hasName(name: string): boolean {
    return this.#byName.has(name);
  }

  /** Whether a use fits one of them, by its name and its labels. */
  has(node: Identifier | MemberAccess): boolean {
    const call = callOf(node);
    return (this.#byName.get(node.name.text) ?? []).some((signature) => {
      const [, list] = /\((.*)\)/.exec(signature) ?? [];
      if (list === undefined || !call) return list === undefined && !call;
      const given = labelsOf(call);
      const declared = list.split(":").slice(0, -1);
      const takes = (label: string, position: number) =>
        given[0] === "*" ? position === declared.length - 1 : given[0] === label.replace("?", "");
      return (
        declared.every((label, position) => (takes(label, position) ? given.shift() : label.endsWith("?"))) &&
        given.length === 0
      );
    });
  }
}
