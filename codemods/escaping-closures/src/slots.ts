/** A slot is a written type before which `@escaping` can stand: that of a parameter which takes a function. */
import {
  callOf,
  fileOf,
  type Node,
  type Parameter,
  type Project,
  type Type,
  type TypeNode,
} from "@swift-codemods/core";

export type Slot = TypeNode;

export function slotOf(parameter: Parameter, project: Project): Slot | undefined {
  const { type, isInout, isVariadic } = parameter;
  if (!type || isInout || isVariadic) return undefined;
  if (isSlot(type, project)) return type;
  // An alias from a library that is not at hand shows what it is by being called.
  const isCalled = project.resolve(type).kind === "unknown" && project.usesOf(parameter).some(callOf);
  return isCalled && withoutSpecifiers(type).kind === "namedType" ? type : undefined;
}

/** The slot of each parameter of a function type, as far as that is written somewhere. */
export function slotsIn(type: Type, project: Project): (Slot | undefined)[] {
  const value = type.kind === "optional" ? type.wrapped : type;
  const written = value.kind === "function" ? (value.written?.parameters ?? []) : [];
  return written.map((node) => (isSlot(node, project) ? node : undefined));
}

/** An optional, a variadic or an inout closure and a C function always escape. */
function isSlot(type: TypeNode, project: Project): boolean {
  if (["inout", "...", "@convention(c)"].some((word) => isSpecified(type, word))) return false;
  return project.resolve(type).kind === "function";
}

export function isSpecified(type: TypeNode | undefined, word: string): boolean {
  return type?.kind === "specifiedType" && (type.specifier.includes(word) || isSpecified(type.type, word));
}

export function withoutSpecifiers(type: TypeNode): TypeNode {
  return type.kind === "specifiedType" ? withoutSpecifiers(type.type) : type;
}

/** Swift 2 wrote `@autoclosure` and `@noescape` before a parameter's name, where the tree has no node for them. */
export function hasAttributeOn(slot: Slot, word: string): boolean {
  const parameter: Node | undefined = slot.parent;
  if (isSpecified(slot, word)) return true;
  if (parameter?.kind !== "parameter") return false;
  return fileOf(slot)
    .text.slice(Math.max(0, parameter.start - 24), parameter.start)
    .trimEnd()
    .endsWith(word);
}
