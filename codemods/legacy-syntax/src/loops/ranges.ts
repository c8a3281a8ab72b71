/** The loops that provably visit a fixed run of integers. */
import {
  isWithin,
  libraryName,
  nominalOf,
  takesSuffix,
  withoutParentheses,
  type Condition,
  type Expression,
  type If,
  type Project,
} from "@swift-codemods/core";
import type { Context } from "../context.ts";
import { isCaptured, isIncrement, mayChange } from "../flow/variables.ts";
import { isOwnOperator, signOf } from "../increments/steps.ts";
import { integerOf, isFixed, isNonNegative } from "./bounds.ts";
import type { Header } from "./header.ts";

const MIRRORED: Partial<Record<string, string>> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

/** Such as `for i in 0..<n`, or nothing if no such loop is sure to do the same. */
export function forInHeaderOf(loop: If, header: Header, context: Context): string | undefined {
  const { file, project, draft } = context;
  const [start] = header.starts;
  const [step] = header.steps;
  if (start?.kind !== "bindingCondition" || header.starts.length > 1 || !step || header.steps.length > 1)
    return undefined;
  const { pattern, type, value } = start.binding;
  if (pattern.kind !== "namePattern" || !value) return undefined;
  const name = pattern.name.text;
  const test = comparisonIn(header.condition, name);
  const amount = amountOf(step, name, project);
  if (!test || !amount || test.operator.startsWith("<") !== amount > 0 || !isFixed(test.bound, loop, project))
    return undefined;

  // A stride of floating-point numbers multiplies where the loop added, and so rounds differently.
  const counter = nominalOf(type ? project.resolve(type) : project.typeOf(value));
  if (!counter?.isBuiltIn || !/^U?Int\d*$/.test(counter.name)) return undefined;
  if ([value, test.bound].some((each) => project.typeOf(each).kind === "optional")) return undefined;
  // All passes shared one variable, which a closure saw change.
  const uses = project.usesOf(pattern).filter((use) => isWithin(use, loop.body));
  if (uses.some((use) => mayChange(use, project) || isCaptured(use, pattern, project))) return undefined;

  const variable = uses.length > 0 ? file.textOf(pattern) : "_";
  const annotation = type && counter.name !== "Int" ? `: ${draft.take(type)}` : "";
  return `for ${variable}${annotation} in ${sequenceOf(value, test, amount, loop, context)}`;
}

interface Comparison {
  /** With the counter on its left. */
  readonly operator: string;
  readonly bound: Expression;
}

function comparisonIn(condition: Condition | undefined, name: string): Comparison | undefined {
  const test = condition && condition.kind !== "bindingCondition" ? withoutParentheses(condition) : undefined;
  const mirrored = test?.kind === "binary" ? MIRRORED[test.operator.text] : undefined;
  if (test?.kind !== "binary" || !mirrored) return undefined;
  if (isNamed(test.left, name)) return { operator: test.operator.text, bound: test.right };
  return isNamed(test.right, name) ? { operator: mirrored, bound: test.left } : undefined;
}

/** What a step adds to the counter, if that is a constant. */
function amountOf(step: Condition, name: string, project: Project): number | undefined {
  if (isIncrement(step))
    return isNamed(step.operand, name) && isOwnOperator(step, project) === false ? signOf(step) : undefined;
  if (step.kind !== "binary" || !isNamed(step.left, name)) return undefined;
  const sum = step.operator.text === "=" ? step.right : step;
  if (sum.kind !== "binary" || !isNamed(sum.left, name) || !/^[-+]=?$/.test(sum.operator.text))
    return undefined;
  const size = integerOf(sum.right);
  return size && sum.operator.text.startsWith("-") ? -size : size;
}

function isNamed(expression: Expression, name: string): boolean {
  return expression.kind === "identifier" && expression.name.text === name;
}

/** A range traps if its bounds are the wrong way round, where the loop did nothing. A stride is then empty. */
function sequenceOf(
  first: Expression,
  { operator, bound }: Comparison,
  amount: number,
  loop: If,
  context: Context,
): string {
  const { project, draft } = context;
  const isClosed = operator.endsWith("=");
  const isOrdered = (lower: Expression, upper: Expression) => {
    const [from, to] = [integerOf(lower), integerOf(upper)];
    if (from === undefined) return false;
    return to === undefined ? from === 0 && isNonNegative(upper, project) : 0 <= from && from <= to;
  };
  const operand = (end: Expression) => (takesSuffix(end) ? draft.take(end) : `(${draft.take(end)})`);
  const range = (lower: Expression, dots: string, upper: Expression) =>
    operand(lower) + dots + operand(upper);

  if (amount === 1 && isOrdered(first, bound)) return range(first, isClosed ? "..." : "..<", bound);
  // `i <= n - 1` and `i = n - 1` stop short of n.
  const [lower, upper] = amount > 0 ? [first, bound] : [bound, first];
  const isLessOne = upper.kind === "binary" && upper.operator.text === "-" && integerOf(upper.right) === 1;
  if (Math.abs(amount) === 1 && isClosed && isLessOne && isOrdered(lower, upper.left)) {
    const whole = range(lower, "..<", upper.left);
    return amount > 0 ? whole : `(${whole}).reversed()`;
  }
  if (amount === -1 && isClosed && isOrdered(bound, first))
    return `(${range(bound, "...", first)}).reversed()`;
  const end = `${isClosed ? "through" : "to"}: ${draft.take(bound)}`;
  return `${libraryName("stride", loop, project)}(from: ${draft.take(first)}, ${end}, by: ${amount})`;
}
