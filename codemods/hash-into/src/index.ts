import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { hiddenFunctions } from "./declarations/hidden.ts";
import { declarations } from "./declarations/rule.ts";
import { FINDINGS } from "./findings.ts";
import { Plan } from "./plan.ts";
import { enumeration } from "./uses/enumeration.ts";
import { numbers } from "./uses/numbers.ts";
import { wrapArithmetic } from "./uses/overflow.ts";
import { unstable } from "./uses/unstable.ts";

export const hashInto: Codemod = defineCodemod({
  name: "hash-into",
  summary: "Implement Hashable with hash(into:), and stop using hashValue as a number.",
  description:
    "Since Swift 4.2, Hashable requires hash(into:), and hashValue is a large number that differs at each launch. " +
    "It is no longer a Bool's 0 or 1, an integer's value or the position of an enum's case.",
  proposal: "SE-0206",
  isUpgrade: true,
  findings: FINDINGS,
  examples: [
    {
      before: `struct Seat: Hashable {
    let row: Int, letter: String
    var hashValue: Int {
        return row.hashValue * 31 + letter.hashValue
    }
}`,
      after: `struct Seat: Hashable {
    let row: Int, letter: String
    func hash(into hasher: inout Hasher) {
        hasher.combine(row)
        hasher.combine(letter)
    }
}`,
    },
    {
      from: 3,
      before: 'func label(_ isOn: Bool) -> String { return ["off", "on"][isOn.hashValue] }',
      after: 'func label(_ isOn: Bool) -> String { return ["off", "on"][isOn ? 1 : 0] }',
    },
  ],

  prepare(context) {
    const plan = new Plan(context);
    wrapArithmetic(plan, context);
    return [
      declarations(plan),
      hiddenFunctions,
      numbers(plan, context),
      enumeration(plan, context),
      unstable(plan),
    ];
  },
});

export default hashInto;
