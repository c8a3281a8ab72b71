/**
 * The grammar ranks calls, member accesses and casts below the binary operators, so it reads `a + b.c()` as
 * `(a + b).c()`. An expression is therefore laid out flat again, and folded by Swift's own rules.
 */
import type { Expression, Name, Span } from "../../ast/index.ts";
import type { RawNode } from "../grammar.ts";
import { lowerCallSuffix, lowerKeyPathSteps, lowerPrimary } from "./expressions.ts";
import { foldPieces, type Piece } from "./folding.ts";
import { nameAt, parent, Reader, required } from "./reader.ts";
import { readType } from "./types.ts";

/** Lowers one expression. It may be several siblings, because the `?` of a chain is not nested. */
export function lowerExpression(text: string, nodes: readonly RawNode[]): Expression {
  const [first] = nodes;
  if (nodes.length === 1 && first?.type === "simple_identifier") return lowerPrimary(text, first);
  // From right to left, with a stack of our own, since a long chain is as deep as it is long.
  const pieces: Piece[] = [];
  const pending: (RawNode | Piece)[] = [...nodes];
  for (let item = pending.pop(); item; item = pending.pop()) {
    if ("role" in item) pieces.push(item);
    else for (const part of unfold(text, item)) pending.push(part);
  }
  return foldPieces(withDoubleMarks(text, pieces.reverse()));
}

/** The grammar takes the marks of `a[0]!![1]` and `a[0]??.b` for an infix operator before a literal or an implicit member. */
function withDoubleMarks(text: string, pieces: Piece[]): Piece[] {
  for (let at = pieces.length - 2; at > 0; at--) {
    const [piece, next, name] = [pieces[at], pieces[at + 1], pieces[at + 2]];
    if (piece?.role !== "infix" || !/^[?!]{2}$/.test(piece.operator.text)) continue;
    const { start, end } = piece.operator;
    if (/\s/.test(text.charAt(start - 1)) || !/[[.]/.test(text.charAt(end))) continue;
    const marks = maskedPostfixes(text, piece.operator);
    if (next?.role === "member") pieces.splice(at, 1, ...marks);
    else if (next?.role === "prefix" && name?.role === "operand" && name.value.kind === "identifier")
      pieces.splice(at, 3, ...marks, { role: "member", start: end, name: name.value.name });
    else if (next?.role === "operand" && next.value.kind === "array") {
      const list = next.value.elements.map(
        (value) =>
          ({
            kind: "argument",
            parent,
            start: value.start,
            end: value.end,
            value,
            isTrailing: false,
          }) as const,
      );
      pieces.splice(at, 2, ...marks, { role: "subscript", arguments: list, end: next.value.end });
    }
  }
  return pieces;
}

function operatorOf(text: string, { children }: RawNode, index: number): Name {
  return nameAt(text, required(children.at(index)));
}

function afterOperand({ children }: RawNode): number {
  let index = 1;
  while (children[index]?.type === "?") index++;
  return index;
}

/** A node's children, with one piece in place of some. */
function replacing({ children }: RawNode, index: number, count: number, piece: Piece): (RawNode | Piece)[] {
  return (children as readonly (RawNode | Piece)[]).toSpliced(index, count, piece);
}

/** The two operators of `count!++`. */
function maskedPostfixes(text: string, { start, end }: Span): Piece[] {
  const spans = [
    { start, end: start + 1 },
    { start: start + 1, end },
  ];
  return spans.map((span) => ({ role: "postfix", operator: nameAt(text, span) }));
}

function unfold(text: string, node: RawNode): readonly (RawNode | Piece)[] {
  const { children } = node;
  switch (node.type) {
    case "directly_assignable_expression":
    case "call_expression":
    case "constructor_expression":
      return children;
    case "navigation_expression":
      return children[0]?.type === "("
        ? children.filter(({ type }) => type !== "(" && type !== ")")
        : children;
    case "navigation_suffix":
      if (/^[!?]/.test(text.charAt(node.start))) return maskedPostfixes(text, node);
      return [{ role: "member", start: node.start, name: operatorOf(text, node, -1) }];
    case "call_suffix":
    case "constructor_suffix":
      return lowerCallSuffix(text, node);
    case "?":
      return [{ role: "postfix", operator: nameAt(text, node) }];
    case "assignment":
    case "additive_expression":
    case "bitwise_operation":
    case "comparison_expression":
    case "conjunction_expression":
    case "disjunction_expression":
    case "equality_expression":
    case "infix_expression":
    case "multiplicative_expression":
    case "nil_coalescing_expression":
    case "range_expression": {
      const at = afterOperand(node);
      return replacing(node, at, 1, { role: "infix", operator: operatorOf(text, node, at) });
    }
    case "postfix_expression":
    case "open_end_range_expression":
      return replacing(node, -1, 1, { role: "postfix", operator: operatorOf(text, node, -1) });
    case "prefix_expression":
    case "open_start_range_expression":
    case "value_parameter_pack":
    case "value_pack_expansion":
      return replacing(node, 0, 1, { role: "prefix", operator: operatorOf(text, node, 0) });
    case "try_expression":
    case "await_expression": {
      const operator = operatorOf(text, node, 0);
      // The mask of a case's `where`
      if (text.startsWith("where", operator.start - 1)) return children.slice(1);
      return replacing(node, 0, 1, { role: "effect", operator });
    }
    case "key_path_expression":
      return [{ role: "prefix", operator: operatorOf(text, node, 0) }, ...lowerKeyPathSteps(text, node)];
    case "as_expression":
    case "check_expression": {
      const at = afterOperand(node);
      const type = readType(text, new Reader(children, at + 1));
      return replacing(node, at, Infinity, { role: "cast", operator: operatorOf(text, node, at), type });
    }
    case "ternary_expression": {
      const at = afterOperand(node) - 1;
      const colon = children.findIndex((child) => child.type === ":");
      const then = lowerExpression(text, children.slice(at + 1, colon));
      return replacing(node, at, colon + 1 - at, {
        role: "ternary",
        operator: operatorOf(text, node, at),
        then,
      });
    }
    default:
      return [{ role: "operand", value: lowerPrimary(text, node) }];
  }
}
