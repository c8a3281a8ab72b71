import type { Span } from "../../support/span.ts";
import { Lexer, type TokenKind } from "./lexer.ts";

export interface Token extends Span {
  readonly kind: Exclude<TokenKind, "comment">;
  readonly text: string;
  readonly startsLine: boolean;
  /** For a bracket, the index of the bracket that pairs with it. */
  partner?: number;
}

const CLOSERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

/** A text's tokens as a list, without its comments and with its brackets paired. */
export function tokenize(text: string, span?: Span): Token[] {
  const tokens: Token[] = [];
  for (const lexer = new Lexer(text, span); lexer.advance();) {
    const { kind, start, end, startsLine } = lexer;
    if (kind !== "comment")
      tokens.push({ kind, text: lexer.text || text.slice(start, end), start, end, startsLine });
  }
  pairBrackets(tokens);
  return tokens;
}

/** Braces outrank the other brackets, so that one unclosed parenthesis does not unpair the whole file. */
function pairBrackets(tokens: Token[]): void {
  const open: [number, Token][] = [];
  tokens.forEach((token, index) => {
    if (token.kind !== "punctuation") return;
    if ("([{".includes(token.text)) open.push([index, token]);
    if (token.text === "}") while (open.length > 0 && open.at(-1)?.[1].text !== "{") open.pop();
    const innermost = open.at(-1);
    if (!innermost || innermost[1].text !== CLOSERS[token.text]) return;
    open.pop();
    [token.partner, innermost[1].partner] = [innermost[0], index];
  });
}
