import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "unknown-member": {
    level: "error",
    summary: "A member of NSString is used on a String, and a module that could not be read may add it.",
    help: "Install the dependencies and run again. Or build, and where the compiler finds no such member, write (text as NSString).member. Only the first use of each member is reported.",
  },
});
