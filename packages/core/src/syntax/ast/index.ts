import type { NodeOf } from "./base.ts";
import type { Declaration, DeclarationPart } from "./declarations.ts";
import type { Argument, Capture, Expression } from "./expressions.ts";
import type { Pattern, Statement, StatementPart } from "./statements.ts";
import type { TypeNode } from "./types.ts";

export type * from "./base.ts";
export type * from "./declarations.ts";
export type * from "./expressions.ts";
export type * from "./statements.ts";
export type * from "./types.ts";

export interface Root extends NodeOf<"root"> {
  readonly statements: readonly Statement[];
}

export type Node =
  | Root
  | Declaration
  | DeclarationPart
  | Statement
  | StatementPart
  | Pattern
  | Expression
  | Argument
  | Capture
  | TypeNode;

export type NodeKind = Node["kind"];

/** The node type of a kind: `NodeOfKind<"call">` is `Call`. */
export type NodeOfKind<Kind extends NodeKind> = Extract<Node, { kind: Kind }>;
