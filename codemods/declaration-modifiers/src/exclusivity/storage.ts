/** The variables that expressions reach, as the compiler's static check of exclusivity sees them (SE-0176). */
import {
  isUnwrapping,
  nominalOf,
  withoutParentheses,
  type Expression,
  type Member,
  type Project,
} from "@swift-codemods/core";

/** A variable, and then stored properties: `["self", "buffer"]`. A struct's `self` is a variable too. */
export type Path = readonly string[];

const ASSIGNMENT = /^(&?[-+*/%&|^]|<<|>>)?=$/;

/** The storage that an expression stands for. Nothing, if a getter or anything unknown comes between. */
export function storageOf(expression: Expression, project: Project): Path | undefined {
  const node = withoutParentheses(expression);
  if (isUnwrapping(node)) return storageOf(node.operand, project);
  if (node.kind !== "identifier" && node.kind !== "member") return undefined;
  const name = node.name.text;
  if (node.kind === "identifier" && name === "self") return ["self"];
  const reference = project.referenceOf(node);
  if (reference?.kind === "local") return [name];
  const [member] = reference?.kind === "members" ? reference.members : [];
  if (!member || !isStored(member)) return undefined;
  if (node.kind === "identifier") return member.owner && !member.isStatic ? ["self", name] : [name];
  const base = node.base && storageOf(node.base, project);
  return base && [...base, name];
}

/** Whether it, or a part of it, is assigned, passed as `inout` or mutated by a method. */
export function isModified(use: Expression, project: Project): boolean {
  const { parent } = use;
  if (parent?.kind === "prefix") return parent.operator.text === "&";
  if (parent?.kind === "binary") return parent.left === use && ASSIGNMENT.test(parent.operator.text);
  if (parent?.kind === "call")
    return project.calleesOf(parent).some((each) => "declaration" in each && each.hasModifier("mutating"));
  return (
    (parent?.kind === "member" || parent?.kind === "subscript" || isUnwrapping(parent)) &&
    isModified(parent, project)
  );
}

function isStored({ kind, binding, isBuiltIn, owner }: Member): boolean {
  return kind === "property" && !isBuiltIn && owner?.kind !== "protocol" && binding?.accessors.length === 0;
}

export function contains(outer: Path, inner: Path): boolean {
  return outer.every((name, index) => inner[index] === name);
}

/** A reference's own storage is apart from its object's. */
export function mayBeReference(expression: Expression, project: Project): boolean {
  const nominal = nominalOf(project.typeOf(expression));
  return nominal?.kind === "class" || /^Unsafe|^Opaque/.test(nominal?.name ?? "");
}

/** What `&value` passes. */
export function inoutOperandOf(value: Expression | undefined): Expression | undefined {
  return value?.kind === "prefix" && value.operator.text === "&" ? value.operand : undefined;
}
