import type { Mask } from "./masked-text.ts";

/** `associatedtype T: A, B` is read as `associatedtype T: A & B`. */
const associatedTypeBounds: Mask = (source, index) => {
  if (source.at(index) !== "associatedtype") return;
  for (const token of source.siblings(index)) {
    if (token > source.endOfLine(index) || source.at(token) === "where") return;
    if (source.at(token) === ",") source.write(token, token, "&");
  }
};

/** The empty tuple is read as a name. Before `->` or `in` it is a parameter list, which the grammar knows. */
const emptyTuple: Mask = (source, index) => {
  if (source.at(index) !== "(" || source.at(index + 1) !== ")") return;
  const isOperand = ["(", "[", ",", "=", ":", "?", "??", "==", "return", "in"].includes(source.at(index - 1));
  const isCall = source.at(index - 1) === "?" && source.isAttached(index - 1);
  const isOperatorName = source.at(index - 2) === "func";
  const isParameterList = ["->", "throws", "async", "in"].includes(source.at(index + 2));
  if (isOperand && !isCall && !isOperatorName && !isParameterList) source.write(index, index + 1, "__");
};

/** Only a label's first pattern may have a `where`, so each guard is read as one more pattern. */
const guardsInCaseLabel: Mask = (source, index) => {
  if (source.at(index) !== "case" || !source.tokens[index]?.startsLine) return;
  const guards: number[] = [];
  let hasSeveralPatterns = false;
  for (const token of source.siblings(index + 1)) {
    if (["case", "=", "{"].includes(source.at(token))) return;
    if (source.at(token) === ":") break;
    hasSeveralPatterns ||= source.at(token) === ",";
    if (source.at(token) === "where") guards.push(token);
  }
  if (hasSeveralPatterns) for (const guard of guards) source.write(guard, guard, ",");
};

/** After `try` or `await` in a condition, the statement's block would be taken for a trailing closure. */
const effectInCondition: Mask = (source, index) => {
  if (!["if", "while", "switch"].includes(source.at(index))) return;
  for (const token of source.header(index)) {
    const isPlainTry = source.at(token) === "try" && !source.isAttached(token + 1);
    if (isPlainTry || source.at(token) === "await") source.blank(token);
  }
};

/** The grammar ends a statement at a line break after `let`, and at a block comment before `{`. */
const triviaInStatement: Mask = (source, index) => {
  const [previous, token] = [source.tokens[index - 1], source.tokens[index]];
  if (!previous || !token) return;
  const isAfterKeyword = token.startsLine && ["let", "var"].includes(previous.text);
  if (isAfterKeyword || (token.text === "{" && !token.startsLine && token.start - previous.end > 1)) {
    source.writeSpan({ start: previous.end, end: token.start }, " ".repeat(token.start - previous.end));
  }
};

/** A semicolon after a space, or after a brace among the members of an enum, is read as a line break. */
const detachedSemicolon: Mask = (source, index) => {
  if (source.at(index) === ";" && (!source.isAttached(index) || source.at(index - 1) === "}"))
    source.write(index, index, "\n");
};

/** In `func <<T>(…)` the operator runs into the generic parameters, so it is read as a name. */
const genericLessThan: Mask = (source, index) => {
  const token = source.tokens[index];
  if (token?.text === "<<" && source.at(index - 1) === "func" && source.tokens[index + 1]?.kind === "word") {
    source.writeSpan({ start: token.start, end: token.start + 1 }, "_");
  }
};

/** `((Int) -> Int).self` has a function type where the grammar wants an expression. */
const functionMetatype: Mask = (source, index) => {
  const closer = source.at(index) === "(" ? source.tokens[index]?.partner : undefined;
  if (closer === undefined || source.at(closer + 1) !== "." || source.at(closer + 2) !== "self") return;
  const isFunctionType = [...source.siblings(index + 1)].some((token) => source.at(token) === "->");
  if (isFunctionType) source.write(index + 1, closer - 1, "_");
};

/** Three-part versions in `@available`, and `#error` or `#warning` among a type's members. */
const compilerMessages: Mask = (source, index) => {
  const closer = source.at(index + 1) === "(" ? source.tokens[index + 1]?.partner : undefined;
  if (closer === undefined) return;
  if (source.at(index) === "@available") source.blank(index + 1, closer);
  const isDiagnostic = ["#error", "#warning"].includes(source.at(index));
  if (isDiagnostic && source.at(index - 1) !== ":") source.blank(index, closer);
};

/** `.true` and `.nil` are members, not literals. */
const keywordAsMember: Mask = (source, index) => {
  if (source.at(index - 1) === "." && ["true", "false", "nil"].includes(source.at(index))) {
    source.write(index, index, "_".repeat(source.at(index).length));
  }
};

/** `T!` is known only at the end of an annotation. Elsewhere it is read as `T?`, which suits an expression too. */
const nestedImplicitOptional: Mask = (source, index) => {
  const token = source.tokens[index];
  if (!token?.text.startsWith("!") || !source.isAttached(index) || !/^[A-Z\]]/.test(source.at(index - 1)))
    return;
  const isNested =
    token.text === "!" ? [",", ")", "]"].includes(source.at(index + 1)) : token.text.startsWith("!>");
  const isWholeType =
    token.text === "!" && (source.at(index - 2) === "as" || source.at(index - 4) === "typealias");
  if (isNested || isWholeType) source.writeSpan({ start: token.start, end: token.start + 1 }, "?");
};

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

/** Text that the grammar accepts with another meaning, so these apply wherever their sign is seen. */
export const MISREADINGS: readonly { readonly sign: RegExp; readonly mask: Mask }[] = [
  { sign: /(?:"|\\.)[ \t]*\/\*|"""/, mask: commentOpenerInString },
  { sign: /\b(?:for|let|var) each\b|\beach(?::| in\s)/, mask: eachAsName },
];

export const GRAMMAR_GAPS: readonly Mask[] = [
  associatedTypeBounds,
  emptyTuple,
  guardsInCaseLabel,
  effectInCondition,
  triviaInStatement,
  detachedSemicolon,
  genericLessThan,
  functionMetatype,
  compilerMessages,
  keywordAsMember,
  nestedImplicitOptional,
];
