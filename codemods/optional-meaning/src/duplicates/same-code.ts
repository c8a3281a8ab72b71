import { descendantsOf, fileOf, isUnwrapping, type Declaration, type Node } from "@swift-codemods/core";
import { LONG_NAME } from "../implicit/places.ts";

/** Whether two declarations do the same, apart from layout, the names of their locals, and how they unwrap. */
export function areSameCode(one: Declaration, other: Declaration): boolean {
  return outlineOf(one) === outlineOf(other);
}

function outlineOf(declaration: Declaration): string {
  const nodes = [...descendantsOf(declaration)].filter((node) => !isUnwrapping(node));
  const locals = [...new Set(nodes.flatMap((node) => (isLocal(node) ? node.name.text : [])))];
  // The signatures are known to agree, however they are spelled.
  const code = nodes.filter((node) => isCode(node, declaration));
  return code.map((node) => `${node.kind} ${depthOf(node, declaration)} ${wordOf(node, locals)}`).join("\n");
}

function isLocal(node: Node): node is Extract<Node, { kind: "namePattern" | "parameter" }> {
  return node.kind === "namePattern" || node.kind === "parameter";
}

function isCode(node: Node, declaration: Declaration): boolean {
  if (declaration.kind !== "function") return true;
  const start = declaration.body?.start ?? declaration.accessors[0]?.start ?? declaration.end;
  const isDefault = ({ defaultValue }: (typeof declaration.parameters)[number]) =>
    defaultValue && defaultValue.start <= node.start && node.end <= defaultValue.end;
  return node.start >= start || declaration.parameters.some(isDefault);
}

function depthOf(node: Node, top: Node): number {
  let depth = 0;
  for (let at: Node | undefined = node; at && at !== top; at = at.parent) if (!isUnwrapping(at)) depth++;
  return depth;
}

/** What tells a node from others of its kind. */
function wordOf(node: Node, locals: readonly string[]): string {
  if (node.kind === "literal" || node.kind === "string") return fileOf(node).textOf(node);
  if (node.kind === "argument") return node.label?.text ?? "";
  if ("operator" in node) return node.operator.text;
  if (node.kind === "jump") return node.keyword;
  const name = "name" in node ? (node.name?.text ?? "") : "";
  if ((node.kind === "identifier" || isLocal(node)) && locals.includes(name))
    return `$${locals.indexOf(name)}`;
  return name === LONG_NAME ? "Optional" : name;
}
