import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "removed-member": {
    level: "error",
    summary: "A numeric member is gone, and this use could not be rewritten.",
    help: "Write the operator, method or initializer that the message shows. Unwrap an optional receiver first, and pass a closure where the member was used as a value.",
  },
  "unknown-receiver": {
    level: "error",
    summary: "A member may be one that integers lost, but its receiver's type is not known.",
    help: "Option-click the receiver in Xcode. If it is an integer, write what the message shows; otherwise leave it. Installing the dependencies and running again settles many of these.",
  },
  "failed-division": {
    level: "behaviour",
    summary: "A division that reports overflow now gives the dividend when it fails, where it gave 0.",
    help: "Test overflow before reading partialValue. For the old result, write result.overflow ? 0 : result.partialValue.",
  },
  "strideable-operator": {
    level: "error",
    summary: "+ and - no longer apply to every Strideable.",
    help: "Write a.advanced(by: n) for a + n, a.advanced(by: -n) for a - n, and b.distance(to: a) for a - b.",
  },
  "duplicate-operator": {
    level: "behaviour",
    summary: "The project declares an operator or conversion that all integers have now.",
    help: "Delete it, unless it differs from the library's on purpose; then give it another name. As it stands it can take calls that are meant for the library's, including the one in its own body.",
  },
  "hidden-member": {
    level: "behaviour",
    summary: "A member in an extension of an integer protocol is hidden by a new one of the library's.",
    help: "Calls on concrete integers now reach the library's member. Delete yours if it means the same; otherwise rename it and its uses.",
  },
  "new-requirements": {
    level: "error",
    summary: "A type conforms to a numeric protocol whose successor requires more.",
    help: "Let the compiler add the stubs, and implement them, starting with magnitude and init?(exactly:). If the type needs only a few operators, conform to a smaller protocol such as AdditiveArithmetic.",
  },
  "dropped-conformance": {
    level: "error",
    summary: "A type lost its conformance to a protocol that is gone, and generic code may still need one.",
    help: "Build. If the type is passed to generic code that now asks for the successor, conform it to that, or give that code a protocol of your own with just the operators that it uses.",
  },
  "lost-witness": {
    level: "error",
    summary: "A number type met a protocol of yours with a member that is gone.",
    help: "Implement the member in the extension that declares the conformance, using today's operators, or delete the requirement if nothing calls it.",
  },
});
