import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "captured-inout": {
    level: "error",
    summary: "An escaping closure captures an inout parameter, or self in a mutating method.",
    help: "Swift 2 gave the closure a copy, whose changes were lost once the function had returned. Capture a local var, and assign it back before the function returns.",
  },
  "unknown-parameter-type": {
    level: "error",
    summary: "A parameter escapes, and its type may be a function.",
    help: "Write @escaping before the type if it is an alias of a function type that is not optional.",
  },
  "cannot-escape": {
    level: "error",
    summary: "A closure escapes from a method that must take a non-escaping one.",
    help: "Mark the parameter @escaping in the declaration that this one overrides or witnesses, or do not keep the closure.",
  },
});
