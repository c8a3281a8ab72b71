/** The project's types whose names the SDK has since given to types inside its classes. */
import {
  enclosing,
  fileOf,
  isSameType,
  nominalOf,
  removeDeclarations,
  type Identifier,
  type NamedTypeNode,
  type Node,
  type Output,
  type Nominal,
  type Project,
  type ProjectContext,
  type SwiftFile,
  type TypeAlias,
  type TypeDeclaration,
} from "@swift-codemods/core";
import { sdkTypesNamed, type SdkTypeDeclaration } from "@swift-codemods/sdk";
import { FINDINGS } from "./findings.ts";

function nestedIn(owner: Nominal, name: string): SdkTypeDeclaration | undefined {
  const qualified = `${owner.qualifiedName}.${name}`;
  return owner.origin === "sdk" ? sdkTypesNamed(qualified).find((row) => row.name === qualified) : undefined;
}

/** Whether a type was not yet nested in the Swift that a file was written in. `undefined` if that is not known. */
function cameAfter(row: SdkTypeDeclaration, file: SwiftFile, project: Project): boolean | undefined {
  const version = project.versionOf(file);
  if (version >= 5) return false;
  // AppKit nested its first types in Swift 4, and UIKit in 4.2.
  if (version <= 3 && row.framework === "AppKit") return true;
  if (version <= 4 && row.framework === "UIKit") return true;
  if (row.formerNames.length === 0) return version === 2 || undefined;
  const last = Math.max(...row.formerNames.map(({ swift }) => swift));
  if (last < Math.floor(version) || version > 4) return false;
  return version < 4 || undefined;
}

/** The SDK's type that a bare name finds in a class around a place. */
function hiderAt(
  place: Node,
  name: string,
  project: Project,
): { row: SdkTypeDeclaration; inside: Nominal } | undefined {
  for (let child = place, scope = place.parent; scope; child = scope, scope = scope.parent) {
    if (scope.kind !== "typeDeclaration" && scope.kind !== "extension") continue;
    const inside = scope.members.some((member) => member === child) ? project.nominalOf(scope) : undefined;
    const [row] = inside?.lineage.flatMap((owner) => nestedIn(owner, name) ?? []) ?? [];
    if (inside && row) return { row, inside };
  }
  return undefined;
}

/** Inside a subclass of UIControl, `State` now means `UIControl.State`. */
export function qualifyHiddenTypes({ project, files, outputFor }: ProjectContext<unknown>): void {
  for (const file of files.filter((each) => project.versionOf(each) < 5)) {
    const containers = [...file.all("typeDeclaration"), ...file.all("extension")];
    const owners = new Set(containers.flatMap((container) => project.nominalOf(container)?.lineage ?? []));
    const classes = [...owners].filter(({ origin }) => origin === "sdk");
    if (classes.length === 0) continue;
    const isNested = (name: string) => /^[A-Z]/.test(name) && classes.some((owner) => nestedIn(owner, name));
    for (const use of file.uses(isNested, "identifier", "namedType")) qualify(use, project, outputFor(file));
  }
}

function qualify(use: Identifier | NamedTypeNode, project: Project, { edit, report }: Output): void {
  const name = use.name.text;
  const isBareType = use.kind === "namedType" ? !use.base : project.referenceOf(use)?.kind === "type";
  const hider = isBareType ? hiderAt(use, name, project) : undefined;
  const isHidden = hider ? cameAfter(hider.row, fileOf(use), project) : false;
  if (!hider || isHidden === false) return;

  const { row, inside } = hider;
  const outer = outerTypeMeantBy(use, inside, project);
  const topLevel = topLevelMeantBy(use, project);
  // An alias of the very type is a bridge to the older SDK.
  if (!outer && (!topLevel || (topLevel.kind === "typeAlias" && standsFor(topLevel, row, project)))) return;
  const qualifier = outer?.qualifiedName ?? (topLevel && moduleNameOf(topLevel, use, project));
  if (isHidden && qualifier)
    edit.insertBefore(use, `${qualifier}.`, `${row.name} would hide the project's ${name}`);
  else
    report(
      use,
      `Here ${name} means ${row.name} today. If the project's own type is meant, qualify it with its module's name, or rename it.`,
      FINDINGS["hidden-type"],
    );
}

