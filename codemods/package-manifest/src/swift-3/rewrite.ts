import { packageDeclarations, type FileContext } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { rewriteProviders } from "../system-package.ts";
import { rewriteDeclaration } from "./declaration.ts";
import { reportDependencies, reportTargets } from "./findings.ts";
import { planOf, type Plan } from "./plan.ts";
import { rewriteProducts } from "./products.ts";
import { rewriteRequirements } from "./requirements.ts";
import {
  appendConditionalParts,
  removeFoldedStatements,
  rewriteConditionalExclusions,
} from "./statements.ts";
import { ComputedValue } from "./values.ts";

/** False, with a finding and no edit, if the manifest cannot be followed. */
export function rewriteSwift3Manifest(context: FileContext<unknown>): boolean {
  const plans = plansOf(context);
  if (!plans[0]) return false;
  rewriteRequirements(context);
  rewriteProviders(context);
  rewriteProducts(plans[0].declaration, context);
  for (const plan of plans) {
    rewriteDeclaration(plan, removeFoldedStatements(plan, context), context);
    rewriteConditionalExclusions(plan, context);
    appendConditionalParts(plan, context);
    reportDependencies(plan, context);
    reportTargets(plan, context);
  }
  return true;
}

function plansOf(context: FileContext<unknown>): Plan[] {
  const { file, report } = context;
  try {
    const declarations = packageDeclarations(file);
    if (file.unparsed[0] ?? declarations.length === 0)
      throw new ComputedValue(file.unparsed[0] ?? { start: 0, end: 0 });
    return declarations.map((declaration) => planOf(declaration, context));
  } catch (error) {
    if (!(error instanceof ComputedValue)) throw error;
    report(
      error.span,
      "Today's SwiftPM refuses this Swift 3 manifest, and it was left as it is because this part could not be followed. Write it with plain names and lists and run again, or rewrite the manifest by hand.",
      FINDINGS["computed-manifest"],
    );
    return [];
  }
}
