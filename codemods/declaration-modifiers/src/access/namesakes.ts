import {
  containerOf,
  enclosing,
  fileOf,
  isAtLeast,
  type Declaration,
  type Node,
  type Project,
  type SwiftFile,
} from "@swift-codemods/core";
import { partsOfType } from "../declarations.ts";
import { levelOf } from "./levels.ts";

/** Files may each have a private declaration of one name. If one of them is seen outside its file, they collide. */
export function isPrivateWithNamesake(declaration: Declaration, project: Project): boolean {
  if (isAtLeast(levelOf(declaration), "internal")) return false;
  const file = fileOf(declaration);
  const modules = project.modules.of(file);
  const isNeighbour = (other: SwiftFile) =>
    other !== file &&
    (modules.length === 0 || project.modules.of(other).some((each) => modules.includes(each)));

  if (declaration.kind === "typeDeclaration" || declaration.kind === "typeAlias") {
    const name = declaration.name.text;
    const container = containerOf(declaration);
    const owner = container && project.nominalOf(container);
    const types = container
      ? (owner ? partsOfType(owner) : []).flatMap(({ members }) => members)
      : project.typeDeclarationsNamed(name);
    return types.some((node) => "name" in node && node.name.text === name && isNeighbour(fileOf(node)));
  }
  const isGlobal = (node: Node) => !enclosing(node, "block", "typeDeclaration", "extension");
  return project
    .membersOf(declaration)
    .some(({ name, fullName, owner }) =>
      owner
        ? owner.membersNamed(name).some((other) => other.fullName === fullName && isNeighbour(other.file))
        : project.swiftFiles
            .filter(isNeighbour)
            .some((other) => other.declarations(name, "function", "namePattern").some(isGlobal)),
    );
}
