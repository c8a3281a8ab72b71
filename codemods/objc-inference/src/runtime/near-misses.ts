import { selectorsOf, type Member } from "@swift-codemods/core";
import { arityOf, declaresSelector } from "../collisions.ts";
import { FINDINGS } from "../findings.ts";
import { shared, siteOf, type Needs, type Reason } from "../needs.ts";
import { objcIndexOf } from "./objc-index.ts";
import type { Receiver } from "./receivers.ts";

const reportedOf = shared(() => new Set<Member>());

/** Reports the method that a selector without an answer was meant for: one of its name, with other labels. */
export function reportNearMiss(selector: string, { type }: Receiver, reason: Reason, needs: Needs): void {
  if (type?.supertypes.some((owner) => declaresSelector(owner, selector, false))) return;
  const [head = ""] = selector.split(":");
  // The first responder or the target of an unwind segue may be of any class.
  const actionsNamed = (name: string) =>
    objcIndexOf(needs).isTaken(selector)
      ? []
      : needs.project.membersNamed(name).filter((each) => each.hasAttribute("IBAction"));
  const namesakes = [head, head.replace(/With\p{Lu}.*/u, "")]
    .flatMap((name) => type?.lookup(name) ?? actionsNamed(name))
    .filter(({ kind, isStatic, isBuiltIn }) => kind === "method" && !isStatic && !isBuiltIn);
  const arity = arityOf(selector);
  const member = namesakes.find(({ parameters }) => parameters.length === arity) ?? namesakes[0];
  if (
    !member ||
    member.hasModifier("override") ||
    reportedOf(needs).has(member) ||
    needs.isStray(reason.site.file)
  )
    return;
  if (namesakes.some((each) => selectorsOf(each).includes(selector))) return;
  reportedOf(needs).add(member);
  const remedy =
    member.parameters.length === arity ? `Mark it @objc(${selector})` : "Give it as many parameters";
  needs.report(
    siteOf(member),
    `${selector} is ${reason.text}, but the selector of ${member.fullName} is ${selectorsOf(member).join()}, so it is not called. ${remedy}, or change the use.`,
    FINDINGS["wrong-selector"],
  );
}
