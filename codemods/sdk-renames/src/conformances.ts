/** The project's protocols that a type of the SDK met with a member which has since been renamed. */
import { nominalOf, type Rule } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { fullNameOf, renameOf } from "./renames.ts";

export const reportLostWitnesses: Rule = ({ file, project, report }) => {
  for (const extension of file.all("extension")) {
    const nominal = extension.inherits.length > 0 ? project.nominalOf(extension) : undefined;
    if (!nominal?.isBuiltIn || file.isUnreachable(extension)) continue;
    for (const written of extension.inherits) {
      const protocols =
        nominalOf(project.resolve(written))?.supertypes.filter(({ origin }) => origin === "swift") ?? [];
      for (const { name, fullName, isStatic } of protocols.flatMap(({ members }) => members)) {
        const isImplemented = nominal
          .lookup(name)
          .some((member) => member.fullName === fullName && member.declaration.parent?.kind === "extension");
        const matches = project.sdk
          .membersNamed(nominal, name, extension)
          .filter(
            ({ declaration, former }) =>
              (former ?? declaration).signature === fullName && declaration.isStatic === isStatic,
          );
        const rename = isImplemented ? undefined : renameOf(matches, extension, project);
        if (rename)
          report(
            written,
            `${file.textOf(written)} requires ${fullName}, which became ${fullNameOf(rename)}. Rename the requirement and its uses, or forward to that here.`,
            FINDINGS["lost-witness"],
          );
      }
    }
  }
};
