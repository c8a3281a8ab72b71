import { defineCodemod, sparing, type Codemod, type Rule } from "@swift-codemods/core";
import { findDuplicates, removedIn, removeDuplicates } from "./duplicates/removal.ts";
import { FINDINGS } from "./findings.ts";
import { genericCasts } from "./generic-casts.ts";
import { implicitCasts } from "./implicit/casts.ts";
import { sharedMembers } from "./implicit/members.ts";
import { surveyOf, type ImplicitRule } from "./implicit/survey.ts";
import { wrappedInText } from "./implicit/text.ts";
import { nestedTypes } from "./implicit/types.ts";
import { lostUnwraps } from "./implicit/unwraps.ts";
import { optionalTry } from "./try/optional-try.ts";

const RULES: readonly ImplicitRule[] = [
  nestedTypes,
  implicitCasts,
  lostUnwraps,
  sharedMembers,
  wrappedInText,
  optionalTry,
  genericCasts,
];

export const optionalMeaning: Codemod = defineCodemod({
  name: "optional-meaning",
  summary: "Keep the old meaning of implicitly unwrapped optionals and of try?.",
  description:
    "T! is no longer a type, only a mark on a declaration (SE-0054), and try? no longer adds a level to an " +
    "optional (SE-0230). A ! is written only where the old code unwrapped by itself.",
  proposal: "SE-0054, SE-0230",
  isUpgrade: true,
  findings: FINDINGS,
  examples: [
    {
      before: "let double: (Int!) -> Int = { value in value * 2 }",
      after: "let double: (Int?) -> Int = { value in value! * 2 }",
    },
    {
      from: 3,
      before: "func greet(name: String!) { print(name) }",
      after: 'func greet(name: String!) { print(name ?? "nil") }',
    },
    {
      from: 4,
      before: "if let found = try? load() as? Int, let count = found { print(count + 1) }",
      after: "if let count = (try? load()) as? Int { print(count + 1) }",
    },
  ],

  prepare(context) {
    const survey = surveyOf(context);
    const duplicates = findDuplicates(context);
    const rules = RULES.map(
      (rule): Rule =>
        (each) =>
          rule(sparing(removedIn(each.file, duplicates), each), survey),
    );
    return [removeDuplicates(duplicates), ...rules];
  },
});

export default optionalMeaning;
