/** What is known of the bound of a loop, which a C-style `for` evaluated anew for each pass. */
import {
  calleeName,
  descendantsOf,
  enclosing,
  fileOf,
  hasModifier,
  isBuiltIn,
  isWithin,
  nominalOf,
  unwrapped,
  withoutParentheses,
  type Expression,
  type Identifier,
  type If,
  type MemberAccess,
  type NamePattern,
  type Parameter,
  type Project,
} from "@swift-codemods/core";
import { isOverridden, runsOtherCode } from "../flow/other-code.ts";
import { isCaptured, localOf, mayChange } from "../flow/variables.ts";

const SIZES = ["count", "endIndex", "characters", "utf8", "utf16", "unicodeScalars"];
const COLLECTIONS = ["Array", "ArraySlice", "ContiguousArray", "Dictionary", "Set", "String"];

export function integerOf(expression: Expression): number | undefined {
  if (expression.kind !== "literal" || expression.literal !== "integer") return undefined;
  return Number(fileOf(expression).textOf(expression).replaceAll("_", ""));
}

export function isNonNegative(expression: Expression, project: Project): boolean {
  const value = withoutParentheses(expression);
  if (integerOf(value) !== undefined || nominalOf(project.typeOf(value))?.name.startsWith("UInt"))
    return true;
  if (value.kind !== "identifier" && value.kind !== "member") return false;
  const reference = project.referenceOf(value);
  const own =
    reference?.kind === "members" ? reference.members.find((member) => !member.isBuiltIn) : undefined;
  const declared = localOf(value, project) ?? own?.node;
  if (!declared) return value.name.text === "count";
  const binding =
    declared.kind === "namePattern" && declared.parent?.kind === "binding" ? declared.parent : undefined;
  const isConstant = binding?.parent?.kind === "variable" && binding.parent.keyword === "let";
  // A name in the initial value is not followed further, since it might be this one.
  const initial = isConstant && binding.value?.kind !== "identifier" ? binding.value : undefined;
  return initial !== undefined && initial !== expression && isNonNegative(initial, project);
}

/** Whether an expression has no effects, and the same value throughout a loop. */
export function isFixed(expression: Expression, loop: If, project: Project): boolean {
  const value = withoutParentheses(expression);
  switch (value.kind) {
    case "literal":
      return true;
    case "prefix":
      return value.operator.text === "-" && isFixed(value.operand, loop, project);
    case "postfix":
      return value.operator.text === "!" && isFixed(value.operand, loop, project);
    case "binary":
      return (
        ["+", "-", "*", "/", "%", "<<", ">>"].includes(value.operator.text) &&
        [value.left, value.right].every((part) => isFixed(part, loop, project))
      );
    case "call":
      return (
        /^(U?Int\d*|min|max)$/.test(calleeName(value) ?? "") &&
        value.callee.kind === "identifier" &&
        project.membersNamed(value.callee.name.text).length === 0 &&
        value.arguments.every((argument) => argument.value && isFixed(argument.value, loop, project))
      );
    case "identifier":
    case "member":
      return isFixedName(value, loop, project);
    default:
      return false;
  }
}

function isFixedName(name: Identifier | MemberAccess, loop: If, project: Project): boolean {
  const local = localOf(name, project);
  if (local) return isFixedLocal(local, loop, project);
  const base = name.kind === "member" ? name.base : undefined;
  if (base && SIZES.includes(name.name.text) && isCollection(base, project))
    return isFixed(base, loop, project);

  const reference = project.referenceOf(name);
  if (reference?.kind === "type") return true;
  const [member, ...others] = reference?.kind === "members" ? reference.members : [];
  if (member?.kind !== "property" || member.isBuiltIn || others.length > 0) return false;
  const isOnSelf = !base || (base.kind === "identifier" && base.name.text === "self");
  if (!isOnSelf && !isFixed(base, loop, project)) return false;
  const parts = [...descendantsOf(loop)];
  const isChanged = parts.some(
    (node) =>
      (node.kind === "identifier" || node.kind === "member") &&
      (node.name.text === member.name || (node.name.text === "self" && node.parent?.kind !== "member")) &&
      mayChange(node, project),
  );
  const isComputed = (member.binding?.accessors.length ?? 0) > 0 || isOverridden(member, project);
  if (isChanged || isComputed || member.owner?.kind === "protocol") return false;
  if (member.declaration.kind === "variable" && member.declaration.keyword === "let") return true;
  // A value's own properties change only through the value.
  const method = enclosing(loop, "function");
  const isOfValue = member.owner?.kind === "struct" && !member.isStatic;
  const isReadOnly =
    method?.keyword === "func" && method.parent?.kind !== "block" && !hasModifier(method, "mutating");
  if (isOfValue && (!isOnSelf || isReadOnly)) return true;
  return !parts.some((node) => runsOtherCode(node, project));
}

function isCollection(base: Expression, project: Project): boolean {
  if (isBuiltIn(unwrapped(project.typeOf(base)), ...COLLECTIONS)) return true;
  return (
    base.kind === "member" &&
    SIZES.includes(base.name.text) &&
    !!base.base &&
    isCollection(base.base, project)
  );
}

function isFixedLocal(local: NamePattern | Parameter, loop: If, project: Project): boolean {
  const binding = local.kind === "namePattern" ? local.parent : undefined;
  if (binding?.kind === "binding" && binding.accessors.length > 0) return false;
  const isGlobal =
    binding?.parent?.kind === "variable" &&
    binding.parent.keyword === "var" &&
    binding.parent.parent?.kind === "root";
  if (isGlobal && [...descendantsOf(loop)].some((node) => runsOtherCode(node, project))) return false;
  // A loop in a closure may run while the code around it goes on.
  const isShared = isCaptured(loop, local, project);
  return !project
    .usesOf(local)
    .some(
      (use) =>
        (isShared || isWithin(use, loop) || isCaptured(use, local, project)) && mayChange(use, project),
    );
}
