/** Before Swift 4.2 a Bool, an integer and a plain enum hashed to their own numbers, and code relied on it. */
import { isBuiltIn, libraryName, type Project, type ProjectContext, type Rule } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import type { Plan, Use } from "../plan.ts";
import { enumeratesCases } from "./enumeration.ts";
import { ordinalSpelling } from "./ordinals.ts";
import { respell, type Spelling } from "./spellings.ts";

/** Whether a use is to be replaced by the number that it was. */
export function getsNumber(use: Use, plan: Plan): boolean {
  if (use.source.kind === "own" || !plan.isMeaningful(use) || plan.isRewritten(use.file, use.node.name))
    return false;
  // In a hash that is not taken apart, `hours * 60 + minutes` may be what makes equal values agree.
  return plan.needsNumber(use) || (use.source.kind === "integer" && plan.becomesMethod(use.producer?.member));
}

export const numbers =
  (plan: Plan, context: ProjectContext<unknown>): Rule =>
  ({ file, project, edit, report }) => {
    for (const use of plan.usesIn(file)) {
      if (!getsNumber(use, plan) || enumeratesCases(use, project)) continue;
      const { source, node, receiver } = use;
      const reason = "hashValue is no longer the value's own number";
      if (receiver?.kind === "literal" && receiver.literal === "boolean") {
        edit.replace(node, file.textOf(receiver) === "true" ? "1" : "0", reason);
        continue;
      }
      const spelling =
        source.kind === "ordinal" ? ordinalSpelling(source.nominal, context) : valueSpelling(use);
      if (spelling)
        respell(
          use,
          qualified(spelling, use, project),
          edit.together(source.kind === "ordinal" ? source.nominal : node),
          reason,
        );
      else
        report(
          node.name,
          "This was the position of the case in its enum, and is random now. Give the enum a property that returns the position.",
          FINDINGS["case-position"],
        );
    }
  };

function valueSpelling({ source, type }: Use): Spelling {
  if (source.kind === "boolean") return { before: "", after: " ? 1 : 0", isReceiver: true, operator: "?" };
  if (source.kind === "scalar") return { before: "Int(", after: ".value)", isReceiver: true };
  if (isBuiltIn(type, "Int")) return { before: "", after: "", isReceiver: true };
  const alwaysFits = isBuiltIn(type, "Int8", "Int16", "Int32", "UInt8", "UInt16");
  return { before: alwaysFits ? "Int(" : "Int(truncatingIfNeeded: ", after: ")" };
}

function qualified(spelling: Spelling, { node }: Use, project: Project): Spelling {
  const { before } = spelling;
  return before.startsWith("Int(")
    ? { ...spelling, before: before.replace("Int", libraryName("Int", node, project)) }
    : spelling;
}
