/** Apple may add cases to its enums, so Swift 5 wants a default in each switch over one (SE-0192). */
import { nominalOf, type Pattern, type Rule } from "@swift-codemods/core";
import type { SdkDeclaration } from "@swift-codemods/sdk";
import { FINDINGS } from "./findings.ts";

export const openSwitches: Rule = ({ file, project, report }) => {
  for (const { subject, clauses } of file.all("switch")) {
    const names = clauses.flatMap(({ patterns }) => (patterns.length > 0 ? patterns.map(caseIn) : undefined));
    if (names.includes(undefined)) continue;
    const given = project.typeOf(subject);
    // Optional's own `.some` matches every case.
    if (given.kind === "optional" && names.includes("some")) continue;
    const nominal = nominalOf(given);
    const type = nominal && project.sdk.typeDeclarationOf(nominal, subject);
    if (!nominal || type?.kind !== "enum" || type.isFrozen) continue;

    const lacking = project.sdk
      .declarationsOf(nominal, subject)
      .filter((each) => each.kind === "constant" && !each.isDeprecated)
      .filter((each) => !namesOf(each).some((name) => names.includes(name)))
      .map(({ signature }) => `.${signature}`);
    const cases = [...new Set(lacking)].join(", ");
    report(
      subject,
      cases
        ? `${type.name} can gain cases, and today's SDK has ${cases} too. Handle what your platform has of those, and add @unknown default.`
        : `${type.name} can gain cases, so Swift 5 warns of this switch. Add @unknown default.`,
      cases ? FINDINGS["missing-cases"] : FINDINGS["unknown-default"],
    );
  }
};

/** Two names for one value. */
const SYNONYMS = [
  ["recognized", "ended"],
  ["cubicCurveTo", "curveTo"],
  ["authorizedAlways", "authorized"],
];

function namesOf({ signature, formerNames }: SdkDeclaration): string[] {
  const synonyms = SYNONYMS.find((pair) => pair.includes(signature)) ?? [signature];
  return [...synonyms, ...formerNames.map((former) => former.signature)];
}

/** Nothing for a pattern that may match any case. */
function caseIn(pattern: Pattern): string | undefined {
  if (pattern.kind === "optionalPattern") return caseIn(pattern.pattern);
  if (pattern.kind === "enumPattern")
    return pattern.payload[0] ? caseIn(pattern.payload[0]) : pattern.name.text;
  if (pattern.kind !== "expressionPattern") return undefined;
  const value = pattern.value.kind === "postfix" ? pattern.value.operand : pattern.value;
  if (value.kind === "literal") return value.literal === "nil" ? "nil" : undefined;
  return value.kind === "member" ? value.name.text : undefined;
}
