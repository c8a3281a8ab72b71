import type { Attribute, Constraint, GenericParameter, Name } from "../ast/index.ts";
import type { RawNode } from "../grammar.ts";
import { childOfType, kept, nameAt, Reader, required, spanOf } from "./reader.ts";
import { lowerType, readType } from "./types.ts";

const LOOSE_MODIFIERS = new Set<RawNode["type"]>([
  "attribute",
  "ownership_modifier",
  "inheritance_modifier",
  "property_behavior_modifier",
  "indirect",
]);

/** A declaration's attributes and modifiers, which the grammar groups on members and leaves loose on locals. */
export function lowerDecorations(
  text: string,
  node: RawNode,
): { attributes: readonly Attribute[]; modifiers: readonly Name[] } {
  const attributes: Attribute[] = [];
  const modifiers: Name[] = [];
  const isLoose = ({ type }: RawNode) =>
    LOOSE_MODIFIERS.has(type) || (type === "class" && node.type !== "class_declaration");
  const parts = node.children
    .filter((child) => child.type === "modifiers" || isLoose(child))
    .flatMap((child) => (isLoose(child) ? child : child.children));
  for (const part of parts) {
    if (part.type === "attribute") attributes.push(lowerAttribute(text, part));
    else modifiers.push({ ...spanOf(part), text: text.slice(part.start, part.end).replace(/\s/g, "") });
  }
  return { attributes: kept(attributes), modifiers: kept(modifiers) };
}

function lowerAttribute(text: string, node: RawNode): Attribute {
  const open = childOfType(node, "(");
  return {
    kind: "attribute",
    ...spanOf(node),
    name: nameAt(text, required(node.children[1])),
    argumentText: open && text.slice(open.end, node.end - 1).trim(),
  };
}

export function lowerGenerics(
  text: string,
  node: RawNode,
): { generics: GenericParameter[]; constraints: Constraint[] } {
  const list = childOfType(node, "type_parameters");
  const generics = (list?.children ?? [])
    .filter((child) => child.type === "type_parameter")
    .map((child) => lowerGenericParameter(text, child));
  // Swift 2 has the `where` clause inside the angle brackets.
  const constraints = [list, node]
    .flatMap((holder) => (holder && childOfType(holder, "type_constraints")?.children) ?? [])
    .filter((child) => child.type === "type_constraint")
    .map((child) => lowerConstraint(text, required(child.children[0])));
  return { generics, constraints };
}

function lowerGenericParameter(text: string, node: RawNode): GenericParameter {
  const reader = new Reader(node.children);
  const head = required(reader.takeUntil(":").at(-1));
  const name = nameAt(text, head.type === "type_parameter_pack" ? required(head.children.at(-1)) : head);
  return {
    kind: "genericParameter",
    ...spanOf(node),
    name,
    bound: reader.take(":") && readType(text, reader),
  };
}

function lowerConstraint(text: string, node: RawNode): Constraint {
  const reader = new Reader(node.children.filter((child) => child.type !== "attribute"));
  const subject = lowerType(text, required(reader.takeUntil(":", "==", "=")[0]));
  const relation = reader.next().type === ":" ? ":" : "==";
  return { kind: "constraint", ...spanOf(node), subject, relation, type: readType(text, reader) };
}
