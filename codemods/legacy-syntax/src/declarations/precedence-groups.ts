import type { SwiftFile } from "@swift-codemods/core";
import { indentUnitOf } from "../layout.ts";

/** How an infix operator bound in Swift 2. */
export interface Level {
  readonly precedence: number;
  readonly associativity: string;
  readonly isAssignment: boolean;
}

/** The standard library's groups with the numbers that they replaced, loosest first. */
const STANDARD = [
  { name: "AssignmentPrecedence", precedence: 90, associativity: "right" },
  { name: "TernaryPrecedence", precedence: 100, associativity: "right" },
  { name: "LogicalDisjunctionPrecedence", precedence: 110, associativity: "left" },
  { name: "LogicalConjunctionPrecedence", precedence: 120, associativity: "left" },
  { name: "ComparisonPrecedence", precedence: 130, associativity: "none" },
  { name: "NilCoalescingPrecedence", precedence: 131, associativity: "right" },
  { name: "CastingPrecedence", precedence: 132, associativity: "none" },
  { name: "RangeFormationPrecedence", precedence: 135, associativity: "none" },
  { name: "AdditionPrecedence", precedence: 140, associativity: "left" },
  { name: "MultiplicationPrecedence", precedence: 150, associativity: "left" },
  { name: "BitwiseShiftPrecedence", precedence: 160, associativity: "none" },
];

export function standardGroupOf({ precedence, associativity, isAssignment }: Level): string | undefined {
  const group = STANDARD.find(
    (each) => each.precedence === precedence && each.associativity === associativity,
  );
  // An assignment that reaches into an optional chain belongs to no other group.
  return isAssignment && precedence !== 90 ? undefined : group?.name;
}

/** Such as `LeftPrecedence145`. */
export function nameOf({ precedence, associativity, isAssignment }: Level): string {
  const side = { left: "Left", right: "Right" }[associativity] ?? "";
  return `${side}${isAssignment ? "Assignment" : ""}Precedence${precedence}`;
}

/**
 * The lines that declare a group among a module's others. `lowerThan` can name only another module's group, so the
 * module's own form a chain of `higherThan`. Levels of one number never met without parentheses, so any order suits them.
 */
export function declarationOf(level: Level, all: readonly Level[], file: SwiftFile): string[] {
  const compare = (one: Level, other: Level) =>
    one.precedence - other.precedence || nameOf(one).localeCompare(nameOf(other), "en");
  const own = all
    .filter((other) => compare(other, level) < 0)
    .sort(compare)
    .at(-1);
  const below = STANDARD.findLast(({ precedence }) => precedence <= level.precedence);
  const above = STANDARD.find(({ precedence }) => precedence > level.precedence);
  const lower = own && own.precedence >= (below?.precedence ?? 0) ? nameOf(own) : below?.name;
  const rules = [
    level.associativity !== "none" && `associativity: ${level.associativity}`,
    level.isAssignment && "assignment: true",
    lower && `higherThan: ${lower}`,
    above && `lowerThan: ${above.name}`,
  ];
  const unit = indentUnitOf(file);
  return [`precedencegroup ${nameOf(level)} {`, ...rules.flatMap((rule) => (rule ? unit + rule : [])), "}"];
}
