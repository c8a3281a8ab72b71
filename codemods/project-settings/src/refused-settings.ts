import { posix } from "node:path";
import { groupBy, type ResolvedSetting } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import type { Survey } from "./survey.ts";
import { listOf } from "./wording.ts";

interface Refusal {
  readonly setting: string;
  readonly applies: (setting: ResolvedSetting) => boolean;
  /** It follows the setting's name and the targets that have it. */
  readonly message: string;
}

const REFUSALS: readonly Refusal[] = [
  {
    setting: "ARCHS",
    applies: ({ value, platform, unknownVariables }) =>
      platform !== "watchos" &&
      (/\b(armv6|armv7s?|i386|ppc)\b/.test(value) || unknownVariables.includes("ARCHS_STANDARD_32_BIT")),
    message: "has a 32-bit architecture, which Xcode no longer builds. Remove the setting.",
  },
  {
    setting: "VALID_ARCHS",
    applies: ({ value, platform, unknownVariables, assignments }) =>
      platform !== "watchos" &&
      value !== "" &&
      !/\b(arm64|x86_64)\b/.test(value) &&
      unknownVariables.length === 0 &&
      !assignments.some((each) => each.value.includes("inherited")),
    message: "leaves no architecture that Xcode still builds. Remove the setting.",
  },
  {
    setting: "SDKROOT",
    applies: ({ value }) => Number(/(?:os|osx|simulator)(\d+)\./i.exec(value)?.[1]) < 26,
    message: "names the SDK of an old Xcode. Leave out its version.",
  },
  {
    setting: "CLANG_CXX_LIBRARY",
    applies: ({ value }) => value === "libstdc++",
    message: "is libstdc++, which Xcode no longer has. Make it libc++.",
  },
  {
    setting: "OTHER_SWIFT_FLAGS",
    applies: ({ value }) => /-swift-version"?\s+"?[234]\b/.test(value),
    message: "has an old -swift-version, which outranks SWIFT_VERSION. Remove that flag.",
  },
];

/** Bitcode and Swift 3's inference are not here, since Xcode only ignores those settings. */
export function reportRefusedSettings(survey: Survey): void {
  const chosen = survey.targets.filter((target) => survey.isChosen(target));
  for (const targets of groupBy(chosen, ({ target }) => target.file).values()) {
    for (const { setting, applies, message } of REFUSALS) {
      const found = targets.flatMap((module) =>
        module
          .resolve(setting)
          .filter(applies)
          .map(({ assignments: [place] }) => ({ place, target: module.target })),
      );
      const place = found.find((each) => survey.isOwn(each.place.file))?.place ?? found[0]?.target;
      const names = listOf(found.map(({ target }) => target.name));
      if (place)
        survey.report(place.file, place, `${setting} of ${names} ${message}`, FINDINGS["refused-setting"]);
    }
  }
  reportLegacyBuildSystem(survey);
}

function reportLegacyBuildSystem(survey: Survey): void {
  for (const file of survey.context.project.files.values()) {
    if (posix.basename(file.path) !== "WorkspaceSettings.xcsettings" || !survey.context.isEditable(file))
      continue;
    const start = file.text.search(/<key>BuildSystemType<\/key>\s*<string>Original</);
    if (start >= 0)
      survey.report(
        file,
        { start, end: start },
        "Xcode no longer has the legacy build system. Remove this key, and mend the duplicate outputs and cycles that the new one refuses.",
        FINDINGS["legacy-build-system"],
      );
  }
}
