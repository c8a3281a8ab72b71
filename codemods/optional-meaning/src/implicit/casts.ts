import {
  fileOf,
  withParentheses,
  type Cast,
  type Expression,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { needsValue } from "../needs-value.ts";
import { markOf, NOT_A_TYPE } from "./types.ts";

/** The cast of `value as T!`. The tree has the `!` either in the type, or as an operator after the cast. */
export function implicitCastOf(node: Expression): Cast | undefined {
  if (node.kind === "cast")
    return node.type.kind === "optionalType" && node.type.isImplicit ? node : undefined;
  const isMarked = node.kind === "postfix" && node.operator.text === "!";
  return isMarked && node.operand.kind === "cast" ? node.operand : undefined;
}

/** `as T!` gave a `T?`, and unwrapped it where its place took no optional. */
export const implicitCasts: Rule = ({ file, project, edit, report }) => {
  for (const cast of file.all("cast")) {
    const node = cast.parent?.kind === "postfix" ? cast.parent : cast;
    if (!implicitCastOf(node)) continue;
    const mark = markOf(node);
    const operator = cast.operator.text;
    const gives = operator === "as" || operator === "as!";
    const isUnwrapped = gives && needsValue(node, project);
    const isInDoubt = gives && !isUnwrapped && isForUnknownParameter(node, project);
    const isNeverNil =
      operator === "as" && (project.typeOf(cast.value).kind === "nominal" || isStringConstant(cast, project));

    // A forced cast to T traps on nil, as the unwrapping did.
    if ((isUnwrapped && operator === "as!") || ((isUnwrapped || isInDoubt) && isNeverNil)) {
      edit.remove(mark, NOT_A_TYPE);
      continue;
    }
    const joined = edit.together(node);
    joined.replace(mark, "?", NOT_A_TYPE);
    const place = withParentheses(node);
    if (isUnwrapped && place === node) joined.wrap(node, "(", ")!", NOT_A_TYPE);
    else if (isUnwrapped) joined.insertAfter(place, "!", NOT_A_TYPE);
    else if (isInDoubt)
      report(
        mark,
        "This cast now gives a plain optional. Unwrap it if the parameter takes none.",
        FINDINGS["cast-gives-optional"],
      );
  }
};

/** A framework's constant such as `kAXTitleAttribute`, most of which the SDK's table leaves out. */
function isStringConstant({ value, type }: Cast, project: Project): boolean {
  return (
    value.kind === "identifier" &&
    /^k[A-Z]/.test(value.name.text) &&
    !project.referenceOf(value) &&
    /^(CF|NS)?String!?$/.test(fileOf(type).textOf(type))
  );
}

function isForUnknownParameter(node: Expression, project: Project): boolean {
  const argument = withParentheses(node).parent;
  if (argument?.kind !== "argument" || argument.parent?.kind !== "call") return false;
  const callees = project.calleesOf(argument.parent);
  return callees.length === 0 || callees.some((callee) => !("declaration" in callee));
}
