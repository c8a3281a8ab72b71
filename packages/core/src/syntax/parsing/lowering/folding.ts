import { kept, NONE } from "../../../support/collections.ts";
import type { Argument, Expression, Name, TypeNode } from "../../ast/index.ts";
import { isRightAssociative, precedenceOf } from "../../precedence.ts";
import { Misparse, parent, required } from "./reader.ts";
import { asTypeArgument } from "./types.ts";

/** One part of an expression that is laid out flat. */
export type Piece =
  | { role: "operand"; value: Expression }
  | { role: "prefix" | "postfix" | "infix" | "effect"; operator: Name }
  | { role: "member"; start: number; name: Name }
  | { role: "call" | "subscript" | "typeArguments"; arguments: Argument[]; end: number }
  | { role: "cast"; operator: Name; type: TypeNode }
  | { role: "ternary"; operator: Name; then: Expression };

/** Builds an expression's tree by Swift's precedence. */
export function foldPieces(pieces: Piece[]): Expression {
  const [first] = pieces;
  if (pieces.length === 1 && first?.role === "operand") return first.value;
  const folder = new Folder(pieces);
  const expression = folder.fold(0);
  if (!folder.isDone) throw new Misparse();
  return expression;
}

class Folder {
  // Plain fields, as in `Reader`.
  declare private index: number;
  declare private readonly pieces: Piece[];

  constructor(pieces: Piece[]) {
    this.pieces = pieces;
    this.index = 0;
  }

  get isDone(): boolean {
    return this.index === this.pieces.length;
  }

  /** Folds operators that bind at least as tightly as `minimum`. */
  fold(minimum: number): Expression {
    let left = this.unary(minimum);
    for (let piece; (piece = this.pieces[this.index]);) {
      if (piece.role !== "infix" && piece.role !== "cast" && piece.role !== "ternary") break;
      const { operator } = piece;
      const precedence = precedenceOf(operator.text);
      if (precedence < minimum) break;
      this.index++;
      if (piece.role === "cast") {
        const type = this.qualified(piece.type);
        left = this.suffixed({
          kind: "cast",
          parent,
          start: left.start,
          end: type.end,
          value: left,
          operator,
          type,
        });
        continue;
      }
      const right = this.fold(isRightAssociative(operator.text) ? precedence : precedence + 1);
      left =
        piece.role === "ternary"
          ? {
              kind: "ternary",
              parent,
              start: left.start,
              end: right.end,
              condition: left,
              then: piece.then,
              otherwise: right,
            }
          : { kind: "binary", parent, start: left.start, end: right.end, left, operator, right };
    }
    return left;
  }

  /** The grammar may end the type of `a as? A.B` at its first name. */
  private qualified(base: TypeNode): TypeNode {
    const piece = this.pieces[this.index];
    if (piece?.role !== "member" || piece.start !== base.end) return base;
    this.index++;
    const { name } = piece;
    return this.qualified({
      kind: "namedType",
      parent,
      start: base.start,
      end: name.end,
      base,
      name,
      typeArguments: NONE,
    });
  }

  private unary(minimum: number): Expression {
    const piece = required(this.pieces[this.index++]);
    switch (piece.role) {
      case "operand":
        return this.prefixedParentheses(piece.value) ?? this.suffixed(piece.value);
      case "member":
        return this.suffixed(implicitMember(piece.start, piece.name));
      case "prefix":
      case "effect": {
        const { operator } = piece;
        if (operator.text === ".") return this.suffixed(implicitMember(operator.start, this.nextName()));
        // `try` and `await` cover everything to their right. In a condition, a `try?` may stand as a prefix operator.
        const isEffect = piece.role === "effect" || operator.text.startsWith("try");
        const operand = isEffect ? this.fold(minimum) : this.unary(minimum);
        return { kind: "prefix", parent, start: operator.start, end: operand.end, operator, operand };
      }
      default:
        throw new Misparse();
    }
  }

  /** The grammar reads `-(a + b)` as a call of `-`. */
  private prefixedParentheses(callee: Expression): Expression | undefined {
    const next = this.pieces[this.index];
    if (callee.kind !== "identifier" || next?.role !== "call" || !/^[-+~!]$/.test(callee.name.text))
      return undefined;
    const [first, ...others] = next.arguments;
    if (!first?.value || first.label || first.isTrailing || others.length > 0) return undefined;
    this.index++;
    const { start, end, name: operator } = callee;
    const inner = { kind: "parenthesized", parent, start: end, end: next.end, value: first.value } as const;
    const operand = this.suffixed(inner);
    return { kind: "prefix", parent, start, end: operand.end, operator, operand };
  }

