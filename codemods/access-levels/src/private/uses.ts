/** The places in its file that may mean a private declaration. Where that is not known they count, since `fileprivate` is harmless. */
import {
  callOf,
  containerOf,
  enclosing,
  fileOf,
  isBuiltIn,
  nominalsOf,
  unwrapped,
  type Call,
  type Expression,
  type Identifier,
  type Member,
  type MemberAccess,
  type Node,
  type Nominal,
  type Project,
  type Subscript,
  type Type,
  type TypeAlias,
  type TypeDeclaration,
} from "@swift-codemods/core";
import { seesPrivatesOf } from "../scope.ts";

/** The uses of a property, a method or a subscript where `private` does not reach. */
export function outsideUsesOf(member: Member, project: Project): Expression[] {
  const { container, file, name } = member;
  const isOutside = (place: Node) => container !== undefined && !seesPrivatesOf(container, place, project);
  if (member.kind === "subscript")
    return file.all("subscript").filter((use) => isOutside(use) && maySubscript(use, member, project));
  return file
    .uses(name, "identifier", "member")
    .filter((use) => isOutside(use) && mayMean(use, member, project));
}

function mayMean(use: Identifier | MemberAccess, member: Member, project: Project): boolean {
  const reference = project.referenceOf(use);
  if (reference?.kind === "members" && reference.members.some(({ node }) => node === member.node))
    return true;
  if (reference) return false;
  if (use.kind === "identifier") return enclosing(use, "typeDeclaration", "extension") !== undefined;
  return use.base ? mayBeOf(project.typeOf(use.base), member.owner) : member.isStatic;
}

function maySubscript(use: Subscript, member: Member, project: Project): boolean {
  return project.parametersFor(member, use) !== undefined && mayBeOf(project.typeOf(use.base), member.owner);
}

/** Whether a value or a metatype may have the members of a type. */
function mayBeOf(receiver: Type, owner: Nominal | undefined): boolean {
  const value = unwrapped(receiver);
  const instance = value.kind === "metatype" ? value.instance : value;
  if (instance.kind === "tuple" || instance.kind === "function") return false;
  const nominals = nominalsOf(instance);
  if (!owner || nominals.length === 0 || isBuiltIn(instance, "AnyObject")) return true;
  const mayConform = owner.kind === "protocol" && owner.isBuiltIn;
  return mayConform || nominals.some(({ supertypes }) => supertypes.includes(owner));
}

/** The calls in a file that make a value of a type or of its subtypes, or that may. */
export function constructionsOf(owner: Nominal | undefined, place: Node, project: Project): Call[] {
  const file = fileOf(place);
  return file
    .calls((name) => name === "init" || name === owner?.name || /^_*[A-Z]/.test(name))
    .filter(({ callee }) => {
      if (callee.kind === "member" && callee.name.text === "init" && callee.base)
        return mayBeOf(project.typeOf(callee.base), owner);
      const made = project.typeMadeBy(callee);
      const isOther = made?.kind === "unknown" && owner !== undefined;
      return made !== undefined && !isOther && mayBeOf(made, owner);
    });
}

/** Such as `Point.init`, passed as a function. */
export function initializerReferencesOf(
  owner: Nominal | undefined,
  place: Node,
  project: Project,
): MemberAccess[] {
  return fileOf(place)
    .members("init")
    .filter((node) => !callOf(node) && node.base && mayBeOf(project.typeOf(node.base), owner));
}

/** Where an initializer is needed though `private` does not reach. A subclass calls or inherits it without a word. */
export function outsideUseOfInitializer(member: Member, project: Project): Node | undefined {
  const { container, file, owner } = member;
  if (!container) return undefined;
  const isOutside = (place: Node) => !seesPrivatesOf(container, place, project);
  const calls = constructionsOf(owner, container, project).filter((call) =>
    project.parametersFor(member, call),
  );
  const references = initializerReferencesOf(owner, container, project);
  const subclasses = (owner?.kind === "class" ? project.subtypesOf(owner) : [])
    .flatMap(({ declaration }) => declaration ?? [])
    .filter((declaration) => fileOf(declaration) === file);
  return [...calls, ...references, ...subclasses].find(isOutside);
}

/** Where a nested type or alias is named though `private` does not reach. */
export function outsideUseOfType(type: TypeDeclaration | TypeAlias, project: Project): Node | undefined {
  const container = containerOf(type);
  const owner = container && project.nominalOf(container);
  if (!container) return undefined;
  return fileOf(type)
    .uses(type.name.text, "identifier", "member", "namedType")
    .filter((use) => !seesPrivatesOf(container, use, project))
    .find((use) => {
      if (use.kind === "member") return use.base !== undefined && mayBeOf(project.typeOf(use.base), owner);
      if (use.kind === "namedType" && use.base) return mayBeOf(project.resolve(use.base), owner);
      // A subtype inherits the name.
      for (let node: Node | undefined = use; node; node = node.parent) {
        const around = containerOf(node);
        if (around && owner && project.nominalOf(around)?.supertypes.includes(owner)) return true;
      }
      return false;
    });
}
