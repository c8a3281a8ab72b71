import type { Span } from "./ast/base.ts";

export interface Token extends Span {
  readonly kind: "word" | "number" | "string" | "regex" | "operator" | "punctuation";
  readonly text: string;
  readonly startsLine: boolean;
  /** For a bracket, the index of the bracket that pairs with it. */
  partner?: number;
}

const WORD = /[#@$]?[\p{L}\p{N}\p{M}_$\p{Extended_Pictographic}\u200d]+|`[^`\n]*`/uy;
const OPERATOR = /\.\.[.<]|(?:[-+!*%<>=&|^~?]|\/(?![/*]))+/y;
const STRING_OPENER = /(#*)("""|")/y;
const REGEX = /(#+)\/[^]*?\/\1|\/(?![\s/*])(?:\\.|[^\\/\n])*(?<!\s)\//y;
const SPACE = /\s+/y;
const COMMENT_DELIMITER = /\/\*|\*\//g;
const CLOSERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };
const KEYWORDS_BEFORE_OPERAND = new Set(["return", "case", "try", "in"]);

/** Splits Swift of any version into tokens. It never fails; a string with its interpolations is one token. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let startsLine = true;
  for (let start = 0; start < text.length;) {
    const triviaEnd = matchEnd(SPACE, text, start) ?? commentEnd(text, start);
    if (triviaEnd !== undefined) {
      startsLine ||= text.slice(start, triviaEnd).includes("\n");
      start = triviaEnd;
      continue;
    }
    const [kind, end] = scanToken(text, start, tokens.at(-1));
    tokens.push({ kind, text: text.slice(start, end), start, end, startsLine });
    startsLine = false;
    start = end;
  }
  pairBrackets(tokens);
  return tokens;
}

function scanToken(text: string, start: number, previous: Token | undefined): [Token["kind"], number] {
  let end = matchEnd(WORD, text, start);
  if (end !== undefined) return [/\d/.test(text.charAt(start)) ? "number" : "word", end];
  if ((end = stringEnd(text, start)) !== undefined) return ["string", end];
  if (expectsOperand(previous) && (end = matchEnd(REGEX, text, start)) !== undefined) {
    // `reduce(1, /)` passes the operator.
    if (!/^\/[),]/.test(text.slice(start, start + 2))) return ["regex", end];
  }
  if ((end = matchEnd(OPERATOR, text, start)) !== undefined) return ["operator", end];
  return ["punctuation", start + 1];
}

function expectsOperand(previous: Token | undefined): boolean {
  if (!previous) return true;
  if (previous.kind === "operator") return !/^[!?>]+$/.test(previous.text);
  if (previous.kind === "punctuation") return !(previous.text in CLOSERS);
  return KEYWORDS_BEFORE_OPERAND.has(previous.text);
}

function matchEnd(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function commentEnd(text: string, start: number): number | undefined {
  if (text.startsWith("//", start)) {
    const lineEnd = text.indexOf("\n", start);
    return lineEnd < 0 ? text.length : lineEnd;
  }
  if (!text.startsWith("/*", start)) return undefined;
  COMMENT_DELIMITER.lastIndex = start;
  for (let depth = 0, match; (match = COMMENT_DELIMITER.exec(text));) {
    depth += match[0] === "/*" ? 1 : -1;
    if (depth === 0) return COMMENT_DELIMITER.lastIndex;
  }
  return text.length;
}

function stringEnd(text: string, start: number): number | undefined {
  STRING_OPENER.lastIndex = start;
  const [opener, hashes = "", quotes] = STRING_OPENER.exec(text) ?? [];
  if (!opener || !quotes) return undefined;
  let at = start + opener.length;
  while (at < text.length) {
    if (text.startsWith(quotes + hashes, at)) return at + opener.length;
    if (text[at] === "\n" && quotes.length === 1) return at;
    if (!text.startsWith(`\\${hashes}`, at)) at++;
    else if (text[(at += 1 + hashes.length)] === "(") at = interpolationEnd(text, at, quotes);
    else at++;
  }
  return text.length;
}

function interpolationEnd(text: string, start: number, quotes: string): number {
  let depth = 0;
  for (let at = start; at < text.length; at = stringEnd(text, at) ?? at + 1) {
    if (text[at] === "(") depth++;
    else if (text[at] === ")" && --depth === 0) return at + 1;
    else if (text[at] === "\n" && quotes.length === 1) return at;
  }
  return text.length;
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
