import {
  callOf,
  enclosing,
  isBuiltIn,
  nominalOf,
  unwrapped,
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

/** The cases of the library's other enums that are more than a change of case. */
const RENAMED = new Map([["Result", "scalarValue"]]);
const CASES =
  `Struct Class Enum Tuple Optional Collection Dictionary Set Generated Customized Suppressed Result
  EmptyInput Error SignalingNaN QuietNaN NegativeInfinity NegativeNormal NegativeSubnormal NegativeZero PositiveZero
  PositiveSubnormal PositiveNormal PositiveInfinity`.split(/\s+/);
const ENUMS = [
  "DisplayStyle",
  "AncestorRepresentation",
  "UnicodeDecodingResult",
  "FloatingPointClassification",
];

export const lowercaseLibraryCases: Rule = ({ file, project, edit }) => {
  for (const node of file.uses(CASES, "member", "enumPattern")) {
    const written =
      node.kind === "member"
        ? node.base && project.typeMadeBy(node.base)
        : node.type && project.resolve(node.type);
    if (!isBuiltIn(unwrapped(written ?? typeAskedOf(node, project)), ...ENUMS)) continue;
    const { text } = node.name;
    const to = RENAMED.get(text) ?? text.charAt(0).toLowerCase() + text.slice(1);
    edit.replace(node.name, to, `the library's case ${text} became ${to}`);
  }
};
