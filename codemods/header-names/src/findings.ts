import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "name-taken": {
    level: "error",
    summary: "The new name would mean a local declaration.",
    help: "Rename the local newName and its uses, and run again.",
  },
});
