import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { renameTestSuites } from "./test-suites.ts";
import { upgradeManifest } from "./upgrade.ts";

export const packageManifest: Codemod = defineCodemod({
  name: "package-manifest",
  summary: "Turn a Package.swift of Swift 3 or 4 into one that builds in Swift 5 mode.",
  description:
    "Swift 3 found a package's targets from its folders, and showed every dependency to every target. The new manifest declares the products, targets and dependencies that those rules and the sources' imports give, with the same version ranges.",
  proposal: "SE-0158",
  isUpgrade: true,
  findings: FINDINGS,
  examples: [
    {
      before:
        '// swift-tools-version:4.0\nlet package = Package(name: "Tides", swiftLanguageVersions: [3, 4])',
      after: '// swift-tools-version:5.0\nlet package = Package(name: "Tides", swiftLanguageVersions: [.v5])',
    },
  ],

  prepare: (run) => [(context) => upgradeManifest(context, run), renameTestSuites],
});

export default packageManifest;
