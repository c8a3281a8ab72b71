/** The project's declarations that a new spelling would reach in place of the library's. */
import {
  enclosing,
  nominalOf,
  unwrapped,
  type FileContext,
  type Member,
  type MemberUse,
  type Project,
  type Span,
  type Type,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { baseNameOf } from "./rows.ts";

export function reportRival(
  place: Span,
  change: { readonly from: string; readonly to: string },
  rival: Member,
  { report }: FileContext<unknown>,
): void {
  report(
    place,
    `${change.from} became ${change.to}, which would call the project's own at ${rival.file.cite(rival.node)}. Delete or rename that one, and run again.`,
    FINDINGS["name-taken"],
  );
}

/** The unlabelled initializer that the project adds to a type, if one may take a value. */
export function ownConversion(given: Type, target: Type): Member | undefined {
  return nominalOf(target)
    ?.lookup("init")
    .find(
      ({ isBuiltIn, labels, parameterTypes: [wanted] }) =>
        !isBuiltIn && labels.join() === "_" && wanted !== undefined && mayFit(given, wanted),
    );
}

function mayFit(given: Type, wanted: Type): boolean {
  const [value, parameter] = [unwrapped(given), unwrapped(wanted)];
  if (value.kind !== "nominal" || parameter.kind !== "nominal") return true;
  if (value.nominal !== parameter.nominal) return value.nominal.supertypes.includes(parameter.nominal);
  return value.typeArguments.every((inner, at) => mayFit(inner, parameter.typeArguments[at] ?? inner));
}

/** The function around a call, if it has the call's new name and hands it its own first parameter. */
export function forwarderAround({ node, call }: MemberUse, to: string, project: Project): Member | undefined {
  const around = enclosing(node, "function");
  if (around?.name.text !== baseNameOf(to)) return undefined;
  const first = call?.arguments[0]?.value;
  // An autoclosure is handed on by calling it.
  const passed = first?.kind === "call" ? first.callee : first;
  const isHandedOn = passed?.kind === "identifier" && passed.name.text === around.parameters[0]?.name.text;
  return isHandedOn ? project.membersOf(around)[0] : undefined;
}
