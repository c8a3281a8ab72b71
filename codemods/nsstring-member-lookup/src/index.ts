import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { bridgeReceivers, bridgeSelf } from "./bridges.ts";
import { FINDINGS } from "./findings.ts";
import { Suppliers } from "./suppliers.ts";

export const nsstringMemberLookup: Codemod = defineCodemod({
  name: "nsstring-member-lookup",
  summary: "Bridge a String explicitly where it uses a member of NSString.",
  findings: FINDINGS,
  triggers: [".", "extension"],
  examples: [
    {
      before:
        "extension NSString { func slug() -> String { return lowercased } }\nfunc link(_ title: String?) -> String? { return title?.slug() }",
      after:
        "extension NSString { func slug() -> String { return lowercased } }\nfunc link(_ title: String?) -> String? { return (title as NSString?)?.slug() }",
    },
    {
      before: "import Foundation\nfunc name(_ path: String) -> String { return path.lastPathComponent }",
      after:
        "import Foundation\nfunc name(_ path: String) -> String { return (path as NSString).lastPathComponent }",
    },
  ],

  prepare({ project }) {
    const suppliers = new Suppliers(project);
    return [bridgeSelf(suppliers), bridgeReceivers(suppliers)];
  },
});

export default nsstringMemberLookup;
