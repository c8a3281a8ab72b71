import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { migrateCasts } from "./casts.ts";
import { FINDINGS } from "./findings.ts";
import { reportGenericCasts } from "./generic-casts.ts";
import { migrateInitializers } from "./initializers.ts";

const OPTIONS = {
  strategy: {
    description: "preserve keeps Swift 3's results; exact makes the new exactness explicit",
    choices: ["preserve", "exact"],
  },
} as const;

export const nsnumberCasts: Codemod<typeof OPTIONS> = defineCodemod({
  name: "nsnumber-casts",
  summary: "Keep the results of NSNumber conversions, which Swift 4 made exact.",
  proposal: "SE-0170",
  options: OPTIONS,
  findings: FINDINGS,
  examples: [
    {
      before: "func count(_ number: NSNumber) -> Int { return Int(number) }",
      after: "func count(_ number: NSNumber) -> Int { return Int(truncating: number) }",
    },
    {
      before: 'func speed(_ json: NSDictionary) -> Float? { return json["speed"] as? Float }',
      after: 'func speed(_ json: NSDictionary) -> Float? { return (json["speed"] as? NSNumber)?.floatValue }',
    },
    {
      options: { strategy: "exact" },
      before: "func level(_ number: NSNumber) -> Int8? { return number as? Int8 }",
      after: "func level(_ number: NSNumber) -> Int8? { return Int8(exactly: number) }",
    },
  ],

  rules: [migrateInitializers, migrateCasts],
  prepare: ({ project }) => [reportGenericCasts(project)],
});

export default nsnumberCasts;
