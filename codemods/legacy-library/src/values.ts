/** What the code shows of where a value comes from. */
import {
  bindingOf,
  declarationOf,
  enclosing,
  fileOf,
  isUnwrapping,
  needsParentheses,
  withoutParentheses,
  type Expression,
  type NamePattern,
  type NameUse,
  type Node,
  type Parameter,
  type Project,
  type Span,
} from "@swift-codemods/core";

export type Variable = NamePattern | Parameter;

export function isName(node: Node): node is NameUse {
  return node.kind === "identifier" || node.kind === "member";
}

/** The last name of `a` or `a.b`, and the empty string for anything else. */
export function nameOf(node: Node): string {
  return isName(node) ? node.name.text : "";
}

export function baseOf(node: Node): Expression | undefined {
  return node.kind === "member" ? node.base : undefined;
}

/** The local, parameter or property of the project's that a name means. */
export function variableOf(node: Node, project: Project): Variable | undefined {
  const declared = declarationOf(node, project);
  return declared?.kind === "namePattern" || declared?.kind === "parameter" ? declared : undefined;
}

/** The value that a variable is declared with, also by `if let`. */
export function initialValueOf(node: Node, project: Project): Expression | undefined {
  return bindingOf(node, project)?.value;
}

/** The mentions of a variable in one file. */
export function mentionsOf(variable: Variable, place: Node, project: Project): NameUse[] {
  const scope = variable.kind === "parameter" ? variable.parent : enclosing(variable, "block");
  return fileOf(place)
    .uses(variable.name.text, "identifier", "member")
    .filter(({ start }) => !scope || (scope.start <= start && start < scope.end))
    .filter((mention) => variableOf(mention, project) === variable);
}

/** What is left without parentheses, `!` and `?`. */
export function coreOf(expression: Expression): Expression {
  const inner = withoutParentheses(expression);
  return isUnwrapping(inner) ? coreOf(inner.operand) : inner;
}

export function isAssigned(node: Node): boolean {
  const { parent } = node;
  return parent?.kind === "binary" && parent.left === node && /^[-+*/%]?=$/.test(parent.operator.text);
}

export function between(one: Span, other: Span): Span {
  return { start: one.end, end: other.start };
}

/** What follows an inner node up to the end of an outer one. */
export function restOf(outer: Span, inner: Span): Span {
  return { start: inner.end, end: outer.end };
}

/** The parentheses, if any, that code with an operator at its top needs in place of an expression. */
export function parenthesesAt(place: Expression, operator: string): readonly [string, string] {
  // Few readers know how tightly `??` binds.
  const isUnclear =
    operator === "??" && place.parent?.kind === "binary" && place.parent.operator.text !== "=";
  return isUnclear || needsParentheses(place, operator) ? ["(", ")"] : ["", ""];
}

/** The comments in a span that is to be replaced, as text to put after the replacement. */
export function commentsOf(span: Span, place: Node): string {
  const file = fileOf(place);
  return file
    .commentsIn(span)
    .map((comment) => {
      const text = file.textOf(comment);
      return text.startsWith("//") ? ` ${text}${file.lineBreak}${file.indentationAt(span.end)}` : `${text} `;
    })
    .join("");
}
