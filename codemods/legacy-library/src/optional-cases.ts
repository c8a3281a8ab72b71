import {
  callOf,
  enclosing,
  nominalOf,
  type EnumPattern,
  type MemberAccess,
  type Project,
  type Rule,
  type Type,
} from "@swift-codemods/core";

type CaseUse = MemberAccess | EnumPattern;

/** Optional's cases became `some` and `none`. Other enums often have a `None` too. */
export const lowercaseOptionalCases: Rule = ({ file, project, edit }) => {
  for (const node of file.uses(["Some", "None"], "member", "enumPattern")) {
    const to = node.name.text.toLowerCase();
    if (isOfOptional(node, project)) edit.replace(node.name, to, `Optional's ${node.name.text} became ${to}`);
  }
};

function isOfOptional(node: CaseUse, project: Project): boolean {
  const owner = node.kind === "member" ? node.base : node.type;
  if (owner)
    return "name" in owner && owner.name.text === "Optional" && !project.declaresType("Optional", node);
  const type = typeAskedOf(node, project);
  // An implicitly unwrapped value has the cases of what it wraps, if that has any.
  if (type.kind === "optional") return !type.isImplicit || !mayHaveCase(type.wrapped, node.name.text);
  if (type.kind !== "unknown" && type.kind !== "generic") return false;
  if (node.name.text === "Some") return project.membersNamed("Some").length === 0;
  // Beside Optional's `Some` stands its `None`.
  const clauses = enclosing(node, "switch")?.clauses ?? [];
  const isPattern = node.kind === "enumPattern" || node.parent?.kind === "expressionPattern";
  const patterns = clauses
    .flatMap((clause) => clause.patterns)
    .flatMap((each) => (each.kind === "tuplePattern" ? each.elements : each));
  return (
    isPattern &&
    project.membersNamed("None").length === 0 &&
    patterns.some(
      (each) =>
        each.kind === "optionalPattern" ||
        (each.kind === "enumPattern" && each.name.text === "Some" && isOfOptional(each, project)),
    )
  );
}

function typeAskedOf(node: CaseUse, project: Project): Type {
  if (node.kind === "enumPattern") return project.typeMatchedBy(node);
  const value = callOf(node) ?? node;
  return value.parent?.kind === "expressionPattern"
    ? project.typeMatchedBy(value.parent)
    : project.expectedTypeOf(value);
}

function mayHaveCase(type: Type, name: string): boolean {
  const nominal = nominalOf(type);
  return (
    !nominal ||
    (nominal.origin === "swift"
      ? nominal.lookup(name).length > 0
      : name === "None" && nominal.kind !== "class" && nominal.origin !== "library")
  );
}
