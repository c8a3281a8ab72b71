import leven from "leven";

/** `; did you mean "x"?` for the known name that is closest to a mistyped one, if any is close. */
export function suggestionFor(typed: string, known: readonly string[]): string {
  const distance = (name: string) =>
    typed.length > 2 && name.includes(typed) ? 1 : leven(typed.toLowerCase(), name);
  const [closest] = known.toSorted((a, b) => distance(a) - distance(b));
  return closest && distance(closest) <= Math.max(2, typed.length / 3) ? `; did you mean "${closest}"?` : "";
}

/** The message for a name that is none of the known ones. */
export function unknownName(what: string, typed: string, known: readonly string[]): string {
  const choices = known.length > 0 ? `; choose from ${known.join(", ")}` : "; there are none";
  return `unknown ${what} "${typed}"${suggestionFor(typed, known) || choices}`;
}
