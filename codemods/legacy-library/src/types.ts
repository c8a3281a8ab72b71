/** Applies the table of types and protocols. */
import {
  callOf,
  enclosing,
  fileOf,
  isWithin,
  libraryName,
  nominalsOf,
  removeFromList,
  type FileContext,
  type NamedTypeNode,
  type NameUse,
  type Project,
  type Rule,
  type SwiftFile,
  type TypeNode,
} from "@swift-codemods/core";
import types from "./data/types.json" with { type: "json" };
import { FINDINGS } from "./findings.ts";
import { nameOf } from "./values.ts";

export type Mention = NamedTypeNode | NameUse;

/** It has `to`, whose part before a dot takes the generic arguments, or `advice`. */
const TYPES = new Map<string, { readonly to?: string; readonly advice?: string }>(Object.entries(types));

/** What a collection is whose index has one of these. */
const TRAVERSALS = new Map([
  ["ForwardIndexType", "Collection"],
  ["BidirectionalIndexType", "BidirectionalCollection"],
  ["RandomAccessIndexType", "RandomAccessCollection"],
]);

export const renameTypes: Rule = (context) => {
  const { file, project, report } = context;
  for (const node of file.uses(TYPES, "namedType", "identifier", "member")) {
    const { to, advice = "" } = TYPES.get(node.name.text) ?? {};
    // `Repeat(count:repeatedValue:)` became a function.
    if (!isLibraryType(node, project) || (nameOf(node) === "Repeat" && node.parent?.kind === "call"))
      continue;
    if (isOnlyContainment(node)) renameType(node, "RangeExpression", context);
    else if (isArrayExtension(node)) renameType(node, "Array", context);
    else if (to === undefined)
      report(node.name, `${node.name.text} is gone. ${advice}`, FINDINGS["removed-api"]);
    else if (node.kind === "namedType" && isRestated(node, project)) removeConformance(node, context);
    else if (!constrainCollection(node, context)) renameType(node, to, context);
  }
};

/** Extending `_ArrayType` was the way to fix an array's element type, which `extension Array` could not do. */
function isArrayExtension(node: Mention): boolean {
  const { parent, name } = node;
  return name.text === "_ArrayType" && parent?.kind === "extension" && parent.extended === node;
}

/** What an interval had, and a `RangeExpression` lacks. */
const INTERVAL_MEMBERS = ["start", "end", "isEmpty", "clamp", "overlaps"];

/** Whether a mention is of `IntervalType`, in a function or an extension that needs none of those members. */
function isOnlyContainment(node: Mention): boolean {
  if (node.name.text !== "IntervalType") return false;
  const user = enclosing(node, "function", "extension", "typeDeclaration");
  if (!user || user.kind === "typeDeclaration") return false;
  if (user.kind === "extension" && user.inherits.some((type) => type === node)) return false;
  return !fileOf(node)
    .uses(INTERVAL_MEMBERS, "identifier", "member")
    .some((use) => isWithin(use, user));
}

/** Whether a type's name means the standard library's, and nothing of the project's. */
export function isLibraryType(node: Mention, project: Project): boolean {
  const base = node.kind === "identifier" ? undefined : node.base;
  if (base || node.kind === "member")
    return base !== undefined && "name" in base && base.name.text === "Swift";
  if (
    node.kind === "identifier" &&
    ["local", "members", "imported"].includes(project.referenceOf(node)?.kind ?? "")
  )
    return false;
  return !project.declaresType(node.name.text, node);
}

/** How to write one of the library's types in place of a mention. */
export function spellingAt(node: Mention, name: string, project: Project): string {
  if (node.kind !== "identifier" && node.base) return name;
  if (node.kind === "identifier") return libraryName(name, node, project);
  // In an inheritance clause, a type's own nested types are in scope too.
  const { parent } = node;
  const inside =
    parent && "members" in parent && "inherits" in parent ? project.nominalOf(parent) : undefined;
  const nested = inside && nominalsOf(project.memberTypeOf(inside.type, name))[0];
  return project.declaresType(name, node) || nested?.isBuiltIn === false ? `Swift.${name}` : name;
}

function renameType(node: Mention, to: string, context: FileContext<unknown>): void {
  const edit = context.edit.together(node);
  const reason = `${node.name.text} became ${to}`;
  const [outer = to, inner] = to.split(".");
  edit.replace(node.name, spellingAt(node, outer, context.project), reason);
  // Only its sequence makes such an iterator.
  const call = node.kind === "namedType" ? undefined : callOf(node);
  if (inner) edit.insertAfter(call ?? node, call ? ".makeIterator()" : `.${inner}`, reason);
}

