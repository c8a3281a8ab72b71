import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { removeBaseClass } from "./base-class.ts";
import { FINDINGS } from "./findings.ts";
import { renameBufferMethods, renameFunctions } from "./renames.ts";

export const uniqueReference: Codemod = defineCodemod({
  name: "unique-reference",
  summary: "Replace isUniquelyReferenced and NonObjectiveCBase with what Swift 3 shipped.",
  proposal: "SE-0125",
  findings: FINDINGS,
  triggers: ["isUniquelyReferenced", "holdsUnique", "NonObjectiveCBase"],
  examples: [
    {
      before: "if !isUniquelyReferencedNonObjC(&storage) { copy() }",
      after: "if !isKnownUniquelyReferenced(&storage) { copy() }",
    },
    {
      before: "class Storage: NonObjectiveCBase {\n    override init() {\n        super.init()\n    }\n}",
      after: "class Storage {\n    init() {\n    }\n}",
    },
  ],

  rules: [renameFunctions, renameBufferMethods, removeBaseClass],
});

export default uniqueReference;
