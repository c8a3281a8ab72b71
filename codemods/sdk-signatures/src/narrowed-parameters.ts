/** Parameters that were `Any`, and that take only one class now, such as the sender of `changeColor(_:)`. */
import {
  calleeName,
  describeType,
  isBuiltIn,
  isKnown,
  isNil,
  nominalOf,
  unwrapped,
  type Expression,
  type Parameter,
  type Project,
  type Type,
} from "@swift-codemods/core";
import type { Match } from "./matching.ts";
import { isSubclass } from "./type-drift.ts";

interface Narrowed {
  readonly parameter: Parameter;
  readonly wanted: Type;
}

function narrowedIn({ member, original }: Match, project: Project): Narrowed[] {
  return member.parameters.flatMap((parameter, at) => {
    const written = member.parameterTypes[at];
    if (!written || !isBuiltIn(unwrapped(written), "Any", "AnyObject")) return [];
    const wanted = unwrapped(project.sdk.typeSpelled(original.declaration.parameters[at]?.type ?? "_"));
    return nominalOf(wanted)?.kind === "class" ? { parameter, wanted } : [];
  });
}

/** What the project's own calls pass that today's type does not take. */
export function misfitsOf(match: Match, project: Project): { value: Expression; wanted: string }[] {
  const { member } = match;
  const narrowed = narrowedIn(match, project);
  const calls = member.function && narrowed.length > 0 ? project.callsOf(member.function) : [];
  return narrowed.flatMap(({ parameter, wanted }) =>
    calls.flatMap((call) => {
      const value = call.arguments[project.parametersFor(member, call)?.indexOf(parameter) ?? -1]?.value;
      if (!value || isNil(value)) return [];
      const given = unwrapped(project.typeOf(value));
      const mayFit = !isKnown(given) || isSubclass(given, wanted) || isHandedOn(value, match, project);
      return mayFit ? [] : { value, wanted: describeType(wanted) };
    }),
  );
}

/** The uses of a callback, such as a `restorationHandler`, that count on its taking `[Any]` as it did. */
export function untypedCallbackUsesOf({ member, original }: Match, project: Project): Expression[] {
  const takesAny = (type: Type) => describeType(type).includes("[Any]");
  return member.parameters.flatMap((parameter, at) => {
    const written = member.parameterTypes[at];
    const today = project.sdk.typeSpelled(original.declaration.parameters[at]?.type ?? "_");
    if (written?.kind !== "function" || !takesAny(written) || !isKnown(today) || takesAny(today)) return [];
    return project.usesOf(parameter).filter((use) => {
      const call = use.parent?.kind === "call" ? use.parent : undefined;
      if (call)
        return call.arguments.some(
          ({ value }) =>
            value && value.kind !== "array" && value.kind !== "literal" && takesAny(project.typeOf(value)),
        );
      const outer = use.parent?.parent;
      const isForwarded = outer?.kind === "call" && calleeName(outer) === member.name;
      return !isForwarded && takesAny(project.expectedTypeOf(use));
    });
  });
}

/** The parameter of an override, which gets today's type too. */
function isHandedOn(value: Expression, { member }: Match, project: Project): boolean {
  const reference = value.kind === "identifier" ? project.referenceOf(value) : undefined;
  const method = reference?.kind === "local" ? reference.local.parent : undefined;
  return method?.kind === "function" && method.name.text === member.name;
}

/** Whether a method has callers besides the framework: a control that it is the action of, or the project's code. */
export function takesOtherSenders(match: Match, project: Project): boolean {
  const { member } = match;
  const narrowed = narrowedIn(match, project);
  if (narrowed.length === 0) return false;
  if (member.hasAttribute("IBAction") || misfitsOf(match, project).length > 0) return true;
  return narrowed.some(({ parameter, wanted }) =>
    project.usesOf(parameter).some(({ parent }) => {
      const cast = parent?.kind === "cast" ? project.resolve(parent.type) : undefined;
      return (
        cast && nominalOf(cast)?.kind === "class" && !isSubclass(cast, wanted) && !isSubclass(wanted, cast)
      );
    }),
  );
}
