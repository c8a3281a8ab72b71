import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "obsoleted-member": {
    level: "error",
    summary: "Code uses a member that the project itself marks as obsoleted in Swift 5.",
    help: "Call its replacement. If the member is still needed, remove obsoleted: from its @available attribute, or make that deprecated:.",
  },
});
