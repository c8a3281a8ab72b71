import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "name-in-text": {
    level: "advice",
    summary: "An enum keeps its upper-case names, since they reach text.",
    help: "Give the enum a description that spells the old names, or check that the text may change. Then rename its cases.",
  },
  "name-taken": {
    level: "advice",
    summary: "An enum keeps its upper-case names, since one in lower case would mean something else.",
    help: "Choose another name for that case, and rename the cases.",
  },
  "use-in-doubt": {
    level: "advice",
    summary: "An enum keeps its upper-case names, since a use may be another type's.",
    help: "Write the type before the dot of that use and run again with --from 2, or rename the cases once the project builds.",
  },
  "use-out-of-reach": {
    level: "advice",
    summary: "An enum keeps its upper-case names, since a use cannot be edited.",
    help: "Rename the cases and that use once the project builds.",
  },
});
