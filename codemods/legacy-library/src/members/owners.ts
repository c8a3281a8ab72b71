/** Whether a use means the library's member, or a namesake. */
import {
  callOf,
  enclosing,
  fileOf,
  isBuiltIn,
  isOneOf,
  isOptionalChain,
  meansOwnValue,
  nominalsOf,
  ownMembersOf,
  receiverOf,
  unwrapped,
  type Member,
  type NameUse,
  type Node,
  type Project,
  type Type,
} from "@swift-codemods/core";
import { baseOf, coreOf, initialValueOf, nameOf, variableOf } from "../values.ts";

/** `contested` where the receiver's type is unknown, and the project has a member that fits. */
type Owner = "library" | "other" | "unknown" | "contested";

const MAXIMUM_STEPS = 8;

/** `isWitness` tells the project's members that are renamed with the library's. */
export function ownerOf(
  node: NameUse,
  types: readonly string[],
  project: Project,
  isWitness: (member: Member) => boolean = () => false,
): Owner {
  if (meansOwnValue(node, project) || isOfOptional(node, project)) return "other";
  const receiver = unwrapped(receiverOf(node, project));
  const isView = isBuiltIn(receiver, "String") && isCharacterView(node, project);
  const own = ownCandidates(node, receiver, project).filter((member) => !isView || !extendsString(member));
  if (types.length === 0) return isGlobal(node, project) ? "library" : "other";

  // A String's slice was a String.
  if (isBuiltIn(receiver, "Substring") && types.includes("String"))
    return project.membersNamed(node.name.text).some(extendsString) ? "other" : "library";
  // A String was no sequence, so what it has of a sequence's members is some other module's.
  if (isBuiltIn(receiver, "String") && !isView && !types.includes("String")) return "other";
  const verdict = types.some((name) => receiver.kind === "nominal" && project.conformsTo(receiver, name))
    ? "yes"
    : isOneOf(receiver, types);
  if (verdict === "no") return "other";
  const hasRival = !own.every(isWitness);
  if (verdict === "yes") return hasRival ? "other" : "library";
  // A bare name outside any type is a global of some other module.
  if (node.kind === "identifier" && nominalsOf(receiver).length === 0) return "other";
  if (!hasRival) return "unknown";
  return nominalsOf(receiver).length > 0 ? "other" : "contested";
}

/** Whether a member is one that the project adds to Optional, and not the wrapped value's. */
function isOfOptional(node: NameUse, project: Project): boolean {
  const base = baseOf(node);
  const isAdded = project.membersNamed(node.name.text).some(({ owner }) => owner?.name === "Optional");
  if (!isAdded || !base || isOptionalChain(base)) return false;
  const type = project.typeOf(base);
  return type.kind === "optional" && !type.isImplicit;
}

/** Whether a name is neither the project's nor a member. */
export function isGlobal(node: NameUse, project: Project): boolean {
  if (node.kind === "member") return node.base !== undefined && nameOf(node.base) === "Swift";
  const reference = project.referenceOf(node);
  if (!reference) return true;
  return (
    reference.kind === "members" && reference.members.every(({ isBuiltIn, owner }) => isBuiltIn && !owner)
  );
}

/** The project's members that a use can mean. */
function ownCandidates(node: NameUse, receiver: Type, project: Project): readonly Member[] {
  const call = callOf(node);
  const own = ownMembersOf(receiver, node.name.text, project);
  if (!call || own.length === 0) return own;
  const callees = project.calleesOf(call);
  return own.filter((member) => {
    if (callees.length > 0) return callees.includes(member);
    // A closure's arguments have no labels.
    return member.function
      ? project.parametersFor(member, call) !== undefined
      : call.arguments.every(({ label }) => !label);
  });
}

function extendsString({ container, file }: Member): boolean {
  return container?.kind === "extension" && file.textOf(container.extended) === "String";
}

/** The model gives a String's view of its characters the type String. */
function isCharacterView(node: NameUse, project: Project): boolean {
  const spellsView = (type: Node | undefined) =>
    type !== undefined && fileOf(type).textOf(type).includes("CharacterView");
  let value = baseOf(node);
  if (!value || nameOf(value) === "self") return spellsView(enclosing(node, "extension")?.extended);
  for (let steps = 0; value && steps < MAXIMUM_STEPS; steps++) {
    value = coreOf(value);
    const variable = variableOf(value, project);
    const holder = variable?.kind === "parameter" ? variable : variable?.parent;
    if (nameOf(value) === "characters" && !variable) return true;
    if ((holder?.kind === "parameter" || holder?.kind === "binding") && spellsView(holder.type)) return true;
    value =
      value.kind === "call" && nameOf(value.callee) === "filter"
        ? baseOf(value.callee)
        : initialValueOf(value, project);
  }
  return false;
}
