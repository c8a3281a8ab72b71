import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "old-dependency": {
    level: "advice",
    summary: "A dependency may be required at a version that today's SwiftPM refuses.",
    help: "Run swift package resolve. If it refuses the dependency's tools version, require a later release, or run swift-codemods --to 5 on a fork and depend on that. Check that each target names the products that it imports.",
  },
  "dropped-target": {
    level: "behaviour",
    summary: "A target of the old manifest has no folder, so the new manifest leaves it out.",
    help: "If it is obsolete, nothing is left to do. Otherwise add .target(name:path:) with the folder of its sources.",
  },
  "unseen-sources": {
    level: "error",
    summary: "No sources were found for a target, so its kind and dependencies are assumed.",
    help: "Check out any submodule, or generate the sources, and upgrade them too. Then correct the target's kind and path, and list what it imports under dependencies.",
  },
  "source-left-behind": {
    level: "behaviour",
    summary:
      "A source of the package could not be read, or must not be edited, so it is still in the old Swift.",
    help: "Make the file readable, or name its real path, and run again. If the manifest has moved to Swift 5, pass the old version with --from, since the manifest no longer tells it.",
  },
  "missing-product": {
    level: "error",
    summary: "A target imports a module that no dependency is known to provide.",
    help: 'If the build says "no such module", add the package to dependencies, and .product(name:package:) to the target. A system framework needs nothing.',
  },
  "mixed-languages": {
    level: "error",
    summary: "A target has Swift and C or Objective-C sources, and the latter are now excluded.",
    help: "If the Swift code needs them, move them to a target of their own with the headers in include/, depend on it, and import it. An umbrella header for Xcode can stay excluded.",
  },
  "undiscovered-tests": {
    level: "behaviour",
    summary: "A test target has no XCTestCase, so SwiftPM discovers no tests in it.",
    help: "Add an XCTestCase with a test method that calls what Tests/LinuxMain.swift calls. Until then keep that file, or swift test passes without running them.",
  },
  "computed-manifest": {
    level: "error",
    summary: "A Swift 3 manifest computes its values, so it could not be rewritten.",
    help: "Replace the marked part with literal names and lists, and run again. Or write the manifest anew under // swift-tools-version:5.0, with its products and targets.",
  },
  "system-package": {
    level: "advice",
    summary: "A package has its module map in the root, which is deprecated.",
    help: "Move the map and its headers to Sources/Name, and declare .systemLibrary(name:pkgConfig:providers:) and a library product for it.",
  },
  "superseded-manifest": {
    level: "advice",
    summary: "A manifest is read only by tools that cannot build Swift 5.",
    help: "Keep one manifest, named Package.swift: the one that today's SwiftPM reads. Delete the others.",
  },
});
