import { TextFile } from "../text-file.ts";
import type { Node, NodeKind, NodeOfKind, Root, Span } from "./ast/index.ts";
import type { ConditionalClause } from "./dialects/directives.ts";
import type { Grammar } from "./grammar.ts";
import { lowerStatements } from "./lowering/statements.ts";
import { parse } from "./parse.ts";
import { linkTree } from "./tree.ts";

const FILES = new WeakMap<Node, SwiftFile>();

/** A Swift file with its syntax tree. */
export class SwiftFile extends TextFile {
  readonly root: Root;
  /** The regions that could not be parsed. The tree has nothing for them. */
  readonly unparsed: readonly Span[];
  readonly #clauses: readonly ConditionalClause[];
  readonly #nodes: Map<NodeKind, Node[]>;

  constructor(path: string, text: string, grammar: Grammar) {
    super(path, text);
    const { value, unparsed, clauses } = parse(grammar, text, (root) => lowerStatements(text, root.children));
    this.root = { kind: "root", start: 0, end: text.length, statements: value ?? [] };
    this.unparsed = unparsed;
    this.#clauses = clauses;
    this.#nodes = linkTree(this.root);
    FILES.set(this.root, this);
  }

  /** Every node of a kind, in source order. */
  all<Kind extends NodeKind>(kind: Kind): readonly NodeOfKind<Kind>[] {
    return (this.#nodes.get(kind) ?? []) as NodeOfKind<Kind>[];
  }

  /** What must go to remove a statement: its semicolon too, and its line if nothing else is on it. */
  asStatement({ start, end }: Span): Span {
    const rest = /[ \t]*;?[ \t]*/y;
    rest.lastIndex = end;
    rest.test(this.text);
    return this.withItsLine({ start, end: rest.lastIndex });
  }

  /** Whether two places are in different clauses of one `#if`, so that no build has both. */
  areAlternatives(one: Span, other: Span): boolean {
    const around = ({ start }: Span) =>
      this.#clauses.filter((clause) => clause.start <= start && start < clause.end);
    const others = around(other);
    return around(one).some((clause) =>
      others.some(({ block, start }) => block === clause.block && start !== clause.start),
    );
  }

  /** Whether every build that has the code at an offset has a declaration too, as far as `#if` clauses show. */
  isBuiltWith(declaration: Span, offset: number): boolean {
    const has = (clause: Span, place: number) => clause.start <= place && place < clause.end;
    return this.#clauses.every((clause) => !has(clause, declaration.start) || has(clause, offset));
  }
}

export function fileOf(node: Node): SwiftFile {
  let root = node;
  while (root.parent) root = root.parent;
  const file = FILES.get(root);
  if (!file) throw new Error(`a ${node.kind} node belongs to no file`);
  return file;
}
