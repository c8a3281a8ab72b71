import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "setting-kept": {
    level: "advice",
    summary: "Swift 3's @objc inference stays on for a target that was not migrated whole.",
    help: "Deal with the file that the message names and run again, or add @objc there by hand and delete the setting. Do so before moving to Swift 5 mode, which ignores it.",
  },
  "not-dynamic": {
    level: "behaviour",
    summary: "A property is observed or set through an appearance proxy, but is not dynamic.",
    help: "Declare it @objc dynamic. Without dynamic, Swift code calls the accessors directly, so key-value observers are not told and the proxy records nothing.",
  },
  "class-name": {
    level: "behaviour",
    summary: "A class or protocol is looked up by a name that it does not have at run time.",
    help: 'A Swift type\'s run-time name includes its module, so the lookup gives nil. Mark the type @objc(Name), or look up "Module.Name". Renaming a class also affects archives that hold it.',
  },
  "wrong-selector": {
    level: "behaviour",
    summary: "A method seems meant for a selector that it does not have, so it is not called.",
    help: "Give it that selector with @objc(selector:), and as many parameters as the selector has colons; a first label of _ is often all that is missing. For a delegate method, declare the conformance. In Swift, prefer #selector to a string.",
  },
  "generic-witness": {
    level: "behaviour",
    summary: "A method that satisfies an Objective-C protocol below a generic class is not exposed.",
    help: "Swift infers no @objc there, so the framework does not find an optional method. Look up the requirement's Objective-C name, and write it in full: @objc(tableView:didSelectRowAtIndexPath:).",
  },
  "unreadable-interface": {
    level: "behaviour",
    summary:
      "A xib, storyboard or scripting definition could not be read, so members that it uses may lack @objc.",
    help: "Repair the XML, or open an old xib in Xcode and save it, and run again. A binding or action whose member lacks @objc builds, and raises an exception at run time.",
  },
  "unknown-keys": {
    level: "behaviour",
    summary: "Key-value coding or the runtime reaches properties that could not be determined.",
    help: "Find the classes whose objects can come here, and mark them @objcMembers, or mark each property that is reached @objc. Otherwise a key raises NSUnknownKeyException, or the property is silently left out.",
  },
  "unknown-selector": {
    level: "behaviour",
    summary: "A selector is put together at run time.",
    help: 'Mark @objc each Swift method that it can name. One without it crashes with "unrecognized selector", or is skipped after responds(to:). Where the set is fixed, use #selector, which the compiler checks.',
  },
  "unknown-superclass": {
    level: "behaviour",
    summary: "A class may have had @objc inferred, but its ancestry is not known.",
    help: "Run pod install or carthage checkout, and run again. Or, if the class descends from NSObject, add @objc to the members that Objective-C, selectors or keys reach.",
  },
  "not-in-header": {
    level: "error",
    summary: "Objective-C calls an internal member, which a framework's generated header leaves out.",
    help: "Make the member public. To keep it out of the framework's API, declare it in a category in a private Objective-C header.",
  },
  "selector-collision": {
    level: "behaviour",
    summary: "A member needs @objc, but another has the same selector, so it stays hidden from Objective-C.",
    help: "Give one of the two its own selector with @objc(name), mark the other @objc, and update the Objective-C callers and selector strings of the renamed one. A use by name fails only at run time.",
  },
  "not-representable": {
    level: "behaviour",
    summary: "A member is used through Objective-C, but cannot be @objc as it is declared.",
    help: "Remove @nonobjc, or change the signature to types that Objective-C has: no Swift structs, tuples, generics or optional numbers. Or add an @objc wrapper and use that. A use by name fails only at run time.",
  },
  "possibly-representable": {
    level: "behaviour",
    summary: "A member may need @objc, but it is not known whether Objective-C can represent its types.",
    help: "Add @objc and build; keep it if the compiler accepts it. Installing the dependencies and running again settles most of these.",
  },
  "shared-declaration": {
    level: "behaviour",
    summary: "A property needs @objc, but shares its declaration with one that may not take it.",
    help: "Declare each property with a var or let of its own, and run again.",
  },
  "file-not-edited": {
    level: "behaviour",
    summary: "A member needs @objc or dynamic, but is in a file that was not to be edited.",
    help: "Include that file in the run, or add the word by hand where the message says. If the file is generated, change its template. A use by name fails only at run time.",
  },
  "in-dependency": {
    level: "behaviour",
    summary: "A dependency's member needs @objc for a use in your code.",
    help: "Update the dependency to a release for Swift 4 or later, or run the codemod on a fork of it. Or add an @objc wrapper in an extension of your own, and use that.",
  },
  "outside-clients": {
    level: "behaviour",
    summary: "A framework's public members are no longer visible to Objective-C clients outside the project.",
    help: "If it has such clients, run again with --set objc-inference.mode=complete, which keeps all that Swift 3 exposed. If only Swift or this project uses it, nothing is left to do.",
  },
  "unexposed-use": {
    level: "error",
    summary: "A member needs @objc for a #selector or #keyPath, and could not be given it.",
    help: "Clear the obstacle that the message names: give one of two colliding members another selector with @objc(name), use types that Objective-C can represent, or edit the file or dependency that declares it. Then add @objc.",
  },
  "override-not-dynamic": {
    level: "error",
    summary:
      "An override in an extension needs a dynamic original, which is in a file that was not to be edited.",
    help: "Include that file in the run, or declare the original @objc dynamic by hand. Or move the override from the extension into the class's body.",
  },
});
