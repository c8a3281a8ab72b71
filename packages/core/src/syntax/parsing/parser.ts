import { mapSpan, type Excerpt } from "./excerpt.ts";
import type { FlatTree, Grammar, RawNode } from "./grammar.ts";
import { Misparse } from "./lowering/reader.ts";
import { ParsePool } from "./parse-pool.ts";
import { parse, type ParseResult } from "./parse.ts";

/** In characters of Swift, about 200,000 lines. A smaller project's bodies all fit in memory, and need be read only once. */
const WORTH_FREEING = 8_000_000;

/** Parses each text once, so that the next version of a file costs only the parts that changed. */
export class Parser {
  /** Without them, each file is read whole, every codemod sees every file, and each is searched for every name. */
  readonly hasShortcuts = !process.env.SWIFT_CODEMODS_NO_SHORTCUTS;
  /** Whether the engine frees a file's bodies after each visit. */
  readonly freesBodies: boolean;
  readonly #results = new Map<string, ParseResult>();
  readonly #pool: ParsePool;

  /** `inputs` are the project's files. */
  constructor(
    readonly grammar: Grammar,
    inputs: readonly { readonly path: string; readonly text: string }[] = [],
    jobs?: number,
  ) {
    const size = inputs.reduce((sum, { path, text }) => sum + (path.endsWith(".swift") ? text.length : 0), 0);
    this.freesBodies = size > WORTH_FREEING;
    this.#pool = new ParsePool(jobs);
  }

  /** Sets other threads to work on texts that will be asked for, the last first. */
  async expect(codes: () => readonly string[]): Promise<void> {
    if (this.#pool.hasThreads) await this.#pool.request(codes().filter((code) => !this.#results.has(code)));
  }

  close(): Promise<void> {
    return this.#pool.close();
  }

  parse(code: string): ParseResult {
    let result = this.#results.get(code);
    if (result) return result;
    for (const [delivered, each] of this.#pool.collect()) this.#results.set(delivered, each);
    if ((result = this.#results.get(code))) return result;
    this.#pool.withdraw(code);
    this.#results.set(code, (result = parse(this.grammar, code)));
    return result;
  }

  /** Frees the tree of a text that is not likely to come again. What could not be parsed stays known. */
  forget(code: string): void {
    if (this.#results.get(code)?.unparsed.length === 0) this.#results.delete(code);
  }

  /** Builds an excerpt's typed tree. If that shows a misparse, `parse` answers with less of the text from then on. */
  lower<T>({ code, toFile, toCode }: Excerpt, lower: (root: RawNode) => T): T | undefined {
    let value: T | undefined;
    const check = (tree: FlatTree) => {
      try {
        value = lower(this.grammar.expand(tree, toFile));
        return undefined;
      } catch (error) {
        if (!(error instanceof Misparse)) throw error;
        return { statement: error.statement && mapSpan(error.statement, toCode) };
      }
    };
    const { tree } = this.parse(code);
    if (tree && check(tree)) this.#results.set(code, parse(this.grammar, code, check));
    return value;
  }
}
