/** Before a protocol could have a `where` clause (SE-0142), it narrowed an inherited associated type by restating it. */
import {
  hasModifier,
  removeDeclarations,
  type Node,
  type Nominal,
  type Project,
  type Rule,
  type SwiftFile,
  type TypeAlias,
} from "@swift-codemods/core";
import { isProtocol } from "../declarations.ts";

export const restatedAssociatedTypes: Rule = ({ file, project, edit }) => {
  for (const protocol of file.all("typeDeclaration").filter(isProtocol)) {
    const last = protocol.constraints.at(-1) ?? protocol.inherits.at(-1);
    const restated = protocol.members
      .filter((member) => member.kind === "typeAlias")
      .filter((alias) => requirementsOf(alias, file).length > 0 && isMovable(alias, file))
      .filter((alias) => !guidesInference(alias, protocol.members, file))
      .filter(({ name }) =>
        project
          .nominalOf(protocol)
          ?.supertypes.slice(1)
          .some((each) => hasAssociatedType(each, name.text, project)),
      );
    if (!last || restated.length === 0) continue;
    const reason = "a where clause constrains an inherited associated type";
    const together = edit.together(protocol);
    const requirements = restated.flatMap((alias) => requirementsOf(alias, file)).join(", ");
    together.insertAfter(last, `${protocol.constraints.length > 0 ? "," : " where"} ${requirements}`, reason);
    removeDeclarations(restated, together, reason);
  }
};

function requirementsOf({ keyword, name, bound, type, constraints }: TypeAlias, file: SwiftFile): string[] {
  if (keyword === "typealias") return type ? [`${name.text} == ${file.textOf(type)}`] : [];
  // Restating is still the way to give a default.
  if (type) return [];
  const own = bound ? [`${name.text}: ${file.textOf(bound).replace(/\s*,\s*/g, " & ")}`] : [];
  return [...own, ...constraints.map((constraint) => file.textOf(constraint))];
}

/** With `override` or `@_nonoverride`, it is restated on purpose. */
function isMovable(alias: TypeAlias, file: SwiftFile): boolean {
  return (
    alias.attributes.length === 0 &&
    !hasModifier(alias, "override") &&
    alias.generics.length === 0 &&
    file.isBuiltWith(alias, alias.parent?.start ?? 0)
  );
}

/** A conforming type's associated type is inferred only from the requirements of the protocols that declare it. */
function guidesInference({ keyword, name }: TypeAlias, members: readonly Node[], file: SwiftFile): boolean {
  return (
    keyword === "associatedtype" &&
    members.some(
      (member) => member.kind !== "typeAlias" && file.tokensIn(member).some(({ text }) => text === name.text),
    )
  );
}

function hasAssociatedType(protocol: Nominal, name: string, project: Project): boolean {
  if (!protocol.isBuiltIn)
    return (protocol.declaration?.members ?? []).some(
      (node) => node.kind === "typeAlias" && node.keyword === "associatedtype" && node.name.text === name,
    );
  // The library's declarations are read piece by piece, so the name is looked up from within one of them.
  const inside = protocol.members.find((member) => !member.function?.generics.length)?.declaration;
  return (
    protocol.kind === "protocol" &&
    inside !== undefined &&
    project.typeNamed(name, inside)?.kind === "generic"
  );
}
