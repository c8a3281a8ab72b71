/** A `T!` was unwrapped on its way into an AnyObject. An Any takes it as the optional that it is. */
import { isBuiltIn, isOptionalChain, type Expression, type Project } from "@swift-codemods/core";
import type { Place } from "../places.ts";
import { addSuffix, editorFor, type CastContext } from "./context.ts";

export function unwrapIntoAny({ value, given, wanted }: Place, context: CastContext): boolean {
  const { project, retyping } = context;
  if (given.kind !== "optional" || !given.isImplicit || isOptionalChain(value)) return false;
  const wasObject = retyping.changeOf(wanted) ?? (isBuiltIn(wanted, "Any") && goesToSdk(value, project));
  if (!wasObject || !isDeclaredImplicit(value, project)) return false;
  addSuffix(value, "!", editorFor(context, wanted), "an Any would hold the optional, and not its value");
  return true;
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
