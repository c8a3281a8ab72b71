/** Which cases a name in code can mean. */
import {
  calleeName,
  callOf,
  isSameType,
  nominalOf,
  unwrapped,
  type EnumPattern,
  type Identifier,
  type Member,
  type MemberAccess,
  type NamedTypeNode,
  type Project,
  type SwiftFile,
  type Type,
} from "@swift-codemods/core";
import { caseNamedBy } from "./bare-names.ts";
import { isWithinReach } from "./enums.ts";

type DottedName = MemberAccess | EnumPattern;

export interface Use {
  readonly node: DottedName | Identifier | NamedTypeNode;
  readonly file: SwiftFile;
  /** The project's cases and static members that it can mean. They are renamed together or not at all. */
  readonly members: readonly Member[];
  /** `open` if a type from outside the project may be meant too. */
  readonly certainty: "certain" | "narrowed" | "open";
  /** Whether its place may ask for an optional, whose own cases come first. */
  readonly mayBeOptional: boolean;
}

export function usesIn(file: SwiftFile, names: ReadonlySet<string>, project: Project): Use[] {
  return file.uses(names).flatMap((node): Use | never[] => {
    const reachable = project
      .membersNamed(node.name.text)
      .filter((member) => member.isStatic && isWithinReach(member, file, project));
    const certain = (member: Member | undefined, mayBeOptional = false): Use | never[] => {
      if (member?.kind !== "case") return [];
      // Each clause of an `#if`, and each target that shares this file, may have an enum of its own.
      const namesakes = reachable.filter((other) => other !== member && isNamesake(other, member));
      return { node, file, members: [member, ...namesakes], certainty: "certain", mayBeOptional };
    };
    if (node.kind === "identifier") return certain(caseNamedBy(node, project));
    if (node.kind === "namedType") return [];

    const type = ownerOf(node, project);
    if (!type) return [];
    const isImplicit = !(node.kind === "member" ? node.base : node.type);
    const nominal = nominalOf(unwrapped(type));
    const members = nominal?.lookup(node.name.text) ?? [];
    if (members.length > 0)
      return certain(
        members.find(({ kind }) => kind === "case"),
        isImplicit && type.kind === "optional",
      );
    if (type.kind === "optional" && isOfOptional(node.name.text) && nominal) return [];
    if (isForeign(unwrapped(type), isImplicit)) return [];

    const siblings = siblingsOf(node, project);
    const fitting = reachable.filter((member) => fits(node, member, siblings));
    if (!fitting.some(({ kind }) => kind === "case")) return [];
    // A switch that names every case of a larger enum is not over another type by chance.
    const isWhole = siblings.size > 2 && fitting.some((member) => caseCountOf(member) === siblings.size);
    return {
      node,
      file,
      members: fitting,
      certainty: isWhole || isBesideOwnProperty(node, fitting, project) ? "narrowed" : "open",
      mayBeOptional: isImplicit,
    };
  });
}

function isOfOptional(name: string): boolean {
  return /^([Nn]one|[Ss]ome)$/.test(name);
}

function isNamesake(one: Member, other: Member): boolean {
  if (!one.owner || one.owner.qualifiedName !== other.owner?.qualifiedName) return false;
  return one.file !== other.file
    ? [one, other].every(({ effectiveAccess }) => !effectiveAccess.endsWith("private"))
    : one.file.areAlternatives(one.node, other.node);
}

/** The type that a name is looked up in. Nothing for a member of a value or a module, and for a nested type. */
function ownerOf(node: DottedName, project: Project): Type | undefined {
  if (node.kind === "enumPattern")
    return node.type ? project.resolve(node.type) : project.typeMatchedBy(node);
  if (!node.base) return project.expectedTypeOf(callOf(node) ?? node);
  const base = project.typeOf(node.base);
  if (base.kind === "metatype") return base.instance;
  if (base.kind !== "unknown") return undefined;
  const name = node.base.kind === "call" ? calleeName(node.base) : "name" in node.base && node.base.name.text;
  const mayBeType =
    name === "dynamicType" ||
    (name === "type" && node.base.kind === "call") ||
    project.membersNamed(node.name.text).some(({ owner }) => owner?.name === name);
  return mayBeType ? { kind: "unknown" } : undefined;
}

/** Whether a type is certainly none of the project's enums, though the model does not know its member. */
function isForeign(type: Type, isImplicit: boolean): boolean {
  if (type.kind === "unknown") return type.name !== undefined && !isImplicit;
  if (type.kind === "imported") return true;
  if (type.kind !== "nominal") return !isImplicit;
  const { origin, kind } = type.nominal;
  return !isImplicit || ((origin === "sdk" || origin === "objc") && kind !== "protocol" && kind !== "class");
}

/** The names that the same switch matches its subject against. */
function siblingsOf(node: DottedName, project: Project): Set<string> {
  const choice = node.parent?.kind === "clause" ? node.parent.parent : undefined;
  if (choice?.kind !== "switch" || isSameType(project.typeOf(choice.subject), project.builtIn("Error")))
    return new Set();
  const patterns = choice.clauses.flatMap((clause) => clause.patterns);
  const names = patterns.flatMap((pattern) => (pattern.kind === "enumPattern" ? pattern.name.text : []));
  return new Set(names.filter((name) => !isOfOptional(name)));
}

function fits(node: DottedName, { node: declared, owner }: Member, siblings: ReadonlySet<string>): boolean {
  if ([...siblings].some((name) => owner?.lookup(name).length === 0)) return false;
  if (declared.kind !== "enumElement") return true;
  const hasValues = node.kind === "member" ? callOf(node) !== undefined : node.payload.length > 0;
  return !hasValues || declared.payload.length > 0;
}

/** `task.state = .Paused`, where the project declares a `state` of an enum that has this case. */
function isBesideOwnProperty(node: DottedName, cases: readonly Member[], project: Project): boolean {
  const { parent } = node;
  const choice = parent?.kind === "clause" ? parent.parent : undefined;
  const other =
    parent?.kind === "binary" ? parent.left : choice?.kind === "switch" ? choice.subject : undefined;
  if (other?.kind !== "member" || !other.base || project.typeOf(other.base).kind !== "unknown") return false;
  return project
    .membersNamed(other.name.text)
    .some(({ kind, type }) => kind === "property" && cases.some(({ owner }) => owner === nominalOf(type)));
}

function caseCountOf({ owner }: Member): number {
  return owner?.members.filter(({ kind, name }) => kind === "case" && !isOfOptional(name)).length ?? 0;
}
