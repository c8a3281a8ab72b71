import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "base-class": {
    level: "error",
    summary: "NonObjectiveCBase is gone, and is extended or used as a value here.",
    help: "Declare an empty class of your own, let the former subclasses inherit from it, and name it here.",
  },
  pinning: {
    level: "error",
    summary: "holdsUniqueOrPinnedReference() is gone.",
    help: "Call isUniqueReference(), on a var. Swift no longer pins buffers, so that is the whole test.",
  },
  "unknown-receiver": {
    level: "error",
    summary: "holdsUniqueReference() may be ManagedBufferPointer's or the project's own.",
    help: "Option-click the receiver in Xcode. If it is a ManagedBufferPointer, write isUniqueReference(); otherwise leave it.",
  },
});
