/** Values that the SDK now gives as optionals. */
import {
  describeType,
  enclosing,
  fileOf,
  isOptionalChain,
  needsOptional,
  withParentheses,
  type Expression,
  type Node,
  type Type,
} from "@swift-codemods/core";
import { endOfChain } from "../expressions.ts";
import { FINDINGS } from "../findings.ts";
import { replace, type Pass } from "../pass.ts";
import type { Source } from "../sources.ts";
import {
  isLocal,
  mentionsOf,
  valueAssignedTo,
  variableDeclaredBy,
  variableMeantBy,
  type Variable,
} from "../variables.ts";

/** What a place needs so that it takes an optional: nothing, a `?`, or the value itself. */
type Need = "nothing" | "chain" | "value";

export function unwrapNewOptionals(pass: Pass, candidates: readonly Expression[]): void {
  const { findings } = pass;
  for (const value of candidates) {
    if (!mayNeedUnwrapping(value)) continue;
    const source = newOptionalBehind(value, pass);
    if (!source) continue;
    const reason = `${source.subject} is optional now`;
    const need = needAt(value, pass);
    if (need === "nothing") reportText(value, reason, pass);
    else if (isHeldBack(value, pass)) continue;
    else if (need === "chain") append(value, "?", reason, pass);
    else if (source.formerType?.endsWith("!"))
      append(value, "!", `${reason}, and nil trapped here before`, pass);
    else
      findings.report(
        value,
        `${reason}. Unwrap it with guard let, and decide what happens if it is nil.`,
        FINDINGS["now-optional"],
      );
  }
  reportVariables(pass, candidates);
}

/** It replaces the last character, so that the mark moves with the code that it ends. */
function append(value: Expression, mark: string, reason: string, { draft, file }: Pass): void {
  const last = value.kind === "identifier" || value.kind === "member" ? value.name : { start: value.end - 1 };
  const span = { start: last.start, end: value.end };
  replace(draft, value, span, file.textOf(span) + mark, reason);
}

function mayNeedUnwrapping(value: Expression): boolean {
  return (
    !needsOptional(value) && !valueAssignedTo(value) && !enclosing(value, "pound") && !isInKeyPath(value)
  );
}

function isInKeyPath(value: Expression): boolean {
  const { parent } = endOfChain(value);
  return parent?.kind === "prefix" && parent.operator.text === "\\";
}

/** A variable that is made from a `T!` has been optional since Swift 3, so there only one from a plain value changes. */
function newOptionalBehind(value: Expression, { sources, project, file }: Pass): Source | undefined {
  const own = sources.of(value);
  const first = own ? undefined : variableMeantBy(value, project)?.value;
  const source = own ?? (first && !isOptionalChain(first) ? sources.of(first) : undefined);
  const { type, formerType } = source ?? {};
  if (type?.kind !== "optional" || type.isImplicit || !formerType || formerType.endsWith("?"))
    return undefined;
  return formerType.endsWith("!") && project.versionOf(file) > 2 ? own : source;
}

function needAt(value: Expression, pass: Pass): Need {
  const { project } = pass;
  const end = endOfChain(value);
  if (end === value) {
    const place = withParentheses(value);
    if (isOptionalChain(value) || needsOptional(place)) return "nothing";
    const isIterated = place.parent?.kind === "for" && place.parent.sequence === place;
    if (isOperand(place) && pass.sources.isOld(place)) return "value";
    return isIterated || endOfChain(place) !== place || needsValue(project.expectedTypeOf(place), place)
      ? "value"
      : "nothing";
  }
  if (isOptionalsOwn(value.parent, pass)) return "nothing";
  const place = withParentheses(end);
  const expected = project.expectedTypeOf(place);
  const takesOptional =
    expected.kind === "optional" && !expected.isImplicit && place.parent?.kind !== "binary";
  const isAssigned = place.parent?.kind === "binary" && valueAssignedTo(place) !== undefined;
  const isBound = needsOptional(place) && place.parent?.kind !== "postfix";
  return isOptionalChain(end) ||
    isIgnored(place, pass) ||
    isAssigned ||
    isBound ||
    isCompared(place) ||
    takesOptional
    ? "chain"
    : "value";
}

/** Whether an expression is a statement, and not one whose value a closure or function returns. */
function isIgnored(value: Expression, pass: Pass): boolean {
  const { parent } = value;
  if (parent?.kind === "prefix" && parent.operator.text.startsWith("try")) return isIgnored(parent, pass);
  if (parent?.kind !== "block") return parent?.kind === "root";
  const holder = parent.parent;
  if (parent.statements.length > 1) return true;
  if (holder?.kind === "closure") return describeType(pass.project.typeOf(value)) === "Void";
  return holder?.kind === "function"
    ? !holder.returns
    : holder?.kind !== "accessor" || holder.keyword !== "get";
}

function isCompared({ parent }: Expression): boolean {
  return parent?.kind === "binary" && /^[=!]==?$/.test(parent.operator.text);
}

/** Of an arithmetic or logical operator. None of those takes an optional. */
function isOperand({ parent }: Expression): boolean {
  return parent?.kind === "binary" && /^([-+*/%]=?|&&|\|\|)$/.test(parent.operator.text);
}

/** Any value can be compared with an optional, or be an `Any`. */
function needsValue(expected: Type, place: Expression): boolean {
  if (isCompared(place)) return false;
  return expected.kind === "nominal" && !/^Any(Object|Hashable)?$/.test(describeType(expected));
}

function isOptionalsOwn(node: Node | undefined, { project }: Pass): boolean {
  if (node?.kind !== "member") return false;
  const reference = project.referenceOf(node);
  if (reference?.kind === "members") return reference.members.some(({ owner }) => owner?.name === "Optional");
  // Today's code may use what a library adds to Optional.
  return !reference && project.versionOf(fileOf(node)) >= 5;
}

/** The uses of a local that needs one `guard let`, which is better than a `?` at some of them. */
function isHeldBack(use: Expression, pass: Pass): boolean {
  const variable = variableMeantBy(use, pass.project);
  return variable !== undefined && isLocal(variable) && needsGuard(variable, pass);
}

function needsGuard(variable: Variable, pass: Pass): boolean {
  // Its uses trapped on nil, and may go on doing so.
  if (pass.sources.of(variable.value)?.formerType?.endsWith("!")) return false;
  return mentionsOf(variable, pass.project).some(
    (use) => mayNeedUnwrapping(use) && newOptionalBehind(use, pass) && needAt(use, pass) === "value",
  );
}

function reportVariables(pass: Pass, candidates: readonly Expression[]): void {
  const bindings = candidates.flatMap(({ parent }) => (parent?.kind === "binding" ? parent : []));
  for (const variable of bindings.flatMap((binding) => variableDeclaredBy(binding) ?? [])) {
    const source = isLocal(variable) ? newOptionalBehind(variable.value, pass) : undefined;
    if (source && needsGuard(variable, pass))
      pass.findings.report(
        variable.pattern,
        `${source.subject} is optional now. Declare ${variable.pattern.name.text} with guard let, and decide what happens if it is nil.`,
        FINDINGS["now-optional"],
      );
  }
}

/** An interpolation goes on compiling. */
function reportText(value: Expression, reason: string, { findings, sources }: Pass): void {
  if (value.parent?.parent?.kind === "string" && !isOptionalChain(value) && sources.isOld(value))
    findings.report(
      value,
      `${reason}, so this text would read "Optional(…)". Unwrap it, or give it a fallback with ??.`,
      FINDINGS["optional-in-text"],
    );
}
