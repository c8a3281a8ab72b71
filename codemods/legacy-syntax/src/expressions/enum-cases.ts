/** Inside an enum, its cases need a dot like anywhere else (SE-0036). */
import {
  enclosing,
  isSameType,
  isWithin,
  nominalOf,
  unwrapped,
  type Identifier,
  type Nominal,
} from "@swift-codemods/core";
import type { Context, DraftRule } from "../context.ts";

const REASON = "an enum's case needs a dot or its type";

export const dotlessCases: DraftRule = (context) => {
  const { file, project, edit } = context;
  if (project.versionOf(file) > 2) return;
  for (const container of [...file.all("typeDeclaration"), ...file.all("extension")]) {
    const owner = project.nominalOf(container);
    if (owner?.kind !== "enum") continue;
    const isOptional = owner.isBuiltIn && owner.name === "Optional";
    const cases = owner.members.filter(({ kind }) => kind === "case").map(({ name }) => name);
    for (const use of file.uses(isOptional ? ["Some", "None"] : cases, "identifier", "enumPattern")) {
      if (!isWithin(use, container) || enclosing(use, "typeDeclaration", "extension") !== container) continue;
      if (use.kind === "enumPattern") {
        const hasDot = use.type !== undefined || file.text[use.name.start - 1] === ".";
        if (!hasDot) edit.insertBefore(use.name, ".", REASON);
      } else if (isOptional ? !project.referenceOf(use) : isCase(use, context)) qualify(use, owner, context);
    }
  }
};

function isCase(use: Identifier, { project }: Context): boolean {
  const reference = project.referenceOf(use);
  // Today's lookup passes over a case in an instance member, and finds a type of its name or nothing.
  if (!reference || (reference.kind === "type" && use.parent?.kind === "expressionPattern")) return true;
  return reference.kind === "members" && reference.members.some(({ kind }) => kind === "case");
}

function qualify(use: Identifier, owner: Nominal, { project, edit }: Context): void {
  const value = use.parent?.kind === "call" && use.parent.callee === use ? use.parent : use;
  const isPattern = value.parent?.kind === "expressionPattern";
  // A static member may still name the others bare.
  if (!isPattern && project.selfTypeAt(use).kind === "metatype") return;
  const expected = project.expectedTypeOf(value);
  const isImplied = isPattern || (nominalOf(expected) === owner && isSameType(expected, unwrapped(expected)));
  edit.insertBefore(use, isImplied ? "." : `${owner.name}.`, REASON);
}
