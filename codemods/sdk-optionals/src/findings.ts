import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "nil-not-accepted": {
    level: "error",
    summary: "An SDK parameter or property no longer takes nil.",
    help: 'Pass an empty value such as "", [] or [:], or leave the argument out if it has a default. For an optional, unwrap it with if let, or give it a fallback with ??.',
  },
  "now-optional": {
    level: "error",
    summary: "The SDK now returns an optional where the code needs a value.",
    help: "Bind it with guard let or if let, and decide what happens for nil. The API's documentation says when that occurs. No ! was added, because the old code could not trap here.",
  },
  "optional-in-text": {
    level: "behaviour",
    summary: "A value that the SDK made optional is interpolated into a string.",
    help: 'The string compiles, and reads "Optional(…)". Unwrap the value first, or write value ?? "" inside the interpolation.',
  },
  "no-longer-optional": {
    level: "error",
    summary: "A value of the SDK's is no longer optional, and is still bound or matched as one.",
    help: "Use the value directly, or declare it with a plain let, and delete the branch for nil after saving anything in it that is still needed.",
  },
  "needless-nil-test": {
    level: "advice",
    summary: "A test or fallback for nil can no longer fire.",
    help: "It builds with a warning. Delete the test or the ?? part, together with code and comments that only served it.",
  },
  "variable-needs-optional": {
    level: "error",
    summary: "A variable is inferred from a value that is no longer optional, and is later given nil.",
    help: "Write its type with a question mark, as in var view: UIView? = ….",
  },
  "map-over-elements": {
    level: "behaviour",
    summary: "map or flatMap was Optional's, and is now applied to the value itself.",
    help: "On a string or a collection this still compiles, and runs the closure for each element. Apply the closure's body to the value directly.",
  },
});
