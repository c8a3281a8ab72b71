/** Lookups in the table. A framework is read when one of its declarations is first asked for. */
import { packIn, type Pack } from "../packed.ts";
import type { SdkDeclaration, SdkTypeDeclaration } from "./declarations.ts";
import { decodeRow, decodeTypeRow } from "./rows.ts";

/** The pack of the members that frameworks add to each other's types, which would otherwise load them all. */
export const EXTENSIONS = "extensions";

function memoized<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** Each row of a pack has its framework before it. */
function decoded<Row>(text: string | undefined, decode: (row: string, framework: string) => Row): Row[] {
  return (text?.split("\n") ?? []).map((line) => {
    const tab = line.indexOf("\t");
    return decode(line.slice(tab + 1), line.slice(0, tab));
  });
}

export class Table {
  readonly #pack: (name: string) => Pack;

  constructor(base: URL) {
    this.#pack = memoized((name) => packIn(base, `table/${name}`)());
  }

  readonly typesNamed = memoized((name): readonly SdkTypeDeclaration[] => {
    const objcNames = this.#pack("type-names")[name]?.split("\n") ?? [];
    return [name, ...objcNames].flatMap(this.#typesOf);
  });

  readonly #typesOf = memoized((objcName) => decoded(this.#pack("types")[objcName], decodeTypeRow));

  readonly membersOf = memoized((owner): readonly SdkDeclaration[] => {
    const packs = [...this.#typesOf(owner).map(({ framework }) => `frameworks/${framework}`), EXTENSIONS];
    return [...new Set(packs)].flatMap((name) => decoded(this.#pack(name)[owner], decodeRow));
  });

  readonly globalsNamed = memoized((name): readonly SdkDeclaration[] => {
    const frameworks = this.#pack("global-names")[name]?.split("\n") ?? [];
    return frameworks.flatMap((framework) =>
      decoded(this.#pack(`frameworks/${framework}`)[`.${name}`], decodeRow),
    );
  });

  formerOwnersOf(name: string): string[] {
    return this.#pack("former-names")[name]?.split("\n").filter(Boolean) ?? [];
  }

  swift2OwnersOf(name: string): string[] {
    return this.#pack("swift-2-names")[name]?.split("\n").filter(Boolean) ?? [];
  }

  isSwift2Name(word: string): boolean {
    return word in this.#pack("swift-2-names");
  }

  frameworksWith(signature: string): string[] {
    return this.#pack("live-signatures")[signature]?.split("\n").filter(Boolean) ?? [];
  }

  isTypedName(word: string): boolean {
    return word in this.#pack("typed-names");
  }

  isFormerName(word: string): boolean {
    return word in this.#pack("former-names");
  }
}
