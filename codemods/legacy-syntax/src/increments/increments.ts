/** `++` and `--` are gone (SE-0004). */
import { descendantsOf, enclosing, groupBy, hasNoEffects, type Node } from "@swift-codemods/core";
import type { Context, DraftRule } from "../context.ts";
import { FINDINGS } from "../findings.ts";
import { isImpliedResult } from "../flow/results.ts";
import { isIncrement, type Increment } from "../flow/variables.ts";
import { headerOf } from "../loops/header.ts";
import { hoist, statementAround } from "./hoisting.ts";
import { isIndex, isNumber, isOwnOperator, signOf, stepStatement } from "./steps.ts";

export const increments: DraftRule = (context) => {
  const { file } = context;
  if (!file.mentions(["++", "--"])) return;
  const all = [...file.all("prefix"), ...file.all("postfix")].filter(isIncrement);
  const removed = all
    .filter((node) => wasRemoved(node, context))
    .sort((one, other) => one.start - other.start);
  const valued = removed.filter((node) => isValueUsed(node, context));
  const names = new Set<string>();
  for (const [statement, inStatement] of groupBy(valued, statementAround)) {
    for (const nodes of groupBy(inStatement, ({ operand }) => file.textOf(operand)).values()) {
      if (statement && hoist(nodes, statement, names, context)) continue;
      for (const node of nodes) evaluateInPlace(node, context);
    }
  }
  for (const node of removed) if (!valued.includes(node)) rewriteStatement(node, context);
};

function wasRemoved(node: Increment, { file, project, report }: Context): boolean {
  const isOwn = isOwnOperator(node, project);
  // Later code can have the operator from a library that is not in the tree.
  if (project.versionOf(file) > 2)
    return project.operatorsNamed(node.operator.text).length === 0 && isNumber(project.typeOf(node.operand));
  if (isOwn === undefined) {
    const message = `If this is a number, write ${node.operator.text.charAt(0)}= 1: only the project's own ${node.operator.text} is left.`;
    report(node, message, FINDINGS["increment-of-unknown-type"]);
  }
  return isOwn === false;
}

function isValueUsed(node: Node, context: Context): boolean {
  const { parent } = node;
  if (parent?.kind === "block") return isImpliedResult(node, context.project);
  const header = parent?.kind === "if" ? headerOf(parent) : undefined;
  return header ? header.condition === node : parent?.kind !== "root";
}

function rewriteStatement(node: Increment, context: Context): void {
  const { file, project, draft } = context;
  const { operand, operator } = node;
  const edit = context.edit.together(node);
  const reason = `${operator.text} was removed`;
  if (isIndex(operand, project)) {
    if (!hasNoEffects(operand)) reportEffects(node, context);
    else edit.replace(node, stepStatement(operand, draft.take(operand), signOf(node), project), reason);
    return;
  }
  const assignment = ` ${operator.text.charAt(0)}= 1`;
  if (node.kind === "postfix") edit.replace(operator, assignment, reason);
  else {
    edit.remove(file.withSpaceAfter(operator), reason);
    edit.insertAfter(node, assignment, reason);
  }
}

/** A closure that is called where it stands runs exactly when the operator did. */
function evaluateInPlace(node: Increment, context: Context): void {
  const { project, edit, draft, report } = context;
  const { operand, operator } = node;
  // In a closure, `$0` would be its own.
  const isAnonymous = [...descendantsOf(operand)].some(
    (each) => each.kind === "identifier" && each.name.text.startsWith("$"),
  );
  if (!hasNoEffects(operand) || isAnonymous) {
    reportEffects(node, context);
    return;
  }
  const text = draft.take(operand);
  const step = stepStatement(operand, text, signOf(node), project);
  const closure = `{ ${node.kind === "prefix" ? step : `defer { ${step} }`}; return ${text} }()`;
  // At the start of a statement or in a condition, braces would be taken for a block.
  const around = enclosing(node, "block", "argument", "binding", "parenthesized", "parameter");
  const isBare = !around || around.kind === "block" || around.parent?.kind === "bindingCondition";
  edit.replace(node, isBare ? `(${closure})` : closure, `${operator.text} was removed`);
  if (node.parent?.kind === "binding" || node.parent?.kind === "parameter") return;
  const message = `This ${operator.text} became a closure, since its step cannot move out of the statement.`;
  report(node, message, FINDINGS["increment-in-closure"]);
}

function reportEffects(node: Increment, { report }: Context): void {
  const message = `${node.operator.text} was removed, and its operand cannot be written twice. Read the value and change it in separate statements.`;
  report(node, message, FINDINGS["increment-with-effects"]);
}
