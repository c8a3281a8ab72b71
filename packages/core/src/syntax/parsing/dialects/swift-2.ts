import type { Mask, MaskedText } from "./masked-text.ts";

/** `if let a = x, b = y where c` is read as `if let a = x, b | y, c`. */
const conditionList: Mask = (source, index) => {
  if (!["if", "guard", "while"].includes(source.at(index))) return;
  const header = source.header(index);
  for (const token of header) {
    if (source.at(token) === "where") source.write(token, token, ",");
    if (source.at(token) === "=" && continuesPattern(source, header, token)) maskAssignment(source, token);
    if (source.at(token - 2) !== "," || ![":", "="].includes(source.at(token))) continue;
    const equals = header.find((later) => later >= token && source.at(later) === "=");
    if (equals === undefined) continue;
    if (equals > token) source.blank(token, equals - 1);
    maskAssignment(source, equals);
  }
};

/** In `if case .a = x, .b = y` and `if case a? = x, b? = y`, one `case` covers both. */
function continuesPattern(source: MaskedText, header: readonly number[], equals: number): boolean {
  const comma = header.findLast((token) => token < equals && source.at(token) === ",");
  return comma !== undefined && (source.at(comma + 1) === "." || source.at(comma + 2) === "?");
}

/** After an assignment, the grammar would take the statement's block for a trailing closure. */
function maskAssignment(source: MaskedText, index: number): void {
  source.write(index, index, "|".repeat(source.at(index).length));
}

/** `for var i = 0; i < n; i++` is read as `if var i = 0, i < n, i++`, which has the same scopes. */
const cStyleFor: Mask = (source, index) => {
  if (source.at(index) !== "for" || source.at(index + 1) === ":") return;
  let header = source.header(index);
  const closer = header.length === 1 ? source.tokens[index + 1]?.partner : undefined;
  if (closer !== undefined) header = [...source.siblings(index + 2)];
  const semicolons = header.filter((token) => source.at(token) === ";");
  if (semicolons.length !== 2) return;

  source.write(index, index, "if");
  if (closer !== undefined) for (const parenthesis of [index + 1, closer]) source.blank(parenthesis);
  const clauses = header.filter((token) => !semicolons.includes(token));
  for (const token of clauses) {
    const isStep = token > (semicolons[1] ?? 0);
    if (isStep && /^([-+*/%&|^]|<<|>>)?=$/.test(source.at(token))) maskAssignment(source, token);
    // The type of a further variable
    if (token < (semicolons[0] ?? 0) && source.at(token) === ":" && source.at(token - 2) === ",") {
      const equals = clauses.find((later) => later > token && source.at(later) === "=");
      if (equals !== undefined) source.blank(token, equals - 1);
    }
  }
  for (const semicolon of semicolons) {
    const separates = clauses.includes(semicolon + 1) && clauses.some((token) => token < semicolon);
    const isOnlyCondition = clauses.length === 0 && semicolon === semicolons[0];
    source.write(semicolon, semicolon, separates ? "," : isOnlyCondition ? "_" : "");
  }
};

/** `func f(inout a: T, var b: T)`: the tree's builder reads the `inout` from the original text. */
const specifierBeforeParameter: Mask = (source, index) => {
  if (!["inout", "var", "let"].includes(source.at(index))) return;
  if (!/^[(,@)]/.test(source.at(index - 1))) return;
  const hasName = source.tokens[index + 1]?.kind === "word";
  if (hasName && (source.at(index + 2) === ":" || source.at(index + 3) === ":")) {
    if (source.at(index) === "inout" || isInParameterList(source, index)) source.blank(index);
  } else if (hasName && isInClosureSignature(source, index)) source.blank(index);
};

/** `{ (var a, b) in … }`, whose parameters need no types. */
function isInClosureSignature(source: MaskedText, from: number): boolean {
  const last = [...source.siblings(from)].at(-1) ?? from;
  const opener = source.tokens[(source.tokens[last]?.partner ?? last) + 1]?.partner;
  return (
    opener !== undefined && ["{", "]"].includes(source.at(opener - 1)) && isInParameterList(source, from)
  );
}

/** The grammar takes one attribute before a parameter's name, and `@autoclosure @noescape test: T` has two. */
const secondParameterAttribute: Mask = (source, index) => {
  const isAttribute = (token: number) => ["@autoclosure", "@noescape"].includes(source.at(token));
  if (isAttribute(index) && isAttribute(index + 1) && ["(", ","].includes(source.at(index - 1)))
    source.blank(index);
};

/** The type `Timer! -> Void` is read as `Timer? -> Void`. */
const implicitOptionalInput: Mask = (source, index) => {
  const isInput =
    source.at(index + 1) === "->" || (source.at(index + 1) === "throws" && source.at(index + 2) === "->");
  if (source.at(index) === "!" && source.isAttached(index) && isInput) source.write(index, index, "?");
};

/** `[#Color(…)#]` is read as a call. */
const objectLiteral: Mask = (source, index) => {
  if (source.at(index) !== "[" || !/^#(Color|Image|FileReference)$/.test(source.at(index + 1))) return;
  const closer = source.tokens[index]?.partner;
  if (closer === undefined || source.at(closer - 1) !== "#") return;
  source.write(index, index + 1, "x".repeat(source.at(index + 1).length + 1));
  source.blank(closer - 1, closer);
};

/** `#line 12 "a.swift"` and `#setline` are left out. */
const lineDirective: Mask = (source, index) => {
  const hasNumber = source.tokens[index + 1]?.kind === "number" && !source.tokens[index + 1]?.startsLine;
  if (source.at(index) === "#setline" || (source.at(index) === "#line" && hasNumber))
    source.blank(index, source.endOfLine(index));
};

function isInParameterList(source: MaskedText, from: number): boolean {
  const last = [...source.siblings(from)].at(-1) ?? from;
  const closer = (source.tokens[last]?.partner ?? last) + 1;
  const isSignatureEnd = ["{", "->", "throws", "rethrows", "in"].includes(source.at(closer + 1));
  return source.at(closer) === ")" && isSignatureEnd;
}

/** A protocol's `typealias Element` or `typealias Element: Bound` is today's `associatedtype`. */
const typealiasRequirement: Mask = (source, index) => {
  if (source.at(index) !== "typealias" || ["=", "<", "."].includes(source.at(index + 2))) return;
  if (source.at(index - 1) !== "import") source.blank(index, source.endOfLine(index));
};

/** `protocol<>` is read as one name. */
const emptyComposition: Mask = (source, index) => {
  const token = source.tokens[index];
  if (token?.text.startsWith("<>") && source.at(index - 1) === "protocol" && source.isAttached(index)) {
    source.writeSpan({ start: token.start, end: token.start + 2 }, "__");
  }
};

export const SWIFT_2: readonly Mask[] = [
  conditionList,
  cStyleFor,
  specifierBeforeParameter,
  secondParameterAttribute,
  implicitOptionalInput,
  objectLiteral,
  lineDirective,
  typealiasRequirement,
  emptyComposition,
];
