/** A `T!` was unwrapped on its way into an AnyObject. An Any takes it as the optional that it is. */
import { isBuiltIn, isOptionalChain, type Expression, type Project } from "@swift-codemods/core";
import type { Place } from "../places.ts";
import { addSuffix, editorFor, type CastContext } from "./context.ts";

export function unwrapIntoAny({ value, given, wanted }: Place, context: CastContext): boolean {
  const { project, retyping } = context;
  if (given.kind !== "optional" || !given.isImplicit || isOptionalChain(value)) return false;
  const wasObject = retyping.changeOf(wanted) ?? (isBuiltIn(wanted, "Any") && goesToSdk(value, project));
  if (!wasObject || isFromSdk(value, project)) return false;
  addSuffix(value, "!", editorFor(context, wanted), "an Any would hold the optional, and not its value");
  return true;
}

function goesToSdk({ parent }: Expression, project: Project): boolean {
  if (parent?.kind === "array" || parent?.kind === "dictionary") return goesToSdk(parent, project);
  const call = parent?.kind === "argument" ? parent.parent : undefined;
  const callees = call?.kind === "call" ? project.calleesOf(call) : [];
  return callees.length > 0 && callees.every((callee) => !("declaration" in callee));
}

/** Where the SDK's nullability is not known, a value only looks implicitly unwrapped. */
function isFromSdk(value: Expression, project: Project): boolean {
  const name = value.kind === "call" ? value.callee : value;
  if (name.kind !== "identifier" && name.kind !== "member") return true;
  const reference = project.referenceOf(name);
  if (reference?.kind === "imported") return true;
  const declared =
    reference?.kind === "local"
      ? reference.local
      : reference?.kind === "members"
        ? reference.members[0]?.node
        : undefined;
  const binding = declared?.parent;
  return (
    binding?.kind === "binding" &&
    !binding.type &&
    binding.value !== undefined &&
    binding.end <= value.start &&
    isFromSdk(binding.value, project)
  );
}
