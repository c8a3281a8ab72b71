/** The overloads of a call that Objective-C declares. */
import type { Call } from "../../syntax/ast/index.ts";
import { labelsOf } from "../../syntax/expressions.ts";
import type { ImportedMember } from "../imported/members.ts";
import { Member } from "../member.ts";
import { isSameType, nominalOf, UNKNOWN, unwrapped, type Type } from "../types.ts";
import type { Inference } from "./inference.ts";
import type { Overload } from "./overloads.ts";

export function importedOverloads(
  members: readonly ImportedMember[],
  call: Call,
  receiver: Type,
  { imported }: Inference,
): Overload[] {
  const labels = labelsOf(call);
  const instance = receiver.kind === "metatype" ? receiver.instance : receiver;
  return members.map((member) => {
    const parameterTypes = imported.parameterTypesOf(member, labels);
    const returns = imported.resultOfCall(member, labels, instance);
    return { member, parameterTypes, returns, requirements: [], isAvailable: true };
  });
}

/** The SDK's members that the project's own do not hide, since those have the same labels but other types. */
export function sdkOverloadsBeside(
  declared: readonly Overload[],
  call: Call,
  receiver: Type,
  inference: Inference,
): Overload[] {
  const own = declared.flatMap(({ member }) => (member instanceof Member && !member.isBuiltIn ? member : []));
  const nominal = nominalOf(receiver.kind === "metatype" ? receiver.instance : receiver);
  const [first] = own;
  if (!first || !nominal || own.some((member) => member.hasModifier("override"))) return [];
  const wanted = { name: first.name, labels: labelsOf(call), isStatic: first.isStatic };
  // A protocol's requirement is met by the project's member, whatever types that has yet.
  const members = inference.imported
    .lookup(nominal, wanted, call)
    .filter(({ match, isGuessed, owner }) => match && !isGuessed && owner.kind === "class");
  const isHiddenBy = (theirs: Overload, { parameterTypes }: Overload) =>
    theirs.parameterTypes.every((type, at) =>
      isSameType(unwrapped(type), unwrapped(parameterTypes[at] ?? UNKNOWN)),
    );
  return importedOverloads(members, call, receiver, inference).filter(
    (overload) => !declared.some((other) => isHiddenBy(overload, other)),
  );
}
