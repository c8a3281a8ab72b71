import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "version-not-raised": {
    level: "error",
    summary: "A target or a pod keeps its old Swift version.",
    help: "The edited sources are written for Swift 5 mode, so they may not build until the version follows. Remove the cause that the message gives and run again, or finish the files by hand and set the version to 5.0 yourself.",
  },
  "version-missing": {
    level: "error",
    summary: "A target with Swift sources has no SWIFT_VERSION.",
    help: "Set Swift Language Version to 5 in the target's build settings, for every configuration. If the value comes from an xcconfig that is generated, run pod install or your generator first, and check it there.",
  },
  "podfile-excludes-swift-5": {
    level: "error",
    summary: "The Podfile's supports_swift_versions rules out Swift 5.",
    help: "Widen the requirement, for example to '>= 4.2', or remove the line. Then run pod install.",
  },
  "old-dependency": {
    level: "error",
    summary:
      "A dependency is written in a Swift that Xcode refuses, or is pinned before its first release for Swift 5.",
    help: "Raise its version in the Podfile or Cartfile, and run pod update or carthage update for it. If it has no such release, fork it, run swift-codemods --to 5 on the fork, and depend on that.",
  },
  "swift-4-dependency": {
    level: "advice",
    summary: "A dependency builds only in Swift 4 or 4.2 mode.",
    help: "Swift 5 code can import it, so this need not be done now. Update it when you can. Until then, see that no post_install hook or xcconfig sets SWIFT_VERSION to 5 for its target.",
  },
  "unknown-dependency": {
    level: "advice",
    summary: "Dependencies are not installed, so their Swift version is not known.",
    help: "Run pod install or carthage checkout, and run again. Or look up whether each pinned release supports Swift 4 or later. With their sources at hand, the other codemods also know more types.",
  },
  "deployment-target": {
    level: "error",
    summary: "A deployment target is lower than Xcode builds for.",
    help: "Raise it to at least the version in the message, in the project and in the Podfile or podspec alike. That drops users of older systems, so the choice of version is left to you.",
  },
  "refused-setting": {
    level: "error",
    summary: "A build setting has a value that today's Xcode refuses.",
    help: "Change or delete it as the message says, in the target's build settings or in the xcconfig that sets it. Without a value of its own, a target gets Xcode's default, which builds.",
  },
  "legacy-build-system": {
    level: "error",
    summary: "The workspace asks for the legacy build system.",
    help: 'Delete the BuildSystemType key and its value. If the build then says "Multiple commands produce", take the duplicate, often Info.plist, out of Copy Bundle Resources. If it finds a cycle, move Headers above Compile Sources.',
  },
});
