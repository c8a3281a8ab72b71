/**
 * The grammar ranks calls, member accesses and casts below the binary operators, so it reads `a + b.c()` as
 * `(a + b).c()`. An expression is therefore laid out flat again, and folded by Swift's own rules.
 */
import type { Expression } from "../ast/index.ts";
import type { RawNode } from "../grammar.ts";
import { lowerCallSuffix, lowerKeyPathSteps, lowerPrimary } from "./expressions.ts";
import { foldPieces, type Piece } from "./folding.ts";
import { nameAt, Reader, required } from "./reader.ts";
import { readType } from "./types.ts";

const BINARY = new Set<RawNode["type"]>([
  "assignment",
  "additive_expression",
  "bitwise_operation",
  "comparison_expression",
  "conjunction_expression",
  "disjunction_expression",
  "equality_expression",
  "infix_expression",
  "multiplicative_expression",
  "nil_coalescing_expression",
  "range_expression",
]);

/** Lowers one expression. It may be several siblings, because the `?` of a chain is not nested. */
export function lowerExpression(text: string, nodes: readonly RawNode[]): Expression {
  const pieces: Piece[] = [];
  // A stack of our own, since a long chain is as deep as it is long.
  const pending: (RawNode | Piece)[] = nodes.toReversed();
  for (let item = pending.pop(); item; item = pending.pop()) {
    if ("role" in item) pieces.push(item);
    else pending.push(...unfold(text, item).reverse());
  }
  return foldPieces(pieces);
}

function unfold(text: string, node: RawNode): (RawNode | Piece)[] {
  const { children } = node;
  const operatorAt = (index: number) => nameAt(text, required(children.at(index)));
  const afterOperand = () => children.findIndex((child, index) => index > 0 && child.type !== "?");
  if (BINARY.has(node.type)) {
    const at = afterOperand();
    return [...children.slice(0, at), { role: "infix", operator: operatorAt(at) }, ...children.slice(at + 1)];
  }
  switch (node.type) {
    case "directly_assignable_expression":
    case "call_expression":
    case "constructor_expression":
      return [...children];
    case "navigation_expression":
      return children.filter((child) => child.type !== "(" && child.type !== ")");
    case "navigation_suffix":
      return [{ role: "member", start: node.start, name: operatorAt(-1) }];
    case "call_suffix":
    case "constructor_suffix":
      return lowerCallSuffix(text, node);
    case "?":
      return [{ role: "postfix", operator: nameAt(text, node) }];
    case "postfix_expression":
    case "open_end_range_expression":
      return [...children.slice(0, -1), { role: "postfix", operator: operatorAt(-1) }];
    case "prefix_expression":
    case "open_start_range_expression":
    case "value_parameter_pack":
    case "value_pack_expansion":
      return [{ role: "prefix", operator: operatorAt(0) }, ...children.slice(1)];
    case "try_expression":
    case "await_expression":
      return [{ role: "effect", operator: operatorAt(0) }, ...children.slice(1)];
    case "key_path_expression":
      return [{ role: "prefix", operator: operatorAt(0) }, ...lowerKeyPathSteps(text, node)];
    case "as_expression":
    case "check_expression": {
      const at = afterOperand();
      const type = readType(text, new Reader(children.slice(at + 1)));
      return [...children.slice(0, at), { role: "cast", operator: operatorAt(at), type }];
    }
    case "ternary_expression": {
      const at = afterOperand() - 1;
      const colon = children.findIndex((child) => child.type === ":");
      const then = lowerExpression(text, children.slice(at + 1, colon));
      return [
        ...children.slice(0, at),
        { role: "ternary", operator: operatorAt(at), then },
        ...children.slice(colon + 1),
      ];
    }
    default:
      return [{ role: "operand", value: lowerPrimary(text, node) }];
  }
}
