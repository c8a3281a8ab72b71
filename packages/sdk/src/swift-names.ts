import type { SdkMember } from "./facts.ts";

/** Splits a camel-case name into words, keeping initialisms whole: `URLForKey` is URL, For, Key. */
export function wordsOf(name: string): string[] {
  return name.match(/[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? [];
}

/** A selector as the facts spell it: `moveFrom:to:` is `moveFromTo`. */
export function joinedSelector(selector: string): string {
  return selector.replace(/:+(.?)/g, (_, next: string) => next.toUpperCase());
}

/** The words that name the types which the facts do not spell out. */
const WORDS_OF_VAGUE_TYPES: Record<string, string> = {
  string: "string name key identifier type selector kind mode",
  number: "index int integer value number float double interval time size",
  bool: "bool value",
  id: "object",
  block: "block",
  other: "pointer",
};

const TYPE_WORDS = new Map<string, string[]>();

function typeWords(type: string): string[] {
  let words = TYPE_WORDS.get(type);
  if (!words) TYPE_WORDS.set(type, (words = findTypeWords(type)));
  return words;
}

function findTypeWords(type: string): string[] {
  const name = type.replace(/[?[\]]/g, "");
  const words = WORDS_OF_VAGUE_TYPES[name]?.split(" ") ?? wordsOf(name).map((word) => word.toLowerCase());
  const plurals = words.flatMap((word) => [`${word}s`, `${word}es`, word.replace(/y$/, "ies")]);
  return [...words, ...plurals, ...(type.startsWith("[") ? ["array", "objects"] : [])];
}

/**
 * Whether Swift can have imported a member under a name, given as its base name and labels joined.
 *
 * The importer drops words that repeat a type (SE-0005), so the Swift name is the Objective-C name without
 * some words, each of which must name a parameter's type, the result's or the owner's. A final `*` stands for
 * the label that a trailing closure leaves out.
 */
export function isImportedAs(member: SdkMember, owner: string, swiftName: string): boolean {
  const wanted = swiftName.replace(/[_*]/g, "").toLowerCase();
  if (member.name.length + "is".length < wanted.length) return false;
  const words = wordsOf(member.name).map((word) => word.toLowerCase());
  if (words.join("") === wanted) return true;
  if (member.kind === "property" && member.type === "bool") return `is${words.join("")}` === wanted;

  // The result's words go only where it is the owner's own type, as in `stringByTrimming…` and `blackColor`.
  const result = member.type.replace("?", "");
  const givesOwner =
    member.isStatic ||
    ["self", owner].includes(result) ||
    (result === "string" && owner.endsWith("String")) ||
    words[0] === "init";
  if (member.kind === "property" && !givesOwner) return false;
  const isDroppable = (word: string) =>
    [...(givesOwner ? [result] : []), owner, ...member.parameters].some((type) =>
      typeWords(type).includes(word),
    ) ||
    (["with", "by"].includes(word) && (words[0] === "init" || words.includes("by"))) ||
    (["and", "return", "error"].includes(word) && words.at(-1) === "error");

  let offsets = new Set([0]);
  for (const word of words) {
    if (swiftName.endsWith("*") && offsets.has(wanted.length)) return true;
    if (offsets.size === 0) return false;
    const matched = [...offsets].filter((offset) => wanted.startsWith(word, offset));
    offsets = new Set([
      ...(isDroppable(word) ? offsets : []),
      ...matched.map((offset) => offset + word.length),
    ]);
  }
  return offsets.has(wanted.length);
}
