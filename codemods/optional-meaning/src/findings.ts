import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "implicit-in-text": {
    level: "behaviour",
    summary: "A value of unknown type may be a T!, whose text now reads Optional(…).",
    help: 'If the compiler warns of an optional there, write value ?? "nil" or unwrap it.',
  },
  "duplicate-declaration": {
    level: "error",
    summary: "Declarations for T! and for T? are now the same declaration, and their code differs.",
    help: "Keep the one for T?, move into it whatever the other did differently, and delete the other. Callers that relied on an unwrapped result need a ! or an if let.",
  },
  "cast-gives-optional": {
    level: "error",
    summary: "A cast to T! now gives a plain optional, which the parameter may not take.",
    help: "Look at the parameter's type. If it is an optional, nothing is left to do. Otherwise cast to T with as!, or unwrap the result.",
  },
  "member-of-optional": {
    level: "behaviour",
    summary: "A member of an implicitly unwrapped value may now be Optional's own.",
    help: "If the wrapped value's member is meant, put ! after the value, which traps on nil as the old code did, or use ?. and handle nil.",
  },
  "optional-in-any": {
    level: "behaviour",
    summary: "An implicitly unwrapped value stays an optional inside an Any.",
    help: 'Printing or interpolating the Any now gives "Optional(…)". Bind the value with if let or guard let, and pass the unwrapped one.',
  },
  "flattened-try": {
    level: "behaviour",
    summary: "try? no longer adds a level of optionality, so the call may infer another result type.",
    help: "State the result that Swift 4 inferred, as in try? decode(data) as User. Without it another overload may be chosen, possibly the calling function itself.",
  },
});