  /** The name after a leading dot. */
  private nextName(): Name {
    const piece = this.pieces[this.index];
    if (piece?.role !== "operand" || piece.value.kind !== "identifier") throw new Misparse();
    this.index++;
    return piece.value.name;
  }

  /** The grammar reads `Box<Int>.self`, `Box<[A]> { }` and `Box<List<A.B>>(x)` as comparisons. Stops at the `>`. */
  private specialized(base: Expression): Expression | undefined {
    const opener = this.pieces[this.index];
    if (opener?.role !== "infix" || opener.operator.text !== "<" || opener.operator.start !== base.end)
      return undefined;
    if ((base.kind !== "identifier" && base.kind !== "member") || !/^_*[A-Z]/.test(base.name.text))
      return undefined;
    const { type, at } = this.typeArgument(this.index + 1) ?? {};
    if (!type || at === undefined) return undefined;
    const [closer, next, name] = this.pieces.slice(at, at + 3);
    if (closer?.role !== "infix") return undefined;

    if (
      next?.role === "prefix" &&
      next.operator.text === "." &&
      name?.role === "operand" &&
      name.value.kind === "identifier"
    ) {
      this.pieces.splice(at + 1, 2, { role: "member", start: next.operator.start, name: name.value.name });
    } else if (next?.role === "operand" && next.value.kind === "tuple") {
      this.pieces[at + 1] = { role: "call", arguments: [...next.value.elements], end: next.value.end };
    } else if (next?.role === "operand" && ["parenthesized", "closure"].includes(next.value.kind)) {
      const value = next.value.kind === "parenthesized" ? next.value.value : next.value;
      const isTrailing = value === next.value;
      const { end } = next.value;
      this.pieces[at + 1] = {
        role: "call",
        arguments: [{ kind: "argument", parent, start: value.start, end: value.end, value, isTrailing }],
        end,
      };
    } else {
      return undefined;
    }
    this.index = at;
    return { ...base, end: closer.operator.end, typeArguments: [type] };
  }

  /** Reads `A.B>` or `A<B<C>>>`, and stops at the piece that closes them all. */
  private typeArgument(from: number, depth = 1): { type: TypeNode; at: number } | undefined {
    if (this.pieces[from]?.role !== "operand") return undefined;
    let at = from + 1;
    while (this.pieces[at]?.role === "member") at++;
    const type = asTypeArgument(foldPieces(this.pieces.slice(from, at)));
    const next = this.pieces[at];
    if (!type || next?.role !== "infix") return undefined;
    if (next.operator.text === ">".repeat(depth)) return { type, at };
    if (type.kind !== "namedType") return undefined;
    const inner =
      next.operator.text === "<" && next.operator.start === type.end
        ? this.typeArgument(at + 1, depth + 1)
        : undefined;
    return inner && { type: { ...type, end: inner.type.end + 1, typeArguments: [inner.type] }, at: inner.at };
  }

  private suffixed(operand: Expression): Expression {
    for (let base = operand; ; this.index++) {
      const piece = this.pieces[this.index];
      const { start } = base;
      switch (piece?.role) {
        case "member":
          base = {
            kind: "member",
            parent,
            start,
            end: piece.name.end,
            base,
            name: piece.name,
            typeArguments: NONE,
          };
          break;
        case "call":
          base = called(base, piece.arguments, piece.end);
          break;
        case "subscript":
          base = { kind: "subscript", parent, start, end: piece.end, base, arguments: kept(piece.arguments) };
          break;
        case "typeArguments":
          if (base.kind !== "identifier" && base.kind !== "member") throw new Misparse();
          base = {
            ...base,
            end: piece.end,
            typeArguments: piece.arguments.map(({ value }) => required(asTypeArgument(required(value)))),
          };
          break;
        case "postfix":
          base = {
            kind: "postfix",
            parent,
            start,
            end: piece.operator.end,
            operand: base,
            operator: piece.operator,
          };
          break;
        default: {
          const specialized = this.specialized(base);
          if (!specialized) return base;
          base = specialized;
        }
      }
    }
  }
}

function implicitMember(start: number, name: Name): Expression {
  return { kind: "member", parent, start, end: name.end, name, typeArguments: NONE };
}

/** The grammar sometimes reads `f(x) { … }` as two calls. */
function called(callee: Expression, list: Argument[], end: number): Expression {
  if (callee.kind === "call" && list[0]?.isTrailing && !callee.arguments.at(-1)?.isTrailing) {
    return { ...callee, end, arguments: [...callee.arguments, ...list] };
  }
  return { kind: "call", parent, start: callee.start, end, callee, arguments: kept(list) };
}
