/** Which values a `catch` can get. */
import {
  calleeName,
  descendantsOf,
  isUnderTry,
  type Call,
  type Expression,
  type Node,
  type Project,
} from "@swift-codemods/core";

/** The operands of each `throw` that can end in the variable that a value names. Nothing if that is not known. */
export function thrownInto(value: Expression, project: Project): Expression[] | undefined {
  const reference = value.kind === "identifier" ? project.referenceOf(value) : undefined;
  if (reference?.kind !== "local") return undefined;
  const { local } = reference;
  const pattern = local.parent?.kind === "castPattern" ? local.parent : local;
  const statement = (local.kind === "clause" ? local : pattern.parent)?.parent;
  if (statement?.kind !== "do" || (local.kind !== "clause" && local.kind !== "namePattern")) return undefined;

  const thrown: Expression[] = [];
  const bodies = new Set<Node>([statement.body]);
  for (const body of bodies)
    for (const node of descendantsOf(body)) {
      if (node.kind === "jump" && node.keyword === "throw" && node.value) thrown.push(node.value);
      if (node.kind !== "call" || !isUnderTry(node)) continue;
      const callees = throwingCalleesOf(node, project);
      if (!callees) return undefined;
      for (const callee of callees) bodies.add(callee);
    }
  return thrown;
}

/** By name, so that overrides and witnesses count. Nothing for a closure, which may be any code. */
function throwingCalleesOf(call: Call, project: Project): Node[] | undefined {
  const { callee } = call;
  const reference =
    callee.kind === "identifier" || callee.kind === "member" ? project.referenceOf(callee) : undefined;
  if (reference?.kind === "local") return reference.local.kind === "function" ? [reference.local] : undefined;
  if (reference?.kind === "imported") return [];
  const made = project.typeMadeBy(callee);
  if (made?.kind === "nominal" && made.nominal.isBuiltIn) return [];
  const own = reference?.kind === "members" ? reference.members.filter(({ isBuiltIn }) => !isBuiltIn) : [];
  if (own.some(({ kind }) => kind === "property")) return undefined;
  const name = made ? "init" : calleeName(call);
  if (name === undefined) return undefined;
  return [...own, ...project.membersNamed(name)].flatMap((member) =>
    member.function?.throws ? member.function : [],
  );
}

/** Whether a value is a property or a result of the SDK, or what it passes to a closure. Its errors are NSErrors. */
export function isFromSdk(value: Expression, project: Project): boolean {
  if (value.kind === "postfix") return isFromSdk(value.operand, project);
  if (value.kind === "call") return isFromSdk(value.callee, project);
  const reference =
    value.kind === "identifier" || value.kind === "member" ? project.referenceOf(value) : undefined;
  if (reference?.kind !== "local") return reference?.kind === "imported";
  const { local } = reference;
  const holder = local.kind === "closure" ? local : local.parent;
  if (holder?.kind === "binding") {
    const isConstant = holder.parent && "keyword" in holder.parent && holder.parent.keyword === "let";
    return !!isConstant && !!holder.value && holder.end <= value.start && isFromSdk(holder.value, project);
  }
  const call = holder?.kind === "closure" ? holder.parent?.parent : undefined;
  return call?.kind === "call" && isFromSdk(call, project);
}
