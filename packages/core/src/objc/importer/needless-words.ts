/** Leaves out the words of a name that only repeat a type (SE-0005). */
import type { TypeName } from "./type-names.ts";
import {
  afterLeadingType,
  isPreposition,
  isVerb,
  repeats,
  split,
  takesObject,
  withLowerWord,
} from "./words.ts";

/** `first` is a first label that may vanish whole, and `element` the singular in the name of a collection. */
export type Role = "base" | "first" | "label" | "property" | "element";

/** Whether the class has a property of a name. */
export type HasProperty = (name: string) => boolean;

export const isReserved = (name: string): boolean => /^(init|self|Protocol|Type)$/.test(name);
export const isVacuous = (name = ""): boolean => /^(get|for|set|using|with)$/i.test(name);

function withoutSuffix(typeWords: readonly string[]): string[] | undefined {
  const name = typeWords.join("");
  const stem = name.replace(/(?<=.)(Type|Ref|Mask|_t|\d+D)$/, "");
  return stem === name ? undefined : split(stem);
}

/** How many words are left before those at the end that repeat a type. */
function countBefore(words: readonly string[], { name, element }: TypeName): number {
  let typeWords = split(name);
  let count = words.length;
  while (count > 0 && typeWords.length > 0) {
    const word = words[count - 1] ?? "";
    const typeWord = typeWords.at(-1);
    const isIndex = repeats(word, "Index") && (repeats("Int", typeWord) || repeats("Integer", typeWord));
    if (isIndex || repeats(word, typeWord)) {
      count--;
      typeWords.pop();
      continue;
    }
    if (/^(Indexes|Indices)$/i.test(word) && typeWord === "Set" && repeats("Index", typeWords.at(-2))) {
      count--;
      typeWords.splice(-2);
      continue;
    }
    if (typeWord === "Object" && word === "Value" && repeats(words[count - 2], "Object")) {
      count -= 2;
      typeWords.pop();
      continue;
    }
    if (element && word.length > 2 && word.endsWith("s")) {
      const singular = words.slice(0, count).join("").slice(0, -1);
      const rest = withoutTrailingType(singular, { name: element }, "element");
      if (rest !== singular) {
        count = split(rest).length;
        continue;
      }
    }
    const stem = count === words.length ? withoutSuffix(typeWords) : undefined;
    if (!stem) break;
    typeWords = stem;
  }
  return count;
}

function namesProperty(text: string, hasProperty: HasProperty): boolean {
  const name = withLowerWord(text);
  const plurals = name.endsWith("y") ? [`${name.slice(0, -1)}ies`] : [`${name}s`, `${name}es`];
  return [name, ...plurals].some(hasProperty);
}

export function withoutTrailingType(
  name: string,
  type: TypeName,
  role: Role,
  hasProperty?: HasProperty,
): string {
  const words = split(name);
  const count = countBefore(words, type);
  if (count === words.length) return name;
  if (count === 0) return role === "first" || role === "element" ? "" : name;
  const kept = words.slice(0, count).join("");
  const omitted = words.slice(count).join("");
  const last = words[count - 1];
  if (omitted === "Error" || (role !== "property" && !takesObject(last))) return name;
  if (role === "base") {
    const isNeeded = isPreposition(last) ? count === 1 : hasProperty && namesProperty(omitted, hasProperty);
    if (isNeeded) return name;
  }
  const isBaseName = role === "base" || role === "property";
  return isBaseName && (isReserved(kept) || isVacuous(kept)) ? name : kept;
}

/** `dismissViewControllerAnimated` in a view controller gives `dismissAnimated`. */
export function withoutOwner(name: string, owner: string, hasProperty: HasProperty): string {
  const words = split(name);
  let type = owner;
  for (let end = words.length; end > 0; end--) {
    const count = countBefore(words.slice(0, end), { name: type });
    if (count < end) {
      const kept = [...words.slice(0, count), ...words.slice(end)].join("");
      // The importer reads as many characters from the start of the match as there are up to its end.
      const property = words.slice(count).join("").slice(0, words.slice(0, end).join("").length);
      const isNeeded = words.slice(count, end).join("") === "Error" || namesProperty(property, hasProperty);
      return isVerb(words[count - 1]) && !isNeeded && !isVacuous(kept) && !isReserved(kept) ? kept : name;
    }
    for (let stem; (stem = withoutSuffix(split(type)));) type = stem.join("");
  }
  return name;
}

/** `colorByAddingRed` in a color, which gives one too, is `AddingRed`. */
export function withoutLeadingOwner(name: string, owner: string): string {
  const rest = afterLeadingType(name, owner) ?? "";
  const [first, second] = split(rest);
  if (!isPreposition(first) || second === undefined) return name;
  return first === "By" && second.endsWith("ing") ? rest.slice(2) : rest;
}
