import { TextFile } from "../support/text-file.ts";
import type {
  Argument,
  Binary,
  Call,
  Cast,
  CastPattern,
  MemberAccess,
  Node,
  NodeKind,
  NodeOfKind,
  Pound,
  Root,
  Span,
  StringLiteral,
} from "./ast/index.ts";
import { conditionalsIn, type Conditional, type Directive } from "./conditionals.ts";
import { outcomeOf, unreachableSpansOf } from "./conditions.ts";
import type { Hint } from "./hints.ts";
import { nameTestOf, offsetsOf, testOf, wordsAmong, type Names } from "./names.ts";
import type { ConditionalClause } from "./parsing/dialects/directives.ts";
import { FileTree } from "./parsing/file-tree.ts";
import { isWord, Lexer } from "./parsing/lexer.ts";
import { byStart } from "./parsing/node-index.ts";
import type { Parser } from "./parsing/parser.ts";
import { excerptOf, undivided, type Division } from "./parsing/survey/division.ts";
import type { Outline } from "./parsing/survey/outline.ts";
import { surveyOf, type Survey } from "./parsing/survey/survey.ts";
import { ROLE } from "./parsing/survey/words.ts";
import { tokenize, type Token } from "./parsing/tokens.ts";
import * as queries from "./queries.ts";
import type { DeclaringKind, Query, UsingKind } from "./queries.ts";

const FILES = new WeakMap<Node, SwiftFile>();

/** A Swift file. Its declarations are parsed when its tree is first asked for, and each body when it is entered. */
export class SwiftFile extends TextFile {
  readonly #parser: Parser;
  #lazySurvey?: Survey;
  #lazyTree?: FileTree;

  /** @internal */
  constructor(path: string, text: string, parser: Parser) {
    super(path, text);
    this.#parser = parser;
  }

  get root(): Root {
    return this.#tree.root;
  }

  /** The regions that could not be parsed. The tree has nothing for them. */
  get unparsed(): readonly Span[] {
    return this.#tree.unparsed;
  }