/** `C.Index: BidirectionalIndexType` says something of the collection now. */
function constrainCollection(node: Mention, { project, edit }: FileContext<unknown>): boolean {
  const { parent } = node;
  const to = TRAVERSALS.get(node.name.text);
  const subject = parent?.kind === "constraint" ? parent.subject : undefined;
  if (to === undefined || subject?.kind !== "namedType" || subject.name.text !== "Index") return false;
  const reason = `a collection whose index is a ${node.name.text} is a ${to}`;
  const joined = edit.together(node);
  if (subject.base) joined.remove({ start: subject.base.end, end: subject.end }, reason);
  else joined.replace(subject, "Self", reason);
  joined.replace(node.name, spellingAt(node, to, project), reason);
  return true;
}

/** Whether a file has `Index: RandomAccessIndexType`, which gave the index a `Stride` and its own moves. */
export function constrainsIndexToRandomAccess(file: SwiftFile): boolean {
  return file
    .uses("RandomAccessIndexType", "namedType")
    .some(
      ({ parent }) =>
        parent?.kind === "constraint" &&
        parent.subject.kind === "namedType" &&
        parent.subject.name.text === "Index",
    );
}

/** Swift rejects a conformance that is stated twice, and several old protocols have one successor. */
function isRestated(node: TypeNode, project: Project): boolean {
  const { parent } = node;
  const to =
    node.kind === "namedType" && isLibraryType(node, project) ? TYPES.get(node.name.text)?.to : undefined;
  if (to === undefined || !parent || !("inherits" in parent) || !parent.inherits.includes(node)) return false;
  const nominal = project.nominalOf(parent);
  const containers = nominal && !nominal.isBuiltIn ? [nominal.declaration, ...nominal.extensions] : [parent];
  return containers
    .flatMap((container) => container?.inherits ?? [])
    .some((type) => {
      if (type.kind !== "namedType") return false;
      const isEarlier = type.parent === parent && type.start < node.start;
      return type.name.text === to
        ? isLibraryType(type, project)
        : isEarlier && TYPES.get(type.name.text)?.to === to;
    });
}

/** Removes a type from its inheritance clause, together with the others there that go. */
export function removeConformance(node: NamedTypeNode, { file, project, edit }: FileContext<unknown>): void {
  const { parent } = node;
  const inherits = parent && "inherits" in parent ? parent.inherits : [];
  const isBooleanType = (type: TypeNode) =>
    type.kind === "namedType" && type.name.text === "BooleanType" && isLibraryType(type, project);
  const gone = inherits.filter((type) => isBooleanType(type) || isRestated(type, project));
  const [first, last] = [gone[0], gone.at(-1)];
  if (first !== node || !last) return;
  const reason = `${node.name.text} is gone, or its successor is stated already`;
  if (gone.length < inherits.length) removeFromList(inherits, gone, edit.together(node), reason);
  else {
    const head = file.text.slice(0, file.text.lastIndexOf(":", node.start)).trimEnd();
    edit.remove({ start: head.length, end: last.end }, reason);
  }
}

/** The distance between two indices is always an Int. */
export const replaceDistance: Rule = ({ file, project, edit }) => {
  const names = constrainsIndexToRandomAccess(file) ? ["Distance", "Stride"] : ["Distance"];
  for (const node of file.uses(names, "namedType", "member")) {
    const isOfIndex = node.base && "name" in node.base && node.base.name.text === "Index";
    if (isOfIndex && node.parent?.kind !== "constraint")
      edit.replace(node, libraryName("Int", node, project), `Index.${node.name.text} is always Int`);
    else if (isOfIndex && node.base.kind === "namedType")
      edit.replace(
        { start: node.base.end, end: node.name.end },
        "Distance",
        `Index.${node.name.text} became IndexDistance`,
      );
  }
};

/** The enum `Process` became `CommandLine`. Foundation's class of that name has no such static members. */
export const renameProcess: Rule = ({ file, project, edit }) => {
  for (const { base } of file.members(["arguments", "argc", "unsafeArgv"])) {
    if (
      (base?.kind === "identifier" || base?.kind === "member") &&
      base.name.text === "Process" &&
      isLibraryType(base, project)
    )
      edit.replace(base.name, spellingAt(base, "CommandLine", project), "Process became CommandLine");
  }
};
