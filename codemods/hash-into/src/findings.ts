import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "hidden-function": {
    level: "error",
    summary: "A call of a function named hash now finds the method hash(into:).",
    help: "Qualify the call with the function's module, as in MyApp.hash(value), or rename the function.",
  },
  "final-hash-value": {
    level: "error",
    summary: "A subclass of NSObject overrides hashValue, which is final now.",
    help: "Put the logic in override var hash: Int, keep it consistent with isEqual(_:), and delete hashValue. A managed object may override neither, so delete or rename the property there.",
  },
  "unknown-superclass": {
    level: "error",
    summary: "A class overrides hashValue, and its superclass is not known.",
    help: "Below NSObject, override hash. Below a Swift class, override hash(into:) once that class has it, and call super. Installing the dependencies and running again decides this for you.",
  },
  "case-enumeration": {
    level: "behaviour",
    summary: "Code lists an enum's cases by their hashes, and now finds none.",
    help: "Conform the enum to CaseIterable, use allCases, and delete the helper that reads the enum's memory.",
  },
  "case-position": {
    level: "behaviour",
    summary: "hashValue was used as the position of an enum's case.",
    help: "It is now another number at each launch. Give the enum Int raw values, or a property that switches over the cases. Keep the old order from 0 if the numbers were stored.",
  },
  "unstable-hash": {
    level: "behaviour",
    summary: "A hash is stored or used as a number, and differs at each launch now.",
    help: "For a Bool, an integer or an enum, use the value or its rawValue. For a file name, cache key or identifier, use the value itself or a digest such as SHA-256. Hashes that were stored earlier no longer match.",
  },
});
