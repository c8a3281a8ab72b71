import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "function-takes-any": {
    level: "error",
    summary: "A function needs an object or an NSError, and is used where it gets an Any or an Error.",
    help: "Wrap it in a closure that casts the argument with as AnyObject or as NSError.",
  },
});
