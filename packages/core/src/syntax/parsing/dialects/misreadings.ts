import type { Mask, MaskedText } from "./masked-text.ts";

/** The grammar opens a comment at a `/*` that begins a string or one of its lines, and may find its end far away. */
const commentOpenerInString: Mask = (source, index) => {
  const token = source.tokens[index];
  if (token?.kind !== "string") return;
  for (const { index: at, 0: text } of token.text.matchAll(COMMENT_OPENER_IN_STRING)) {
    const start = token.start + at + text.length - 2;
    source.writeSpan({ start, end: start + 1 }, "_");
  }
};

const COMMENT_OPENER_IN_STRING = /(?:["\n]|\\.)[ \t]*\/\*/g;

/** `each` is a keyword only before a name. The grammar would read `each.name` as a pack of `.name`. */
const eachAsName: Mask = (source, index) => {
  const next = source.tokens[index + 1];
  if (source.at(index) === "each" && (next?.kind !== "word" || next.startsLine))
    source.write(index, index, "____");
};

/**
 * The grammar takes the start of a comment for more of an operator before it, and `//*` for one too. It misses the line
 * break before a statement that begins with a block comment.
 */
const comments: Mask = (source, index) => {
  const [token, next] = [source.tokens[index], source.tokens[index + 1]];
  if (token) source.writeSpan({ start: token.end, end: next?.start ?? source.length }, "");
};

/** An operator that begins a line continues the line before. The grammar would take `| (mask)` for a call of `|`. */
const leadingOperator: Mask = (source, index) => {
  const token = source.tokens[index];
  if (token?.kind === "operator" && token.startsLine && !source.isAttached(index + 1)) source.joinTo(index);
};

/**
 * In `@Sendable (K) throws -> K` the grammar gives the parameters to the attribute, and takes `throws` for a type. So
 * the attribute is read as one that has its arguments already.
 */
const attributeOfFunctionType: Mask = (source, index) => {
  const name = source.at(index);
  const closer = source.at(index + 1) === "(" ? source.tokens[index + 1]?.partner : undefined;
  if (closer === undefined || !/^@(?!escaping|autoclosure)\w{4}/.test(name)) return;
  if (["throws", "async", "->", "in"].includes(source.at(closer + 1)))
    source.write(index, index, `@${"x".repeat(name.length - 4)}(x)`);
};

/** The grammar takes the `!++` of Swift 2's `counts[key]!++` for one infix operator. It is read as a member. */
const unwrappedIncrement: Mask = (source, index) => {
  const isPostfix = source.isAttached(index) && source.at(index - 1) !== "func";
  if (isPostfix && /^[!?](\+\+|--)$/.test(source.at(index))) source.write(index, index, ".xx");
};

/**
 * In a list, the grammar may take `Result<A, B>.failure` for the two comparisons `Result<A` and `B>.failure`. It is read
 * as `Result[A, B].failure`, and built as it is written.
 */
const genericTypeInList: Mask = (source, index) => {
  if (source.at(index) !== "<" || !source.isAttached(index) || !/^_?[A-Z]/.test(source.at(index - 1))) return;
  const closer = closingAngle(source, index);
  if (closer === undefined || source.at(closer + 1) !== "." || !isInList(source, index - 1)) return;
  // `Dictionary<A, B>.Index` may stand for a type, and a case that binds names is a pattern.
  const end = source.at(closer + 3) === "(" ? source.tokens[closer + 3]?.partner : undefined;
  if (end === undefined && !/^[a-z]/.test(source.at(closer + 2))) return;
  if (source.tokens.slice(closer, end ?? closer).some(({ text }) => ["let", "var", "_"].includes(text)))
    return;
  for (const token of source.tokens.slice(index, closer + 1))
    if (token.kind === "operator")
      source.writeSpan(token, token.text.replaceAll("<", "[").replaceAll(">", "]"));
};

/** Where a list of generic arguments ends, if it has only names, optionals, arrays and dictionaries. */
function closingAngle(source: MaskedText, opener: number): number | undefined {
  let depth = 0;
  for (let index = opener, token; (token = source.tokens[index]); index++) {
    if (token.kind !== "word" && !/^([<>?]+|[.,:[\]])$/.test(token.text)) return undefined;
    depth += token.text.split("<").length - token.text.split(">").length;
    if (depth <= 0) return depth === 0 && source.isAttached(index) ? index : undefined;
  }
  return undefined;
}

/** Whether the innermost brackets around a token are round or square. */
function isInList(source: MaskedText, index: number): boolean {
  const last = [...source.siblings(index)].at(-1) ?? index;
  return [")", "]"].includes(source.at((source.tokens[last]?.partner ?? last) + 1));
}

/** Text that the grammar accepts with another meaning, so these apply wherever their sign is seen. */
export const MISREADINGS: readonly { readonly sign: RegExp; readonly mask: Mask }[] = [
  { sign: /(?:"|\\.)[ \t]*\/\*|"""/, mask: commentOpenerInString },
  { sign: /\b(?:for|let|var) each\b|\beach(?::| in\s| ?\{)/, mask: eachAsName },
  { sign: /[-+!?%<>=&|^~]\/[/*]|(?<!\/)\/\/\*|\*\/[ \t]*[^\s,)]/, mask: comments },
  {
    sign: /@(?!escaping|autoclosure)\w+ +\(|@(?:Sendable|MainActor|noescape)\(/,
    mask: attributeOfFunctionType,
  },
  { sign: /[\w)\]][!?](?:\+\+|--)[\s;,)\]}]/, mask: unwrappedIncrement },
  { sign: /\n[ \t]*[*%<>&|^]+[ \t]+[([.]/, mask: leadingOperator },
  { sign: />\.(?<=,[\w.?[\]: <>]+>\.)\w/, mask: genericTypeInList },
];
