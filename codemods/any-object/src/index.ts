import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { bridge, bridgeComparisons } from "./casts/bridges.ts";
import { keepArchivedForms } from "./casts/coders.ts";
import { bridgeFormatArguments } from "./casts/formats.ts";
import { coerceMixedLiterals } from "./casts/literals.ts";
import { numberBoxer } from "./casts/numbers.ts";
import { unwrapIntoAny } from "./casts/optionals.ts";
import { castReceivers } from "./casts/receivers.ts";
import { annotateUnboxedValues } from "./casts/unboxed-values.ts";
import { FINDINGS } from "./findings.ts";
import { Retyping } from "./retyping/retyping.ts";

export const anyObject: Codemod = defineCodemod({
  name: "any-object",
  summary: "Write Any, or a cast, where Swift 2 bridged a value to an object by itself.",
  description:
    "Objective-C's id is an Any today, and no value becomes an object without a cast (SE-0072). The project's own " +
    "AnyObject becomes Any where values flow into it and nothing needs an object. Elsewhere the values are cast.",
  proposal: "SE-0116",
  isUpgrade: true,
  writtenIn: 2,
  findings: FINDINGS,
  examples: [
    {
      from: 2,
      before: 'let order: [String: AnyObject] = ["dish": "soup", "table": 4]',
      after: 'let order: [String: Any] = ["dish": "soup", "table": 4]',
    },
    {
      from: 2,
      before: 'func save(_ count: Int, to coder: NSCoder) { coder.encodeObject(count, forKey: "count") }',
      after:
        'func save(_ count: Int, to coder: NSCoder) { coder.encodeObject(count as NSNumber, forKey: "count") }',
    },
  ],

  runOnProject(whole) {
    const { project, files, options } = whole;
    const retyping = new Retyping(whole);
    retyping.edit();
    // A place takes the first of these that it needs.
    const fixes = [bridge, numberBoxer(files, project, retyping), unwrapIntoAny];
    for (const [file, places] of retyping.places) {
      const context = { file, project, options, retyping, ...whole.outputFor(file) };
      for (const place of places) fixes.some((fix) => fix(place, context));
      for (const rule of [
        bridgeComparisons,
        castReceivers,
        annotateUnboxedValues,
        coerceMixedLiterals,
        bridgeFormatArguments,
        keepArchivedForms,
      ])
        rule(context);
    }
  },
});

export default anyObject;
