/** The conditions of an `if`, `guard` or `while` that can no longer fail. */
import {
  hasNoEffects,
  isSameType,
  withoutParentheses,
  type BindingCondition,
  type Condition,
  type Guard,
  type If,
  type Span,
  type While,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { editorAt, replace } from "../pass.ts";
import {
  isStatement,
  startsLine,
  keepBody,
  keepElse,
  prependTo,
  separatorAfter,
  dropStatement,
} from "./branches.ts";
import { outcomeOf } from "./nil-tests.ts";
import { settleCast, type Removal } from "./operators.ts";
import type { Plain } from "./plain-values.ts";
import { mentions, mentionsOutside, namesDeclaredBy, namesDeclaredIn } from "./scopes.ts";

type Conditional = If | Guard | While;

/** A binding goes before the statement, or after its conditions. One that has to stay among them becomes a `case let`. */
type Fate = "dropped" | "before" | "after" | "stays";

interface Settled {
  readonly condition: Condition;
  readonly reason: string;
  readonly fate: Fate;
}

export function removeSettledConditions(statement: Conditional, pass: Removal): void {
  const [first, second] = statement.conditions;
  const outcome = first && first.kind !== "bindingCondition" && !second ? outcomeOf(first, pass) : undefined;
  if (outcome && !outcome.isTrue && statement.kind === "if") {
    keepElse(statement, outcome.reason, pass);
    return;
  }

  const settled = settledIn(statement, pass);
  const [{ reason } = { reason: undefined }] = settled;
  if (reason === undefined) return;
  const isWhole = settled.length === statement.conditions.length;
  if (isWhole && !canRemove(statement, settled, pass)) {
    for (const { condition } of settled) pass.findings.dismiss(condition);
    const message = `${reason}, so this ${statement.kind} cannot fail. Use the value directly.`;
    pass.findings.report(
      first ?? statement,
      message,
      settled.some(({ condition }) => condition.kind === "bindingCondition")
        ? FINDINGS["no-longer-optional"]
        : FINDINGS["needless-nil-test"],
    );
    return;
  }
  for (const { condition } of settled) {
    const plain = plainBoundBy(condition, pass);
    if (plain) settleCast(plain, pass);
  }
  if (isWhole) {
    removeStatement(statement, settled, reason, pass);
    return;
  }
  const gone = settled.filter(({ fate }) => fate !== "stays");
  for (const { condition } of gone) pass.findings.dismiss(condition);
  for (const { condition, fate } of settled)
    if (fate === "stays" && condition.kind === "bindingCondition")
      editorAt(statement, pass.draft).insertBefore(condition, "case ", reason);
  declare(statement, gone, reason, pass);
  for (const span of spansOf(statement.conditions, gone)) replace(pass.draft, statement, span, "", reason);
}

function settledIn(statement: Conditional, pass: Removal): Settled[] {
  const reasons = new Map(statement.conditions.map((each) => [each, reasonFor(each, pass)]));
  const isWhole = [...reasons.values()].every(Boolean);
  const settled: Settled[] = [];
  for (const [at, condition] of statement.conditions.entries()) {
    const reason = reasons.get(condition);
    if (!reason) continue;
    const isLeading =
      settled.length === at && settled.every(({ fate }) => fate === "before" || fate === "dropped");
    const later = statement.conditions.slice(at + 1);
    const fate = isWhole
      ? isNeeded(condition, statement, pass)
        ? "after"
        : "dropped"
      : fateOf(condition, { statement, later, isLeading }, pass);
    settled.push({ condition, reason, fate });
  }
  return settled;
}

function reasonFor(condition: Condition, pass: Removal): string | undefined {
  if (condition.kind !== "bindingCondition") {
    const outcome = outcomeOf(condition, pass);
    return outcome?.isTrue ? outcome.reason : undefined;
  }
  return plainBoundBy(condition, pass)?.reason;
}

function plainBoundBy(condition: Condition, { values }: Removal): Plain | undefined {
  const value =
    condition.kind === "bindingCondition" && condition.keyword !== "case"
      ? condition.binding.value
      : undefined;
  return value && values.of(value);
}

interface Position {
  readonly statement: Conditional;
  readonly later: readonly Condition[];
  /** Whether nothing that stays in the statement comes before it. */
  readonly isLeading: boolean;
}

function fateOf(condition: Condition, { statement, later, isLeading }: Position, pass: Removal): Fate {
  const { conditions, body, parent } = statement;
  const at = conditions.indexOf(condition);
  const around = { start: conditions[at - 1]?.end ?? condition.start, end: later[0]?.start ?? body.start };
  if (pass.file.commentsIn(around).length > 0) return "stays";
  if (!isNeeded(condition, statement, pass)) return "dropped";

  const names = namesDeclaredBy(condition);
  const isFree = !isTaken(names, statement);
  if (statement.kind === "guard" && isLeading && isFree && !names.some((name) => mentions([body], name)))
    return "before";
  const isIndependent =
    later.length === 0 ||
    (!names.some((name) => mentions(later, name)) &&
      [condition, ...later].every(isPure) &&
      !later.flatMap(namesDeclaredBy).some((name) => mentions([condition], name)));
  if (isIndependent && isFree) return "after";
  if (statement.kind !== "if" || !isLeading || parent?.kind !== "block" || !startsLine(statement, pass.file))
    return "stays";
  const ownScope = { start: condition.start, end: body.end };
  return names.some((name) => mentionsOutside(parent, ownScope, name)) ? "stays" : "before";
}

function isPure(condition: Condition): boolean {
  const value = condition.kind === "bindingCondition" ? condition.binding.value : condition;
  return !value || hasNoEffects(value);
}

/** Whether the scope that a binding would move to declares its name already. */
function isTaken(names: readonly string[], statement: Conditional): boolean {
  const scope = statement.kind === "guard" ? statement.parent : statement.body;
  if (scope?.kind !== "block") return true;
  const others =
    statement.kind === "guard"
      ? scope.statements.filter((other) => other !== statement).flatMap(namesDeclaredBy)
      : namesDeclaredIn(scope);
  const own = statement.conditions.flatMap(namesDeclaredBy);
  // A local function sees a `let` that comes after it, but not the binding of a `guard`.
  const functions = scope.statements.filter(({ kind, end }) => kind === "function" && end <= statement.start);
  return names.some(
    (name) =>
      others.includes(name) || own.indexOf(name) !== own.lastIndexOf(name) || mentions(functions, name),
  );
}

/** False for a test, for a binding that nothing reads, and for one that only gives a constant its own name. */
function isNeeded(condition: Condition, statement: Conditional, pass: Removal): boolean {
  if (condition.kind !== "bindingCondition") return false;
  if (!isPure(condition)) return true;
  const scope = statement.kind === "guard" ? (statement.parent ?? statement) : statement;
  const isRead = namesDeclaredBy(condition).some((name) => mentionsOutside(scope, condition, name));
  return isRead && !isSameConstant(condition, pass);
}

function isSameConstant({ keyword, binding }: BindingCondition, { project, values }: Removal): boolean {
  const { pattern, type, value: whole } = binding;
  if (!whole || keyword !== "let" || pattern.kind !== "namePattern") return false;
  const cast = values.of(whole)?.cast;
  const value = withoutParentheses(cast?.operator.text === "as?" ? cast.value : whole);
  const reference =
    value.kind === "identifier" && value.name.text === pattern.name.text && project.referenceOf(value);
  if (!reference || reference.kind !== "local") return false;
  if (type && !isSameType(project.resolve(type), project.typeOf(value))) return false;
  const { local } = reference;
  if (local.parent?.kind === "for") return true;
  const declaration = local.parent?.parent;
  return local.kind === "parameter"
    ? !local.isInout
    : declaration?.kind === "variable" && declaration.keyword === "let";
}

function linesOf(settled: readonly Settled[], fate: Fate, { draft, file }: Removal): string[] {
  return settled.flatMap(({ condition, fate: own }) => {
    if (own !== fate || condition.kind !== "bindingCondition") return [];
    const { pattern } = condition.binding;
    const start = file.textOf(pattern) === "_" ? pattern.start : condition.start;
    return draft.textOf({ start, end: condition.end });
  });
}

function declare(statement: Conditional, settled: readonly Settled[], reason: string, pass: Removal): void {
  const separator = separatorAfter(statement, pass.file);
  const before = linesOf(settled, "before", pass).map((line) => line + separator);
  const after = linesOf(settled, "after", pass);
  const keyword = { start: statement.start, end: statement.start + statement.kind.length };
  if (before.length > 0) replace(pass.draft, statement, keyword, before.join("") + statement.kind, reason);
  if (after.length === 0) return;
  if (statement.kind !== "guard") {
    prependTo(statement.body, after, reason, pass);
    return;
  }
  // A comment at the end of the line is the guard's.
  const rest =
    /^[ \t]*\/\/[^\r\n]*/.exec(pass.file.text.slice(statement.end, statement.end + 500))?.[0] ?? "";
  const tail = { start: statement.end - 1, end: statement.end + rest.length };
  replace(
    pass.draft,
    statement,
    tail,
    pass.file.textOf(tail) + after.map((line) => separator + line).join(""),
    reason,
  );
}

function namesKept(settled: readonly Settled[]): string[] {
  return settled.flatMap(({ condition, fate }) => (fate === "after" ? namesDeclaredBy(condition) : []));
}

function canRemove(statement: Conditional, settled: readonly Settled[], { file }: Removal): boolean {
  const names = namesKept(settled);
  if (statement.kind === "while" || (statement.kind === "if" && !isStatement(statement))) return false;
  if (names.length > 0 && isTaken(names, statement)) return false;
  if (statement.kind === "guard" && names.length === 0 && keepsClosureVoid(statement)) return false;
  // A comment among the conditions needs a line of its own, and a declaration to stand before.
  const hasComments = file.commentsIn({ start: statement.start, end: statement.body.start }).length > 0;
  return !hasComments || (names.length > 0 && startsLine(statement, file));
}

/** Left with one call, a closure that gives a variable its type would return that call's result. */
function keepsClosureVoid({ parent }: Guard): boolean {
  const closure = parent?.parent;
  if (parent?.kind !== "block" || closure?.kind !== "closure" || closure.returns) return false;
  const isInferred = closure.parent?.kind === "binding" && !closure.parent.type;
  return (
    isInferred && parent.statements.length === 2 && parent.statements.some(({ kind }) => kind === "call")
  );
}

function removeStatement(
  statement: Conditional,
  settled: readonly Settled[],
  reason: string,
  pass: Removal,
): void {
  const { draft, findings, file } = pass;
  const comments = file.commentsIn({ start: statement.start, end: statement.body.start });
  const lines = [...comments.map((comment) => file.textOf(comment)), ...linesOf(settled, "after", pass)];
  if (statement.kind === "if") {
    keepBody(statement, { lines, names: namesKept(settled) }, reason, pass);
    return;
  }
  findings.dismiss(statement);
  if (lines.length > 0)
    replace(draft, statement, statement, lines.join(separatorAfter(statement, file)), reason);
  else dropStatement(statement, reason, pass);
}

/** The conditions that go, with their commas. */
function spansOf(conditions: readonly Condition[], settled: readonly Settled[]): Span[] {
  const isGone = (condition: Condition) => settled.some((each) => each.condition === condition);
  const firstKept = conditions.findIndex((condition) => !isGone(condition));
  return conditions.flatMap((condition, at) => {
    if (!isGone(condition)) return [];
    const [previous = condition, next = condition] = [conditions[at - 1], conditions[at + 1]];
    return at < firstKept
      ? { start: condition.start, end: next.start }
      : { start: previous.end, end: condition.end };
  });
}
