/** `drawInRect(_:)` became `draw(in:)`, which a subclass's code finds before the project's global of that name. */
import { hiddenGlobals, type Project, type Rule } from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";
import type { Catalog } from "./catalog.ts";
import { FINDINGS } from "./findings.ts";

export function reportHiddenGlobals(catalog: Catalog, project: Project): Rule {
  const hiddenIn = hiddenGlobals(project, (owner, { name }) => {
    if (!catalog.mayBeInherited(name.text)) return undefined;
    const hasName = (signature: string) => partsOf(signature).name === name.text;
    const inherited = catalog.declarationsIn([owner]);
    if (inherited.some(({ swift2 }) => hasName(swift2))) return undefined;
    return inherited.find(({ today }) => hasName(today))?.today;
  });
  return ({ file, report }) => {
    for (const { use, message } of hiddenIn(file)) report(use, message, FINDINGS["hidden-global"]);
  };
}
