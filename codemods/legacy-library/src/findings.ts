import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "unknown-receiver": {
    level: "error",
    summary: "It is not known whether a member is Swift 2's, or a namesake.",
    help: "If it is the standard library's, write the spelling that the finding gives.",
  },
  "removed-api": {
    level: "error",
    summary: "Something of Swift 2's library is gone, and has no plain translation here.",
    help: "Write what the finding gives.",
  },
  "name-taken": {
    level: "error",
    summary: "A member's new name would call the project's own member.",
    help: "Delete or rename the project's member, and run again.",
  },
  "unused-copy": {
    level: "behaviour",
    summary: "A call whose result was dropped now changes its receiver.",
    help: "Swift 2's sort(), reverse() and subtract(_:) returned a copy. Delete the call, unless it was meant to work in place.",
  },
  "index-without-collection": {
    level: "error",
    summary: "The collection of an index cannot be found.",
    help: "Only a collection moves its indices now. Call its index(after:), index(_:offsetBy:) or distance(from:to:).",
  },
  "stale-index": {
    level: "behaviour",
    summary: "An index is moved after its collection has changed.",
    help: "Swift 2's index kept the string that it came from. Today the changed string moves it, which may give another position or trap. Move the index before the change, or find it anew after it.",
  },
  "collection-requirement": {
    level: "error",
    summary: "A collection or an index of the project's lacks a new requirement.",
    help: "Give the collection an index(after:), and its index a < operator.",
  },
  "optional-comparison": {
    level: "error",
    summary: "Optionals are compared, and an operand cannot be repeated or skipped.",
    help: "Bind the operands to constants, and run again. Nil was less than every value.",
  },
  "pointer-conversion": {
    level: "error",
    summary: "A pointer may be converted to another pointee.",
    help: "Use assumingMemoryBound(to:) on a raw pointer, and withMemoryRebound(to:capacity:_:) on a typed one.",
  },
  "null-pointer": {
    level: "behaviour",
    summary: "A pointer that may be null is used where null now traps.",
    help: "A null pointer is nil now. Unwrap it first.",
  },
  "optional-scalar": {
    level: "behaviour",
    summary: "A UnicodeScalar is made from a number whose type is not known.",
    help: "From an Int, a UInt16 or a UInt32 it is optional now, and prints as one. Add ! to trap as before.",
  },
  "empty-affix": {
    level: "behaviour",
    summary: "hasPrefix or hasSuffix may be given an empty string.",
    help: "They answered false for it, and answer true now. If it can be empty, check isEmpty first.",
  },
  "hidden-global": {
    level: "behaviour",
    summary: "A member's new name hides a global of the project's.",
    help: "Put the module's name before the global, or rename it. As it stands, the code means the member: it builds if that fits, and then does something else.",
  },
});
