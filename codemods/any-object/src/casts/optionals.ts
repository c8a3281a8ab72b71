/** A `T!` was unwrapped on its way into an AnyObject. An Any takes it as the optional that it is. */
import {
  isBuiltIn,
  isOptionalChain,
  type Editor,
  type Expression,
  type Project,
  type Type,
} from "@swift-codemods/core";
import type { Place } from "../places.ts";
import { valueOf } from "../types.ts";
import { addSuffix, editorFor, type CastContext } from "./context.ts";

const REASON = "an Any would hold the optional, and not its value";

export function unwrapIntoAny({ value, given, wanted }: Place, context: CastContext): boolean {
  const { project, retyping } = context;
  const isLiteral = value.kind === "array" || value.kind === "dictionary";
  if (isLiteral && retyping.changeOf(valueOf(wanted)))
    unwrapElements(value, project, editorFor(context, wanted));
  if (!isUnwrappedImplicitly(value, given, project)) return false;
  if (!retyping.changeOf(wanted) && !(isBuiltIn(wanted, "Any") && goesToSdk(value, project))) return false;
  addSuffix(value, "!", editorFor(context, wanted), REASON);
  return true;
}

/** The elements of a literal that was bridged whole were objects, too. */
export function unwrapElements(literal: Expression, project: Project, edit: Editor): void {
  const elements =
    literal.kind === "array" ? literal.elements : literal.kind === "dictionary" ? literal.values : [];
  for (const element of elements)
    if (isUnwrappedImplicitly(element, project.typeOf(element), project))
      addSuffix(element, "!", edit, REASON);
    else unwrapElements(element, project, edit);
}

function isUnwrappedImplicitly(value: Expression, type: Type, project: Project): boolean {
  return (
    type.kind === "optional" &&
    type.isImplicit &&
    !isOptionalChain(value) &&
    isDeclaredImplicit(value, project)
  );
}

export function goesToSdk({ parent }: Expression, project: Project): boolean {
  if (parent?.kind === "array" || parent?.kind === "dictionary") return goesToSdk(parent, project);
  const call = parent?.kind === "argument" ? parent.parent : undefined;
  const callees = call?.kind === "call" ? project.calleesOf(call) : [];
  return callees.length > 0 && callees.every((callee) => !("declaration" in callee));
}

/** Whether the project declares a value as `T!`. Where the SDK's nullability is not known, a value only looks so. */
export function isDeclaredImplicit(value: Expression, project: Project): boolean {
  const name = value.kind === "call" ? value.callee : value;
  if (name.kind !== "identifier" && name.kind !== "member") return false;
  const reference = project.referenceOf(name);
  if (reference?.kind === "imported") return reference.members.every(({ header }) => header);
  const [member] = reference?.kind === "members" ? reference.members : [];
  const declared = reference?.kind === "local" ? reference.local : member?.node;
  if (!declared || member?.isBuiltIn) return false;
  const binding = declared.kind === "namePattern" ? declared.parent : undefined;
  if (binding?.kind !== "binding")
    return declared.kind === "function" || (declared.kind === "parameter" && !!declared.type);
  if (binding.type) return true;
  return (
    binding.value !== undefined && binding.end <= value.start && isDeclaredImplicit(binding.value, project)
  );
}
