/** Slots that must agree along overrides and witnesses. */
import {
  isAtLeast,
  isRequirement,
  originalsOf,
  type Member,
  type Nominal,
  type Parameter,
  type Project,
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

  return links;
}

/** Where an original takes a generic value, a function in its place is a value like any other. */
export function followGenericOriginals(member: Member, project: Project, escapes: Escapes): void {
  for (const { parameterTypes, function: declaration } of originalsOf(member, project))
    member.parameters.forEach((parameter, at) => {
      const slot = slotOf(parameter, project);
      const type = parameterTypes[at];
      if (!slot || !declaration || type?.kind !== "generic") return;
      if (declaration.generics.some(({ name }) => name.text === type.name)) return;
      escapes.mark(slot, { reason: `it stands for ${type.name} at ${cite(declaration)}`, isCertain: true });
    });
}

/** A requirement whose witness is not written in the project. */
export function markUnseenWitnesses(
  requirement: Member,
  implemented: ReadonlySet<Slot>,
  project: Project,
  escapes: Escapes,
): void {
  const { owner, kind, fullName, parameters } = requirement;
  const isMemberwise = (nominal: Nominal) =>
    nominal.kind === "struct" &&
    !nominal.lookup("init").some((each) => each.fullName === fullName && !isRequirement(each));
  const memberwise =
    owner && kind === "initializer" ? project.subtypesOf(owner).find(isMemberwise) : undefined;
  for (const slot of parameters.flatMap((parameter) => slotOf(parameter, project) ?? [])) {
    if (memberwise)
      escapes.mark(slot, { reason: `${memberwise.name}'s memberwise initializer keeps it`, isCertain: true });
    else if (!implemented.has(slot) && isAtLeast(requirement.effectiveAccess, "public"))
      escapes.mark(slot, {
        reason: "only other modules implement this, and they may keep it",
        isCertain: false,
      });
  }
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
        escapes.mark(slot, {
          reason: `it is escaping in ${match.owner.name}'s ${fullName}`,
          isCertain: true,
        });
    });
  }
}

/** Its own, and then those inside its type. */
function allSlotsOf(parameter: Parameter, project: Project): (Slot | undefined)[] {
  const inner = parameter.type ? slotsIn(project.resolve(parameter.type), project) : [];
  return [slotOf(parameter, project), ...inner];
}
