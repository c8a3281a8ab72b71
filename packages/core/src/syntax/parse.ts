import type { Span } from "./ast/base.ts";
import { maskDirectives, mayHaveDirectives, type ConditionalClause } from "./dialects/directives.ts";
import { GRAMMAR_GAPS, MISREADINGS } from "./dialects/grammar-gaps.ts";
import { MaskedText, type Mask } from "./dialects/masked-text.ts";
import { MODERN_SWIFT } from "./dialects/modern-swift.ts";
import { SWIFT_2 } from "./dialects/swift-2.ts";
import type { FlatTree, Grammar } from "./grammar.ts";
import { Misparse } from "./lowering/reader.ts";
import { findUnparsed } from "./recovery.ts";

export interface ParseResult<T> {
  /** Absent if nothing in the file could be read. */
  readonly value: T | undefined;
  /** The regions that were blanked to get there. */
  readonly unparsed: readonly Span[];
  readonly clauses: readonly ConditionalClause[];
}

const MAXIMUM_MISPARSES = 50;

// Where two masks cover the same token, the one that began earlier in the file wins.
const MASKS = [...SWIFT_2, ...MODERN_SWIFT, ...GRAMMAR_GAPS];

/** Parses Swift 2.2 to 6, hiding from the grammar only as much as it takes. `lower` sees no error nodes. */
export function parse<T>(grammar: Grammar, original: string, lower: (tree: FlatTree) => T): ParseResult<T> {
  // The grammar knows neither a byte order mark, nor a lone CR as a line break, nor NUL as a character.
  let text = original.replace(/^\uFEFF|\0/g, " ").replace(/\r(?!\n)/g, "\n");
  let clauses: ConditionalClause[] = [];
  if (mayHaveDirectives(text)) {
    const source = new MaskedText(text);
    clauses = maskDirectives(source);
    text = source.toString();
  }
  for (const { sign, mask } of MISREADINGS) if (text.search(sign) >= 0) text = masked(text, [mask]);

  const plain = tryLowering(grammar.parse(text), lower);
  if (!(plain instanceof Misparse)) return { value: plain, unparsed: [], clauses };

  text = masked(text, MASKS);
  let root = grammar.parse(text);
  const unparsed = root ? [] : findUnparsed(grammar, text);
  root ??= grammar.parse(blanked(text, unparsed));
  for (let attempt = 0; attempt < MAXIMUM_MISPARSES; attempt++) {
    const value = tryLowering(root, lower);
    if (!(value instanceof Misparse))
      return { value, unparsed: unparsed.sort((a, b) => a.start - b.start), clauses };
    if (!value.statement) break;
    unparsed.push(value.statement);
    root = grammar.parse(blanked(text, unparsed));
  }
  return { value: undefined, unparsed: [{ start: 0, end: text.length }], clauses };
}

export function tryLowering<T>(root: FlatTree | undefined, lower: (tree: FlatTree) => T): T | Misparse {
  try {
    return root ? lower(root) : new Misparse();
  } catch (error) {
    if (error instanceof Misparse) return error;
    throw error;
  }
}

function blanked(text: string, spans: readonly Span[]): string {
  const source = new MaskedText(text);
  for (const span of spans) source.writeSpan(span, "");
  return source.toString();
}

function masked(text: string, masks: readonly Mask[]): string {
  const source = new MaskedText(text);
  for (let index = 0; index < source.tokens.length; index++) for (const mask of masks) mask(source, index);
  return source.toString();
}
