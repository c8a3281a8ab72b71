import { hasModifier, modifierOf, type Rule } from "@swift-codemods/core";
import { containersIn, withItsSpace } from "../declarations.ts";

/** Swift 3 let `final` stand where nothing could be overridden anyway. */
export const needlessFinal: Rule = ({ file, project, edit }) => {
  for (const container of containersIn(file))
    for (const member of container.members) {
      const final = member.kind === "typeDeclaration" ? undefined : modifierOf(member, "final");
      const kind = final && project.nominalOf(container)?.kind;
      if (final && hasModifier(member, "static"))
        edit.remove(withItsSpace(file, final), "a static member is final already");
      else if (final && (kind === "protocol" || kind === "struct" || kind === "enum"))
        edit.remove(withItsSpace(file, final), "only a class's members can be final");
    }
};

/** An operator is never dispatched on its class. */
export const operatorsInClasses: Rule = ({ file, project, edit }) => {
  for (const container of containersIn(file))
    for (const declaration of container.members) {
      const modifier = declaration.kind === "function" ? modifierOf(declaration, "class") : undefined;
      const [member] = modifier ? project.membersOf(declaration) : [];
      if (!modifier || !member?.isOperator || member.hasModifier("final", "open", "override")) continue;
      const owner = member.owner?.declaration;
      if (!owner || !hasModifier(owner, "final"))
        edit.replace(modifier, "static", "an operator must be final");
    }
};
