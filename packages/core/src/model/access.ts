import type { Declaration } from "../syntax/ast/index.ts";
import type { Nominal } from "./nominal.ts";

const LEVELS = ["private", "fileprivate", "internal", "package", "public", "open"] as const;

export type Access = (typeof LEVELS)[number];

export function isAtLeast(access: Access, minimum: Access): boolean {
  return LEVELS.indexOf(access) >= LEVELS.indexOf(minimum);
}

function writtenAccess(declaration: Declaration): Access | undefined {
  for (const { text } of declaration.modifiers) if (LEVELS.includes(text as Access)) return text as Access;
  return undefined;
}

/** The level that is written, or else the default of the extension or protocol around it. */
export function declaredAccess(declaration: Declaration): Access {
  const written = writtenAccess(declaration);
  const { parent } = declaration;
  if (written) return written;
  const setsDefault =
    parent?.kind === "extension" || (parent?.kind === "typeDeclaration" && parent.keyword === "protocol");
  const inherited = setsDefault ? writtenAccess(parent) : undefined;
  return inherited === "private" ? "fileprivate" : (inherited ?? "internal");
}

/** A member is no more visible than its type, and a type no more than the one around it. */
export function effectiveAccess(declaration: Declaration, owner: Nominal | undefined): Access {
  const own = declaration.parent?.kind === "block" ? "private" : declaredAccess(declaration);
  const outer =
    owner?.origin === "swift" && owner.declaration
      ? effectiveAccess(owner.declaration, owner.parent)
      : "open";
  return isAtLeast(outer, own) ? own : outer;
}
