import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "increment-with-effects": {
    level: "error",
    summary: "A ++ or -- cannot be rewritten without evaluating its operand twice.",
    help: "Put the operand's index or receiver in a constant. Then read the value and add 1 in separate statements.",
  },
  "increment-in-closure": {
    level: "advice",
    summary: "A ++ or -- whose value is used became a closure that is called in place.",
    help: "It keeps the order of evaluation, since the step could not move out of its statement. Split the statement if that reads better.",
  },
  "increment-of-unknown-type": {
    level: "error",
    summary: "A ++ or -- may be the project's own or the one that Swift removed.",
    help: "If the operand is a number, write += 1 or -= 1. If the project's operator takes it, nothing needs to change.",
  },
  "curried-function": {
    level: "error",
    summary: "A curried function cannot return a closure as it stands.",
    help: "A closure that is returned cannot keep an inout parameter or a mutable self, and has no default arguments. Join the parameter lists, and change the calls.",
  },
  "argument-order": {
    level: "error",
    summary: "Arguments with effects are not in the order of their parameters.",
    help: "Swift 2 let arguments with defaults come in any order. Put their values in constants, and pass those in the declared order.",
  },
});
