import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "lost-witness": {
    level: "error",
    summary: "A type met a protocol of yours with a member of the SDK that has been renamed.",
    help: "Give the protocol's requirement the SDK's new name, and rename its uses and other implementations. If clients rely on the old name, implement it here as a call of the new one.",
  },
  "unconfirmed-name": {
    level: "error",
    summary: "A global constant became a member, and its new name is not certain.",
    help: "Type the owner's name and a dot in Xcode, or accept the compiler's fix-it, and compare that with the name in the message. Write the one that the SDK has.",
  },
  "changed-constant": {
    level: "error",
    summary: "A constant is gone, and its successor holds another string.",
    help: "Use the successor. If the old string was saved, sent to a server or compared with a literal, accept both strings when reading, or convert the stored values once.",
  },
  "function-became-member": {
    level: "error",
    summary: "A C function became a member, and this use could not be rewritten.",
    help: "Write the form that the message shows; the first argument is usually the receiver now. Where the function was passed as a value, pass a closure that makes that call.",
  },
  "optional-object": {
    level: "error",
    summary: "A Core Graphics function took nil, and its successor takes no optional.",
    help: "Bind the value with if let or guard let. Given nil, the old function did nothing and answered nil, so a ! would add a crash.",
  },
  "setter-became-property": {
    level: "error",
    summary: "A setter method became a property, and this use could not be made an assignment.",
    help: "Assign to the property in a statement of its own. Where the method was passed as a value, pass a closure that assigns.",
  },
  "name-taken": {
    level: "error",
    summary: "The SDK's new name would mean a declaration of the project's, so the use keeps the old name.",
    help: "Look at the declaration that the message cites. Delete it if it only anticipates the SDK's; otherwise rename it and its uses. Then run again to rename this use.",
  },
  "obsolete-polyfill": {
    level: "error",
    summary: "An extension adds a name that the SDK now has, in terms of one that is gone.",
    help: "Delete the member or alias. Its uses reach the SDK's own with no change. Renaming what it forwards to would make it refer to itself.",
  },
  "unknown-receiver": {
    level: "error",
    summary: "A member may have been renamed, but its receiver's type is not known.",
    help: "Option-click the receiver in Xcode. If the member is the SDK's, write the new name; otherwise leave it. Installing the dependencies and running again settles many of these.",
  },
  "overloaded-selector": {
    level: "error",
    summary: "A #selector names a method whose new name has an overload.",
    help: "Write the new name and choose the overload with a cast to its function type, as the message shows: #selector(view.method as (Int) -> Void).",
  },
  "unlisted-name": {
    level: "error",
    summary: "A method of the SDK has Swift 2's spelling, and its name today is not known.",
    help: "Build, and accept the compiler's fix-it. If it offers none, look up the selector in Apple's documentation: Swift may have an overlay with other parameters.",
  },
  "lost-case": {
    level: "error",
    summary: "A case or option of Swift 2 has no counterpart in today's SDK.",
    help: "Look at the type's cases in Xcode. An option whose value was 0 is written [] now. A case that Apple has removed needs its documented replacement.",
  },
  "integer-mask": {
    level: "error",
    summary: "A mask was an integer, and is an option set now.",
    help: "Write [.a, .b] for a | b, contains(.a) for a test with &, insert(.a) for |= and remove(.a) for &= ~. A variable that holds the mask needs the option set's type.",
  },
  "percent-escapes": {
    level: "error",
    summary: "String no longer has the methods that add and replace percent escapes.",
    help: "The successors always use UTF-8. No predefined set escapes just what the old method did: .urlQueryAllowed comes closest, but escapes # too. For the old result, call the method on an NSString, with the encoding's rawValue.",
  },
  "component-setter": {
    level: "error",
    summary: "A date's component is set by an NSCalendar.Unit, which DateComponents does not take.",
    help: "Make the unit a Calendar.Component and the components a variable, and call setValue(_:for:). Do not cast to NSDateComponents: that compiles, and changes a copy.",
  },
  "print-panel": {
    level: "behaviour",
    summary: "print(…) in a view, window or document now writes to the console.",
    help: "AppKit's print(_:) was renamed, so this call reaches Swift's print and still compiles. To open the print panel, call the method that the message names. Leave it if logging was meant.",
  },
});
