import type { SwiftFile } from "../syntax/swift-file.ts";
import { settingValues } from "./modules/module.ts";
import type { ModuleMap } from "./modules/module-map.ts";

/** The oldest `SWIFT_VERSION` or tools version that a file is built with, if its project says. */
export function declaredSwiftVersion(file: SwiftFile, modules: ModuleMap): number | undefined {
  const values = modules.of(file).flatMap((module) => settingValues(module, "SWIFT_VERSION"));
  const versions = values
    .map((value) => Number.parseFloat(value))
    .filter((version) => !Number.isNaN(version));
  return versions.length > 0 ? Math.min(...versions) : undefined;
}

const SWIFT_5_ATTRIBUTES = new Set([
  "MainActor",
  "Published",
  "State",
  "main",
  "propertyWrapper",
  "Observable",
  "_dynamicReplacement",
]);

/** Whether a file has syntax that came with Swift 5 or later. */
export function usesSwift5(file: SwiftFile): boolean {
  return (
    file.all("attribute").some(({ name }) => SWIFT_5_ATTRIBUTES.has(name.text)) ||
    file.all("specifiedType").some(({ specifier }) => specifier === "some" || specifier === "any") ||
    file.all("function").some(({ isAsync }) => isAsync) ||
    file.all("import").some(({ module }) => ["SwiftUI", "Combine"].includes(module.text)) ||
    file.text.includes("@unknown default")
  );
}
