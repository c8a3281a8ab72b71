import {
  containerOf,
  descendsFromObjc,
  hasAttribute,
  hasModifier,
  modifierOf,
  type Access,
  type Declaration,
  type FileContext,
  type Project,
} from "@swift-codemods/core";
import { withItsSpace } from "../declarations.ts";
import { FINDINGS } from "../findings.ts";
import { accessModifierOf, levelFromExtension, levelOf } from "./levels.ts";

const OBJC_ATTRIBUTES = ["objc", "objcMembers", "IBAction", "IBOutlet", "IBInspectable", "NSManaged"];

/** Answers with the level that the declaration has afterwards. */
export function rewriteAccess(declaration: Declaration, context: FileContext<unknown>): Access {
  const { file, edit } = context;
  const modifier = accessModifierOf(declaration);
  const obstacle = modifier?.text === "open" ? obstacleToOpen(declaration, context) : undefined;
  const level = obstacle ? "public" : levelOf(declaration);
  if (modifier && level === levelFromExtension(declaration))
    edit.remove(withItsSpace(file, modifier), obstacle ?? `its extension makes it ${level} already`);
  else if (modifier && obstacle) edit.replace(modifier, "public", obstacle);
  return level;
}

export function removeRedundantSetter(
  declaration: Declaration,
  level: Access,
  { file, edit }: FileContext<unknown>,
) {
  const setter = modifierOf(declaration, `${level}(set)`, `${levelOf(declaration)}(set)`);
  if (setter) edit.remove(withItsSpace(file, setter), `the setter is ${level} as the getter is`);
}

/** Why nothing can override or subclass a declaration, if that is so. */
function obstacleToOpen(declaration: Declaration, context: FileContext<unknown>): string | undefined {
  if (declaration.kind === "extension") return "an extension cannot be open";
  if (hasModifier(declaration, "final")) return "what is final cannot be open";
  if (declaration.kind === "typeDeclaration")
    return declaration.keyword === "class" ? undefined : "only a class can be open";
  if (hasModifier(declaration, "static")) return "a static member is final, so it cannot be open";
  if (declaration.kind === "variable" && declaration.keyword === "let")
    return "a let is final, so it cannot be open";

  const container = containerOf(declaration);
  const owner = container && context.project.nominalOf(container);
  const isOverridable =
    declaration.kind === "variable" || (declaration.kind === "function" && declaration.keyword !== "init");
  if (!container || !isOverridable || (owner && owner.kind !== "class"))
    return "only a member that can be overridden can be open";
  if (owner?.declaration && hasModifier(owner.declaration, "final")) return "its class is final";
  return container.kind === "extension" ? obstacleInExtension(declaration, context) : undefined;
}

/** Only the Objective-C runtime lets a subclass override a member of an extension. */
function obstacleInExtension(
  declaration: Declaration,
  { project, report }: FileContext<unknown>,
): string | undefined {
  const [member] = project.membersOf(declaration);
  if (!member?.container || isObjcOrWillBe(declaration, project)) return undefined;
  const { owner } = member;
  if (owner && descendsFromObjc(owner).answer === "no")
    return "a member of an extension cannot be overridden";
  if (project.versionOf(member.file) < 4)
    report(
      member.nameSpan,
      `A subclass can override ${member.fullName} in an extension only if it is @objc. Add that if clients do, and otherwise make it public.`,
      FINDINGS["open-in-extension"],
    );
  return undefined;
}

/** A witness of an Objective-C protocol is, and a member that the project overrides gets the attribute. */
function isObjcOrWillBe(declaration: Declaration, project: Project): boolean {
  const [member] = project.membersOf(declaration);
  const classes = member?.owner?.lineage.flatMap((nominal) => nominal.declaration ?? []) ?? [];
  return (
    hasModifier(declaration, "dynamic", "override") ||
    hasAttribute(declaration, ...OBJC_ATTRIBUTES) ||
    (member?.container !== undefined &&
      (hasAttribute(member.container, "objc") || member.container.inherits.length > 0)) ||
    classes.some((each) => hasAttribute(each, "objcMembers")) ||
    project.membersNamed(member?.name ?? "").some((other) => other.hasModifier("override"))
  );
}
