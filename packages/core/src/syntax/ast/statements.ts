import type { Name, NodeOf } from "./base.ts";
import type { Binding, Declaration } from "./declarations.ts";
import type { Expression } from "./expressions.ts";
import type { TypeNode } from "./types.ts";

export interface Block extends NodeOf<"block"> {
  readonly statements: readonly Statement[];
}

/** `let x = value` or `case .some(let x) = value`, in an `if`, `guard` or `while`. */
export interface BindingCondition extends NodeOf<"bindingCondition"> {
  readonly keyword: "let" | "var" | "case";
  readonly binding: Binding;
}

export type Condition = BindingCondition | Expression;

/** Swift 2's C-style `for` is an `if` too, with its three clauses as conditions. */
export interface If extends NodeOf<"if"> {
  readonly conditions: readonly Condition[];
  readonly body: Block;
  readonly otherwise?: Block | If;
}

export interface Guard extends NodeOf<"guard"> {
  readonly conditions: readonly Condition[];
  readonly body: Block;
}

/** `while`, or `repeat … while`. */
export interface While extends NodeOf<"while"> {
  readonly conditions: readonly Condition[];
  readonly body: Block;
}

export interface For extends NodeOf<"for"> {
  readonly pattern: Pattern;
  readonly type?: TypeNode;
  readonly sequence: Expression;
  readonly where?: Expression;
  readonly body: Block;
}

/** A `case` or `default` of a switch, or a `catch`. */
export interface Clause extends NodeOf<"clause"> {
  readonly patterns: readonly Pattern[];
  readonly where?: Expression;
  readonly body: Block;
}

export interface Switch extends NodeOf<"switch"> {
  readonly subject: Expression;
  readonly clauses: readonly Clause[];
}

/** `do` or `defer`. */
export interface Do extends NodeOf<"do"> {
  readonly body: Block;
  readonly clauses: readonly Clause[];
}

export interface Jump extends NodeOf<"jump"> {
  /** `return`, `throw`, `break`, `continue` or `yield`. */
  readonly keyword: string;
  readonly value?: Expression;
}

/** Declares a variable, unless its name is `_`. */
export interface NamePattern extends NodeOf<"namePattern"> {
  readonly name: Name;
}

export interface TuplePattern extends NodeOf<"tuplePattern"> {
  readonly elements: readonly Pattern[];
}

/** `.name(payload)` or `Type.name(payload)`. */
export interface EnumPattern extends NodeOf<"enumPattern"> {
  readonly type?: TypeNode;
  readonly name: Name;
  readonly payload: readonly Pattern[];
}

/** `pattern as Type`, or `is Type` with no pattern. */
export interface CastPattern extends NodeOf<"castPattern"> {
  readonly pattern?: Pattern;
  readonly type: TypeNode;
}

export interface OptionalPattern extends NodeOf<"optionalPattern"> {
  readonly pattern: Pattern;
}

export interface ExpressionPattern extends NodeOf<"expressionPattern"> {
  readonly value: Expression;
}

export type Pattern =
  NamePattern | TuplePattern | EnumPattern | CastPattern | OptionalPattern | ExpressionPattern;
export type StatementPart = Block | BindingCondition | Clause;
export type Statement = Declaration | Expression | Guard | While | For | Do | Jump;
