/** Reads table/corrections.yaml, which has the last word. The file says what each section holds. */
import fs from "node:fs";
import { parse } from "yaml";
import type { FormerName, SdkDeclaration, SdkTypeDeclaration } from "../../src/table/declarations.ts";
import { decodeFormerName, decodeRow, decodeTypeRow } from "../../src/table/rows.ts";

type Section = Readonly<Record<string, string | undefined>>;

interface Sections {
  readonly names: Section;
  readonly formerNames: Section;
  readonly types: Section;
  readonly formerTypes: Section;
  readonly implicit: Readonly<Record<string, string>>;
  readonly methods: readonly string[];
  readonly words: readonly string[];
  readonly live: readonly string[];
  readonly addedTypes: Readonly<Record<string, readonly string[]>>;
  readonly added: Readonly<Record<string, readonly string[]>>;
}

interface Keyed {
  readonly key: string;
  readonly framework: string;
}

export class Corrections {
  readonly #sections: Sections;
  readonly #used = new Set<string>();

  constructor(file: URL) {
    this.#sections = parse(fs.readFileSync(file, "utf8")) as Sections;
  }

  nameOf(api: Keyed): string | undefined {
    return this.#find("names", api);
  }

  formerNamesOf(api: Keyed): FormerName[] {
    return this.#find("formerNames", api)?.split("; ").map(decodeFormerName) ?? [];
  }

  /** By position. An empty text leaves that position alone. */
  typesOf(api: Keyed, section: "types" | "formerTypes"): string[] {
    return (this.#find(section, api)?.split(";") ?? []).map((type) => type.trim());
  }

  isImplicit(owner: string, objcName: string): boolean {
    return this.#sections.implicit[owner]?.split(" ").includes(objcName) ?? false;
  }

  isMethod(key: string): boolean {
    return this.#sections.methods.includes(key);
  }

  isLive(name: string): boolean {
    return this.#sections.live.some((each) =>
      each.endsWith("*") ? name.startsWith(each.slice(0, -1)) : name === each,
    );
  }

  get words(): readonly string[] {
    return this.#sections.words;
  }

  get addedTypes(): SdkTypeDeclaration[] {
    return decoded(this.#sections.addedTypes, decodeTypeRow);
  }

  get added(): SdkDeclaration[] {
    return decoded(this.#sections.added, decodeRow);
  }

  /** The keys that no API has, which must be mistakes. */
  get unused(): string[] {
    return (["names", "formerNames", "types", "formerTypes"] as const).flatMap((section) =>
      Object.keys(this.#sections[section]).filter((key) => !this.#used.has(`${section} ${key}`)),
    );
  }

  #find(
    section: "names" | "formerNames" | "types" | "formerTypes",
    { key, framework }: Keyed,
  ): string | undefined {
    const found = [`${framework}/${key}`, key].find((each) => Object.hasOwn(this.#sections[section], each));
    this.#used.add(`${section} ${found}`);
    return found && this.#sections[section][found];
  }
}

function decoded<Row>(section: Sections["added"], decode: (row: string, framework: string) => Row): Row[] {
  return Object.entries(section).flatMap(([framework, rows]) =>
    rows.map((row) => decode(row.replace(/ ?\| ?/g, "\t"), framework)),
  );
}
