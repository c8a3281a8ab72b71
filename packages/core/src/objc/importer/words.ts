/** Words as Swift's importer splits and classifies them. */
import lists from "./words.json" with { type: "json" };

const setOf = (lines: readonly string[]) => new Set(lines.flatMap((line) => line.split(" ")));
const PREPOSITIONS = setOf(lists.prepositions);
const VERBS = setOf(lists.verbs);
const KEYWORDS = setOf(lists.keywords);

/** Unlike the SDK's `wordsOf` it loses no character, and a digit stays with a word that is no initialism. */
export function split(name: string): string[] {
  return name.match(/_|[A-Z]{2,}(?:(?<!I)s|es|ies)(?![a-z])|[A-Z]{2,}(?![a-z])|[A-Z]?[^A-Z_]+|[A-Z]/g) ?? [];
}

export const isKeyword = (word: string): boolean => KEYWORDS.has(word);

export const isPreposition = (word = ""): boolean => PREPOSITIONS.has(word.toLowerCase());

export function isVerb(word = ""): boolean {
  const lower = word.toLowerCase();
  const stem = lower.replace(/^(auto|re|de)/, "");
  return VERBS.has(lower) || (stem !== lower && isVerb(stem));
}

function isGerund(word: string): boolean {
  if (!word.endsWith("ing")) return false;
  const stem = word.slice(0, -3);
  return isVerb(stem) || isVerb(`${stem}e`) || (/(.)\1$/.test(stem) && isVerb(stem.slice(0, -1)));
}

/** Whether a type's name after this word says nothing that the type does not. */
export const takesObject = (word = ""): boolean => isPreposition(word) || isVerb(word) || isGerund(word);

/** `URLString` gives `urlString`, and `URLs` gives `urls`. */
export function withLowerInitialism(name: string): string {
  const capitals = /^[A-Z]*/.exec(name)?.[0].length ?? 0;
  const rest = name.slice(capitals);
  const isPlural = /^(s|es|ies)$/.test(split(rest)[0] ?? "") && !/^Is/.test(name.slice(capitals - 1));
  const end = capitals > 1 && /^[a-z]/.test(rest) && !isPlural ? capitals - 1 : capitals;
  return name.slice(0, end).toLowerCase() + name.slice(end);
}

/** `Frame` gives `frame`, and `URL` stays. */
export const withLowerWord = (name: string): string =>
  name.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());

/** Whether a word of a name repeats one of a type: `url` does `NSURL`, and `vector` does `Vector3`. */
export function repeats(word = "", ofType = ""): boolean {
  const [lower, typeLower] = [word.toLowerCase(), ofType.toLowerCase()];
  if (word === "" || lower === typeLower) return word !== "";
  if (typeLower.endsWith(lower)) return !/[a-z_]/.test(ofType.slice(0, ofType.length - word.length + 1));
  return typeLower.startsWith(lower) && /^\d+$/.test(ofType.slice(word.length));
}

/** What follows the end of a type's name at the start of a name, if that stands there. */
export function afterLeadingType(name: string, type: string): string | undefined {
  const words = split(name);
  const typeWords = split(type);
  const start = typeWords.findIndex((each) => repeats(words[0], each));
  const tail = typeWords.slice(start);
  const isWhole = start >= 0 && tail.every((each, at) => repeats(words[at], each));
  return isWhole ? words.slice(tail.length).join("") : undefined;
}
