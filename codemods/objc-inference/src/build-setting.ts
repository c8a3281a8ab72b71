import type { BuildSetting, FinishContext, Module, SwiftFile } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";

export const INFERENCE_SETTING = "SWIFT_SWIFT3_OBJC_INFERENCE";

/** Removes the setting that kept Swift 3's inference, where every target that it reaches was seen and migrated whole. */
export function removeInferenceSetting({
  project,
  isEditable,
  hasEditsLeft,
  unseenIn,
  outputFor,
}: FinishContext<unknown>): void {
  const filesOf = (module: Module) =>
    project.swiftFiles.filter((file) => project.modules.of(file).includes(module));
  const isMigrated = (file: SwiftFile) =>
    isEditable(file) && file.unparsed.length === 0 && !hasEditsLeft(file);

  for (const setting of project.modules.settingsNamed(INFERENCE_SETTING)) {
    if (setting.value !== "On") continue;
    const targets = project.modules.all.filter(({ configurations }) =>
      configurations.flat().some((other) => isSame(setting, other)),
    );
    // An xcconfig file that no project uses may be meant for any file beside it.
    const files =
      targets.length > 0
        ? targets.flatMap(filesOf)
        : project.swiftFiles.filter((file) => !project.modules.isDependency(file));
    if (!isEditable(setting.file) && (targets.length === 0 || !files.some(isEditable))) continue;

    const { edit, report } = outputFor(setting.file);
    const left = files.find((file) => !isMigrated(file));
    const names = targets.map(({ name }) => name).join(", ") || "the project";
    const [unseen, ...others] = new Map(targets.flatMap(unseenIn).map((file) => [file.path, file])).values();
    const stays = (why: string) =>
      report(setting, `${INFERENCE_SETTING} stays on, because ${why}`, FINDINGS["setting-kept"]);
    if (unseen) {
      const more = others.length > 0 ? ` (and ${others.length} more)` : "";
      stays(
        `${unseen.path} ${unseen.cause}${more}, so members of ${names} may lack @objc. Mend that and run again.`,
      );
    } else if (left) stays(`${left.path} of ${names} was not migrated whole. Remove it once that is done.`);
    else edit.remove(setting.file.withItsLine(setting), `every Swift file of ${names} is migrated`);
  }
}

function isSame(one: BuildSetting, other: BuildSetting): boolean {
  return one.file === other.file && one.start === other.start;
}
