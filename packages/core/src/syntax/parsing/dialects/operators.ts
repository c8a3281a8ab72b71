/** Custom operators that the grammar lacks. The tree's builder reads each from the original text. */
import type { Mask } from "./masked-text.ts";

/** A postfix operator such as that of `50%` or `90°` is read as `!` or `++`, the only ones that the grammar has. */
const customPostfix: Mask = (source, index) => {
  const text = source.at(index);
  if (!POSTFIX_OPERATOR.test(text) || !source.isAttached(index)) return;
  const isAfterOperand =
    /[\p{L}\p{N}_)\]]$/u.test(source.at(index - 1)) && !["func", "operator"].includes(source.at(index - 1));
  const isLast = !source.isAttached(index + 1) || /^[)\]},;:.]?$/.test(source.at(index + 1));
  if (isAfterOperand && isLast) source.write(index, index, text.length === 1 ? "!" : "++");
};

/** The lexer gives each symbol outside ASCII as a token of its own. */
const POSTFIX_OPERATOR = /^([%^~*|&+-]{1,2}|!!|(?!\p{ASCII})[\p{S}\p{P}])$/u;

/** A prefix operator such as that of `^a` or `/Action.open` is read as `!`. */
const customPrefix: Mask = (source, index) => {
  if (!/^[%^*|/]$/.test(source.at(index)) || !source.isAttached(index + 1)) return;
  const isFirst = !source.isAttached(index) || ["(", "[", "{", ",", ":"].includes(source.at(index - 1));
  const isBeforeOperand = /^[\w$(]/.test(source.at(index + 1));
  if (isFirst && isBeforeOperand && !["func", "operator"].includes(source.at(index - 1)))
    source.write(index, index, "!");
};

/** `a ~ b` is read as `a | b`. */
const infixTilde: Mask = (source, index) => {
  if (source.at(index) === "~" && !source.isAttached(index) && !source.isAttached(index + 1))
    source.write(index, index, "|");
};

/** In `func <<<(…)` and `func +=<T>(…)` the grammar cannot tell the operator from the generic parameters. */
const operatorWithLessThan: Mask = (source, index) => {
  const token = source.tokens[index];
  if (token?.kind !== "operator" || source.at(index - 1) !== "func" || !token.text.endsWith("<")) return;
  const length = token.text.length - (source.tokens[index + 1]?.kind === "word" ? 1 : 0);
  source.writeSpan({ start: token.start, end: token.start + length }, "x".repeat(length));
};

/** The braces of a precedence group, and of Swift 2's operator declarations, say nothing that is read. */
const precedenceRules: Mask = (source, index) => {
  const closer = source.at(index + 2) === "{" ? source.tokens[index + 2]?.partner : undefined;
  if (closer === undefined) return;
  if (source.at(index) === "precedencegroup") source.blank(index, closer);
  else if (source.at(index) === "operator" && source.at(index - 1).endsWith("fix"))
    source.blank(index - 1, closer);
};

/** The grammar misreads `infix operator <<<: Group`, and nothing in it is read. */
const operatorWithGroup: Mask = (source, index) => {
  if (source.at(index) !== "infix" || source.at(index + 1) !== "operator") return;
  let colon = index + 3;
  while (source.at(colon) !== ":" && source.tokens[colon] && source.isAttached(colon)) colon++;
  if (source.at(colon) === ":") source.blank(index, colon + 1);
};

/** The grammar knows `...` and `..<` only between or beside values, and not where they are declared. */
const declaredRangeOperator: Mask = (source, index) => {
  if (!["...", "..<"].includes(source.at(index))) return;
  if (source.at(index - 1) === "func" && source.at(index) === "...") source.write(index, index, "xxx");
  const isUnary = source.at(index - 1) === "operator" && /^(pre|post)fix$/.test(source.at(index - 2));
  if (isUnary && source.at(index + 1) !== "{") source.blank(index - 2, index);
};

export const OPERATORS: readonly Mask[] = [
  customPostfix,
  customPrefix,
  infixTilde,
  operatorWithLessThan,
  precedenceRules,
  operatorWithGroup,
  declaredRangeOperator,
];
