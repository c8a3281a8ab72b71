import { createRequire } from "node:module";
import { Language, Parser, type Tree } from "web-tree-sitter";
import type { GrammarName } from "./grammar.generated.ts";

/** A node as tree-sitter gives it, copied out of WebAssembly memory. Comments are left out. */
export interface RawNode {
  readonly type: GrammarName;
  readonly start: number;
  readonly end: number;
  readonly children: RawNode[];
}

/** tree-sitter-swift, which answers only for text that it reads without error. */
export class Grammar {
  static #loading: Promise<Grammar> | undefined;
  readonly #parser: Parser;

  private constructor(language: Language) {
    this.#parser = new Parser().setLanguage(language);
  }

  static load(): Promise<Grammar> {
    return (Grammar.#loading ??= Parser.init()
      .then(() => Language.load(createRequire(import.meta.url).resolve("#grammar")))
      .then((language) => new Grammar(language)));
  }

  parse(text: string): RawNode | undefined {
    return this.#withCleanTree(text, copyTree);
  }

  accepts(text: string): boolean {
    return this.#withCleanTree(text, () => true) ?? false;
  }

  #withCleanTree<T>(text: string, use: (tree: Tree) => T): T | undefined {
    // The grammar wants a line break after the last statement.
    const tree = this.#parser.parse(`${text}\n`);
    try {
      return tree && !tree.rootNode.hasError ? use(tree) : undefined;
    } finally {
      tree?.delete();
    }
  }
}

function copyTree(tree: Tree): RawNode {
  const cursor = tree.walk();
  const current = (): RawNode => ({
    type: cursor.nodeType as GrammarName,
    start: cursor.startIndex,
    end: cursor.endIndex,
    children: [],
  });
  const root = current();
  const ancestors = cursor.gotoFirstChild() ? [root] : [];
  for (let parent = ancestors.at(-1); parent; parent = ancestors.at(-1)) {
    const node = current();
    if (node.type !== "comment" && node.type !== "multiline_comment") parent.children.push(node);
    if (cursor.gotoFirstChild()) {
      ancestors.push(node);
      continue;
    }
    while (ancestors.length > 0 && !cursor.gotoNextSibling()) {
      cursor.gotoParent();
      ancestors.pop();
    }
  }
  cursor.delete();
  return root;
}
