import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "name-taken": {
    level: "advice",
    summary: "The project has another type named UnsafeReference, so the file was left as it is.",
    help: "Unmanaged still works. To convert the file, rename the type that the message cites, and run again.",
  },
  leak: {
    level: "behaviour",
    summary: "The result of a Create or Copy function is never released.",
    help: "The caller owns such a result. Take it with release(), or takeRetainedValue() on an Unmanaged, exactly once. The old code leaked here too.",
  },
  "over-release": {
    level: "behaviour",
    summary: "A reference is released once more than it was retained.",
    help: "That frees an object which is still in use, and crashes later. Read the result of a Get function with object. Consume an owned reference once, and keep the object in a constant for further uses. The old code had this fault too.",
  },
  "stays-unmanaged": {
    level: "advice",
    summary: "A declaration or use stays an Unmanaged.",
    help: "The code builds and does what it did. To convert it too, remove the cause that the message gives and run again.",
  },
  "unknown-receiver": {
    level: "advice",
    summary: "A method may be Unmanaged's or the project's own.",
    help: "Option-click the receiver in Xcode. If it is an Unmanaged, it still works; to convert it, write UnsafeReference(value).object, or .release() for a retained value.",
  },
});
