import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "unsure-name": {
    level: "error",
    summary: "Today's name of a header's member depends on a declaration that is not in the project.",
    help: "Build, and take the name from the compiler's fix-it. Or install the pods and run again.",
  },
  "unknown-receiver": {
    level: "error",
    summary: "A name may be one that Swift 2 gave a header's member, but the receiver's type is not known.",
    help: "If it is the header's member, write the name in the message. The compiler's fix-it has it too.",
  },
  "name-taken": {
    level: "error",
    summary: "Today's name of a header's member could mean something else here.",
    help: "Rename the other member, or give the header's one an NS_SWIFT_NAME, and run again.",
  },
  "lost-witness": {
    level: "behaviour",
    summary:
      "A method or property meets an optional requirement of a header under its Swift 2 name, and is no longer called.",
    help: "Give it the name that the header's generated interface shows. The compiler may only warn that it nearly matches.",
  },
  "hidden-global": {
    level: "behaviour",
    summary: "A member's new name hides a global of the project's.",
    help: "Put the module's name before the global, or rename it. As it stands, the code means the member: it builds if that fits, and then does something else.",
  },
});
