import { calleeName, type Expression, type Member, type MemberAccess } from "@swift-codemods/core";
import { wasInferredInSwift3 } from "../exposure.ts";
import { FINDINGS } from "../findings.ts";
import { nominalsIn } from "../members-by-name.ts";
import { at, shared, siteOf, type Evidence, type Needs, type Reason } from "../needs.ts";
import { isStored } from "../reflection/sweep.ts";

const MAKES_PROXY = [
  "appearance",
  "appearanceWhenContainedInInstancesOfClasses",
  "appearanceForTraitCollection",
];

/** An appearance proxy records only Objective-C messages. Swift 3 sent one for a member of an extension. */
export const appearanceProxies: Evidence = (needs) => {
  const { project } = needs;
  for (const file of project.swiftFiles) {
    for (const call of file.calls(
      (name) => MAKES_PROXY.includes(name) || name.endsWith("ppearanceWhenContainedIn"),
    )) {
      const base = call.callee.kind === "member" ? call.callee.base : undefined;
      const [type] = nominalsIn(base ? project.typeOf(base) : project.selfTypeAt(call));
      if (!type || type.lookup(calleeName(call) ?? "").length > 0) continue;
      for (const use of usesOfProxy(call, needs))
        for (const member of type.lookup(use.name.text).filter(({ isStatic }) => !isStatic))
          note(member, at("used on an appearance proxy", { file, span: use.name }), needs);
    }
  }
};

/** The members that are used on a value, at once or after it is put in a variable. */
function usesOfProxy(proxy: Expression, needs: Needs): MemberAccess[] {
  const { parent } = proxy;
  if (parent?.kind === "member") return [parent];
  if (parent?.kind === "postfix" || parent?.kind === "parenthesized" || parent?.kind === "cast")
    return usesOfProxy(parent, needs);
  if (parent?.kind !== "binding" || parent.pattern.kind !== "namePattern") return [];
  return needs.project
    .usesOf(parent.pattern)
    .flatMap((use) => (use.parent?.kind === "binding" ? [] : usesOfProxy(use, needs)));
}

function note(member: Member, reason: Reason, needs: Needs): void {
  if (member.isBuiltIn || wasInferredInSwift3(member).answer === "no") return;
  const isSent =
    member.hasModifier("dynamic") || (member.container?.kind === "extension" && !member.hasModifier("final"));
  if (isSent) needs.add(member, member.hasModifier("dynamic") ? "named" : "plausible", reason);
  else if (isStored(member) && !member.hasModifier("override") && !reportedOf(needs).has(member)) {
    reportedOf(needs).add(member);
    needs.report(
      siteOf(member),
      `${member.name} is ${reason.text}, but it is not dynamic, so the proxy does not see it. Make it @objc dynamic.`,
      FINDINGS["not-dynamic"],
    );
  }
}

const reportedOf = shared(() => new Set<Member>());
