import type { Span } from "../syntax/ast/index.ts";

export interface ObjcToken extends Span {
  /** A word includes keywords such as `@interface`. A string's text is what stands between its quotes. */
  readonly kind: "word" | "string" | "other";
  readonly text: string;
  /** For an opening bracket, how many tokens later it closes. */
  length?: number;
}

const TOKEN = new RegExp(
  [
    String.raw`(?<comment>//(?:\\\r?\n|[^\r\n])*|/\*[^]*?(?:\*/|$))`,
    String.raw`@?"(?<string>(?:\\[^]|[^"\\\r\n])*)"`,
    String.raw`'(?:\\.|[^'\\\r\n]){1,8}'`,
    String.raw`(?<word>@?[\p{L}_$][\p{L}\p{N}_$]*)`,
    String.raw`\d[\w.]*`,
    String.raw`(?<continuation>\\\r?\n)`,
    String.raw`(?<newline>[\r\n])`,
    String.raw`->|::|[-+*/|&=!]=|\S`,
  ].join("|"),
  "gu",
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

  for (const { 0: written, index: start, groups = {} } of text.matchAll(TOKEN)) {
    if (groups.comment ?? groups.continuation) continue;
    if (groups.newline) {
      if (directive) endDirective();
    } else if (written === "#" && !directive) {
      directive = [];
    } else if (directive || deadDepth === 0) {
      const kind = groups.word ? "word" : groups.string === undefined ? "other" : "string";
      (directive ?? code).push({ kind, text: groups.string ?? written, start, end: start + written.length });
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
    if ("([{".includes(token.text)) open.push([index, token]);
    const depth =
      token.text in OPENERS ? open.findLastIndex(([, { text }]) => text === OPENERS[token.text]) : -1;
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