/** The type around a class that declares what a name meant inside that class. */
function outerTypeMeantBy(
  use: Identifier | NamedTypeNode,
  inside: Nominal,
  project: Project,
): Nominal | undefined {
  const meant = project.typeNamed(use.name.text, use);
  const declarer =
    meant?.kind === "nominal" && meant.nominal.name === use.name.text ? meant.nominal.parent : undefined;
  for (let outer = inside.parent; outer; outer = outer.parent)
    if (outer === declarer && !inside.lineage.includes(outer)) return outer;
  return undefined;
}

function standsFor({ type }: TypeAlias, row: SdkTypeDeclaration, project: Project): boolean {
  return type !== undefined && isSameType(project.resolve(type), project.sdk.typeSpelled(row.name));
}

/** The top-level declaration that a name meant, unless something of the project's is nearer. */
function topLevelMeantBy(
  use: Identifier | NamedTypeNode,
  project: Project,
): TypeDeclaration | TypeAlias | undefined {
  const name = use.name.text;
  const file = fileOf(use);
  const [here, outside] = [project.typeNamed(name, use), project.typeNamed(name, file.root)];
  if (!here || !outside || (!isSameType(here, outside) && !nominalOf(here)?.isBuiltIn)) return undefined;
  const isPrivate = ({ modifiers }: TypeDeclaration | TypeAlias) =>
    modifiers.some(({ text }) => text === "private" || text === "fileprivate");
  const visible = project
    .typeDeclarationsNamed(name)
    .filter(
      (node) => fileOf(node) === file || (!isPrivate(node) && project.modules.sees(file, fileOf(node))),
    );
  const closeness = (node: Node) => project.modules.closeness(file, fileOf(node));
  return visible.sort((one, other) => closeness(other) - closeness(one))[0];
}

/** The one name that the declaring module has in every build of a file, unless a type has that name too. */
function moduleNameOf(declaration: Node, use: Node, project: Project): string | undefined {
  const declarers = project.modules.of(fileOf(declaration));
  const users = project.modules.of(fileOf(use));
  const shared = declarers.filter((module) => users.includes(module));
  const [name, ...others] = new Set((shared.length > 0 ? users : declarers).map((module) => module.name));
  const isUsable = name !== undefined && others.length === 0 && /^[A-Za-z_]\w*$/.test(name);
  return isUsable && !project.declaresType(name, use) ? name : undefined;
}

/** An extension of an SDK class declares a type that the class has itself now. */
export function resolveCollidingTypes({ project, files, outputFor }: ProjectContext<unknown>): void {
  for (const file of files.filter((each) => project.versionOf(each) < 5)) {
    const { edit, report } = outputFor(file);
    const polyfills: TypeAlias[] = [];
    for (const node of file.all("extension").flatMap(({ members }) => members)) {
      if (node.kind !== "typeDeclaration" && node.kind !== "typeAlias") continue;
      const extension = enclosing(node, "extension");
      const owner = extension && project.nominalOf(extension);
      const row = owner && nestedIn(owner, node.name.text);
      if (!row || cameAfter(row, file, project) === false) continue;
      if (node.kind === "typeAlias" && standsFor(node, row, project)) polyfills.push(node);
      else
        report(
          node.name,
          `The SDK has a type ${row.name} of its own now, which this one hides. Rename this one.`,
          FINDINGS["hides-sdk-type"],
        );
    }
    removeDeclarations(polyfills, edit, "the SDK has this name for the type now");
  }
}
