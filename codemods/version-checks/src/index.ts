import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { obsoletedUses } from "./availability.ts";
import { unreachableClauses } from "./clauses.ts";
import { FINDINGS } from "./findings.ts";

export const versionChecks: Codemod = defineCodemod({
  name: "version-checks",
  summary: "Remove the #if swift(…) clauses that Swift 5 never reaches.",
  description:
    "A check for Swift 5.0 or earlier has one answer in every compiler that has Swift 5 mode. Checks for later versions stay, and so do those in modules that are Swift 5 already.",
  proposal: "SE-0020, SE-0212",
  isUpgrade: true,
  findings: FINDINGS,
  examples: [
    { before: "#if swift(>=3.0)\n    start()\n#else\n    begin()\n#endif\n", after: "start()\n", from: 3 },
    {
      before: "#if os(Linux) && swift(>=3.1)\nimport Glibc\n#endif\n",
      after: "#if os(Linux)\nimport Glibc\n#endif\n",
      from: 3,
    },
  ],

  rules: [unreachableClauses],
  prepare: obsoletedUses,
});

export default versionChecks;
