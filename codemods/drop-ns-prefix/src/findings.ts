import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "removed-case": {
    level: "error",
    summary: "A Foundation enum or option set no longer has this case.",
    help: 'Look up the type\'s cases in Xcode, and write the new name. For an option that meant "none", write [].',
  },
  "class-meets-struct": {
    level: "error",
    settledBy: { codemod: "any-object", writtenIn: 2 },
    summary: "A value stays an NS class, and meets code that takes or gives the struct.",
    help: 'Swift no longer converts between the two by itself. Write "as Date", "as NSDate" or the like at each such place. Or remove the cause that the message gives, and change the declaration to the struct.',
  },
  "kept-class": {
    level: "advice",
    summary: "A declaration stays an NS class, though Foundation has a struct for it.",
    help: 'It works as it is. To use the struct, first remove the cause that the message gives, such as a subclass, a test of identity or a member that only the class has. Until then, bridge with "as" where the struct is wanted.',
  },
  "mutable-class-meets-struct": {
    level: "error",
    settledBy: { codemod: "any-object", writtenIn: 2 },
    summary: "An NSMutable object is passed where the struct is wanted.",
    help: 'If no other code holds the same object, declare a var of the struct, such as var request = URLRequest(url: url). Otherwise keep the class and pass a copy with "as"; later changes do not reach that copy.',
  },
  "mutable-class": {
    level: "advice",
    summary: "An NSMutable class has a struct that could take its place.",
    help: "If no other code holds the same object, declare a var of the struct. A struct is copied when it is assigned or passed, so keep the class where changes must be shared.",
  },
  "class-only-member": {
    level: "error",
    settledBy: { codemod: "sdk-renames", writtenIn: 2 },
    summary: "The SDK passes a struct here, and only the class has this member.",
    help: "Use the struct's counterpart, such as count for length or withUnsafeBytes for bytes. Or bridge the receiver: (data as NSData).bytes.",
  },
  "data-description": {
    level: "behaviour",
    summary: "Code relies on the description of an NSData.",
    help: 'Data describes itself as "4 bytes", and since iOS 13 NSData gives {length = …, bytes = …}. Push tokens that are read this way are wrong. Write data.map { String(format: "%02x", $0) }.joined().',
  },
  "class-description": {
    level: "advice",
    summary: "A value stays an NS class, because its description is used and the struct's differs.",
    help: "It gives the same text as before. To move to the struct, build the text from the value's properties or with a formatter, and then change the type.",
  },
  "existing-conformance": {
    level: "error",
    summary: "An extension gives a Foundation struct a conformance that it may have already.",
    help: "If the compiler reports a redundant conformance, delete it and its operators, after checking that the struct's own comparison means the same. An operator that is left behind can call itself for ever.",
  },
  "bound-though-not-optional": {
    level: "error",
    settledBy: { codemod: "sdk-optionals", writtenIn: 2 },
    summary:
      "A property that was optional on the class is not on the struct, and is still bound with if let.",
    help: "Declare the value with a plain let. If the else branch mattered, test isEmpty: the struct gives an empty value where the class gave nil.",
  },
  "no-longer-optional": {
    level: "error",
    summary:
      "A property that was optional on the class is not on the struct, and is still unwrapped or given nil.",
    help: "Use the value directly, with no if let, ? or !. Where the class had nil the struct has an empty value, so test isEmpty for that case, and assign an empty value in place of nil.",
  },
  "empty-for-nil": {
    level: "behaviour",
    summary: "A test for nil still compiles, but the struct gives an empty value where the class gave nil.",
    help: "The test or fallback can no longer fire. Test isEmpty where the missing value matters, and otherwise delete the test.",
  },
  "map-over-elements": {
    level: "behaviour",
    summary: "map or flatMap was Optional's, and now goes over the value's elements.",
    help: "Apply the closure's body to the value itself. If the nil case mattered, test isEmpty first.",
  },
  "port-is-int": {
    level: "error",
    summary: "A URL's port is an Int, and no longer an NSNumber.",
    help: "Remove intValue or its like. Convert with UInt16(port) or similar where another type is wanted.",
  },
  "optional-components": {
    level: "error",
    summary: "The fields of DateComponents are optional.",
    help: "Unwrap each one. A component that was requested from the calendar is never nil; for others, give a default with ??.",
  },
  "optional-components-in-text": {
    level: "behaviour",
    summary: "Optional fields of DateComponents are interpolated into a string.",
    help: 'Such a string compiles and reads "Optional(5)". Unwrap the fields at each place that the message lists, and at the other uses, which do not compile.',
  },
});
