import { calleeName } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { swiftStringsOf } from "../flow/texts.ts";
import type { Evidence, Needs, Site } from "../needs.ts";
import { customClassName, swiftTypesNamed } from "../runtime/class-names.ts";

/** At run time a Swift type is `Module.Name`, unless `@objc(Name)` says otherwise. */
export function checkClassName(lookup: string, name: string, site: Site, { project, report }: Needs): void {
  const kind = lookup === "NSProtocolFromString" ? "protocol" : "class";
  const types = swiftTypesNamed(name, project).filter((type) => type.kind === kind);
  const [type] = types;
  if (
    !type?.declaration ||
    !type.file ||
    project.objcTypeNamed(name) ||
    types.some((other) => customClassName(other) === name)
  )
    return;
  report(
    site,
    `${lookup} will not find "${name}", because the Swift ${kind} at ${type.file.cite(type.declaration.name)} has another name at run time. Mark it @objc(${name}), or look it up with its module's name.`,
    FINDINGS["class-name"],
  );
}

export const classLookups: Evidence = (needs) => {
  const strings = swiftStringsOf(needs);
  for (const file of needs.project.swiftFiles) {
    for (const call of file.calls("NSClassFromString", "NSProtocolFromString")) {
      for (const { text } of strings.of(call.arguments[0]?.value).values)
        checkClassName(calleeName(call) ?? "", text, { file, span: call }, needs);
    }
  }
};
