import type { Mask, MaskedText } from "./masked-text.ts";

/** The empty tuple is read as a name. Before `->` or `in` it is a parameter list, which the grammar knows. */
const emptyTuple: Mask = (source, index) => {
  if (source.at(index) !== "(" || source.at(index + 1) !== ")") return;
  const isOperand =
    source.tokens[index]?.startsLine === true ||
    ["(", "[", "{", ",", "=", ":", "?", "??", "==", "return", "in"].includes(source.at(index - 1));
  const isCall = source.at(index - 1) === "?" && source.isAttached(index - 1);
  const isOperatorName = source.at(index - 2) === "func";
  const isParameterList = ["->", "throws", "async", "in"].includes(source.at(index + 2));
  if (isOperand && !isCall && !isOperatorName && !isParameterList) source.write(index, index + 1, "__");
};

/** So is one that is an argument inside a string. A string's own text is read from the original. */
const emptyTupleInString: Mask = (source, index) => {
  const token = source.tokens[index];
  if (token?.kind !== "string") return;
  for (const { index: at } of token.text.matchAll(/(?<=[(,:] ?)\(\)(?=[),])/g))
    source.writeSpan({ start: token.start + at, end: token.start + at + 2 }, "__");
};

/** After `try` or `await` in a condition, the statement's block would be taken for a trailing closure. */
const effectInCondition: Mask = (source, index) => {
  if (!["if", "while", "switch", "for"].includes(source.at(index))) return;
  for (const token of source.header(index)) {
    // These belong to the loop, as in `for try await line in lines`.
    if (source.at(index) === "for" && token <= index + 2) continue;
    if (source.at(token - 1) === ".") continue;
    const isPlainTry = source.at(token) === "try" && !source.isAttached(token + 1);
    if (isPlainTry || source.at(token) === "await") source.blank(token);
    // These change the type, so they stay, as a prefix operator.
    else if (source.at(token) === "try" && ["?", "!"].includes(source.at(token + 1)))
      source.write(token, token + 1, "-+-+");
  }
};

function blankUnderscoreLabels(source: MaskedText, opener: number): void {
  for (const token of source.siblings(opener + 1))
    if (source.at(token) === "_" && source.at(token + 1) === ":") source.blank(token, token + 1);
}

/** `case day(_: Int)` is read as `case day(Int)`. */
const unnamedPayload: Mask = (source, index) => {
  if (source.at(index) !== "case") return;
  for (let name = index + 1; source.tokens[name]?.kind === "word";) {
    const closer = source.at(name + 1) === "(" ? source.tokens[name + 1]?.partner : undefined;
    if (closer !== undefined) blankUnderscoreLabels(source, name + 1);
    const next = (closer ?? name) + 1;
    if (source.at(next) !== ",") return;
    name = next + 1;
  }
};

/** The type `(_: Int) -> Void` is read as `(Int) -> Void`. */
const unnamedParameterType: Mask = (source, index) => {
  const closer = source.at(index) === "(" ? source.tokens[index]?.partner : undefined;
  if (closer === undefined || !["->", "throws", "async"].includes(source.at(closer + 1))) return;
  const isType = /^([=:(,[]|->|@\w+)$/.test(source.at(index - 1)) && source.at(index - 2) !== "{";
  if (isType) blankUnderscoreLabels(source, index);
};

/** The closure `{ (_ a, _ b: B) in … }` is read as `{ (a, _ b: B) in … }`. */
const unlabelledClosureParameter: Mask = (source, index) => {
  if (source.at(index) !== "_" || source.tokens[index + 1]?.kind !== "word") return;
  if (["(", ","].includes(source.at(index - 1)) && [",", ")"].includes(source.at(index + 2)))
    source.blank(index);
};

/** `{ [] (a: A) in … }` captures nothing. */
const emptyCaptureList: Mask = (source, index) => {
  if (source.at(index - 1) !== "{" || source.at(index) !== "[" || source.at(index + 1) !== "]") return;
  const last = source.tokens[index + 2]?.partner ?? index + 2;
  if ([index + 2, last + 1].some((token) => source.at(token) === "in")) source.blank(index, index + 1);
};

/** A requirement's accessor cannot have an attribute, as in `var on: Bool { @objc(isOn) get }`. */
const namedAccessorRequirement: Mask = (source, index) => {
  const closer = source.at(index) === "@objc" ? source.tokens[index + 1]?.partner : undefined;
  if (closer === undefined || !["get", "set"].includes(source.at(closer + 1))) return;
  if (!["{", "("].includes(source.at(closer + 2))) source.blank(index, closer);
};

/** `((Int) -> Int).self` has a function type where the grammar wants an expression. */
const functionMetatype: Mask = (source, index) => {
  const closer = source.at(index) === "(" ? source.tokens[index]?.partner : undefined;
  if (closer === undefined || source.at(closer + 1) !== "." || source.at(closer + 2) !== "self") return;
  const isFunctionType = [...source.siblings(index + 1)].some((token) => source.at(token) === "->");
  if (isFunctionType) source.write(index + 1, closer - 1, "_");
};

/** The arguments of `@available` and the like, and `#error` or `#warning` among a type's members. */
const compilerMessages: Mask = (source, index) => {
  const closer = source.at(index + 1) === "(" ? source.tokens[index + 1]?.partner : undefined;
  if (closer === undefined) return;
  if (["@available", "@_specialize", "@_lifetime"].includes(source.at(index)))
    source.blank(index + 1, closer);
  const isDiagnostic = ["#error", "#warning"].includes(source.at(index));
  if (isDiagnostic && source.at(index - 1) !== ":") source.blank(index, closer);
};

/** `T!` is known only at the end of an annotation. Elsewhere it is read as `T?`, which suits an expression too. */
const nestedImplicitOptional: Mask = (source, index) => {
  const token = source.tokens[index];
  if (!token?.text.startsWith("!") || !source.isAttached(index) || !/^[A-Z\]]|_t$/.test(source.at(index - 1)))
    return;
  const isNested =
    token.text === "!" ? [",", ")", "]"].includes(source.at(index + 1)) : token.text.startsWith("!>");
  const isWholeType = token.text === "!" && (source.at(index - 2) === "as" || isInAlias(source, index));
  if (isNested || isWholeType) source.writeSpan({ start: token.start, end: token.start + 1 }, "?");
};

function isInAlias(source: MaskedText, index: number): boolean {
  for (let token = index; source.tokens[token]?.startsLine === false; token--)
    if (source.at(token - 1) === "typealias") return true;
  return false;
}

/** `as T??` is read as `as T?`. The tree's builder finds the other mark in the original text. */
const doubleOptionalCast: Mask = (source, index) => {
  if (source.at(index) !== "??" || !source.isAttached(index) || !/^[A-Z\])]/.test(source.at(index - 1)))
    return;
  const next = source.tokens[index + 1];
  if (!next || next.startsLine || [")", "]", "}", "{", ",", "else"].includes(next.text))
    source.write(index, index, "?");
};

