import {
  fileOf,
  type Declaration,
  type Extension,
  type Node,
  type Nominal,
  type Span,
  type SwiftFile,
  type TypeDeclaration,
} from "@swift-codemods/core";

export type Container = TypeDeclaration | Extension;

const DECLARATIONS = new Set([
  "typeDeclaration",
  "extension",
  "function",
  "variable",
  "typeAlias",
  "enumCase",
]);

export function containersIn(file: SwiftFile): Container[] {
  return [...file.all("typeDeclaration"), ...file.all("extension")];
}

/** Those at the top level and in types. The others are local, and have no modifiers that changed. */
export function declarationsIn(file: SwiftFile): Declaration[] {
  const globals = file.root.statements.filter((node): node is Declaration => DECLARATIONS.has(node.kind));
  return [...globals, ...containersIn(file).flatMap(({ members }) => members)];
}

export function partsOfType({ declaration, extensions }: Nominal): Container[] {
  return declaration ? [declaration, ...extensions] : [...extensions];
}

export function isProtocol(node: Node | undefined): node is TypeDeclaration {
  return node?.kind === "typeDeclaration" && node.keyword === "protocol";
}

/** What must go to remove a modifier or an attribute: its line if it has one to itself, or else the space after it. */
export function withItsSpace(file: SwiftFile, span: Span): Span {
  const line = file.withItsLine(span);
  return line.end > span.end ? line : file.withSpaceAfter(span);
}

/** Whether no `#if` is around it. */
export function isInEveryBuild(node: Node): boolean {
  return fileOf(node).isBuiltWith(node, Infinity);
}
