import type { Name, NodeOf } from "./base.ts";
import type { Parameter } from "./declarations.ts";
import type { Block, If, Switch } from "./statements.ts";
import type { TypeNode } from "./types.ts";

/** Any bare name: a value, a type, `self`, `super` or `$0`. */
export interface Identifier extends NodeOf<"identifier"> {
  readonly name: Name;
  readonly typeArguments: readonly TypeNode[];
}

/** `base.name`. An implicit member, `.name`, has no base. */
export interface MemberAccess extends NodeOf<"member"> {
  readonly base?: Expression;
  readonly name: Name;
  readonly typeArguments: readonly TypeNode[];
}

/** An argument or a tuple's element. The labels of `move(from:to:)` are arguments with no value. */
export interface Argument extends NodeOf<"argument"> {
  readonly label?: Name;
  readonly value?: Expression;
  readonly isTrailing: boolean;
}

export interface Call extends NodeOf<"call"> {
  readonly callee: Expression;
  readonly arguments: readonly Argument[];
}

export interface Subscript extends NodeOf<"subscript"> {
  readonly base: Expression;
  readonly arguments: readonly Argument[];
}

/** Assignments too. The tree follows Swift's precedence. */
export interface Binary extends NodeOf<"binary"> {
  readonly left: Expression;
  readonly operator: Name;
  readonly right: Expression;
}

/** Also `try`, `try?`, `try!`, `await`, `&`, and the backslash of a key path. */
export interface Prefix extends NodeOf<"prefix"> {
  readonly operator: Name;
  readonly operand: Expression;
}

/** Also the `!` that unwraps, and the `?` of an optional chain. */
export interface Postfix extends NodeOf<"postfix"> {
  readonly operand: Expression;
  readonly operator: Name;
}

/** `as`, `as?`, `as!` or `is`. */
export interface Cast extends NodeOf<"cast"> {
  readonly value: Expression;
  readonly operator: Name;
  readonly type: TypeNode;
}

export interface Ternary extends NodeOf<"ternary"> {
  readonly condition: Expression;
  readonly then: Expression;
  readonly otherwise: Expression;
}

export interface Parenthesized extends NodeOf<"parenthesized"> {
  readonly value: Expression;
}

export interface Tuple extends NodeOf<"tuple"> {
  readonly elements: readonly Argument[];
}

export interface Literal extends NodeOf<"literal"> {
  readonly literal: "integer" | "float" | "boolean" | "nil" | "regex";
}

export interface StringLiteral extends NodeOf<"string"> {
  /** The text between the quotes, as written. Absent if it has interpolations. */
  readonly value?: string;
  readonly interpolations: readonly Argument[];
}

export interface ArrayLiteral extends NodeOf<"array"> {
  readonly elements: readonly Expression[];
}

export interface DictionaryLiteral extends NodeOf<"dictionary"> {
  readonly keys: readonly Expression[];
  readonly values: readonly Expression[];
}

export interface Capture extends NodeOf<"capture"> {
  readonly name: Name;
  readonly isWeak: boolean;
  readonly value?: Expression;
}

export interface Closure extends NodeOf<"closure"> {
  readonly captures: readonly Capture[];
  readonly parameters: readonly Parameter[];
  readonly returns?: TypeNode;
  readonly body: Block;
}

/** A type with no expression syntax of its own, such as `[String: Int]` in `[String: Int]()`. */
export interface TypeExpression extends NodeOf<"typeExpression"> {
  readonly type: TypeNode;
}

/** `#selector(…)`, `#keyPath(…)`, `#available(…)`, `#file` or a macro. `name` has no `#`. */
export interface Pound extends NodeOf<"pound"> {
  readonly name: Name;
  readonly arguments: readonly Argument[];
}

export type Expression =
  | Identifier
  | MemberAccess
  | Call
  | Subscript
  | Binary
  | Prefix
  | Postfix
  | Cast
  | Ternary
  | Parenthesized
  | Tuple
  | Literal
  | StringLiteral
  | ArrayLiteral
  | DictionaryLiteral
  | Closure
  | TypeExpression
  | Pound
  | If
  | Switch;
