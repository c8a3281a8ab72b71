/** Where code runs that is not written there. */
import {
  nominalOf,
  unwrapped,
  type Call,
  type Expression,
  type Member,
  type NameUse,
  type Node,
  type Project,
} from "@swift-codemods/core";

/** Whether a node itself may run code of the project or of a framework, which could reach any property or global. */
export function runsOtherCode(node: Node, project: Project): boolean {
  switch (node.kind) {
    case "argument":
      return node.parent?.kind === "string" && !!node.value && isDescribedByProject(node.value, project);
    case "call":
      return !isLibraryCall(node, project) || callsBack(node, project);
    case "subscript":
      return nominalOf(project.typeOf(node.base))?.origin !== "library";
    case "binary":
      return mayBeOwnOperator(node.operator.text, [node.left, node.right], project);
    case "prefix":
    case "postfix":
      return mayBeOwnOperator(node.operator.text, [node.operand], project);
    case "identifier":
    case "member":
      return membersMeantBy(node, project).some((member) => hasCode(member) || isOverridden(member, project));
    default:
      return false;
  }
}

function membersMeantBy(name: NameUse, project: Project): readonly Member[] {
  const reference = project.referenceOf(name);
  if (reference) return reference.kind === "members" ? reference.members : [];
  return name.kind === "member" ? project.membersNamed(name.name.text) : [];
}

function hasCode(member: Member): boolean {
  return !member.isBuiltIn && ((member.binding?.accessors.length ?? 0) > 0 || member.hasModifier("lazy"));
}

/** A subclass may compute or observe what its superclass stores. */
export function isOverridden({ kind, name, owner, isBuiltIn }: Member, project: Project): boolean {
  if (kind !== "property" || isBuiltIn || owner?.kind !== "class") return false;
  return project
    .membersNamed(name)
    .some(
      (other) =>
        other.hasModifier("override") && other.owner !== owner && other.owner?.lineage.includes(owner),
    );
}

function isLibraryCall(call: Call, project: Project): boolean {
  const made = project.typeMadeBy(call.callee);
  if (made) return nominalOf(made)?.origin === "library";
  const callees = project.calleesOf(call);
  return callees.length > 0 && callees.every((callee) => "declaration" in callee && callee.isBuiltIn);
}

const DESCRIBING = ["print", "debugPrint", "dump", "String"];

/** The library calls a function that it is given by name, and asks a value for its description. */
function callsBack({ callee, arguments: list }: Call, project: Project): boolean {
  const describes = callee.kind === "identifier" && DESCRIBING.includes(callee.name.text);
  return list.some(({ value }) => {
    if (!value || value.kind === "closure") return false;
    const isName = value.kind === "identifier" || value.kind === "member";
    return (
      unwrapped(project.typeOf(value)).kind === "function" ||
      (isName && membersMeantBy(value, project).some(({ kind }) => kind === "method")) ||
      (describes && isDescribedByProject(value, project))
    );
  });
}

function isDescribedByProject(value: Expression, project: Project): boolean {
  const nominal = nominalOf(unwrapped(project.typeOf(value)));
  return ["description", "debugDescription"].some((name) => nominal?.lookup(name).some(hasCode));
}

function mayBeOwnOperator(operator: string, operands: readonly Expression[], project: Project): boolean {
  const takesOperands = ({ parameterTypes }: Member) =>
    parameterTypes.length === operands.length &&
    operands.every((operand, at) => {
      const [taken, given] = [parameterTypes[at], project.typeOf(operand)].map(
        (type) => type && nominalOf(unwrapped(type)),
      );
      // A literal can be of other types than its default.
      return !taken || !given || operand.kind === "literal" || given.supertypes.includes(taken);
    });
  return project.operatorsNamed(operator).some((member) => !member.isBuiltIn && takesOperands(member));
}
