/** `sort`, `reverse` and `subtract` returned a copy in Swift 2. Today they work in place, as `sortInPlace` did. */
import { unwrapped, type Call, type Closure, type Node, type Project } from "@swift-codemods/core";
import { baseOf, coreOf, nameOf, variableOf } from "../values.ts";

/** What becomes of a call's result. It is `unclear` as the only statement of a closure whose type is not known. */
export function resultOf(call: Call, project: Project): "used" | "dropped" | "unclear" {
  const statement = statementOf(call);
  if (!statement) return "used";
  const closure = closureOfOnly(call);
  if (!closure) return "dropped";
  if (!mayChangeReceiver(call, project)) return "used";
  const type = unwrapped(project.expectedTypeOf(closure));
  const returns = closure.returns
    ? project.resolve(closure.returns)
    : type.kind === "function"
      ? type.returns
      : type;
  if (returns.kind === "tuple" && returns.elements.length === 0) return "dropped";
  return returns.kind === "nominal" ? "used" : "unclear";
}

/** The closure that has a call as its only statement, and so as its result. */
export function closureOfOnly(call: Call): Closure | undefined {
  const block = statementOf(call)?.parent;
  const isOnly = block?.kind === "block" && block.statements.length === 1;
  return isOnly && block.parent?.kind === "closure" ? block.parent : undefined;
}

function statementOf(call: Call): Node | undefined {
  const node = call.parent?.kind === "prefix" && call.parent.operator.text === "try" ? call.parent : call;
  return node.parent?.kind === "block" || node.parent?.kind === "root" ? node : undefined;
}

/** False if a mutating method cannot be called on a call's receiver. */
export function mayChangeReceiver({ callee }: Call, project: Project): boolean {
  const base = baseOf(callee);
  const receiver = base && coreOf(base);
  if (!receiver) return true;
  if (receiver.kind !== "identifier" && receiver.kind !== "member") return receiver.kind === "subscript";
  if (nameOf(receiver).startsWith("$")) return false;
  const variable = variableOf(receiver, project);
  if (variable?.kind === "parameter") return variable.isInout;
  const declaration = variable?.parent?.parent;
  return declaration?.kind !== "variable" || declaration.keyword === "var";
}
