import { append } from "../support/collections.ts";
import { CHILD_FIELDS } from "./ast/children.ts";
import type {
  Declaration,
  Extension,
  Name,
  Node,
  NodeKind,
  NodeOfKind,
  TypeDeclaration,
} from "./ast/index.ts";
import { LazyBlock } from "./parsing/lazy-block.ts";

/** Puts a node's children on a stack, so that they come off in source order. */
function pushChildren(node: Node, stack: Node[]): void {
  const bottom = stack.length;
  const fields: readonly string[] = CHILD_FIELDS[node.kind];
  for (let field = fields.length - 1; field >= 0; field--) {
    const value = (node as unknown as Record<string, Node | Node[] | undefined>)[fields[field] ?? ""];
    if (Array.isArray(value)) for (let at = value.length - 1; at >= 0; at--) stack.push(value[at] as Node);
    else if (value) stack.push(value);
  }
  for (let at = bottom + 1; at < stack.length; at++) {
    if ((stack[at] as Node).start <= (stack[at - 1] as Node).start) continue;
    for (const child of stack.splice(bottom).sort((a, b) => b.start - a.start)) stack.push(child);
    return;
  }
}

/** The node and all below it, in source order. */
export function* descendantsOf(node: Node): Generator<Node> {
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    pushChildren(next, pending);
  }
}

/** Sets the parents of siblings and of all below them, and adds each to the list of its kind. It reads no lazy block. */
export function linkTree(
  siblings: readonly Node[],
  parent: Node | undefined,
  byKind: Map<NodeKind, Node[]>,
): void {
  const pending = siblings.toReversed();
  for (const sibling of pending) (sibling as { parent?: Node }).parent = parent;
  for (let node = pending.pop(); node; node = pending.pop()) {
    append(byKind, node.kind, node);
    const bottom = pending.length;
    if (!(node instanceof LazyBlock)) pushChildren(node, pending);
    for (let at = bottom; at < pending.length; at++) (pending[at] as { parent?: Node }).parent = node;
  }
}

/** The nearest ancestor of one of these kinds. */
export function enclosing<Kind extends NodeKind>(node: Node, ...kinds: Kind[]): NodeOfKind<Kind> | undefined {
  let ancestor = node.parent;
  while (ancestor && !(kinds as NodeKind[]).includes(ancestor.kind)) ancestor = ancestor.parent;
  return ancestor as NodeOfKind<Kind> | undefined;
}

export function hasAttribute(declaration: Declaration, ...names: string[]): boolean {
  for (const { name } of declaration.attributes) if (names.includes(name.text)) return true;
  return false;
}

export function hasModifier(declaration: Declaration, ...names: string[]): boolean {
  for (const { text } of declaration.modifiers) if (names.includes(text)) return true;
  return false;
}

/** The first of a declaration's modifiers that is one of these. */
export function modifierOf({ modifiers }: Declaration, ...texts: string[]): Name | undefined {
  return modifiers.find(({ text }) => texts.includes(text));
}

/** The type or the extension that has a declaration as a member. */
export function containerOf({ parent }: Node): TypeDeclaration | Extension | undefined {
  return parent?.kind === "typeDeclaration" || parent?.kind === "extension" ? parent : undefined;
}
