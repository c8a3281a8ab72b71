import {
  isOnlyOffApple,
  removeDeclarations,
  removeFromList,
  type Extension,
  type FileContext,
  type Identifier,
  type MemberAccess,
  type NamedTypeNode,
  type Project,
  type Rule,
  type SwiftFile,
  type TypeAlias,
  type TypeDeclaration,
  type TypeNode,
} from "@swift-codemods/core";
import types from "./data/types.json" with { type: "json" };
import { FINDINGS } from "./findings.ts";
import { sequenceOf } from "./iterators.ts";
import { mayBuildOnLinux } from "./linux/packages.ts";

/** One old type of the library. */
interface TypeRow {
  /** Generic arguments go to the part before a dot. */
  readonly to: string;
  /** The default is `Swift`. */
  readonly module?: string;
  /** By its generic argument, what it became instead. */
  readonly except?: Readonly<Partial<Record<string, string>>>;
  /** How many of its generic arguments were iterators, and are their sequences now. */
  readonly iterators?: number;
  /** Other libraries, or later versions of Swift, have a type of that name. */
  readonly isCommon?: boolean;
}

type Mention = NamedTypeNode | Identifier | MemberAccess;

const TYPES = new Map<string, TypeRow>(Object.entries(types));
const SYSTEM_MODULES = new Set(["Swift", "Foundation", "Dispatch", "Glibc", "Darwin", "XCTest"]);

/** Applies the table of types. */
export const renameTypes: Rule = (context) => {
  for (const node of context.file.uses(TYPES, "namedType", "identifier", "member")) {
    const row = TYPES.get(node.name.text);
    if (row && isLibrarys(node, row, context)) renameType(node, row, context);
  }
};

function isLibrarys(node: Mention, row: TypeRow, context: FileContext<unknown>): boolean {
  const { file, project } = context;
  const name = node.name.text;
  if (row.isCommon && project.versionOf(file) > 3) return false;
  if (node.kind === "member" || (node.kind === "namedType" && node.base))
    return node.base !== undefined && file.textOf(node.base) === (row.module ?? "Swift");
  if (node.kind === "identifier" && ["local", "members"].includes(project.referenceOf(node)?.kind ?? ""))
    return false;
  if (project.declaresType(name, node)) return isOnlyAliasFor(name, row, project);
  if (!row.isCommon) return true;
  // It may be an associated type, or be nested in a supertype.
  if (project.swiftFiles.some((other) => other.declarations(name, "typeAlias", "typeDeclaration").length > 0))
    return false;
  if (isOnlyOffApple(file, node.start)) return true;
  // Only Linux had these names of Foundation's. An app's `Task` may be a class that Core Data generates.
  if (row.module === "Foundation" && !mayBuildOnLinux(node, context)) return false;
  return importsNoOtherLibrary(file, project);
}

/** `#if !os(Linux)` and `typealias RegularExpression = NSRegularExpression` leave Linux without the name. */
function isOnlyAliasFor(name: string, { to }: TypeRow, project: Project): boolean {
  const [alias, ...others] = project.typeDeclarationsNamed(name);
  if (alias?.kind !== "typeAlias" || others.length > 0 || alias.type?.kind !== "namedType") return false;
  const file = project.swiftFiles.find(({ root }) => root === alias.parent);
  return alias.type.name.text === to && file?.isBuiltWith(alias, 0) === false;
}

function importsNoOtherLibrary(file: SwiftFile, project: Project): boolean {
  return file.imports.every(
    (name) => SYSTEM_MODULES.has(name) || project.modules.all.some((module) => module.name === name),
  );
}

function renameType(node: Mention, row: TypeRow, context: FileContext<unknown>): void {
  const { to } = row;
  const { file, project, report } = context;
  const edit = context.edit.together(node);
  const { parent } = node;
  const exception = row.except?.[node.typeArguments.map((type) => file.textOf(type)).join()];
  const reason = `${node.name.text} became ${exception ?? to}`;
  const isInherited =
    node.kind === "namedType" && (parent?.kind === "extension" || parent?.kind === "typeDeclaration");
  const iterators = iteratorsIn(node, row, context);

  if (exception) edit.replace(node, exception, reason);
  else if (parent?.kind === "typeAlias" && qualifiedNameOf(parent, file) === to)
    removeDeclarations([parent], edit, `${reason}, which the library declares now`);
  else if (isInherited && isRestated(node, to, parent))
    removeFromList(parent.inherits, [node], edit, `${reason}, which is listed already`);
  else if (!iterators.every((iterator) => sequenceOf(iterator, node, project)))
    report(
      node.name,
      `Write ${to}, whose generic argument is the sequence and not its iterator.`,
      FINDINGS["iterator-type"],
    );
  else {
    for (const iterator of iterators) {
      const sequence = sequenceOf(iterator, node, project) ?? iterator;
      if (sequence === iterator) continue;
      edit.remove({ start: iterator.start, end: sequence.start }, reason);
      edit.remove({ start: sequence.end, end: iterator.end }, reason);
    }
    writeName(node, to, row, reason, { ...context, edit });
  }
}

/** The generic arguments that were iterators until Swift 4.2. */
function iteratorsIn(node: Mention, row: TypeRow, { file, project }: FileContext<unknown>): TypeNode[] {
  return project.versionOf(file) < 4.2 ? node.typeArguments.slice(0, row.iterators ?? 0) : [];
}

function writeName(
  node: Mention,
  to: string,
  row: TypeRow,
  reason: string,
  { project, edit }: FileContext<unknown>,
): void {
  const [outer = to, inner] = to.split(".");
  const isBare = node.kind === "identifier" || !node.base;
  const qualifier = isBare && project.declaresType(outer, node) ? `${row.module ?? "Swift"}.` : "";
  const isGeneric = node.typeArguments.length > 0;
  edit.replace(node.name, qualifier + (isGeneric ? outer : to), reason);
  if (isGeneric && inner) edit.insertAfter(node, `.${inner}`, reason);
}

/** The name that an alias has from outside the extension that holds it. */
function qualifiedNameOf({ parent, name }: TypeAlias, file: SwiftFile): string | undefined {
  return parent?.kind === "extension" ? `${file.textOf(parent.extended)}.${name.text}` : undefined;
}

/** Whether an inheritance clause has the new name too, or an earlier old name for it. */
function isRestated(node: NamedTypeNode, to: string, { inherits }: Extension | TypeDeclaration): boolean {
  const names = inherits.map((type) => (type.kind === "namedType" ? type.name.text : ""));
  const position = inherits.indexOf(node);
  return (
    position >= 0 && names.some((name, at) => name === to || (at < position && TYPES.get(name)?.to === to))
  );
}
