import { isObjcProtocol } from "@swift-codemods/core";
import { hasSameSignature } from "../exposure.ts";
import { at, siteOf, type Evidence } from "../needs.ts";

/** An `optional` requirement must be marked itself. */
export const optionalRequirements: Evidence = (needs) => {
  for (const member of needs.project.members) {
    if (member.owner && isObjcProtocol(member.owner) && member.hasModifier("optional")) {
      needs.add(member, "proven", at("an optional requirement", siteOf(member)));
    }
  }
};

/** A witness is inferred only in a class that conforms. One that is inherited from above that class is not. */
export const inheritedWitnesses: Evidence = (needs) => {
  for (const conformer of needs.project.nominals) {
    const { declaration, file } = conformer;
    if (!declaration || !file || conformer.superclass?.origin !== "swift") continue;
    if (
      conformer.supertypes.filter(isObjcProtocol).length ===
      conformer.superclass.supertypes.filter(isObjcProtocol).length
    )
      continue;
    for (const member of conformer.lineage.slice(1).flatMap(({ members }) => members)) {
      const protocol =
        member.access === "private" ? undefined : needs.exposure.requirementOf(member, conformer);
      if (!protocol || conformer.superclass.supertypes.includes(protocol)) continue;
      if (conformer.membersNamed(member.name).some((own) => hasSameSignature(own, member))) continue;
      needs.add(
        member,
        "named",
        at(`satisfies ${protocol.name} for ${conformer.name}`, { file, span: declaration.name }),
      );
    }
  }
};
