/** SE-0121 removed `<`, `>`, `<=` and `>=` on optionals, for which nil was less than every value. */
import {
  allowsTrailingClosure,
  descendantsOf,
  hasNoEffects,
  isNil,
  isOptionalChain,
  receiverOf,
  takesSuffix,
  unwrapped,
  withoutParentheses,
  type Binary,
  type Expression,
  type FileContext,
  type Project,
  type Rule,
  type Type,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { between, isName, nameOf, parenthesesAt, variableOf } from "./values.ts";

const REASON = "optionals can no longer be compared, and nil was less than every value";
const MIRRORED = new Map(Object.entries({ "<": ">", ">": "<", "<=": ">=", ">=": "<=" }));

export const compareOptionals: Rule = (context) => {
  const { file, project, report } = context;
  for (const node of file.operations([...MIRRORED.keys()])) {
    const { left, right, operator } = node;
    const optionals = [left, right].filter((side) => isOptional(side, project));
    const [optional] = optionals;
    if (!optional) continue;
    const operands = [left, right].map((side) => project.typeOf(side));
    if (hasOwnOperator(operator.text, operands, project)) continue;
    const joined = { ...context, edit: context.edit.together(node) };
    const isDone =
      !optionals.some(isNil) &&
      (optionals.length === 2 ? compareBoth(node, joined) : compareOne(node, optional, joined));
    if (!isDone)
      report(
        operator,
        `${operator.text} no longer takes optionals. Unwrap them, and count nil as less than every value.`,
        FINDINGS["optional-comparison"],
      );
  }
};

/** What `<` and `>` did with optionals, as closures. */
const ORDERINGS = new Map([
  ["<", "{ $1 != nil && ($0 == nil || $0! < $1!) }"],
  [">", "{ $0 != nil && ($1 == nil || $0! > $1!) }"],
  ["<=", "{ $0 == nil || ($1 != nil && $0! <= $1!) }"],
  [">=", "{ $1 == nil || ($0 != nil && $0! >= $1!) }"],
]);

/** `sorted(by: <)` on a sequence of optionals. */
export const orderOptionals: Rule = ({ file, project, edit }) => {
  for (const call of file.calls(["sort", "sorted", "min", "max", "lexicographicallyPrecedes"])) {
    const { label, value } = call.arguments.at(-1) ?? {};
    const operator = value && label?.text === "by" ? file.textOf(value) : "";
    const ordering = ORDERINGS.get(operator);
    if (!value || ordering === undefined || !isName(call.callee)) continue;
    const element = project.memberTypeOf(unwrapped(receiverOf(call.callee, project)), "Element");
    if (element.kind === "optional" && !hasOwnOperator(operator, [element, element], project))
      edit.replace(value, ordering, REASON);
  }
};

function isOptional(side: Expression, project: Project): boolean {
  const value = withoutParentheses(side);
  if (isNil(value) || isOptionalChain(value)) return true;
  const type = project.typeOf(value);
  return type.kind === "optional" ? !type.isImplicit : value.kind === "cast" && value.operator.text === "as?";
}

function hasOwnOperator(operator: string, given: readonly Type[], project: Project): boolean {
  const operands = given.map(unwrapped);
  return project.operatorsNamed(operator).some(({ parameterTypes }) => {
    const mayTake = parameterTypes.map(unwrapped).every((type, at) => {
      const operand = operands[at];
      return (
        type.kind !== "nominal" ||
        operand?.kind !== "nominal" ||
        operand.nominal.supertypes.includes(type.nominal)
      );
    });
    return mayTake && parameterTypes.some(({ kind }) => kind === "optional");
  });
}

function compareOne(node: Binary, optional: Expression, context: FileContext<unknown>): boolean {
  const { file, edit } = context;
  const other = optional === node.left ? node.right : node.left;
  // As if the optional stood on the left.
  const relation = optional === node.left ? node.operator.text : (MIRRORED.get(node.operator.text) ?? "");
  const standIn = standInForNil(relation, other, context);
  // A stand-in is read after the optional, whose effects may have changed it.
  const mayDiffer = optional === node.right && !isRepeatable(optional) && !isConstant(other, context.project);
  if (standIn !== undefined && !mayDiffer) {
    const isLoose = optional.kind === "prefix";
    edit.wrap(optional, isLoose ? "((" : "(", `${isLoose ? ")" : ""} ?? ${standIn})`, REASON);
    return true;
  }
  const resultForNil = relation.startsWith("<");
  if (!canSkip(other, context.project) || file.commentsIn(between(node.left, node.right)).length > 0)
    return false;
  // The other operand must be read at the same point of the evaluation.
  if (optional === node.right && !hasNoEffects(optional) && other.kind !== "literal") return false;
  const names = [...descendantsOf(other)].map(nameOf);
  if (names.some((name) => name.startsWith("$"))) return checkFirst(node, [optional], context);

  const [open, close] = parenthesesAt(node, "??");
  const [before, after] = takesSuffix(optional) ? ["", ""] : ["(", ")"];
  const test = `{ $0 ${relation} ${file.textOf(other)} }`;
  const mapping = `${after}.map${allowsTrailingClosure(node) ? ` ${test}` : `(${test})`} ?? ${String(resultForNil)}${close}`;
  edit.remove(
    optional === node.left
      ? { start: optional.end, end: node.end }
      : { start: node.start, end: optional.start },
    REASON,
  );
  edit.wrap(optional, open + before, mapping, REASON);
  return true;
}

/** A value that compares with the other operand as nil did. */
function standInForNil(
  relation: string,
  other: Expression,
  { file, project }: FileContext<unknown>,
): string | undefined {
  const text = file.textOf(other);
  const number = /^-?\d[\d_]*(\.\d+)?$/.test(text) ? Number(text.replaceAll("_", "")) : undefined;
  if (number !== undefined && number > 0) return "0";
  // An equal value is neither greater nor unordered, unless it is NaN.
  if (relation !== ">" && relation !== "<=") return undefined;
  if (number !== undefined) return text;
  const isShort = hasNoEffects(other) && takesSuffix(other);
  const mayBeNan = relation === "<=" && project.conformsTo(project.typeOf(other), "FloatingPoint") !== false;
  return isShort && !mayBeNan ? text : undefined;
}

function compareBoth(node: Binary, context: FileContext<unknown>): boolean {
  return checkFirst(node, [node.left, node.right], context);
}

/** Tests the operands for nil before it unwraps them: `b != nil && (a == nil || a! < b!)`. */
function checkFirst(
  node: Binary,
  optionals: readonly Expression[],
  { file, edit }: FileContext<unknown>,
): boolean {
  const { left, right, operator } = node;
  if (!isRepeatable(left) || !isRepeatable(right)) return false;
  const [lesser, greater] = operator.text.startsWith("<") ? [left, right] : [right, left];
  const textOf = (side: Expression) =>
    side.kind === "prefix" ? `(${file.textOf(side)})` : file.textOf(side);
  const tests = [
    { side: greater, text: `${textOf(greater)} != nil`, joiner: "&&" },
    { side: lesser, text: `${textOf(lesser)} == nil`, joiner: "||" },
  ].filter(({ side }) => optionals.includes(side));
  // Two nils are equal.
  const [first, second] = operator.text.endsWith("=") ? tests.toReversed() : tests;
  if (!first) return false;
  const [open, close] = parenthesesAt(node, first.joiner);
  const inner = second ? `(${second.text} ${second.joiner} ` : "";
  edit.wrap(node, `${open}${first.text} ${first.joiner} ${inner}`, `${second ? ")" : ""}${close}`, REASON);
  for (const side of optionals) {
    if (takesSuffix(side)) edit.insertAfter(side, "!", REASON);
    else edit.wrap(side, "(", ")!", REASON);
  }
  return true;
}

function isConstant(value: Expression, project: Project): boolean {
  return [...descendantsOf(value)].every((part) => {
    const variable = variableOf(part, project);
    if (variable?.kind === "parameter") return !variable.isInout;
    const declaration = variable?.parent?.parent;
    return declaration?.kind !== "variable" || declaration.keyword === "let";
  });
}

const PURE_METHODS = new Set(["lowercased", "uppercased", "firstIndex", "min", "max"]);

function isRepeatable(value: Expression): boolean {
  if (value.kind !== "call" || value.callee.kind !== "member" || !PURE_METHODS.has(value.callee.name.text))
    return hasNoEffects(value);
  return [value.callee.base, ...value.arguments.map((argument) => argument.value)].every(
    (part) => !part || isRepeatable(part),
  );
}

/** Whether nothing is lost if a value is not evaluated, as with `Date()`. */
function canSkip(value: Expression, project: Project): boolean {
  const made = value.kind === "call" ? project.typeMadeBy(value.callee) : undefined;
  if (value.kind !== "call" || made?.kind !== "nominal" || !made.nominal.isBuiltIn)
    return isRepeatable(value);
  return value.arguments.every((argument) => !argument.value || canSkip(argument.value, project));
}
