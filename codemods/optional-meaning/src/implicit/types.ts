import {
  callOf,
  withParentheses,
  type Expression,
  type NamedTypeNode,
  type Postfix,
  type Project,
  type Rule,
  type Span,
} from "@swift-codemods/core";
import { declarationTypedBy, LONG_NAME } from "./places.ts";
import { implicitTypesIn } from "./survey.ts";

export const NOT_A_TYPE = "T! is no longer a type of its own";

export function markOf({ end }: Span): Span {
  return { start: end - 1, end };
}

/** A `T!` that is not the whole type of a declaration becomes `T?`. */
export const nestedTypes: Rule = (context) => {
  const { file, project, edit } = context;
  for (const type of implicitTypesIn(file)) {
    if (type.kind === "namedType") respell(type, context);
    else if (!declarationTypedBy(type) && type.parent?.kind !== "cast")
      edit.replace(markOf(type), "?", NOT_A_TYPE);
  }
  for (const node of file.uses(LONG_NAME, "identifier"))
    if (!project.declaresType(LONG_NAME, node)) edit.replace(node.name, "Optional", NOT_A_TYPE);
  // In `[Int!]()` and `(T!).self` the type is written as an expression.
  for (const node of file.all("postfix"))
    if (node.operator.text === "!" && namesType(node, project)) edit.replace(node.operator, "?", NOT_A_TYPE);
};

function respell(type: NamedTypeNode, { project, edit }: Parameters<Rule>[0]): void {
  if (project.declaresType(LONG_NAME, type)) return;
  const [wrapped] = type.typeArguments;
  if (!wrapped || !declarationTypedBy(type)) {
    edit.replace(type.name, "Optional", NOT_A_TYPE);
    return;
  }
  const needsParentheses = wrapped.kind === "functionType" || wrapped.kind === "compositionType";
  const joined = edit.together(type);
  joined.replace({ start: type.start, end: wrapped.start }, needsParentheses ? "(" : "", NOT_A_TYPE);
  joined.replace({ start: wrapped.end, end: type.end }, needsParentheses ? ")!" : "!", NOT_A_TYPE);
}

/** A property may be called `URL` too, so only the place proves a type. */
function namesType(node: Postfix, project: Project): boolean {
  const { parent } = withParentheses(node);
  const isMetatype = parent?.kind === "member" && parent.name.text === "self";
  return (isMetatype || isInCalledLiteral(node)) && project.typeMadeBy(node.operand) !== undefined;
}

function isInCalledLiteral({ parent }: Expression): boolean {
  if (parent?.kind !== "array" && parent?.kind !== "dictionary") return false;
  return callOf(parent) !== undefined || isInCalledLiteral(parent);
}
