import type { Binary, Closure, Expression, Postfix, Prefix, Tuple } from "../../syntax/ast/index.ts";
import { isUnsettled } from "../generics/conformance.ts";
import { isBuiltIn, isKnown, nominalOf, optional, UNKNOWN, unwrapped, type Type } from "../types.ts";
import { agreed, completed } from "./agreement.ts";
import { resultOfCall } from "./calls.ts";
import { expectedTypeOf } from "./context.ts";
import {
  adapts,
  ARITHMETIC,
  coreOf,
  isImplicitMember,
  isOpenArithmetic,
  literalKindOf,
  RANGES,
} from "./flexible.ts";
import type { Inference } from "./inference.ts";
import { literalInContext } from "./literals.ts";
import { resultOf } from "./resolution.ts";

/** What its place makes of an expression that has a type of its own only by default, or only in part. */
export function typeInContext(node: Expression, own: Type, inference: Inference): Type {
  const core = coreOf(node);
  if (core !== node) return inference.typeOf(core);
  const expected = () => expectedTypeOf(node, inference);
  if (literalKindOf(node) === "nil" && isCompared(node)) return UNKNOWN;
  if (isNumberForUnknown(node, expected, inference)) return UNKNOWN;
  if (node.kind === "ternary" && adapts(node) && expected().kind === "optional")
    return nominalOf(expected())?.kind === "protocol" ? own : expected();
  if (literalKindOf(node) || node.kind === "array" || node.kind === "dictionary")
    return literalInContext(node, own, expected(), inference);
  switch (node.kind) {
    case "call":
    case "subscript": {
      if (!inference.resolutionOf(node)?.isOpen) return own;
      const solutions = () => inference.solutionsOf(node);
      return node.kind === "call"
        ? resultOfCall(node, solutions, inference)
        : agreed(solutions().map(resultOf));
    }
    case "closure":
      return closureInContext(node, own, unwrapped(expected()));
    case "tuple":
      return tupleInContext(node, own, unwrapped(expected()), inference);
    case "ternary":
      return adapts(node) ? agreed([node.then, node.otherwise].map((each) => inference.typeOf(each))) : own;
    case "binary":
    case "prefix":
    case "postfix":
      return operationInContext(node, own, expected, inference);
    default:
      return own;
  }
}

function operationInContext(
  node: Binary | Prefix | Postfix,
  own: Type,
  expected: () => Type,
  inference: Inference,
): Type {
  const { text } = node.operator;
  const first = node.kind === "binary" ? node.left : node.operand;
  if (text === "try?") return isKnown(own) ? own : completed(own, optional(inference.typeOf(first)));
  if (RANGES.has(text) && own.kind === "nominal" && adapts(node.kind === "binary" ? node : first))
    return { ...own, typeArguments: [inference.typeOf(first)] };
  if (
    text === "??" &&
    first.kind === "call" &&
    own.kind !== "optional" &&
    inference.typeOf(first) !== inference.ownTypeOf(first)
  )
    return node.kind === "binary" && adapts(node.right) ? unwrapped(inference.typeOf(first)) : own;
  // In `.now() + delay` and `2 * .pi`, the place decides which operator is meant.
  if (!ARITHMETIC.has(text) || !(isImplicitMember(first) || isOpenArithmetic(node))) return own;
  const wanted = unwrapped(expected());
  return wanted.kind === "unknown" || nominalOf(wanted)?.kind === "protocol" ? own : wanted;
}

/** An optional is compared with a nil of a private type. */
function isCompared({ parent }: Expression): boolean {
  return parent?.kind === "binary" && /^[=!]=$/.test(parent.operator.text);
}

/** A number takes the type of its parameter or of the other operand, which the model may not know. */
function isNumberForUnknown(node: Expression, expected: () => Type, inference: Inference): boolean {
  const literal = literalKindOf(node);
  const { parent } = node;
  if (literal !== "integer" && literal !== "float") return false;
  const call = parent?.kind === "argument" ? parent.parent : undefined;
  if (call?.kind === "call") return inference.solutionsOf(call).length > 0 && isUnsettled(expected());
  if (parent?.kind !== "binary" || /<<|>>/.test(parent.operator.text)) return false;
  const other = node === parent.left ? parent.right : parent.left;
  return !adapts(other) && isUnsettled(inference.ownTypeOf(other)) && isUnsettled(expected());
}

/** Each element is converted where it stands. */
function tupleInContext(node: Tuple, own: Type, wanted: Type, inference: Inference): Type {
  if (own.kind !== "tuple") return own;
  const elements = node.elements.map(({ value }) => (value ? inference.typeOf(value) : UNKNOWN));
  if (wanted.kind !== "tuple" || wanted.elements.length !== elements.length) return { ...own, elements };
  const labels =
    node.parent?.kind === "ternary" ? own.labels : own.labels.map((label, at) => label ?? wanted.labels[at]);
  return completed({ ...wanted, labels }, { ...own, elements });
}

function closureInContext(closure: Closure, own: Type, expected: Type): Type {
  if (own.kind !== "function" || expected.kind !== "function") return own;
  const parameters = own.parameters.length === 0 ? expected.parameters : own.parameters;
  const isWritten = closure.returns !== undefined || isBuiltIn(own.returns, "Never");
  return { ...own, parameters, returns: isWritten ? own.returns : completed(expected.returns, own.returns) };
}
