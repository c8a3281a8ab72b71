import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "inout-argument": {
    level: "error",
    summary: "A variable is passed inout where the SDK now has a typed constant.",
    help: "Declare the variable with the parameter's type. Or pass a temporary of that type, and copy its rawValue back after the call.",
  },
  "compound-assignment": {
    level: "error",
    summary: "An operator such as += changes a value that is a typed constant now.",
    help: "Assign a new value made from the raw one, as in priority = UILayoutPriority(priority.rawValue + 1). If the left side has side effects, put its receiver in a constant first.",
  },
  "changed-keys": {
    level: "error",
    summary: "A dictionary's keys became typed constants, and this may be a use of it.",
    help: "If it is the declaration that the message cites, use the typed keys here too, such as .font, or wrap a string in the key's type. Otherwise leave it.",
  },
});
