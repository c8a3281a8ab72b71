/** The standard library's precedence groups, loosest first. A project's own operators count as `default`. */
const GROUPS = {
  assignment: "= *= /= %= += -= <<= >>= &= |= ^= &*= &+= &-= &<<= &>>=",
  ternary: "?",
  default: "",
  disjunction: "||",
  conjunction: "&&",
  comparison: "< <= > >= == != === !== ~=",
  nilCoalescing: "??",
  casting: "as as? as! is",
  range: "..< ...",
  addition: "+ - &+ &- | ^",
  multiplication: "* / % &* &",
  shift: "<< >> &<< &>>",
};

const GROUP_NAMES = Object.keys(GROUPS);
const RANKS = new Map(
  Object.values(GROUPS).flatMap((operators, rank) =>
    operators.split(" ").map((text) => [text, rank] as const),
  ),
);
const RIGHT_ASSOCIATIVE = ["assignment", "ternary", "nilCoalescing"].map((name) => GROUP_NAMES.indexOf(name));

/** A higher number binds more tightly. */
export function precedenceOf(operator: string): number {
  return RANKS.get(operator) ?? GROUP_NAMES.indexOf("default");
}

export function isRightAssociative(operator: string): boolean {
  return RIGHT_ASSOCIATIVE.includes(precedenceOf(operator));
}

export function isAssignment(operator: string): boolean {
  return RANKS.get(operator) === 0;
}
