/** Since Swift 4.2 hashes are seeded anew at each launch. These are the uses that no edit can put right. */
import { nominalOf, type Rule } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import type { Plan, Use } from "../plan.ts";
import { enumeratesCases } from "./enumeration.ts";

export const unstable =
  (plan: Plan): Rule =>
  ({ file, project, report }) => {
    if (project.versionOf(file) >= 4.2) return;
    for (const use of plan.usesIn(file)) {
      const message = plan.needsNumber(use) && !plan.isMeaningful(use) ? messageFor(use) : undefined;
      if (message && !enumeratesCases(use, project))
        report(use.node.name, message, FINDINGS["unstable-hash"]);
    }
  };

function messageFor(use: Use): string | undefined {
  const { source, purpose, producer, type } = use;
  if (source.kind === "object" || source.kind === "address") return undefined;
  // Generic code that only passes a hash on takes any hash.
  if (source.kind === "unknown" && (type.kind !== "generic" || purpose === "counted"))
    return "hashValue differs at each launch now. If this is a Bool, an integer or an enum whose number is meant, use that number.";
  if (producer) return undefined;
  if (purpose === "stored")
    return "This hash differs at each launch now. If it outlasts the process, store the value itself or a digest of it.";
  if (purpose === "counted" && !asksForOneCase(use))
    return "This hash differs at each launch now, and may be negative. If the same number is needed, compute it from the value.";
  return undefined;
}

/** `Token.end.hashValue == 0` is about one branch of the property, which may give a fixed number though others do not. */
function asksForOneCase({ source, receiver, type }: Use): boolean {
  const written = receiver?.kind === "call" ? receiver.callee : receiver;
  const cases = written?.kind === "member" ? nominalOf(type)?.membersNamed(written.name.text) : undefined;
  return source.kind === "own" && (cases?.some(({ kind }) => kind === "case") ?? false);
}
