/** Moving the step of a `++` whose value is used to before or after its statement. */
import {
  calleeName,
  descendantsOf,
  enclosing,
  hasNoEffects,
  isOptionalChain,
  isWithin,
  needsParentheses,
  nominalOf,
  unwrapped,
  type Call,
  type Expression,
  type Member,
  type Node,
  type Project,
  type Statement,
} from "@swift-codemods/core";
import type { Context } from "../context.ts";
import { runsOtherCode } from "../flow/other-code.ts";
import { isImpliedResult } from "../flow/results.ts";
import { isIncrement, isPrivateLocal, localOf, mayChange, type Increment } from "../flow/variables.ts";
import { following, freshName, labelOf, separatorAt } from "../layout.ts";
import { headerOf } from "../loops/header.ts";
import { advanced, isIndex, signOf, stepStatement } from "./steps.ts";

/** The statement of a block that holds an expression. The initial value of a property or a global has none. */
export function statementAround(expression: Node): Statement | undefined {
  let node = expression;
  while (node.parent && node.parent.kind !== "block" && node.parent.kind !== "root") node = node.parent;
  const isDeclaration = ["function", "typeDeclaration", "extension"].includes(node.kind);
  if (isDeclaration || (node.kind === "variable" && node.parent?.kind === "root")) return undefined;
  return node.parent?.statements.find((statement) => statement === node);
}

/** Takes the steps of one variable out of a statement. Answers false, with no edit, if that could change what it does. */
export function hoist(
  nodes: readonly Increment[],
  statement: Statement,
  names: Set<string>,
  context: Context,
): boolean {
  const { file, project } = context;
  const [first] = nodes;
  const head = headOf(statement);
  if (!first || !head || !hasNoEffects(first.operand)) return false;
  if (!nodes.every((node) => isWithin(node, head) && isAlwaysEvaluated(node, head, project))) return false;

  const { operand } = first;
  const parts = [...descendantsOf(head)];
  const name = nameOf(operand);
  const isOperand = (node: Node) => nodes.some((each) => isWithin(node, each));
  // Its other mentions, and those of what it is part of, as `a` is in `a.count++`.
  const inner = [...descendantsOf(operand)].map(nameOf).filter((each) => each && each !== "self");
  const mentions = parts.filter((node) => !isOperand(node) && inner.includes(nameOf(node)));
  const reads = mentions.filter((node): node is Expression => file.textOf(node) === file.textOf(operand));
  const isPlain = (node: Expression) =>
    node.kind === "identifier" && !mayChange(node, project) && !isInClosure(node, head);
  if (name === undefined || mentions.length > reads.length || !reads.every(isPlain)) return false;

  const local = localOf(operand, project);
  const isPrivate = local !== undefined && isPrivateLocal(local, project);
  const isObserved = operand.kind !== "subscript" && runsOtherCode(operand, project);
  const observers = parts.filter((node) => {
    if (isOperand(node)) return false;
    // An error that is thrown skips what follows it.
    if (node.kind === "call" && parts.some(isTry)) return true;
    // The library may ask `self` for its description.
    if (
      !isPrivate &&
      node.kind === "call" &&
      node.arguments.some(({ value }) => value && nameOf(value) === "self")
    )
      return true;
    return !isPrivate && (runsOtherCode(node, project) || (isObserved && node.kind === "call"));
  });
  const isLater = (node: Node) => node.end > first.start || isWrittenLast(node, project);
  const plan = { nodes, statement, reads, context };
  const isFirst =
    nodes.length === 1 && observers.every(isLater) && reads.every(({ end }) => end > first.start);
  if (first.kind === "prefix" && isFirst) return stepBefore(plan, undefined);
  const isLast = !observers.some(isLater);
  if (isLast && head === statement && !isObserved && stepAfter(plan)) return true;
  if (!isFirst) return false;
  const constant = freshName(file, `old${name.charAt(0).toUpperCase()}${name.slice(1)}`, names);
  names.add(constant);
  return stepBefore(plan, constant);
}

/** The setter in `total = n++` or `list.append(n++)` stands first, but runs once the new value is there. */
function isWrittenLast(node: Node, project: Project): boolean {
  if (node.kind !== "identifier" && node.kind !== "member" && node.kind !== "subscript") return false;
  const isObject = nominalOf(unwrapped(project.typeOf(node)))?.kind === "class";
  return (node.parent?.kind === "binary" || !isObject) && mayChange(node, project);
}

interface Plan {
  readonly nodes: readonly Increment[];
  readonly statement: Statement;
  /** The other places where the statement reads the variable. */
  readonly reads: readonly Expression[];
  readonly context: Context;
}

