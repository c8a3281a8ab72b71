/** Swift 2's `private` reached the whole file. It becomes `fileprivate` where today's does not reach far enough. */
import {
  containerOf,
  hasModifier,
  isRequirement,
  modifierOf,
  originalsOf,
  type Declaration,
  type Member,
  type Project,
  type Rule,
  type SwiftFile,
  type TypeAlias,
  type TypeDeclaration,
} from "@swift-codemods/core";
import { declarationsIn, levelNeededByOverride } from "../levels.ts";
import { mayBeMutated } from "./mutations.ts";
import { associatedTypeUseOf, memberwiseUseOf, obligationOf, overrideOf } from "./obligations.ts";
import { exposerOf } from "./signatures.ts";
import { outsideUseOfInitializer, outsideUseOfType, outsideUsesOf } from "./uses.ts";

export const widenPrivates: Rule = ({ file, project, edit }) => {
  if (!file.hasWord("private")) return;
  const declarations = declarationsIn(file);
  const members = declarations.filter(containerOf);
  const reasons = new Map<Declaration, string>();
  for (const declaration of members.filter((each) => hasModifier(each, "private"))) {
    const reason = whyWider(declaration, file, project);
    if (reason !== undefined) reasons.set(declaration, reason);
  }
  widenExposedTypes(declarations, reasons, file, project);

  for (const [declaration, reason] of reasons) {
    const modifier = modifierOf(declaration, "private");
    const isRaised = (levelNeededByOverride(declaration, project) ?? "fileprivate") !== "fileprivate";
    if (modifier && !isRaised) edit.replace(modifier, "fileprivate", reason);
  }
  for (const declaration of members) {
    const modifier = modifierOf(declaration, "private(set)");
    const reason =
      modifier && firstOf(project.membersOf(declaration), (each) => whySetterWider(each, project));
    if (modifier && reason !== undefined) edit.replace(modifier, "fileprivate(set)", reason);
  }
};

function whyWider(declaration: Declaration, file: SwiftFile, project: Project): string | undefined {
  const members = project.membersOf(declaration);
  const names = isType(declaration) ? [declaration.name.text] : members.map(({ name }) => name);
  const [unparsed] = file.unparsedUsing(names);
  if (unparsed) return `it may be used at ${file.cite(unparsed)}`;
  if (isType(declaration)) {
    const use = outsideUseOfType(declaration, project);
    return use ? `it is used at ${file.cite(use)}` : associatedTypeUseOf(declaration, project);
  }
  return firstOf(members, (member) => {
    const use =
      member.kind === "initializer"
        ? outsideUseOfInitializer(member, project)
        : outsideUsesOf(member, project)[0];
    if (use) return `it is used at ${file.cite(use)}`;
    return obligationOf(member, project) ?? memberwiseUseOf(member, project);
  });
}

function whySetterWider(member: Member, project: Project): string | undefined {
  const mutation = outsideUsesOf(member, project).find((use) => mayBeMutated(use, project));
  if (mutation) return `it is set at ${member.file.cite(mutation)}`;
  const original = originalsOf(member, project).find(({ isSettable }) => isSettable);
  if (original) return `it ${isRequirement(original) ? "witnesses" : "overrides"} a property that can be set`;
  const override = overrideOf(member, project);
  return override?.isSettable
    ? `its setter is overridden at ${override.file.cite(override.declaration)}`
    : undefined;
}

/** A type that is widened shows the signatures of its members, so this goes on until nothing changes. */
function widenExposedTypes(
  declarations: readonly Declaration[],
  reasons: Map<Declaration, string>,
  file: SwiftFile,
  project: Project,
): void {
  const isPrivate = (declaration: Declaration) =>
    hasModifier(declaration, "private") && !reasons.has(declaration);
  for (let count = -1; count < reasons.size;) {
    count = reasons.size;
    for (const type of declarations.filter(isType).filter(isPrivate)) {
      const user = exposerOf(type, declarations, isPrivate, project);
      if (user) reasons.set(type, `the declaration at ${file.cite(user)} shows it to the file`);
    }
  }
}

function isType(declaration: Declaration): declaration is TypeDeclaration | TypeAlias {
  return declaration.kind === "typeDeclaration" || declaration.kind === "typeAlias";
}

function firstOf(
  members: readonly Member[],
  reasonFor: (member: Member) => string | undefined,
): string | undefined {
  return members.map(reasonFor).find((reason) => reason !== undefined);
}