/** `(Int...) -> Void` and `{ (a: Int...) in … }` lose their dots. The tree's builder finds them in the original text. */
const variadicInFunctionType: Mask = (source, index) => {
  const closer = source.at(index) === "(" ? source.tokens[index]?.partner : undefined;
  if (closer === undefined || !["->", "throws", "async", "in"].includes(source.at(closer + 1))) return;
  for (const at of source.siblings(index + 1)) {
    const token = source.tokens[at];
    if (token?.text.endsWith("...") && [",", ")"].includes(source.at(at + 1)))
      source.writeSpan({ start: token.end - 3, end: token.end }, "");
  }
};

/** Whether a parenthesis follows a callee, rather than the name of a function or a case that is being declared. */
function opensArguments(source: MaskedText, opener: number): boolean {
  if (!/^\w/.test(source.at(opener - 1))) return false;
  if (["init", "subscript"].includes(source.at(opener - 1))) return source.at(opener - 2) === ".";
  let name = opener - 1;
  // The earlier cases of `case a, b(Int), c(…)`
  while (source.at(name - 1) === ",") name = (source.tokens[name - 2]?.partner ?? name - 1) - 1;
  return !["func", "case"].includes(source.at(name - 1));
}

/** Swift 2 let a generic type stand as an argument. `f(Array<Int>)` is read as `f(Array[Int])`, and built as it is written. */
const genericTypeAsArgument: Mask = (source, index) => {
  if (source.at(index) !== "(" || !source.isAttached(index)) return;
  const closer = source.tokens[index]?.partner ?? index;
  if (!source.at(closer - 1).endsWith(">") || !opensArguments(source, index)) return;
  // The type is the last argument, so its angles are counted back from the end.
  let name = closer - 1;
  for (let depth = 0; name > index; name--) {
    const text = source.tokens[name]?.kind === "operator" ? source.at(name) : "";
    depth += text.split(">").length - text.split("<").length;
    if (depth === 0) break;
  }
  if (!/^[A-Z]/.test(source.at(--name)) || name <= index) return;
  const angles = source.tokens.slice(name, closer).filter(({ kind }) => kind === "operator");
  if (angles.some(({ text }) => /[^<>?]/.test(text))) return;
  for (const token of angles) source.writeSpan(token, token.text.replaceAll("<", "[").replaceAll(">", "]"));
};

export const GRAMMAR_GAPS: readonly Mask[] = [
  emptyTuple,
  emptyTupleInString,
  effectInCondition,
  unnamedPayload,
  unnamedParameterType,
  unlabelledClosureParameter,
  emptyCaptureList,
  namedAccessorRequirement,
  functionMetatype,
  compilerMessages,
  nestedImplicitOptional,
  doubleOptionalCast,
  variadicInFunctionType,
  genericTypeAsArgument,
];
