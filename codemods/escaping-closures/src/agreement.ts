/** Slots that must agree: along overrides and witnesses, and where one function type is converted to another. */
import {
  callOf,
  groupBy,
  isAtLeast,
  isRequirement,
  originalsOf,
  type Expression,
  type Member,
  type Node,
  type Parameter,
  type Project,
  type SwiftFile,
} from "@swift-codemods/core";
import { cite, type Escapes } from "./escapes.ts";
import { slotOf, slotsIn, type Slot } from "./slots.ts";

/** A slot of a method, and the one in its place in what that overrides or witnesses. */
export interface Link {
  readonly slot: Slot;
  readonly original: Slot;
}

export function linkOverrides(members: readonly Member[], project: Project, escapes: Escapes): Link[] {
  const links = members.flatMap((member) =>
    originalsOf(member, project).flatMap(({ parameters }) =>
      member.parameters.flatMap((parameter, at) => {
        const theirs = parameters[at] ? allSlotsOf(parameters[at], project) : [];
        return allSlotsOf(parameter, project).flatMap((slot, depth) =>
          slot && theirs[depth] ? { slot, original: theirs[depth] } : [],
        );
      }),
    ),
  );
  for (const { slot, original } of links) {
    escapes.markIf(slot, original, `it escapes from the implementation at ${cite(slot)}`);
    escapes.markIf(original, slot, `it is escaping in the declaration at ${cite(original)}`);
  }

  const implemented = new Set(links.map(({ original }) => original));
  const reason = "only other modules implement this requirement, and they may keep it";
  for (const member of members.filter(isRequirement))
    for (const slot of member.parameters.flatMap((parameter) => slotOf(parameter, project) ?? []))
      if (!implemented.has(slot) && isAtLeast(member.effectiveAccess, "public"))
        escapes.mark(slot, { reason, isCertain: false });
  return links;
}

/** An override or a witness of one of Apple's methods takes its closures as that does. */
export function followSdk(member: Member, project: Project, escapes: Escapes): void {
  const { owner, name, fullName, declaration, parameters } = member;
  for (const match of owner ? project.sdk.membersNamed(owner, name, declaration) : []) {
    const isOriginal = member.hasModifier("override") || match.owner.kind === "protocol";
    if (!isOriginal || match.declaration.signature !== fullName) continue;
    parameters.forEach((parameter, at) => {
      const slot = slotOf(parameter, project);
      if (slot && match.declaration.parameters[at]?.type.startsWith("@escaping"))
        escapes.mark(slot, { reason: `it is escaping in ${match.owner.name}'s ${fullName}`, isCertain: true });
    });
  }
}

/** Its own, and then those inside its type. */
function allSlotsOf(parameter: Parameter, project: Project): (Slot | undefined)[] {
  const inner = parameter.type ? slotsIn(project.resolve(parameter.type), project) : [];
  return [slotOf(parameter, project), ...inner];
}

/** A function that keeps its argument fits only a function type that lets it. */
export function linkConversions(files: readonly SwiftFile[], project: Project, escapes: Escapes): void {
  const convert = (value: Expression, slots: readonly (Slot | undefined)[]) => {
    if (slots.every((slot) => !slot)) return;
    slotsIn(project.expectedTypeOf(value), project).forEach((wanted, at) => {
      const given = slots[at];
      if (given && wanted) escapes.markIf(given, wanted, `the function at ${cite(value)} keeps it`);
    });
  };
  const declarations = files.flatMap((file): Node[] => [
    ...file.all("function"),
    ...file.all("binding"),
    ...file.all("parameter"),
  ]);
  const names = groupBy(declarations, (node) => nameOfHigherOrder(node, project) ?? "");
  names.delete("");

  for (const file of files) {
    for (const closure of file.all("closure"))
      convert(
        closure,
        closure.parameters.map((parameter) => slotOf(parameter, project)),
      );
    for (const use of file.uses(names, "identifier", "member")) {
      const call = callOf(use);
      const isNamedWithLabels = call?.arguments.some(({ value }) => !value) === true;
      if (call && !isNamedWithLabels) convert(call, slotsIn(project.typeOf(call), project));
      else for (const slots of slotListsOf(use, project)) convert(call ?? use, slots);
    }
  }
}

/** The name of a function or a variable that takes a closure, or that gives a function which does. */
function nameOfHigherOrder(node: Node, project: Project): string | undefined {
  const hasSlots = (type: Parameter["type"]) => type && slotsIn(project.resolve(type), project).some(Boolean);
  if (node.kind === "parameter") return hasSlots(node.type) ? node.name.text : undefined;
  if (node.kind === "function") {
    const isSo = hasSlots(node.returns) === true || node.parameters.some((each) => slotOf(each, project));
    return isSo ? node.name.text : undefined;
  }
  if (node.kind !== "binding" || node.pattern.kind !== "namePattern") return undefined;
  const isSo = node.type
    ? hasSlots(node.type)
    : node.value?.kind === "closure" && node.value.parameters.some((each) => slotOf(each, project));
  return isSo ? node.pattern.name.text : undefined;
}

/** The slots of each function that a name may mean as a value. */
function slotListsOf(
  use: Expression & { kind: "identifier" | "member" },
  project: Project,
): (Slot | undefined)[][] {
  const reference = project.referenceOf(use);
  const meant =
    reference?.kind === "members"
      ? reference.members.map(({ node }) => node)
      : reference?.kind === "local"
        ? [reference.local]
        : [];
  const functions = meant.filter((node) => node.kind === "function");
  if (functions.length === 0) return [slotsIn(project.typeOf(use), project)];
  return functions.map(({ parameters }) => parameters.map((parameter) => slotOf(parameter, project)));
}
