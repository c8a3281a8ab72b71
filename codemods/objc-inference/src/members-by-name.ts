import {
  enclosing,
  unwrapped,
  type Expression,
  type Member,
  type Node,
  type Nominal,
  type Project,
  type Type,
} from "@swift-codemods/core";

/** The classes and protocols of a value, or of the instances of a metatype. Empty if they are not known. */
export function nominalsIn(type: Type): Nominal[] {
  const value = unwrapped(type);
  switch (value.kind) {
    case "nominal":
      return [value.nominal];
    case "metatype":
      return nominalsIn(value.instance);
    case "composition":
      return value.members.flatMap(nominalsIn);
    case "generic":
      return value.bounds.flatMap(nominalsIn);
    default:
      return [];
  }
}

/** The members that a bare name can mean inside a type: those of the nearest enclosing type that has any. */
export function membersInScope(name: string, place: Node, project: Project): Member[] {
  for (
    let scope = enclosing(place, "typeDeclaration", "extension");
    scope;
    scope = enclosing(scope, "typeDeclaration", "extension")
  ) {
    const members =
      project.nominalOf(scope)?.lookup(name) ??
      project.membersIn(scope).filter((member) => member.name === name);
    if (members.length > 0) return members;
  }
  return [];
}

/** The names of `a.b?.c`, or nothing if it is not such a path. A leading dot gives no name. */
export function stepsOf(path: Expression): (Expression & { kind: "identifier" | "member" })[] {
  const steps: (Expression & { kind: "identifier" | "member" })[] = [];
  for (
    let step: Expression | undefined = path;
    step;
    step = step.kind === "member" ? step.base : step.kind === "postfix" ? step.operand : undefined
  ) {
    if (step.kind === "identifier" || step.kind === "member") steps.unshift(step);
    else if (step.kind !== "postfix") return [];
  }
  return steps;
}
