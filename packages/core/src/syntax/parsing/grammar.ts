import type { Parser, Tree } from "web-tree-sitter";
import { compileGrammar } from "./compile-grammar.ts";
import type { GrammarName } from "./grammar.generated.ts";
import { ownTreeSitter } from "./tree-sitter.ts";

/** A node as tree-sitter gives it. Comments are left out. */
export interface RawNode {
  readonly type: GrammarName;
  readonly start: number;
  readonly end: number;
  readonly children: readonly RawNode[];
}

/** A tree that is cheap to hand to another thread: each node's type, start, end and number of children, parents first. */
export type FlatTree = Uint16Array | Uint32Array;

/**
 * The functions behind web-tree-sitter's cursor. They keep the cursor in WebAssembly memory from one call to the next,
 * where its class would copy it out and back each time, which takes three times as long as the walk itself.
 */
type CursorFunctions = Record<
  | "_ts_tree_root_node_wasm"
  | `_ts_tree_cursor_${"new" | "goto_first_child" | "goto_next_sibling" | "goto_parent" | "current_node_type_id" | "start_index" | "end_index" | "delete"}_wasm`,
  (tree: number) => number
>;

const NO_CHILDREN: RawNode[] = [];

/** tree-sitter-swift, which answers only for text that it reads without error. */
export class Grammar {
  static #loading: Promise<Grammar> | undefined;
  readonly #parser: Parser;
  readonly #types: readonly GrammarName[];
  readonly #isComment: readonly boolean[];

  private constructor(
    parser: Parser,
    private readonly runtime: CursorFunctions,
  ) {
    this.#parser = parser;
    this.#types = parser.language?.types as GrammarName[];
    this.#isComment = Array.from(this.#types, (type) => type === "comment" || type === "multiline_comment");
  }

  static load(): Promise<Grammar> {
    return (Grammar.#loading ??= (async () => {
      const { Language, Parser } = ownTreeSitter();
      // Emscripten adds the module's exports to the object that it is given.
      const runtime = {};
      await Parser.init(runtime);
      const parser = new Parser().setLanguage(Language.loadSync(compileGrammar()));
      return new Grammar(parser, runtime as CursorFunctions);
    })());
  }

  parse(text: string): FlatTree | undefined {
    return this.#withCleanTree(text, (tree) =>
      this.#flatten(tree, text.length < 0xffff ? Uint16Array : Uint32Array),
    );
  }

  accepts(text: string): boolean {
    return this.#withCleanTree(text, () => true) ?? false;
  }

  /** `place` turns an offset in the parsed text into one in its file. */
  expand(flat: FlatTree, place: (offset: number) => number): RawNode {
    // From the last node to the first, so that a node's children are on top of the stack when it is reached.
    const stack: RawNode[] = [];
    for (let at = flat.length - 4; at >= 0; at -= 4) {
      const count = flat[at + 3] ?? 0;
      const children: RawNode[] = count === 0 ? NO_CHILDREN : new Array<RawNode>(count);
      for (let child = 0; child < count; child++) children[child] = stack.pop() as RawNode;
      stack.push({
        type: this.#types[flat[at] ?? 0] as GrammarName,
        start: place(flat[at + 1] ?? 0),
        end: place(flat[at + 2] ?? 0),
        children,
      });
    }
    return stack[0] as RawNode;
  }

  #withCleanTree<T>(text: string, use: (tree: Tree) => T): T | undefined {
    // The grammar wants a line break after the last statement. Its error recovery is slow, and of no use here.
    const tree = this.#parser.parse(`${text}\n`, null, { progressCallback: ({ hasError }) => hasError });
    if (!tree) this.#parser.reset();
    try {
      return tree && !tree.rootNode.hasError ? use(tree) : undefined;
    } finally {
      tree?.delete();
    }
  }

  #flatten(tree: Tree, Flat: new (length: number) => FlatTree): FlatTree {
    const {
      _ts_tree_root_node_wasm: findRoot,
      _ts_tree_cursor_new_wasm: newCursor,
      _ts_tree_cursor_goto_first_child_wasm: toFirstChild,
      _ts_tree_cursor_goto_next_sibling_wasm: toNextSibling,
      _ts_tree_cursor_goto_parent_wasm: toParent,
      _ts_tree_cursor_current_node_type_id_wasm: typeAt,
      _ts_tree_cursor_start_index_wasm: startAt,
      _ts_tree_cursor_end_index_wasm: endAt,
      _ts_tree_cursor_delete_wasm: deleteCursor,
    } = this.runtime;
    const flat = new Flat(4 * tree.rootNode.descendantCount);
    const address = (tree as unknown as [number])[0];
    /** Where each ancestor's number of children is. */
    const ancestors: number[] = [];
    let length = 0;
    // The root is left where the new cursor looks for its node.
    findRoot(address);
    newCursor(address);
    do {
      const type = typeAt(address);
      if (!this.#isComment[type]) {
        const parent = ancestors.at(-1);
        if (parent !== undefined) flat[parent] = (flat[parent] ?? 0) + 1;
        flat[length] = type;
        flat[length + 1] = startAt(address);
        flat[length + 2] = endAt(address);
        length += 4;
        if (toFirstChild(address)) {
          ancestors.push(length - 1);
          continue;
        }
      }
      while (ancestors.length > 0 && !toNextSibling(address)) {
        toParent(address);
        ancestors.pop();
      }
    } while (ancestors.length > 0);
    deleteCursor(address);
    return flat.subarray(0, length);
  }
}
