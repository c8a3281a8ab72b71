import { hasAttribute, isBuiltIn, type Editor, type Member, type Project } from "@swift-codemods/core";
import type { OldEnum } from "./enums.ts";
import { escaped, lowered } from "./names.ts";

export function reasonFor(name: string): string {
  return `the case ${name} becomes ${lowered(name)}`;
}

/** Renames an enum's cases where they are declared, and writes out what followed from the old names. */
export function renameDeclarations(old: OldEnum, project: Project, edit: Editor): void {
  const takesNames = takesRawValuesFromNames(old, project);
  for (const member of old.capitalized) {
    const { name, node, declaration } = member;
    const rawValue = takesNames && node.kind === "enumElement" && !node.rawValue ? ` = "${name}"` : "";
    edit.replace(node.name, escaped(lowered(name)) + rawValue, reasonFor(name));
    const objcName = objcNameToKeep(member, old);
    if (objcName) edit.insertBefore(declaration, `@objc(${objcName}) `, "Objective-C knows it by this name");
  }
}

function takesRawValuesFromNames({ declaration }: OldEnum, project: Project): boolean {
  const raw = declaration.inherits[0] && project.resolve(declaration.inherits[0]);
  if (raw?.kind !== "nominal" || raw.nominal.kind === "protocol") return false;
  if (isBuiltIn(raw, "String", "NSString", "Selector")) return true;
  const takes = (literal: string) =>
    raw.nominal.isA(`ExpressibleBy${literal}Literal`) ||
    raw.nominal.unknownSupertypes.includes(`${literal}LiteralConvertible`);
  return takes("String") && !takes("Integer");
}

/** Objective-C joins the enum's name and the case's, with its first letter raised. `urlError` does not give `URLError`. */
export function objcNameToKeep(member: Member, { declaration }: OldEnum): string | undefined {
  if (!hasAttribute(declaration, "objc") || member.hasAttribute("objc")) return undefined;
  if (lowered(member.name).slice(1) === member.name.slice(1)) return undefined;
  const given = declaration.attributes.find(({ name }) => name.text === "objc")?.argumentText?.trim();
  return (given ?? declaration.name.text) + member.name;
}
