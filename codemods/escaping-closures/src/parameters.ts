/** What functions and closures do with the closures that they take. */
import {
  callOf,
  descendantsOf,
  fileOf,
  type Closure,
  type Identifier,
  type Parameter,
  type Project,
} from "@swift-codemods/core";
import { cite, type Escapes } from "./escapes.ts";
import { routesOfCaptors, routesOfValue, type Route } from "./fates.ts";
import { slotOf, slotsIn, type Slot } from "./slots.ts";

/** A parameter that takes a function, with the slot that says whether that escapes. */
export interface Holder {
  readonly slot: Slot;
  readonly uses: readonly Identifier[];
  /** The function or closure that has the parameter. */
  readonly scope: NonNullable<Parameter["parent"]>;
}

export function holderOf(parameter: Parameter, project: Project): Holder | undefined {
  const slot = slotOf(parameter, project);
  const scope = parameter.parent;
  return slot && scope && { slot, scope, uses: project.usesOf(parameter) };
}

/** A closure's parameters without a type have the slots of the function type that its place asks for. */
export function untypedHoldersIn(closure: Closure, project: Project): Holder[] {
  return slotsIn(project.expectedTypeOf(closure), project).flatMap((slot, position) => {
    const parameter = closure.parameters[position];
    if (!slot || parameter?.type) return [];
    const uses = parameter ? project.usesOf(parameter) : shorthandUsesIn(closure, position, project);
    return { slot, uses, scope: closure };
  });
}

function shorthandUsesIn(closure: Closure, position: number, project: Project): Identifier[] {
  return [...descendantsOf(closure.body)]
    .filter((node) => node.kind === "identifier")
    .filter((use) => {
      const reference = use.name.text === `$${position}` ? project.referenceOf(use) : undefined;
      return reference?.kind === "local" && reference.local === closure;
    });
}

export function routesOf({ uses, scope }: Omit<Holder, "slot">, project: Project): Route[] {
  return uses.flatMap((use) => [...routesOfValue(use, project), ...routesOfCaptors(use, scope, project)]);
}

/** `[name]` in a capture list uses a parameter, and has no identifier for it. */
export function markCaptureLists({ slot, scope }: Holder, escapes: Escapes): void {
  if (slot.parent?.kind !== "parameter") return;
  const capture = fileOf(slot)
    .declarations(slot.parent.name.text, "capture")
    .find(({ start, value }) => !value && scope.start < start && start < scope.end);
  if (capture) escapes.follow(slot, { fate: "kept", at: capture });
}

/** A non-escaping parameter cannot be called with another one, nor with a closure that captures one (SE-0176). */
export function markReentrant(holders: readonly Holder[], escapes: Escapes): void {
  const holderUsedBy = new Map(holders.flatMap((holder) => holder.uses.map((use) => [use, holder] as const)));
  for (const { slot, uses } of holders)
    for (const call of uses.flatMap((use) => callOf(use) ?? []))
      for (const { value } of escapes.causeOf(slot) ? [] : call.arguments) {
        const passed = value?.kind === "closure" ? [...descendantsOf(value.body)] : [value];
        for (const node of passed) {
          const other = node?.kind === "identifier" ? holderUsedBy.get(node) : undefined;
          if (!other || other.scope.start > call.start) continue;
          const reason = `only an escaping closure can go to the non-escaping parameter at ${cite(call)}`;
          escapes.mark(other.slot, { reason, isCertain: true });
        }
      }
}