/** The old value, if it is wanted, goes in a constant. */
function stepBefore({ nodes: [node], statement, context }: Plan, constant: string | undefined): boolean {
  if (!node) return false;
  const { file, project, draft } = context;
  const edit = context.edit.together(statement);
  const reason = `${node.operator.text} was removed`;
  const text = draft.take(node.operand);
  const lines = [
    ...(constant ? [`let ${constant} = ${text}`] : []),
    stepStatement(node.operand, text, signOf(node), project),
  ];
  const label = labelOf(statement) ?? statement;
  const separator = separatorAt(file, label);
  const anchor = { start: label.start, end: statement.end + 2 };
  edit.insertBefore(anchor, lines.map((line) => line + separator).join(""), reason);
  edit.replace(node, constant ?? text, reason);
  context.joined.add(statement);
  return true;
}

/** Each use becomes the value that the variable would have had there: `f(i++, i++)` is `f(i, i + 1); i += 2`. */
function stepAfter({ nodes, statement, reads, context }: Plan): boolean {
  const { file, project, draft } = context;
  const [first] = nodes;
  if (!first) return false;
  const { operand } = first;
  // `let i = i++` hides the variable from what follows.
  if (
    statement.kind === "variable" &&
    statement.bindings.some(({ pattern }) =>
      file.tokensIn(pattern).some(({ text }) => text === nameOf(operand)),
    )
  )
    return false;
  const edit = context.edit.together(statement);
  const reason = `${first.operator.text} was removed`;
  const text = draft.take(operand);
  let offset = 0;
  for (const use of [...nodes, ...reads].sort((one, other) => one.start - other.start)) {
    const step = isIncrement(use) ? signOf(use) : 0;
    const seen = use.kind === "prefix" ? offset + step : offset;
    offset += step;
    draft.take(use);
    const sum = `${text} ${seen < 0 ? "-" : "+"} ${Math.abs(seen)}`;
    if (seen === 0) edit.replace(use, text, reason);
    else if (isIndex(operand, project)) edit.replace(use, advanced(text, seen), reason);
    else edit.replace(use, needsParentheses(use, "+") ? `(${sum})` : sum, reason);
  }
  if (offset === 0) return true;
  const step = stepStatement(operand, text, offset, project);
  if (statement.kind === "jump" || isImpliedResult(statement, project)) {
    const anchor = { start: statement.start, end: statement.end + 2 };
    edit.insertBefore(anchor, `defer { ${step} }${separatorAt(file, statement)}`, reason);
    context.joined.add(statement);
  } else {
    const [line, lines] = following(file, statement, [step]);
    edit.insertAfter({ start: line.start - 1, end: line.end }, lines, reason);
  }
  return true;
}

/** The part of a statement that is evaluated first, and once. */
function headOf(statement: Statement): Node | undefined {
  switch (statement.kind) {
    case "if":
      return headerOf(statement) ? undefined : statement.conditions[0];
    case "guard":
      return statement.conditions[0];
    case "switch":
      return statement.subject;
    case "for":
      return statement.sequence;
    case "while":
    case "do":
      return undefined;
    case "variable":
      return statement.bindings.length === 1 ? statement : statement.bindings[0];
    default:
      return statement;
  }
}

function isAlwaysEvaluated(expression: Node, head: Node, project: Project): boolean {
  for (let node = expression; node !== head && node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.kind === "ternary" && parent.condition !== node) return false;
    if (parent.kind === "binary" && parent.right === node) {
      const { text } = parent.operator;
      const isLazy = ["&&", "||", "??"].includes(text) || project.operatorsNamed(text).some(hasAutoclosure);
      if (isLazy || (text.endsWith("=") && isOptionalChain(parent.left))) return false;
    }
    if (node.kind !== "argument") continue;
    if (parent.kind === "subscript" && isOptionalChain(parent.base)) return false;
    if (parent.kind === "call" && (isOptionalChain(parent.callee) || mayBeLazy(parent, project)))
      return false;
  }
  return true;
}

function mayBeLazy(call: Call, project: Project): boolean {
  const name = calleeName(call) ?? "";
  const declared = project.swiftFiles.filter((file) => file.text.includes("@autoclosure"));
  return (
    /^(assert|precondition|XCTAssert|expect$)/.test(name) ||
    declared.some((file) =>
      file
        .declarations([name, "init"], "function")
        .some((node) => file.textOf(node).includes("@autoclosure")),
    )
  );
}

function hasAutoclosure({ file, declaration }: Member): boolean {
  return file.textOf(declaration).includes("@autoclosure");
}

function isInClosure(use: Node, head: Node): boolean {
  const closure = enclosing(use, "closure");
  return closure !== undefined && isWithin(closure, head);
}

function isTry(node: Node): boolean {
  return node.kind === "prefix" && ["try", "try?"].includes(node.operator.text);
}

function nameOf(node: Node): string | undefined {
  if (node.kind === "subscript") return nameOf(node.base);
  if (node.kind === "postfix") return nameOf(node.operand);
  return node.kind === "identifier" || node.kind === "member" ? node.name.text : undefined;
}
