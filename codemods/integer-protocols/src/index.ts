import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { literalInitializers } from "./literals.ts";
import { operatorMethods, signMembers } from "./members/arithmetic.ts";
import { constants } from "./members/constants.ts";
import { overflow } from "./members/overflow.ts";
import { renamedStatics, staticAbs } from "./members/statics.ts";
import { truncating } from "./members/truncating.ts";
import { widestConversions, widestTypes } from "./members/widest.ts";
import { remainder } from "./operators/remainder.ts";
import { castAmounts, comparedLiterals, shiftedLiterals } from "./operators/shifts.ts";
import { strideResults } from "./operators/stride-results.ts";
import { strides } from "./operators/strides.ts";
import { findPolyfills, outside } from "./polyfills.ts";
import { conformances } from "./protocols/conformances.ts";
import { constraints } from "./protocols/constraints.ts";
import { fixedWidthBounds } from "./protocols/fixed-width.ts";
import { requirements } from "./protocols/requirements.ts";
import { ownAbs } from "./protocols/supplied.ts";

export const integerProtocols: Codemod = defineCodemod({
  name: "integer-protocols",
  summary: "Move to the integer protocols of Swift 4, and to today's floating-point members.",
  description:
    "Swift 4 replaced Integer, SignedNumber, BitwiseOperations and their members. " +
    "What trapped still traps, and what wrapped or dropped bits still does.",
  proposal: "SE-0104",
  isUpgrade: true,
  findings: FINDINGS,
  examples: [
    {
      before:
        "func lowByte<T: Integer>(_ value: T) -> UInt8 { return UInt8(truncatingBitPattern: value.toIntMax()) }",
      after:
        "func lowByte<T: BinaryInteger>(_ value: T) -> UInt8 { return UInt8(truncatingIfNeeded: Int64(value)) }",
    },
    {
      before: "func fits<T: Integer>(_ a: T, _ b: T) -> Bool { return !T.addWithOverflow(a, b).overflow }",
      after:
        "func fits<T: FixedWidthInteger>(_ a: T, _ b: T) -> Bool { return !a.addingReportingOverflow(b).overflow }",
    },
    {
      from: 3,
      before: "func show(bit: UInt64) { print(1 << bit) }",
      after: "func show(bit: UInt64) { print(UInt64(1) << bit) }",
    },
  ],

  prepare({ project, files }) {
    const { removed, rule: polyfills } = findPolyfills(project, files);
    const rules = [
      constraints(fixedWidthBounds(project, files)),
      conformances,
      requirements,
      ownAbs,
      widestTypes,
      widestConversions,
      truncating(project, (member) => removed.includes(member)),
      overflow,
      renamedStatics,
      staticAbs,
      operatorMethods,
      signMembers,
      constants,
      remainder,
      shiftedLiterals,
      castAmounts,
      comparedLiterals,
      strides,
      strideResults,
      literalInitializers(project),
    ];
    return [polyfills, ...rules.map((rule) => outside(removed, rule))];
  },
});

export default integerProtocols;
