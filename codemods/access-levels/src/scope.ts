/** How far `private` reaches today: to its type, that type's extensions in the file, and the types nested in them (SE-0169). */
import {
  containerOf,
  enclosing,
  fileOf,
  type Declaration,
  type Extension,
  type Node,
  type Project,
  type TypeDeclaration,
} from "@swift-codemods/core";

export type Container = TypeDeclaration | Extension;

/** Whether code at a place in the same file sees the private members of a container. */
export function seesPrivatesOf(container: Container, place: Node, project: Project): boolean {
  for (let child = place; child.parent; child = child.parent) {
    const around = containerOf(child);
    // The heading of a type or an extension is outside it.
    const isInBody = around?.members.includes(child as Declaration) === true;
    if (around && isInBody && isPartOf(container, around, project)) return true;
  }
  return false;
}

function isPartOf(container: Container, other: Container, project: Project): boolean {
  if (container === other) return true;
  const owner = project.nominalOf(container);
  if (!owner) return extendedName(container) === extendedName(other);
  for (let nominal = project.nominalOf(other); nominal; nominal = nominal.parent)
    if (nominal === owner) return true;
  return false;
}

function extendedName(container: Container): string | undefined {
  return container.kind === "extension" ? fileOf(container).textOf(container.extended) : undefined;
}

export function isLocal(node: Node): boolean {
  return enclosing(node, "block") !== undefined;
}
