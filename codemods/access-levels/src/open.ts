/** Swift 2's `public` let other modules subclass and override. Today that takes `open` (SE-0117). */
import {
  fileOf,
  hasAttribute,
  hasModifier,
  isAtLeast,
  type Declaration,
  type Member,
  type Nominal,
  type Project,
  type ProjectContext,
  type Rule,
} from "@swift-codemods/core";
import { declarationsIn, isVisibleOutside, levelNeededByOverride, levelOf, setLevel } from "./levels.ts";
import { overrideOf } from "./private/obligations.ts";

type Context = ProjectContext<unknown>;

export function openPublics(context: Context): Rule {
  const superclasses = hiddenSuperclasses(context);
  return ({ file, project, edit }) => {
    for (const declaration of declarationsIn(file)) {
      const written = levelOf(declaration);
      const needed = levelNeededByOverride(declaration, project) ?? written;
      const level = isAtLeast(written, needed) ? written : needed;
      if (superclasses.has(declaration)) setLevel(declaration, "open", edit, "its subclass is open");
      else if (level === "public" && canBeOpen(declaration, context))
        setLevel(declaration, "open", edit, `other modules could ${verbFor(declaration)} it in Swift 2`);
      else if (level !== written && level !== "fileprivate")
        setLevel(declaration, level, edit, `it overrides a ${level} member in a ${level} class`);
    }
  };
}

function verbFor({ kind }: Declaration): string {
  return kind === "typeDeclaration" ? "subclass" : "override";
}

/** Before Swift 5, a generic superclass could be less visible than its subclass. */
function hiddenSuperclasses(context: Context): Set<Declaration> {
  const { files, project } = context;
  const lineages = files
    .flatMap((file) => file.all("typeDeclaration"))
    .flatMap((declaration) => project.nominalOf(declaration) ?? [])
    .filter((nominal) => isOpenable(nominal, context))
    .flatMap(({ lineage }) => lineage.filter(({ origin }) => origin === "swift"));
  const declarations = lineages.flatMap(({ declaration }) => declaration ?? []);
  return new Set(declarations.filter((declaration) => !isAtLeast(levelOf(declaration), "public")));
}

function canBeOpen(declaration: Declaration, context: Context): boolean {
  const { project } = context;
  if (declaration.kind === "typeDeclaration") {
    const nominal = project.nominalOf(declaration);
    return nominal !== undefined && isOpenable(nominal, context);
  }
  const [member] = project.membersOf(declaration);
  if (!member?.owner || !isOverridable(member) || !isOpenable(member.owner, context)) return false;
  return member.container?.kind !== "extension" || isOverridableInExtension(member, project);
}

/** Whether a class is open, or becomes so. That takes a superclass which is. */
function isOpenable(
  { kind, lineage, declaration, origin }: Nominal,
  { project, isEditable }: Context,
): boolean {
  if (kind !== "class") return false;
  if (origin !== "swift" || !declaration) return true;
  if (hasModifier(declaration, "final") || !isVisibleOutside(declaration, project)) return false;
  return lineage.every(({ origin: from, declaration: each, isGeneric }) => {
    if (from !== "swift" || !each || hasModifier(each, "open")) return true;
    const file = fileOf(each);
    if (project.modules.isDependency(file)) return true;
    return (
      project.versionOf(file) === 2 && isEditable(file) && (isGeneric || isVisibleOutside(each, project))
    );
  });
}

function isOverridable(member: Member): boolean {
  const { declaration, kind } = member;
  const isConstant = declaration.kind === "variable" && declaration.keyword === "let";
  return kind !== "initializer" && !isConstant && !member.hasModifier("final", "static");
}

const OBJC_ATTRIBUTES = ["IBAction", "IBOutlet", "IBInspectable", "NSManaged"];

/** Only the Objective-C runtime lets a subclass override a member of an extension. */
function isOverridableInExtension(member: Member, project: Project): boolean {
  const { container, owner, name, declaration, file } = member;
  if (!container || !owner || member.hasAttribute("nonobjc")) return false;
  const override = overrideOf(member, project);
  // The compiler warns of `open` in a `public extension`, so it goes there only for the project's own need.
  if (hasModifier(container, "public"))
    return override !== undefined && project.modules.of(override.file)[0] !== project.modules.of(file)[0];
  if (override || member.hasModifier("override", "dynamic") || hasAttribute(declaration, ...OBJC_ATTRIBUTES))
    return true;
  const isWitness = project.sdk
    .membersNamed(owner, name, declaration)
    .some((each) => each.owner.kind === "protocol");
  if (isWitness && container.inherits.length > 0) return true;
  // Once the class is open, an `@objc` may be one that objc-inference added for a selector.
  const isUnmigrated =
    owner.origin === "swift" && owner.declaration && !hasModifier(owner.declaration, "open");
  return isUnmigrated === true && member.hasAttribute("objc");
}
