/** Operators that numbers had and typed constants lack. */
import {
  fileOf,
  hasNoEffects,
  isOptionalChain,
  type Binary,
  type Expression,
  type Output,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { removedBy } from "../flow/destinations.ts";
import type { Ends } from "../flow/ends.ts";
import { initializerOf, suffixed } from "./spellings.ts";

const SET_METHODS: Readonly<Record<string, string>> = {
  "|=": "insert",
  "&=": "formIntersection",
  "^=": "formSymmetricDifference",
};

const isUnion = (node: Expression | Binary["parent"]): node is Binary =>
  node?.kind === "binary" && node.operator.text === "|";

function operandsOf(node: Expression): Expression[] {
  return isUnion(node) ? [...operandsOf(node.left), node.right] : [node];
}

export function respell(operation: Binary, ends: Ends, { edit, report }: Output): void {
  const { left, right, operator } = operation;
  const constants = ends.of(left)?.form.constants;
  if (!constants) return;
  const between = (end: Expression) => ({ start: left.end, end: end.start });
  const joined = edit.together(operation);
  const reason = `${constants.name} has no ${operator.text}`;
  if (operator.text === "|") {
    if (isUnion(operation.parent) && ends.of(operation.parent)?.form.constants) return;
    spellUnion(operation, ends, joined, reason);
    return;
  }
  if (!operator.text.endsWith("=") || (constants.isNumeric && /^[-+]=$/.test(operator.text))) return;
  const removed = removedBy(operation, ends);
  const method = constants.isOptionSet ? (removed ? "remove" : SET_METHODS[operator.text]) : undefined;
  if (method) {
    joined.replace(between(removed ?? right), `.${method}(`, reason);
    joined.insertAfter(operation, ")", reason);
  } else if (hasNoEffects(left) && !isOptionalChain(left)) {
    const [open, close] = suffixed(right, "");
    const old = `${fileOf(left).textOf(left)}.rawValue ${operator.text.slice(0, -1)} `;
    joined.replace(between(right), ` = ${initializerOf(constants)}${old}${open}`, reason);
    joined.insertAfter(operation, `${close})`, reason);
  } else
    report(
      operator,
      `${reason}. Assign a new ${constants.name}, made from the rawValue of this one.`,
      FINDINGS["compound-assignment"],
    );
}

/** `a | b` becomes `[a, b]` where its place gives the type, and `a.union(b)` elsewhere. */
function spellUnion(union: Binary, ends: Ends, edit: Output["edit"], reason: string): void {
  const operands = operandsOf(union);
  const { parent } = union;
  const isAssigned =
    parent?.kind === "binary" && parent.operator.text === "=" && ends.of(parent.left)?.form.constants;
  const isList = isAssigned && operands.every((each) => ends.isSdkConstant(each));
  for (const [at, operand] of operands.entries()) {
    const previous = operands[at - 1];
    if (previous)
      edit.replace(
        { start: previous.end, end: operand.start },
        isList ? ", " : at > 1 ? ").union(" : ".union(",
        reason,
      );
  }
  edit.wrap(union, isList ? "[" : "", isList ? "]" : ")", reason);
}
