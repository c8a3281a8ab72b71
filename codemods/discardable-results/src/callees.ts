/** The project's functions that a statement may call. */
import {
  calleeName,
  nominalOf,
  unwrapped,
  type Binary,
  type Call,
  type Expression,
  type Member,
  type Postfix,
  type Prefix,
  type Project,
  type Type,
} from "@swift-codemods/core";
import { hasSdkMemberLike } from "@swift-codemods/sdk";

export function functionsCalledBy(call: Call, project: Project): Member[] {
  const callees = project.calleesOf(call);
  const members =
    callees.length > 0 ? callees.filter((each) => "declaration" in each) : namesakesFor(call, project);
  return members.filter(({ kind }) => kind === "method");
}

/** An unknown receiver may be of any type that has such a method, unless Apple's have one too. */
function namesakesFor(call: Call, project: Project): Member[] {
  const { callee } = call;
  const name = calleeName(call);
  if (callee.kind !== "member" || !callee.base || name === undefined) return [];
  const namesakes = project.membersNamed(name).filter((member) => project.parametersFor(member, call));
  if (namesakes.length === 0 || unwrapped(project.typeOf(callee.base)).kind !== "unknown") return [];
  const isLibrarys = ["Array", "Dictionary", "Set"].some((type) =>
    nominalOf(project.builtIn(type))
      ?.lookup(name)
      .some(({ isBuiltIn }) => isBuiltIn),
  );
  return isLibrarys || hasSdkMemberLike(name) ? [] : namesakes;
}

/** The overloads whose parameters may take the operands. */
export function operatorsCalledBy(operation: Binary | Prefix | Postfix, project: Project): Member[] {
  const { text } = operation.operator;
  const operands = operation.kind === "binary" ? [operation.left, operation.right] : [operation.operand];
  const overloads = project.operatorsNamed(text).filter((member) => {
    const isPlaced = operation.kind === "binary" || member.hasModifier(operation.kind);
    return isPlaced && member.parameters.length === operands.length;
  });
  // The library's assignments have no result, and may be what is meant.
  const needsProof = text.endsWith("=");
  return overloads.filter(({ parameterTypes }) => {
    const fits = operands.map((operand, at) => takes(parameterTypes[at], operand, project));
    return !fits.includes(false) && (!needsProof || fits[0] === true);
  });
}

function takes(parameter: Type | undefined, operand: Expression, project: Project): boolean | undefined {
  const wanted = parameter && nominalOf(parameter);
  const isLiteral = ["literal", "string", "array", "dictionary"].includes(operand.kind);
  const given = isLiteral ? undefined : nominalOf(project.typeOf(operand));
  if (!wanted || !given) return undefined;
  if (given.supertypes.includes(wanted)) return true;
  return wanted.kind === "protocol" || given.unknownSuperclass !== undefined ? undefined : false;
}
