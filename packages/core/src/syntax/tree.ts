import { append } from "../collections.ts";
import type { Declaration, Node, NodeKind, NodeOfKind, Root } from "./ast/index.ts";

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "kind" in value;
}

function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) children.push(item);
    } else if (value !== node.parent && isNode(value)) children.push(value);
  }
  const isInOrder = children.every((child, at) => at === 0 || (children[at - 1]?.start ?? 0) <= child.start);
  return isInOrder ? children : children.sort((a, b) => a.start - b.start);
}

/** The node and all below it, in source order. */
export function* descendantsOf(node: Node): Generator<Node> {
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    for (const child of childrenOf(next).reverse()) pending.push(child);
  }
}

/** Sets each node's parent, and lists the nodes of each kind in source order. */
export function linkTree(root: Root): Map<NodeKind, Node[]> {
  const byKind = new Map<NodeKind, Node[]>();
  const pending: Node[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    append(byKind, node.kind, node);
    for (const child of childrenOf(node).reverse()) {
      (child as { parent?: Node }).parent = node;
      pending.push(child);
    }
  }
  return byKind;
}

/** The nearest ancestor of one of these kinds. */
export function enclosing<Kind extends NodeKind>(node: Node, ...kinds: Kind[]): NodeOfKind<Kind> | undefined {
  let ancestor = node.parent;
  while (ancestor && !(kinds as NodeKind[]).includes(ancestor.kind)) ancestor = ancestor.parent;
  return ancestor as NodeOfKind<Kind> | undefined;
}

export function hasAttribute(declaration: Declaration, ...names: string[]): boolean {
  return declaration.attributes.some((attribute) => names.includes(attribute.name.text));
}

export function hasModifier(declaration: Declaration, ...names: string[]): boolean {
  return declaration.modifiers.some((modifier) => names.includes(modifier.text));
}