  /** The regions that could not be parsed and that have one of these names. */
  unparsedUsing(names: Names): Span[] {
    const offsets = offsetsOf(names, this.#survey.words, ROLE.name);
    return offsets.length > 0 ? this.#tree.unparsedAt(offsets) : [];
  }

  /** The regions that could not be parsed and whose text passes a hint. */
  unparsedWith(hint: Hint): Span[] {
    return this.#tree.unparsedWith(hint);
  }

  /** Every node of a kind, in source order. With a hint, those in a body whose text fails it may be left out. */
  all<Kind extends NodeKind>(kind: Kind, hint?: Hint): readonly NodeOfKind<Kind>[] {
    const sign = queries.SIGNS[kind];
    const signs = () => sign && offsetsOf(sign, this.#survey.words, ROLE.name);
    return (hint ? this.#tree.hinted(kind, hint) : this.#tree.all(kind, signs)) as NodeOfKind<Kind>[];
  }

  /** Where names are used: bare, after a dot, as types and as cases in patterns. `kinds` keeps only some of those. */
  uses<Kind extends UsingKind = UsingKind>(names: Names, ...kinds: Kind[]): NodeOfKind<Kind>[] {
    return this.#find(queries.uses(kinds), names);
  }

  /** Where names are used after a dot, called or not. */
  members(names: Names): MemberAccess[] {
    return this.uses(names, "member");
  }

  /** The calls of functions, methods and initializers with one of these names, as `calleeName` gives them. */
  calls(names: Names): Call[];
  calls(...names: string[]): Call[];
  calls(first: Names = [], ...others: string[]): Call[] {
    return this.#find(queries.CALLS, typeof first === "string" ? [first, ...others] : first);
  }

  /** @internal Each `Type.init`, called or not, by the type's last name. */
  initializers(types: Names): MemberAccess[] {
    return this.#find(queries.INITIALIZERS, types);
  }

  /** Where names are declared, at any depth. `kinds` keeps only some of the nodes that declare one. */
  declarations<Kind extends DeclaringKind = DeclaringKind>(
    names: Names,
    ...kinds: Kind[]
  ): NodeOfKind<Kind>[] {
    return this.#find(queries.declarations(kinds), names);
  }

  /** The arguments, and the elements of tuples, that have one of these labels. */
  arguments(labels: Names): Argument[] {
    return this.#find(queries.ARGUMENTS, labels);
  }

  /** Each `as` and `is`, in an expression or a pattern, whose type has one of these names in it. */
  casts(names: Names): (Cast | CastPattern)[] {
    return this.#find(queries.CASTS, names);
  }

  /** The expressions such as `#selector(…)`, by their names with the `#`. */
  pounds(names: Names): Pound[] {
    return this.#find(queries.POUNDS, names);
  }

  /** The infix expressions with one of these operators. */
  operations(operators: readonly string[]): Binary[] {
    const test = (code: string) => operators.some((operator) => code.includes(operator));
    const nodes = test(this.text) ? this.all("binary", { test }) : [];
    return nodes.filter(({ operator }) => operators.includes(operator.text));
  }

  /** The string literals that spell one of these names, such as a key or a selector. None has a space. */
  strings(values: Names): StringLiteral[] {
    return this.#find(queries.STRINGS, values);
  }

  #find<Kind extends NodeKind>(query: Query<Kind>, names: Names): NodeOfKind<Kind>[] {
    const { words } = this.#survey;
    const found = this.#parser.hasShortcuts ? wordsAmong(names, words, query.role) : undefined;
    if (found?.length === 0) return [];
    const isWanted = found ? testOf(found) : query.role === ROLE.string ? testOf(names) : nameTestOf(names);
    const lists = this.#tree.around(found ? offsetsOf(found, words, query.role) : [], query.kinds);
    const nodes = (lists as NodeOfKind<Kind>[][]).flatMap((list) =>
      list.filter((node) => query.has(node, isWanted)),
    );
    return lists.length > 1 ? nodes.sort(byStart) : nodes;
  }

  /**
   * Runs `read`, and then frees the bodies of this file's functions that it was the first to enter.
   * The nodes in them are made anew when they are next asked for.
   */
  skim<T>(read: () => T): T {
    return this.#tree.skim(read);
  }

  /** @internal Runs `read` as a skim in a large project, and plainly in one whose bodies can all stay. */
  visit<T>(read: () => T): T {
    return this.#parser.freesBodies ? this.skim(read) : read();
  }

  /** The names of the modules that it imports. */
  get imports(): readonly string[] {
    return this.outline.imports;
  }

  /** @internal */
  get outline(): Outline {
    return this.#survey.outline;
  }

  /** @internal False if nothing in it declares a name. */
  mayDeclare(name: string): boolean {
    return isWord(name) ? this.#survey.words.has(name, ROLE.declared) : this.text.includes(name);
  }

  /** @internal Whether its declarations cost nothing more to ask for. */
  get isParsed(): boolean {
    return this.#lazyTree !== undefined;
  }

  /** @internal The texts that the grammar is given. */
  get codes(): { skeleton: string; bodies: string[] } {
    const { skeleton, bodies } = this.#division;
    return { skeleton: skeleton.code, bodies: bodies.map((body) => excerptOf(this.text, body).code) };
  }

  /**
   * @internal The first region that does not parse, unless an earlier version of the file has it too. It frees that
   * version's tree, so that a project is never in memory twice.
   */
  takeOverFrom(earlier: SwiftFile): Span | undefined {
    const fault = this.#tree
      .unparsedSince(earlier.#tree)
      .find((span) => !earlier.unparsed.some((known) => earlier.textOf(known) === this.textOf(span)));
    earlier.#tree.giveWayTo(this.#tree);
    earlier.#lazyTree = undefined;
    return fault;
  }

  get #survey(): Survey {
    return (this.#lazySurvey ??= surveyOf(this.text));
  }

  get #division(): Division {
    return this.#parser.hasShortcuts ? this.#survey.division : undivided(this.text);
  }

  get #tree(): FileTree {
    if (this.#lazyTree) return this.#lazyTree;
    const tree = new FileTree(this.text, this.#division, this.#parser);
    FILES.set(tree.root, this);
    return (this.#lazyTree = tree);
  }

  /** What must go to remove a statement: its semicolon too, and its line if nothing else is on it. */
  asStatement({ start, end }: Span): Span {
    const rest = /[ \t]*;?[ \t]*/y;
    rest.lastIndex = end;
    rest.test(this.text);
    return this.withItsLine({ start, end: rest.lastIndex });
  }

  /** The comments in a span, which must not begin inside a comment or a string. */
  commentsIn(span: Span): Span[] {
    const comments: Span[] = [];
    for (const lexer = new Lexer(this.text, span); lexer.advance();)
      if (lexer.kind === "comment") comments.push({ start: lexer.start, end: lexer.end });
    return comments;
  }

  /** The tokens in a span, for what the tree leaves out. The span must not begin inside a comment or a string. */
  tokensIn(span: Span): Token[] {
    return tokenize(this.text, span);
  }

  /** Each `#if` with its clauses. */
  conditionals(): Conditional[] {
    return conditionalsIn(this.text);
  }

  /** True or false where every build in Swift 5 mode agrees, and otherwise what is left of the condition. */
  outcomeOf(directive: Directive): boolean | string {
    return outcomeOf(directive, this);
  }

  #unreachable?: readonly Span[];

  /** Whether a place is in a clause of `#if` that only compilers before Swift 5 take. */
  isUnreachable({ start }: Span): boolean {
    this.#unreachable ??= unreachableSpansOf(this);
    return this.#unreachable.some((clause) => clause.start <= start && start < clause.end);
  }

  /** @internal The `#if` clauses that an offset is in. */
  clausesAround(offset: number): ConditionalClause[] {
    return this.#tree.clausesAround(offset);
  }

  /** Whether two places are in different clauses of one `#if`, so that no build has both. */
  areAlternatives(one: Span, other: Span): boolean {
    const others = this.#tree.clausesAround(other.start);
    return this.#tree
      .clausesAround(one.start)
      .some((clause) => others.some(({ block, start }) => block === clause.block && start !== clause.start));
  }

  /** Whether every build that has the code at an offset has a declaration too, as far as `#if` clauses show. */
  isBuiltWith(declaration: Span, offset: number): boolean {
    return this.#tree
      .clausesAround(declaration.start)
      .every(({ start, end }) => start <= offset && offset < end);
  }
}

export function fileOf(node: Node): SwiftFile {
  let root = node;
  while (root.parent) root = root.parent;
  const file = FILES.get(root);
  if (!file) throw new Error(`a ${node.kind} node belongs to no file`);
  return file;
}
