/** Where `T!` may still be written, and the values that are declared with it there. */
import type { Expression, Member, Node, Project, TypeNode } from "@swift-codemods/core";

export const LONG_NAME = "ImplicitlyUnwrappedOptional";

export function isImplicit(type: TypeNode | undefined): boolean {
  if (type?.kind === "specifiedType") return isImplicit(type.type);
  if (type?.kind === "namedType") return type.name.text === LONG_NAME;
  return type?.kind === "optionalType" && type.isImplicit;
}

/** The variable, parameter or function whose whole type or result this is. No other type may end in `!`. */
export function declarationTypedBy(type: TypeNode): Node | undefined {
  const { parent } = type;
  switch (parent?.kind) {
    case "specifiedType":
      return declarationTypedBy(parent);
    case "binding":
      return parent.parent?.kind === "variable" ? parent : undefined;
    case "parameter":
      return parent.isVariadic ? undefined : parent;
    case "function":
      return parent;
    default:
      return undefined;
  }
}

/** The type that is written for a variable, a property or a parameter. */
export function annotationOf(node: Node): TypeNode | undefined {
  if (node.kind === "parameter") return node.type;
  const holder = node.kind === "namePattern" ? node.parent : undefined;
  return holder?.kind === "binding" || holder?.kind === "for" ? holder.type : undefined;
}

/** What declares the variable, property or parameter that a name means. */
export function declarationOf(value: Expression, project: Project): Node | undefined {
  const reference =
    value.kind === "identifier" || value.kind === "member" ? project.referenceOf(value) : undefined;
  if (reference?.kind === "local") return reference.local;
  return reference?.kind === "members"
    ? reference.members.find(({ kind }) => kind === "property")?.node
    : undefined;
}

/** Whether Swift code declares a value as `T!`. In Objective-C, what is not known to be nullable only looks so. */
export function isDeclaredImplicit(value: Expression, project: Project): boolean {
  if (value.kind === "call" || value.kind === "subscript") {
    const callees = project.calleesOf(value);
    const returnsImplicit = (callee: Member) => !callee.isBuiltIn && isImplicit(callee.function?.returns);
    return (
      callees.length > 0 && callees.every((callee) => "declaration" in callee && returnsImplicit(callee))
    );
  }
  const declaration = declarationOf(value, project);
  const type = declaration && annotationOf(declaration);
  return type !== undefined && isImplicit(type) && declarationTypedBy(type) !== undefined;
}

/** Whether a value is an object from one of the project's headers that says nothing of nil. */
export function isImplicitInHeader(value: Expression, project: Project): boolean {
  const reference =
    value.kind === "identifier" || value.kind === "member" ? project.referenceOf(value) : undefined;
  const members =
    value.kind === "call"
      ? project.calleesOf(value)
      : reference?.kind === "imported"
        ? reference.members
        : [];
  const written = members.map((member) => ("declaration" in member ? undefined : member.header?.member));
  if (written.length === 0 || written.some((member) => !member || member.type.nullability)) return false;
  const throws = written.some(
    (member) =>
      member?.parameters.at(-1)?.type.name === "NSError" && member.parameters.at(-1)?.type.pointers === 2,
  );
  if (throws) return false;
  const type = project.typeOf(value);
  return written[0]?.type.name === "instancetype" || (type.kind === "optional" && type.isImplicit);
}
