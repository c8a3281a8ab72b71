import type { Span } from "../syntax/ast/index.ts";

export interface ObjcToken extends Span {
  /** A word includes keywords such as `@interface`. A string's text is what stands between its quotes. */
  readonly kind: "word" | "string" | "other";
  readonly text: string;
  /** For an opening bracket, how many tokens later it closes. */
  length?: number;
}

/** Its groups: a comment or a continued line, a string's text, a word, and a line break. */
const TOKEN = new RegExp(
  [
    String.raw`(//(?:\\\r?\n|[^\r\n])*|/\*[^]*?(?:\*/|$)|\\\r?\n)`,
    String.raw`@?"((?:\\[^]|[^"\\\r\n])*)"`,
    String.raw`'(?:\\.|[^'\\\r\n]){1,8}'`,
    String.raw`(@?[A-Za-z_$\xc0-\ufefe][\w$\xc0-\ufefe]*)`,
    String.raw`\d[\w.]*`,
    String.raw`([\r\n])`,
    String.raw`->|::|[-+*/|&=!]=|\S`,
  ].join("|"),
  "g",
);

const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

/** A file's code, and apart from it the text after each `#define`. Comments and `#if 0` blocks are dropped. */
export function tokenizeObjc(text: string): { code: ObjcToken[]; macros: ObjcToken[][] } {
  const code: ObjcToken[] = [];
  const macros: ObjcToken[][] = [];
  let directive: ObjcToken[] | undefined;
  let deadDepth = 0;
  const endDirective = () => {
    const [name, argument, more] = (directive ?? []).map((token) => token.text);
    if (deadDepth > 0) {
      if (name?.startsWith("if")) deadDepth++;
      else if (name === "endif" || (deadDepth === 1 && name?.startsWith("el"))) deadDepth--;
    } else if (name === "if" && argument === "0" && more === undefined) deadDepth = 1;
    else if (name === "define" && directive) macros.push(paired(directive.slice(1)));
    directive = undefined;
  };

  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(text));) {
    const { 0: written, 1: trivia, 2: string, 3: word, 4: lineBreak, index: start } = match;
    if (trivia) continue;
    if (lineBreak) {
      if (directive) endDirective();
    } else if (written === "#" && !directive) {
      directive = [];
    } else if (directive || deadDepth === 0) {
      const kind = word ? "word" : string === undefined ? "other" : "string";
      (directive ?? code).push({
        kind,
        text: string ?? written,
        start,
        end: start + written.length,
        length: undefined,
      });
    }
  }
  endDirective();
  return { code: paired(code), macros };
}

function paired(tokens: ObjcToken[]): ObjcToken[] {
  let open: [number, ObjcToken][] = [];
  tokens.forEach((token, index) => {
    // Both clauses of an `#if` are read, so brackets may be unbalanced. That must not spread past a class.
    if (token.text === "@end") open = [];
    if (token.kind !== "other") return;
    const { text } = token;
    if (text === "(" || text === "[" || text === "{") open.push([index, token]);
    if (text !== ")" && text !== "]" && text !== "}") return;
    const depth = open.findLastIndex(([, candidate]) => candidate.text === OPENERS[text]);
    const opener = depth < 0 ? undefined : open.splice(depth)[0];
    if (opener) opener[1].length = index - opener[0];
  });
  return tokens;
}

/** Steps through tokens, over whole bracketed groups where asked. */
export class ObjcCursor {
  constructor(
    readonly tokens: readonly ObjcToken[],
    public index = 0,
  ) {}

  get token(): ObjcToken | undefined {
    return this.tokens[this.index];
  }

  /** The text of a token that is not a string, or "". */
  at(ahead = 0): string {
    const token = this.tokens[this.index + ahead];
    return token && token.kind !== "string" ? token.text : "";
  }

  take(text: string): boolean {
    if (this.at() !== text) return false;
    this.index++;
    return true;
  }

  takeWord(): ObjcToken | undefined {
    return this.token?.kind === "word" && !this.token.text.startsWith("@")
      ? this.tokens[this.index++]
      : undefined;
  }

  /** Takes a bracketed group that opens here, and answers with what is inside. */
  takeGroup(opener: string): ObjcToken[] | undefined {
    if (this.at() !== opener) return undefined;
    const start = this.index;
    if (opener !== "<") this.skip();
    else {
      let depth = 0;
      do depth += Number(this.at() === "<") - Number(this.at() === ">");
      while (++this.index < this.tokens.length && depth > 0 && this.at() !== ";");
    }
    return this.tokens.slice(start + 1, this.index - 1);
  }

  /** Takes the tokens before the first of these that is outside brackets. */
  takeUntil(...stops: string[]): ObjcToken[] {
    const start = this.index;
    while (this.token && !stops.includes(this.at())) this.skip();
    return this.tokens.slice(start, this.index);
  }

  skip(): void {
    this.index += (this.token?.length ?? 0) + 1;
  }
}
