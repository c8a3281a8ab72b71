import { defineCodemod, type Codemod, type Rule } from "@swift-codemods/core";
import { argumentLists } from "./calls/argument-lists.ts";
import { functionValues } from "./calls/function-values.ts";
import { closureParameters } from "./closures/closure-parameters.ts";
import { FINDINGS } from "./findings.ts";
import { Names } from "./names.ts";
import { emptyPayloads, payloadPatterns } from "./payloads.ts";
import { Signatures, type TupleContext } from "./signatures.ts";
import { parameterLists } from "./void-parameters.ts";

const RULES: readonly ((context: TupleContext) => void)[] = [
  parameterLists,
  closureParameters,
  argumentLists,
  functionValues,
  emptyPayloads,
  payloadPatterns,
];

export const tupleArguments: Codemod = defineCodemod({
  name: "tuple-arguments",
  summary: "Tell a tuple from an argument list, in function types, calls, closures and enum cases.",
  description:
    "Swift 3 took a list of parameters for one tuple, and an empty list for Void. Each closure, call and pattern " +
    "now gets the shape of the type that it meets. What today's compiler converts by itself stays as it is.",
  proposal: "SE-0110",
  isUpgrade: true,
  findings: FINDINGS,
  examples: [
    {
      before: "func later(_ work: (Void) -> Void) { work() }\nlater { _ in print(1) }",
      after: "func later(_ work: () -> Void) { work() }\nlater { print(1) }",
    },
    {
      before: "enum Outcome<Value> { case success(Value) }\nlet saved: Outcome<Void> = .success()",
      after: "enum Outcome<Value> { case success(Value) }\nlet saved: Outcome<Void> = .success(())",
    },
    {
      before: "let total = [1, 2].reduce(0) { $0.0 + $0.1 }",
      after: "let total = [1, 2].reduce(0) { $0 + $1 }",
    },
  ],

  prepare({ project, isEditable }) {
    const signatures = new Signatures(project, isEditable);
    const names = new Names();
    return RULES.map(
      (rule): Rule =>
        (context) =>
          rule({ ...context, signatures, names }),
    );
  },
});

export default tupleArguments;
