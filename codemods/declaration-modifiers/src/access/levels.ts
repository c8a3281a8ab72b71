import {
  containerOf,
  fileOf,
  hasAttribute,
  isAtLeast,
  modifierOf,
  withOwners,
  type Access,
  type Declaration,
  type Editor,
  type Name,
  type Project,
} from "@swift-codemods/core";
import { isProtocol } from "../declarations.ts";

export function accessModifierOf(declaration: Declaration): Name | undefined {
  return modifierOf(declaration, "private", "fileprivate", "internal", "package", "public", "open");
}

/** The level that an extension with a modifier gives its members. */
export function levelFromExtension(declaration: Declaration): Access | undefined {
  const container = containerOf(declaration);
  const written = container?.kind === "extension" ? accessModifierOf(container)?.text : undefined;
  return written === "private"
    ? "fileprivate"
    : written === "open"
      ? "public"
      : (written as Access | undefined);
}

export function levelOf(declaration: Declaration): Access {
  const container = containerOf(declaration);
  if (container && (isProtocol(container) || declaration.kind === "enumCase")) return levelOf(container);
  return (
    (accessModifierOf(declaration)?.text as Access | undefined) ??
    levelFromExtension(declaration) ??
    "internal"
  );
}

/** Whether code that is compiled into other modules may name it, given that it may name its type. */
export function isUsableFromInline(declaration: Declaration): boolean {
  const container = containerOf(declaration);
  if (container && (isProtocol(container) || declaration.kind === "enumCase")) return true;
  return (
    isAtLeast(levelOf(declaration), "public") ||
    hasAttribute(
      declaration,
      "usableFromInline",
      "_versioned",
      "inlinable",
      "_inlineable",
      "_alwaysEmitIntoClient",
    )
  );
}

/** At the top level, `private` reaches the whole file. */
export function reachOf(declaration: Declaration): Access {
  const level = levelOf(declaration);
  return level === "private" && !containerOf(declaration) ? "fileprivate" : level;
}

/** No higher than that of the types around it, or than `public`. */
export function effectiveLevelOf(declaration: Declaration, project: Project): Access {
  return withOwners(declaration, project)
    .map(reachOf)
    .reduce((lowest, level) => (isAtLeast(level, lowest) ? lowest : level), "public");
}

/** Writes a level, or takes the modifier away where the level is the default. */
export function setLevel(declaration: Declaration, level: Access, edit: Editor, reason: string): void {
  const file = fileOf(declaration);
  const modifier = accessModifierOf(declaration);
  const last = declaration.attributes.at(-1);
  const start = last ? file.withSpaceAfter(last).end : declaration.start;
  if (!modifier) edit.insertBefore({ start, end: declaration.end }, `${level} `, reason);
  else if (level === (levelFromExtension(declaration) ?? "internal"))
    edit.remove(file.withSpaceAfter(modifier), reason);
  else edit.replace(modifier, level, reason);
}
