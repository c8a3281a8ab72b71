import { defineCodemod, Draft, type Codemod, type Rule } from "@swift-codemods/core";
import type { Context } from "./context.ts";
import { attributeSpellings } from "./declarations/attributes.ts";
import { curriedFunctions } from "./declarations/currying.ts";
import { genericWhereClauses } from "./declarations/generics.ts";
import { migrateOperators } from "./declarations/operators.ts";
import { parameterSpecifiers } from "./declarations/parameters.ts";
import { protocolRequirements } from "./declarations/protocols.ts";
import { argumentOrder } from "./expressions/argument-order.ts";
import { conditionLists } from "./expressions/conditions.ts";
import { dynamicTypes } from "./expressions/dynamic-type.ts";
import { dotlessCases } from "./expressions/enum-cases.ts";
import { functionTypeLabels, functionValueCalls } from "./expressions/function-labels.ts";
import { dollarNames, poundForms, sourceLocations } from "./expressions/literals.ts";
import { getterSelectors, selectorStrings } from "./expressions/selectors.ts";
import { FINDINGS } from "./findings.ts";
import { explicitReturns } from "./flow/results.ts";
import { increments } from "./increments/increments.ts";
import { cStyleLoops } from "./loops/loops.ts";

/** Those that move or indent code come last, and take the edits inside it along. */
const RULES = [
  sourceLocations,
  poundForms,
  dollarNames,
  attributeSpellings,
  protocolRequirements,
  parameterSpecifiers,
  functionTypeLabels,
  functionValueCalls,
  conditionLists,
  dotlessCases,
  selectorStrings,
  getterSelectors,
  dynamicTypes,
  increments,
  explicitReturns,
  argumentOrder,
  cStyleLoops,
  curriedFunctions,
  genericWhereClauses,
];

const allRules: Rule = (context) => {
  const draft = new Draft(context.file);
  const drafting: Context = { ...context, draft, edit: draft.editor(), joined: new Set() };
  for (const rule of RULES) rule(drafting);
  draft.commit(context.edit);
};

export const legacySyntax: Codemod = defineCodemod({
  name: "legacy-syntax",
  summary:
    "Rewrite the syntax that Swift 3 removed: ++, C-style for, where in conditions, var parameters and more.",
  description:
    "Each rewrite keeps the order of evaluation. A C-style loop becomes a range or a stride only where that provably visits the same values, and a while loop otherwise.",
  isUpgrade: true,
  findings: FINDINGS,
  examples: [
    {
      before: "func show(_ names: [String]) {\n    for var i = 0; i < names.count; i++ { print(i) }\n}",
      after: "func show(_ names: [String]) {\n    for i in 0..<names.count { print(i) }\n}",
      from: 2,
    },
    {
      before: "if let a = first, b = second where a < b { print(a.dynamicType) }",
      after: "if let a = first, let b = second, a < b { print(type(of: a)) }",
      from: 2,
    },
    {
      before: "func next(inout id: Int) -> Int {\n    return id++\n}",
      after: "func next(id: inout Int) -> Int {\n    defer { id += 1 }\n    return id\n}",
      from: 2,
    },
  ],

  runOnProject: migrateOperators,
  rules: [allRules],
});

export default legacySyntax;
