import {
  containerOf,
  fileOf,
  hasModifier,
  isAtLeast,
  isRequirement,
  modifierOf,
  originalsOf,
  withOwners,
  type Access,
  type Declaration,
  type Editor,
  type Project,
  type SwiftFile,
} from "@swift-codemods/core";

const LEVELS = ["private", "fileprivate", "internal", "public", "open"];

/** Those at the top level and in types. */
export function declarationsIn(file: SwiftFile): Declaration[] {
  const containers = [...file.all("typeDeclaration"), ...file.all("extension")];
  const globals = file.root.statements.filter((node) => "modifiers" in node);
  return [...globals, ...containers.flatMap(({ members }) => members)];
}

/** The level that is written, or that its extension gives it. */
export function levelOf(declaration: Declaration): Access {
  const container = containerOf(declaration);
  const written = modifierOf(declaration, ...LEVELS)?.text as Access | undefined;
  if (written || container?.kind !== "extension") return written ?? "internal";
  const inherited = levelOf(container);
  return inherited === "private" ? "fileprivate" : inherited;
}

function lowest(levels: readonly Access[]): Access {
  return levels.reduce((least, level) => (isAtLeast(level, least) ? least : level), "public");
}

/** Whether other modules see it. */
export function isVisibleOutside(declaration: Declaration, project: Project): boolean {
  return lowest(withOwners(declaration, project).map(levelOf)) === "public";
}

/** An override must be as visible as its class, or else as what it overrides. Nothing if that is not known. */
export function levelNeededByOverride(declaration: Declaration, project: Project): Access | undefined {
  const [member] = hasModifier(declaration, "override") ? project.membersOf(declaration) : [];
  const owner = member?.owner;
  // An initializer's override may be less visible.
  if (!member || owner?.origin !== "swift" || member.kind === "initializer") return undefined;
  const root = originalsOf(member, project).findLast((original) => !isRequirement(original));
  if (!root && owner.unknownSuperclass !== undefined) return undefined;
  const types = withOwners(declaration, project).slice(1).map(levelOf);
  const level = lowest([...types, root && !root.isBuiltIn ? root.effectiveAccess : "public"]);
  return level === "private" ? "fileprivate" : level;
}

export function setLevel(declaration: Declaration, level: Access, edit: Editor, reason: string): void {
  const file = fileOf(declaration);
  const modifier = modifierOf(declaration, ...LEVELS);
  const attribute = declaration.attributes.at(-1);
  const start = attribute ? file.withSpaceAfter(attribute).end : declaration.start;
  if (modifier) edit.replace(modifier, level, reason);
  else edit.insertBefore({ start, end: declaration.end }, `${level} `, reason);
}
