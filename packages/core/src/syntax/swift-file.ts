import { TextFile } from "../text-file.ts";
import type { Node, NodeKind, NodeOfKind, Root, Span, Statement } from "./ast/index.ts";
import type { ConditionalClause } from "./dialects/directives.ts";
import type { FlatTree, Grammar } from "./grammar.ts";
import { Misparse } from "./lowering/reader.ts";
import { lowerStatements } from "./lowering/statements.ts";
import { outlineOf, type Outline } from "./outline.ts";
import { parse, tryLowering, type ParseResult } from "./parse.ts";
import { linkTree } from "./tree.ts";

const FILES = new WeakMap<Node, SwiftFile>();

interface Syntax {
  readonly root: Root;
  readonly unparsed: readonly Span[];
  readonly clauses: readonly ConditionalClause[];
  readonly nodes: ReadonlyMap<NodeKind, readonly Node[]>;
}

/** A Swift file. It is parsed when its tree is first asked for. */
export class SwiftFile extends TextFile {
  readonly #grammar: Grammar;
  #parsed?: Syntax;
  #outline?: Outline;

  /** @internal */
  constructor(path: string, text: string, grammar: Grammar) {
    super(path, text);
    this.#grammar = grammar;
  }

  get root(): Root {
    return this.#syntax.root;
  }

  /** The regions that could not be parsed. The tree has nothing for them. */
  get unparsed(): readonly Span[] {
    return this.#syntax.unparsed;
  }

  /** Every node of a kind, in source order. */
  all<Kind extends NodeKind>(kind: Kind): readonly NodeOfKind<Kind>[] {
    return (this.#syntax.nodes.get(kind) ?? []) as NodeOfKind<Kind>[];
  }

  /** The names of the modules that it imports. */
  get imports(): readonly string[] {
    return this.outline.imports;
  }

  /** @internal */
  get outline(): Outline {
    return (this.#outline ??= outlineOf(this.text));
  }

  /** @internal */
  get isParsed(): boolean {
    return this.#parsed !== undefined;
  }

  /** @internal Takes a tree that another thread made. If that proves to be a misparse, the file is parsed here after all. */
  adopt(result: ParseResult<FlatTree>): void {
    const value = tryLowering(result.value, this.#lower);
    if (!(value instanceof Misparse)) this.#parsed = this.#link({ ...result, value });
  }

  get #syntax(): Syntax {
    return (this.#parsed ??= this.#link(parse(this.#grammar, this.text, this.#lower)));
  }

  readonly #lower = (tree: FlatTree) => lowerStatements(this.text, this.#grammar.expand(tree).children);

  #link({ value, unparsed, clauses }: ParseResult<Statement[]>): Syntax {
    const root: Root = { kind: "root", start: 0, end: this.text.length, statements: value ?? [] };
    FILES.set(root, this);
    return { root, unparsed, clauses, nodes: linkTree(root) };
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
      this.#syntax.clauses.filter((clause) => clause.start <= start && start < clause.end);
    const others = around(other);
    return around(one).some((clause) =>
      others.some(({ block, start }) => block === clause.block && start !== clause.start),
    );
  }

  /** Whether every build that has the code at an offset has a declaration too, as far as `#if` clauses show. */
  isBuiltWith(declaration: Span, offset: number): boolean {
    const has = (clause: Span, place: number) => clause.start <= place && place < clause.end;
    return this.#syntax.clauses.every((clause) => !has(clause, declaration.start) || has(clause, offset));
  }
}

export function fileOf(node: Node): SwiftFile {
  let root = node;
  while (root.parent) root = root.parent;
  const file = FILES.get(root);
  if (!file) throw new Error(`a ${node.kind} node belongs to no file`);
  return file;
}
