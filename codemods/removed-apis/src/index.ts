import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { API_WORDS, listedApis } from "./apis.ts";
import { mismatchedCoding } from "./coders.ts";
import { FINDINGS } from "./findings.ts";
import { openSwitches } from "./switches.ts";

const EXAMPLE = "import UIKit\nlet page = UIWebView() // Reported: the App Store refuses it.";

export const removedApis: Codemod = defineCodemod({
  name: "removed-apis",
  summary: "Report uses of Apple's frameworks that no longer build, work or pass review.",
  description:
    "Makes no edit. It reports removed frameworks, classes and methods that no longer work, private keys that now raise " +
    "an exception, a switch over an SDK enum that has no default, and a number that NSCoder decodes in another form " +
    "than it was encoded in.",
  isUpgrade: true,
  findings: FINDINGS,
  examples: [{ before: EXAMPLE, after: EXAMPLE }],
  triggers: [...API_WORDS, "switch", "forKey"],

  rules: [listedApis, openSwitches, mismatchedCoding],
});

export default removedApis;
