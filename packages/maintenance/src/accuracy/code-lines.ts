/** Swift source as lines that are equal where only an author's taste tells them apart. */
import type { SwiftFile } from "@swift-codemods/core";

export interface CodeLine {
  readonly number: number;
  /** As it is written, from its first token to its last. */
  readonly text: string;
  /** The line's tokens, each in one of its spellings. */
  readonly code: string;
  /** The same without the types that stand before static members: `.font` for `NSAttributedString.Key.font`. */
  readonly unqualified: string;
  /** Those types in order, with an empty one for each member that has none. */
  readonly qualifiers: readonly string[];
}

type Words = readonly string[];

/** Swift 4.0 wanted these around a name, and from 4.2 they are aliases of `String`. */
const STRING_ALIASES = new Set([
  "NSColor.Name",
  "NSDataAsset.Name",
  "NSImage.Name",
  "NSNib.Name",
  "NSSound.Name",
  "NSStoryboard.Name",
  "NSStoryboard.SceneIdentifier",
]);

const KEYWORDS = new Set(["case", "else", "guard", "if", "in", "return", "throw", "try", "where", "while"]);

const isName = (word = "") => /^\w/.test(word) && !KEYWORDS.has(word);
const isTypeName = (word = "") => /^[A-Z]/.test(word);

const hasAt = (words: Words, index: number, ...run: Words) =>
  run.every((word, offset) => words[index + offset] === word);

/** How many words from this one on say nothing that the measure judges. */
function optionalWordsAt(words: Words, index: number): number {
  // The tables of objc-inference judge these.
  if (words[index] === "@objcMembers" || (words[index] === "@objc" && words[index + 1] !== "(")) return 1;
  if (isName(words[index - 1]) && hasAt(words, index, ".", "init", "(")) return 2;
  return hasAt(words, index - 1, "(", "rawValue", ":") ? 2 : 0;
}

function inOneSpelling(words: Words): string[] {
  const kept: string[] = [];
  for (let index = 0; index < words.length;) {
    const optional = optionalWordsAt(words, index);
    if (optional === 0) kept.push(words[index] === "fileprivate" ? "private" : (words[index] ?? ""));
    index += optional || 1;
  }
  return kept;
}

/** `NSImage.Name("Logo")` gives `"Logo"`, and so for a variable or a property. */
function withoutStringAliases(words: Words): Words {
  const start = words.findIndex(
    (_, index) => words[index + 3] === "(" && STRING_ALIASES.has(words.slice(index, index + 3).join("")),
  );
  const end = start < 0 ? -1 : words.indexOf(")", start);
  if (end < 0) return words;
  const argument = words.slice(start + 4, end);
  const isPlain = argument.every((word) => word === "." || word.startsWith('"') || isName(word));
  const kept = isPlain ? argument : words.slice(start, end + 1);
  return [...words.slice(0, start), ...kept, ...withoutStringAliases(words.slice(end + 1))];
}

/** Where the types before a member's dot begin. It is the dot itself if there are none, or if they follow a value. */
function qualifierStart(words: Words, dot: number): number {
  if (!isTypeName(words[dot - 1])) return dot;
  let start = dot - 1;
  while (words[start - 1] === "." && isTypeName(words[start - 2])) start -= 2;
  return words[start - 1] === "." ? dot : start;
}

function spellingsOf(words: Words): Pick<CodeLine, "code" | "unqualified" | "qualifiers"> {
  const unqualified = [...words];
  const qualifiers: string[] = [];
  words.forEach((word, dot) => {
    if (word !== "." || !/^[a-z]/.test(words[dot + 1] ?? "")) return;
    const start = qualifierStart(words, dot);
    qualifiers.push(words.slice(start, dot).join(""));
    unqualified.fill("", start, dot);
  });
  return { code: words.join(""), unqualified: unqualified.join(""), qualifiers };
}

/** The lines that have code. */
export function codeLinesOf(file: SwiftFile): CodeLine[] {
  const lines: { start: number; end: number; words: string[] }[] = [];
  for (const { kind, text, start, end, startsLine } of file.tokensIn({ start: 0, end: file.text.length })) {
    const line = (startsLine ? undefined : lines.pop()) ?? { start, words: [] as string[] };
    // An interpolation is part of its string's token, and has spaces of its own.
    line.words.push(kind === "string" ? text.replace(/\s/g, "") : text);
    lines.push({ ...line, end });
  }
  return lines
    .map((line) => ({
      number: file.positionOf(line.start).line,
      text: file.textOf(line),
      ...spellingsOf(withoutStringAliases(inOneSpelling(line.words))),
    }))
    .filter(({ code }) => code !== "");
}

export const isSameCode = (one: CodeLine, other: CodeLine): boolean => one.code === other.code;

/** A qualifier may be left out on either side, but two that are written must be the same. */
export function isSameButForQualifiers(one: CodeLine, other: CodeLine): boolean {
  return (
    one.unqualified === other.unqualified &&
    one.qualifiers.every((qualifier, index) => {
      const counterpart = other.qualifiers[index];
      return !qualifier || !counterpart || qualifier === counterpart;
    })
  );
}
