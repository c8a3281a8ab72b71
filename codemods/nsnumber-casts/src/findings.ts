import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "type-test": {
    level: "behaviour",
    summary: "A test of an NSNumber's type now asks whether its value fits exactly.",
    help: "A boxed 1 passes as Int, Double and Bool, and 0.1 fails as Float. Match NSNumber itself and take the value that you need. Where the stored type matters, look at objCType, or at CFGetTypeID for a Bool.",
  },
  "narrowing-cast": {
    level: "behaviour",
    summary: "A cast of an NSNumber to a narrow type fails where Swift 3 truncated.",
    help: "If the number may not fit, write Int8(truncating: number) or its like, which does what the cast did. Otherwise leave it: as? gives nil, and as! traps, only for a value that does not fit.",
  },
  "inexact-float": {
    level: "behaviour",
    summary: "A cast to Float fails for a boxed number such as 0.1, which Float cannot hold exactly.",
    help: "Numbers from JSON and property lists are doubles. Write (value as? NSNumber)?.floatValue. In a chain of casts, add a last arm for NSNumber.",
  },
  "generic-float": {
    level: "behaviour",
    summary: "A cast to a generic parameter fails for most boxed numbers when that parameter is Float.",
    help: "Before the cast, add: if T.self == Float.self, let number = value as? NSNumber { return number.floatValue as? T }. Or ask for a Double at the call.",
  },
  "still-truncates": {
    level: "advice",
    summary: "A conversion still truncates, because its place takes no optional.",
    help: "It does what it did in Swift 3. To refuse values that do not fit, write init(exactly:) in a guard let, and handle nil.",
  },
});
