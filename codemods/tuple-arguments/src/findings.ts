import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "missing-void": {
    level: "error",
    summary: "An enum case may need an explicit Void as its value.",
    help: "If the case's value has the type Void here, pass it: .success(()). Otherwise leave it.",
  },
  "tuple-as-arguments": {
    level: "error",
    summary: "A tuple is passed where a function takes several arguments.",
    help: "Bind the tuple first, as in let (a, b) = pair(), and pass a and b with their labels.",
  },
  "function-value": {
    level: "error",
    summary:
      "A function is passed where one with a tuple in place of its parameters is wanted, or the reverse.",
    help: "Pass a closure that calls it, such as { f($0.0, $0.1) }. If the receiver is computed, put it in a constant first, so that it is still evaluated once.",
  },
  "closure-parameters": {
    level: "error",
    summary: "A closure's parameters no longer match those of its type.",
    help: "Give it as many parameters as its type has: { a, b in … } in place of $0.0 and $0.1, and none in place of Void or $0 where the type takes ().",
  },
  "payload-as-tuple": {
    level: "advice",
    summary: "A pattern binds several associated values as one tuple.",
    help: "It builds with a warning. Bind each value, as in case let .point(x, y), and build the tuple in the body if it is needed.",
  },
});
