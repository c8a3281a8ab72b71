import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { applicationMain } from "./application-main.ts";
import { attributeValues } from "./attribute-values.ts";
import { FINDINGS } from "./findings.ts";
import { removeUnusedHelpers } from "./migrator-helpers.ts";
import { needlessCasts } from "./needless-casts.ts";
import { stringAliases } from "./string-aliases.ts";
import { fitTypedConstants } from "./typed-constants.ts";

export const sdkTypes: Codemod = defineCodemod({
  name: "sdk-types",
  summary: "Make strings, numbers and dictionaries fit the typed constants of Apple's frameworks.",
  description:
    "Swift 4 and 4.2 turned many of the SDK's strings and numbers into structs. This wraps raw values, adds or drops " +
    ".rawValue, changes the types of the project's own declarations where that takes fewer conversions, and removes " +
    "the conversions that Xcode's migrator left.",
  isUpgrade: true,
  findings: FINDINGS,
  examples: [
    {
      before: "import UIKit\nfunc relax(_ width: NSLayoutConstraint) { width.priority = 999 }",
      after:
        "import UIKit\nfunc relax(_ width: NSLayoutConstraint) { width.priority = UILayoutPriority(999) }",
    },
    {
      before:
        'import UIKit\nlet style: [String: Any] = [NSKernAttributeName: 2]\nlet title = NSAttributedString(string: "A", attributes: style)',
      after:
        'import UIKit\nlet style: [NSAttributedString.Key: Any] = [NSKernAttributeName: 2]\nlet title = NSAttributedString(string: "A", attributes: style)',
    },
    {
      before: 'import AppKit\nlet icon = NSImage(named: NSImage.Name(rawValue: "Icon"))',
      after: 'import AppKit\nlet icon = NSImage(named: "Icon")',
    },
  ],

  rules: [stringAliases, attributeValues, needlessCasts, applicationMain],
  runOnProject: fitTypedConstants,
  finish({ files, outputFor, hasEditsLeft }) {
    for (const file of files) if (!hasEditsLeft(file)) removeUnusedHelpers({ file, ...outputFor(file) });
  },
});

export default sdkTypes;
