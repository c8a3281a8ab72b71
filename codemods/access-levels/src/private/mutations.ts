import { callOf, nominalOf, type Expression, type MemberAccess, type Project } from "@swift-codemods/core";

const COMPARISONS = new Set(["==", "!=", "===", "!==", "<=", ">=", "~="]);

/** Whether the code around an expression may need its setter. */
export function mayBeMutated(value: Expression, project: Project): boolean {
  const { parent } = value;
  switch (parent?.kind) {
    case "parenthesized":
      return mayBeMutated(parent, project);
    case "argument":
      return parent.parent?.kind === "tuple" && mayBeMutated(parent.parent, project);
    case "prefix":
      return ["&", "++", "--"].includes(parent.operator.text) || takesInout(parent.operator.text, 0, project);
    case "postfix":
      return ["?", "!"].includes(parent.operator.text) ? mayBeMutated(parent, project) : true;
    case "binary": {
      const { text } = parent.operator;
      const assigns = text.endsWith("=") && !COMPARISONS.has(text);
      return parent.left === value ? assigns || takesInout(text, 0, project) : takesInout(text, 1, project);
    }
    case "subscript":
      return !isReference(value, project) && mayBeMutated(parent, project);
    case "member":
      return (
        !isReference(value, project) && (mayBeMutatingCall(parent, project) || mayBeMutated(parent, project))
      );
    default:
      return false;
  }
}

function takesInout(operator: string, position: number, project: Project): boolean {
  return project.operatorsNamed(operator).some(({ parameters }) => parameters[position]?.isInout);
}

/** A change to an object leaves the property that holds it as it is. */
function isReference(value: Expression, project: Project): boolean {
  return nominalOf(project.typeOf(value))?.kind === "class";
}

function mayBeMutatingCall(method: MemberAccess, project: Project): boolean {
  const call = callOf(method);
  if (!call) return false;
  const callees = project.calleesOf(call);
  return (
    callees.length === 0 ||
    callees.some((callee) => "declaration" in callee && callee.hasModifier("mutating"))
  );
}
