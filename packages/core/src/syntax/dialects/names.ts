/** Names that the grammar takes for something else. The tree's builder reads each from the original text. */
import type { Mask, MaskedText } from "./masked-text.ts";

function writeName(source: MaskedText, index: number): void {
  source.write(index, index, "x".repeat(source.at(index).length));
}

/** `.true` and `.nil` are members, not literals. */
const keywordAsMember: Mask = (source, index) => {
  if (source.at(index - 1) === "." && ["true", "false", "nil"].includes(source.at(index)))
    writeName(source, index);
};

const CONTEXTUAL_KEYWORDS = new Set(
  "open package final dynamic required prefix postfix infix lazy optional weak yield".split(" "),
);

/** In `open(file)` and `prefix = a` the first word is no modifier. */
const keywordAsName: Mask = (source, index) => {
  if (!CONTEXTUAL_KEYWORDS.has(source.at(index))) return;
  const next = source.at(index + 1);
  const isUsed = ["(", "."].includes(next) ? source.isAttached(index + 1) : next.endsWith("=");
  if (isUsed && source.at(index + 2) !== "set") writeName(source, index);
};

/** A closure may name a parameter `self`. */
const selfAsParameter: Mask = (source, index) => {
  if (source.at(index) === "self" && source.at(index - 1) === "(" && source.at(index + 1) === ":")
    writeName(source, index);
};

/** A name may have a `$` inside, and up to Swift 3 it could be nothing else. */
const dollarInName: Mask = (source, index) => {
  if (/^\$$|^\w+\$/.test(source.at(index))) writeName(source, index);
};

/** In `func <<<(…)` and `func +=<T>(…)` the grammar cannot tell the operator from the generic parameters. */
const operatorWithLessThan: Mask = (source, index) => {
  const token = source.tokens[index];
  if (token?.kind !== "operator" || source.at(index - 1) !== "func" || !token.text.endsWith("<")) return;
  const length = token.text.length - (source.tokens[index + 1]?.kind === "word" ? 1 : 0);
  source.writeSpan({ start: token.start, end: token.start + length }, "x".repeat(length));
};

export const NAMES: readonly Mask[] = [
  keywordAsMember,
  keywordAsName,
  selfAsParameter,
  dollarInName,
  operatorWithLessThan,
];
