/** Patterns outside a `switch`, where the grammar knows fewer. */
import type { Mask } from "./masked-text.ts";

/** `if case 1...9 = a` is read as `if case(1...9)= a`, with the spaces for parentheses. */
const valueInCondition: Mask = (source, index) => {
  if (source.at(index) !== "case" || !["if", "guard", "while", ","].includes(source.at(index - 1))) return;
  let isValue = /^[-\d"]/.test(source.at(index + 1));
  for (const token of source.siblings(index + 1)) {
    if ([",", ":", "{", "else"].includes(source.at(token))) return;
    isValue ||= ["..<", "..."].includes(source.at(token));
    if (source.at(token) !== "=") continue;
    if (!isValue || source.isAttached(index + 1) || source.isAttached(token)) return;
    source.writeBefore(index + 1, "(");
    source.writeBefore(token, ")");
    return;
  }
};

/** `if case .done() = a` is read as `if case .done = a`. */
const emptyPayloadInCondition: Mask = (source, index) => {
  if (source.at(index) !== "case" || !["if", "guard", "while", ","].includes(source.at(index - 1))) return;
  const rest = [1, 3, 4, 5].map((distance) => source.at(index + distance));
  if (rest.join("") === ".()=") source.blank(index + 3, index + 4);
};

/** Inside an enum, Swift 2 has `if case Failure(let error) = self` with no dot. The space before the name becomes one. */
const undottedCaseInCondition: Mask = (source, index) => {
  if (source.at(index) !== "case" || !["if", "guard", "while", ","].includes(source.at(index - 1))) return;
  const name = ["let", "var"].includes(source.at(index + 1)) ? index + 2 : index + 1;
  const closer = source.at(name + 1) === "(" ? source.tokens[name + 1]?.partner : undefined;
  if (closer !== undefined && /^[A-Z]/.test(source.at(name)) && source.at(closer + 1) === "=")
    source.writeBefore(name, ".");
};

/** `for case (let a, let b as B) in` is read without `case` and `let`. A loop's pattern declares its names anyway. */
const bindingsInLoop: Mask = (source, index) => {
  if (source.at(index) !== "for" || source.at(index + 1) !== "case" || source.at(index + 2) !== "(") return;
  const closer = source.tokens[index + 2]?.partner ?? index;
  source.blank(index + 1);
  for (let token = index + 3; token < closer; token++)
    if (["let", "var"].includes(source.at(token))) source.blank(token);
};

/** `catch A.lost, B.late` is read as `catch A.lost`, unless a condition would be left out. */
const alternativeErrors: Mask = (source, index) => {
  if (source.at(index) !== "catch" || source.at(index - 1) !== "}") return;
  const header = source.header(index);
  const [comma, last] = [header.find((token) => source.at(token) === ","), header.at(-1)];
  if (comma === undefined || last === undefined || header.some((token) => source.at(token) === "where"))
    return;
  source.blank(comma, source.tokens[last]?.partner ?? last);
};

export const PATTERNS: readonly Mask[] = [
  valueInCondition,
  emptyPayloadInCondition,
  undottedCaseInCondition,
  bindingsInLoop,
  alternativeErrors,
];
