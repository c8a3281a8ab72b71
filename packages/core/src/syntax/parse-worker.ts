import { Grammar, type FlatTree } from "./grammar.ts";
import { parse, type ParseResult } from "./parse.ts";

/** Runs in a worker thread. The trees are lowered by the thread that will use them. */
export default async function parseAll(texts: readonly string[]): Promise<ParseResult<FlatTree>[]> {
  const grammar = await Grammar.load();
  return texts.map((text) => parse(grammar, text, (tree) => tree));
}
