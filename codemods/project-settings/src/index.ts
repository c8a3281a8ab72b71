import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { reportDependencies } from "./dependencies.ts";
import { reportDeploymentTargets } from "./deployment-targets.ts";
import { FINDINGS } from "./findings.ts";
import { reportRefusedSettings } from "./refused-settings.ts";
import { Survey } from "./survey.ts";
import { raiseVersionFiles } from "./version-files.ts";
import { raiseXcodeTargets } from "./xcode-targets.ts";

const OPTIONS = {
  raise: {
    description:
      "Which targets get the new version: those that were migrated whole, or all that the run reaches.",
    choices: ["migrated", "reached"],
  },
} as const;

export const projectSettings: Codemod<typeof OPTIONS> = defineCodemod({
  name: "project-settings",
  summary: "Set SWIFT_VERSION to 5.0 for migrated targets, and report what else Xcode refuses.",
  description:
    "It edits Xcode projects, xcconfig files, podspecs, Podfiles and .swift-version. The version tells the other codemods what old code means, so it is raised last, and only where every source was read and could be edited.",
  isUpgrade: true,
  isConclusion: true,
  options: OPTIONS,

  findings: FINDINGS,
  runOnProject(context) {
    const survey = new Survey(context);
    raiseXcodeTargets(survey);
    raiseVersionFiles(survey);
    reportDeploymentTargets(survey);
    reportRefusedSettings(survey);
    reportDependencies(survey);
  },
});

export default projectSettings;
