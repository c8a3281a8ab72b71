/** The project's protocols that a type met with a member of the SDK which has since been renamed. */
import { nominalOf, type Member, type Nominal, type Rule } from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";
import { FINDINGS } from "./findings.ts";
import { fullNameOf, renameOf } from "./renames.ts";

export const reportLostWitnesses: Rule = ({ file, project, report }) => {
  for (const container of [...file.all("extension"), ...file.all("typeDeclaration")]) {
    const nominal = container.inherits.length > 0 ? project.nominalOf(container) : undefined;
    if (!nominal?.lineage.some(({ isBuiltIn }) => isBuiltIn) || file.isUnreachable(container)) continue;
    for (const written of container.inherits) {
      const adopted = nominalOf(project.resolve(written));
      const protocols = adopted?.kind === "protocol" ? adopted.supertypes : [];
      const requirements = protocols.flatMap(({ origin, members }) => (origin === "swift" ? members : []));
      for (const { name, fullName, isStatic } of requirements) {
        if (implementationsOf(fullName, nominal).length > 0) continue;
        const matches = project.sdk
          .membersNamed(nominal, name, container)
          .filter(
            ({ declaration, former }) =>
              (former ?? declaration).signature === fullName && declaration.isStatic === isStatic,
          );
        const rename = renameOf(matches, container, project);
        // An override that has been renamed has a finding of its own.
        if (rename && !implementationsOf(rename.declaration.signature, nominal).some(isOverride))
          report(
            written,
            `${file.textOf(written)} requires ${fullName}, which became ${fullNameOf(rename)}. Rename the requirement and its uses, or forward to that here.`,
            FINDINGS["lost-witness"],
          );
      }
    }
  }
};

const isOverride = (member: Member) => member.hasModifier("override");

function implementationsOf(signature: string, nominal: Nominal): Member[] {
  return nominal
    .lookup(partsOf(signature).name)
    .filter(
      ({ fullName, declaration, owner, isBuiltIn }) =>
        fullName === signature &&
        (declaration.parent?.kind === "extension" || (!isBuiltIn && owner?.kind !== "protocol")),
    );
}
