/** Whether the code around a `try?` can tell two levels of optional from one. */
import {
  isBuiltIn,
  isNil,
  isVoid,
  unwrapped,
  withParentheses,
  type Binary,
  type Block,
  type Expression,
  type MemberAccess,
  type Project,
} from "@swift-codemods/core";
import { needsValue } from "../needs-value.ts";

export function seesBothLevels(value: Expression, project: Project): boolean {
  const place = withParentheses(value);
  const { parent } = place;
  switch (parent?.kind) {
    case "root":
      return false;
    case "block":
      if (!isResultOf(parent, place, project)) return false;
      break;
    case "cast":
      // A cast looks through any number of levels.
      if (parent.operator.text !== "as") return false;
      break;
    case "member":
      return !isFlattening(parent);
    case "binary":
      if (isIndifferent(parent, place, project)) return false;
      if (parent.operator.text !== "=") return true;
      break;
    case "binding": {
      const { pattern, type } = parent;
      if (type || parent.parent?.kind !== "variable" || pattern.kind !== "namePattern") break;
      if (pattern.name.text === "_") return false;
      const isLocal = parent.parent.parent?.kind === "block";
      return !isLocal || project.usesOf(pattern).some((use) => seesBothLevels(use, project));
    }
  }
  return !takesOneLevel(place, project);
}

/** Such a place never took two levels. One of `T??` did, and now holds `.some(nil)` after a failure. */
function takesOneLevel(place: Expression, project: Project): boolean {
  const expected = project.expectedTypeOf(place);
  if (expected.kind !== "optional") return false;
  return !["unknown", "optional"].includes(expected.wrapped.kind) && !isBuiltIn(expected.wrapped, "Any");
}

/** Whether a statement is the value of a closure, and that is of any use. */
function isResultOf(block: Block, statement: Expression, project: Project): boolean {
  if (block.parent?.kind !== "closure" || block.statements.length > 1) return false;
  const expected = unwrapped(project.expectedTypeOf(block.parent));
  if (expected.kind === "function" && isVoid(expected.returns)) return false;
  // Nobody asks whether a call that returns nothing was made.
  const value = unwrapped(project.typeOf(statement.kind === "prefix" ? statement.operand : statement));
  return value.kind !== "unknown" && !isVoid(value);
}

/** `.flatMap { $0 }` */
function isFlattening({ name, parent }: MemberAccess): boolean {
  const closure = name.text === "flatMap" && parent?.kind === "call" ? parent.arguments[0]?.value : undefined;
  const [only, ...others] = closure?.kind === "closure" ? closure.body.statements : [];
  const result = only?.kind === "jump" ? only.value : only;
  const parameter = (closure?.kind === "closure" ? closure.parameters[0]?.name.text : undefined) ?? "$0";
  return others.length === 0 && result?.kind === "identifier" && result.name.text === parameter;
}

/** `_ = value`, `value ?? nil`, or a comparison with what is not nil. */
function isIndifferent({ left, operator, right }: Binary, place: Expression, project: Project): boolean {
  const other = place === left ? right : left;
  if (operator.text === "=") return left.kind === "identifier" && left.name.text === "_";
  if (operator.text === "??") return place === left && isNil(other);
  return ["==", "!="].includes(operator.text) && !isNil(other) && project.typeOf(other).kind === "nominal";
}

/** Code that uses the value after one unwrapping was written for Swift 5, whatever its module's version is. */
export function isAlreadyFlat(node: Expression, project: Project): boolean {
  const place = withParentheses(node);
  const { parent } = place;
  if (parent?.kind === "postfix") return needsValue(parent, project);
  if (parent?.kind === "binary" && parent.operator.text === "??") return needsValue(parent, project);
  if (parent?.kind !== "binding" || parent.pattern.kind !== "namePattern") return false;
  const isUnwrapped = parent.parent?.kind === "bindingCondition" && parent.parent.keyword !== "case";
  return project
    .usesOf(parent.pattern)
    .some((use) => (isUnwrapped ? needsValue : isAlreadyFlat)(use, project));
}
