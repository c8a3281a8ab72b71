/** The names of the cases of an `NS_ENUM` or `NS_OPTIONS`. */
import type { ObjcCase, ObjcEnumeration } from "../enumerations.ts";
import type { Names } from "./member-names.ts";
import { split, withLowerInitialism } from "./words.ts";

function sharedWords(one: readonly string[], other: readonly string[]): string[] {
  const end = one.findIndex((word, at) => word !== other[at]);
  return one.slice(0, end < 0 ? undefined : end);
}

/** The words that all cases begin with, as far as the type's name has them too. */
function prefixOf(typeName: string, cases: readonly ObjcCase[]): string {
  const unnamed = cases.filter(({ swiftName }) => swiftName === undefined);
  const current = unnamed.filter(({ isRetired }) => !isRetired);
  const names = (current.length > 0 ? current : unnamed).map(({ name }) => split(name));
  const common = names.reduce(sharedWords, names[0] ?? []);
  // What is left of a case must be a name.
  while (common.length > 0 && names.some((words) => /^\d/.test(words[common.length] ?? ""))) common.pop();

  const constantMark = common[0] === "k" ? common.splice(0, 1) : [];
  const typeWords = split(typeName);
  const shared = sharedWords(common, typeWords);
  const next = common[shared.length];
  const plurals = next === undefined ? [] : [`${next}s`, `${next}es`, next.replace(/y$/, "ies")];
  if (next !== undefined && plurals.includes(typeWords[shared.length] ?? "")) shared.push(next);
  if (common[shared.length] === "_") shared.push("_");
  return [...constantMark, ...shared].join("");
}

/** An option of value 0 is `[]` today. `isSure` is false where an option's value is not known. */
export function caseNamesOf(
  typeName: string,
  { cases, isOptionSet }: ObjcEnumeration,
): (Names & { readonly objcName: string; readonly isSure: boolean })[] {
  const prefix = prefixOf(typeName, cases);
  return cases.map(({ name, swiftName, isZero }) => {
    const swift2 = name.startsWith(prefix) && name !== prefix ? name.slice(prefix.length) : name;
    // A case that lost no prefix keeps its capitals, and so does one that has only capitals.
    const plain = swift2 !== name && /[a-z]/.test(swift2) ? withLowerInitialism(swift2) : swift2;
    const today = swiftName ?? (isOptionSet && isZero ? "[]" : plain);
    const isSure = !isOptionSet || isZero !== undefined || !/None|Default/.test(swift2);
    return { objcName: name, swift2, today, isSure };
  });
}
