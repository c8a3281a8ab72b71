import { isRepresentable, type Extension, type TypeDeclaration } from "@swift-codemods/core";
import { wasInferredInSwift3 } from "../exposure.ts";
import { FINDINGS } from "../findings.ts";
import { siteOf, type Evidence } from "../needs.ts";
import { isTestCase } from "../runtime/reach.ts";

/** Complete mode: every member that Swift 3 exposed. */
export const swift3Inference: Evidence = (needs) => {
  const reported = new Set<TypeDeclaration | Extension>();
  for (const member of needs.project.members) {
    const { container, owner, file } = member;
    if (!container || (owner && owner.kind !== "class")) continue;
    const verdict = wasInferredInSwift3(member);
    if (verdict.answer === "yes") {
      const base = owner?.lineage.find(({ origin }) => origin !== "swift")?.name ?? "an @objc class";
      needs.add(member, "inferred", {
        text: `Swift 3 inferred it for members of ${base}${owner?.origin === "swift" ? "'s subclasses" : ""}`,
        site: siteOf(member),
      });
    }
    if (verdict.answer !== "unknown" || reported.has(container)) continue;
    // XCTestCase keeps inference for its subclasses.
    if (isTestCase(owner)) continue;
    if (needs.exposure.has(member) || isRepresentable(member, needs.project).answer === "no") continue;
    reported.add(container);
    const span = container.kind === "extension" ? container.extended : container.name;
    needs.report(
      { file, span },
      `Swift 3 inferred @objc here if ${file.textOf(span)} is a class that inherits from NSObject, but ${verdict.why}. Install the project's dependencies and run again, or add @objc by hand.`,
      FINDINGS["unknown-superclass"],
    );
  }
};
