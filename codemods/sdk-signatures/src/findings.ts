import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "unmatched-signature": {
    level: "error",
    summary: "An override or a required method no longer matches the SDK's, and could not be rewritten.",
    help: "Clear the obstacle that the message names, give the member the heading that it shows, and adapt the body to the new types.",
  },
  "no-longer-called": {
    level: "behaviour",
    summary:
      "A delegate method no longer matches the SDK's optional requirement, so the framework may stop calling it.",
    help: "The compiler at most warns of this. Give the method the heading that the message shows, or add a method with that heading which calls this one. Then check with a breakpoint that it is reached.",
  },
  "never-called": {
    level: "advice",
    summary: "A method looks like a delegate method, but the framework did not call it before either.",
    help: 'If it should run, declare it as the message shows, and test it: that turns on code which was dead. Otherwise rename or remove it, which also ends the compiler\'s "nearly matches" warning.',
  },
  "gained-member": {
    level: "error",
    summary: "A member collides with one that its superclass has gained in the SDK.",
    help: "Rename yours and its uses, or delete it if the SDK's does the same. Do not just accept the fix-it that adds override: the framework would then call your member for its own purposes.",
  },
  "cannot-fail": {
    level: "error",
    summary: "A failable initializer overrides one that can no longer fail.",
    help: "Remove the ? or ! from init, and replace return nil: check the input before the call, use a default, or move the check to a static function that returns an optional.",
  },
  "missing-super": {
    level: "error",
    summary: "A call of super names a method that moved from the superclass to a protocol.",
    help: "Remove the call, and put the default answer in its place. For validateMenuItem(_:) and its like that is usually true.",
  },
  "hidden-type": {
    level: "error",
    summary: "A type nested in the SDK's class now hides the project's type of the same name.",
    help: "If your type is meant, write it with its module's name, as in MyApp.State, or rename it. If the SDK's is meant, leave it.",
  },
  "hides-sdk-type": {
    level: "error",
    summary: "An extension declares a nested type that the SDK now has too.",
    help: "Rename yours and its uses. Otherwise code that needs the SDK's type, including the signatures of overrides, gets yours or is ambiguous.",
  },
  "stale-requirement": {
    level: "error",
    summary: "An override has a new name, and a protocol of yours still requires the old one.",
    help: "Give the requirement the new name, and rename its calls and its other implementations.",
  },
  "callback-type": {
    level: "error",
    summary: "A callback no longer takes [Any], and this use still passes or expects that.",
    help: "Change the array or the stored closure to the element type in the method's new heading. Do not force-cast the closure, which traps at run time.",
  },
  "narrowed-parameter": {
    level: "error",
    summary: "A method's parameter has a narrower type now, and this argument does not fit.",
    help: "Pass a value of the type that the message names. If your code calls the method with other values, move its body to a method of your own, and call that from both places.",
  },
  "hidden-global": {
    level: "behaviour",
    summary: "A member's new name hides a global of the project's.",
    help: "Put the module's name before the global, or rename it. As it stands, the code means the member: it builds if that fits, and then does something else.",
  },
});
