import {
  bindingOf,
  declarationOf,
  withoutParentheses,
  type Call,
  type Draft,
  type Expression,
  type FileContext,
  type Identifier,
  type NamePattern,
  type Project,
} from "@swift-codemods/core";

export interface Context extends FileContext<unknown> {
  readonly draft: Draft;
  /** The uses of libdispatch's names that were rewritten or reported. Each other one gets a finding. */
  readonly settled: Set<Identifier>;
}

/** A call of one of libdispatch's functions. */
export interface DispatchCall {
  readonly node: Call;
  readonly callee: Identifier;
  readonly name: string;
  readonly values: readonly Expression[];
}

/** The name of a constant or function that the project does not declare. */
export function freeNameOf(expression: Expression | undefined, project: Project): string | undefined {
  const node = expression && withoutParentheses(expression);
  if (node?.kind !== "identifier") return undefined;
  const reference = project.referenceOf(node);
  const isOwn =
    reference?.kind === "local" ||
    (reference?.kind === "members" && reference.members.some(({ isBuiltIn }) => !isBuiltIn));
  return isOwn ? undefined : node.name.text;
}

export function asCall(expression: Expression | undefined, project: Project): DispatchCall | undefined {
  const node = expression && withoutParentheses(expression);
  if (node?.kind !== "call" || node.callee.kind !== "identifier") return undefined;
  const name = freeNameOf(node.callee, project);
  const values = node.arguments.flatMap(({ value }) => value ?? []);
  return name === undefined ? undefined : { node, callee: node.callee, name, values };
}

/** The variable or property of the project that an expression names. */
export function variableOf(expression: Expression, project: Project): NamePattern | undefined {
  const declared = declarationOf(expression, project);
  return declared?.kind === "namePattern" ? declared : undefined;
}

/** An expression, or the initial value of the variable that it names. */
export function originOf(expression: Expression, project: Project): Expression {
  return withoutParentheses(bindingOf(expression, project)?.value ?? expression);
}

/** The same, where only a constant is looked through: a variable may have another value by now. */
export function valueOf(expression: Expression, project: Project): Expression {
  const declaration = variableOf(expression, project)?.parent?.parent;
  const isConstant = declaration?.kind === "variable" && declaration.keyword === "let";
  return isConstant ? originOf(expression, project) : withoutParentheses(expression);
}

/** The uses of a variable or property in all files. */
export function usesOf(variable: NamePattern, project: Project): Expression[] {
  return project.swiftFiles
    .flatMap((file) => file.uses(variable.name.text, "identifier", "member"))
    .filter((use) => variableOf(use, project) === variable);
}

/** The call that has an expression as an argument. */
export function callTaking(expression: Expression, project: Project): DispatchCall | undefined {
  const call = expression.parent?.kind === "argument" ? expression.parent.parent : undefined;
  return call?.kind === "call" ? asCall(call, project) : undefined;
}
