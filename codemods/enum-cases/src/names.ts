const KEYWORDS = new Set(
  `as associatedtype break case catch class continue default defer deinit do else enum extension fallthrough false
  fileprivate for func guard if import in init inout internal is let nil operator precedencegroup private protocol public
  repeat rethrows return self static struct subscript super switch throw throws true try typealias var where while`.split(
    /\s+/,
  ),
);

/** After a dot, these are not a member's name. */
export const RESERVED_MEMBERS = new Set(["self", "init"]);

/** The name that Swift 3 gave a case: `Red` is `red`, `URLError` is `urlError`, and `IDs` is `ids`. */
export function lowered(name: string): string {
  const [, capitals = "", rest = ""] = /^(\p{Lu}*)(.*)$/u.exec(name) ?? [];
  const lastBeginsWord = capitals.length > 1 && /^\p{Ll}/u.test(rest) && !/^(s|es|ies)(?!\p{Ll})/u.test(rest);
  const length = lastBeginsWord ? capitals.length - 1 : capitals.length;
  return name.slice(0, length).toLowerCase() + name.slice(length);
}

/** As a declaration spells it. After a dot, a keyword needs no backticks. */
export function escaped(name: string): string {
  return KEYWORDS.has(name) ? `\`${name}\`` : name;
}
