import {
  callOf,
  groupBy,
  isBuiltIn,
  labelsOf,
  unwrapped,
  type Call,
  type Expression,
  type Member,
  type MemberAccess,
} from "@swift-codemods/core";
import { wasInferredInSwift3 } from "../exposure.ts";
import { at, type Evidence } from "../needs.ts";

const isSelf = (value: Expression) =>
  value.kind === "identifier" && ["self", "super"].includes(value.name.text);

/** `AnyObject` and `AnyClass` have every `@objc` member of every class. */
export const anyObjectLookups: Evidence = (needs) => {
  const { project } = needs;
  const exposed = groupBy(
    project.members.filter((member) => wasInferredInSwift3(member).answer !== "no"),
    ({ name }) => name,
  );
  for (const file of project.swiftFiles) {
    for (const access of file.all("member")) {
      const candidates = exposed.get(access.name.text) ?? [];
      if (!access.base || candidates.length === 0 || isSelf(access.base)) continue;
      const receiver = unwrapped(project.typeOf(access.base));
      const isStatic = receiver.kind === "metatype";
      if (!isBuiltIn(isStatic ? receiver.instance : receiver, "AnyObject")) continue;
      const call = callThrough(access);
      for (const member of candidates) {
        if (member.isStatic !== isStatic || !fits(member, call) || !project.modules.sees(file, member.file))
          continue;
        needs.add(member, "plausible", at("looked up through AnyObject", { file, span: access.name }));
      }
    }
  }
};

/** Such a method is optional, so it may be called through `?` or `!`. */
function callThrough(access: MemberAccess): Call | undefined {
  return callOf(access.parent?.kind === "postfix" ? access.parent : access);
}

function fits(member: Member, call: Call | undefined): boolean {
  if (!call || !member.function) return member.kind !== "initializer";
  const labels = labelsOf(call);
  return (
    labels.length === member.labels.length &&
    labels.every((label, position) => label === "*" || label === member.labels[position])
  );
}
