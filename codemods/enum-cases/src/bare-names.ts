/** Inside an enum, Swift 2 took a case's name without a dot. Today only static members do (SE-0036). */
import {
  callOf,
  enclosing,
  fileOf,
  labelsOf,
  nominalOf,
  type Editor,
  type Identifier,
  type Member,
  type Node,
  type Project,
} from "@swift-codemods/core";

export const NEEDS_DOT = "a case's name needs a dot before it";

/** The case that a bare name means. */
export function caseNamedBy(use: Identifier, project: Project): Member | undefined {
  const reference = project.referenceOf(use);
  if (reference?.kind === "local") return undefined;
  const name = use.name.text;
  for (let scope = containerOf(use); scope; scope = containerOf(scope)) {
    const members = project.nominalOf(scope)?.lookup(name) ?? [];
    const found = members.find(({ kind }) => kind === "case");
    if (members.some(({ isStatic }) => !isStatic) && reference?.kind === "members") return undefined;
    if (found) return fits(use, found, project) ? found : undefined;
    if (members.length > 0) return undefined;
  }
  return undefined;
}

function containerOf(node: Node) {
  return enclosing(node, "typeDeclaration", "extension");
}

/** A case may have the name of a type or a function, which an earlier codemod may have written inside the enum. */
function fits(use: Identifier, { node, owner }: Member, project: Project): boolean {
  if (node.kind !== "enumElement") return false;
  const call = callOf(use);
  const value = call ?? use;
  if (isPattern(use)) return true;
  if (call && node.payload.length === 0) return false;
  if (!project.typeNamed(use.name.text, use) && project.referenceOf(use)?.kind !== "members") return true;
  if (call && labelsOf(call).join() !== node.labels.map((label) => label ?? "_").join()) return false;
  if (value.parent?.kind === "member")
    return (owner?.lookup(value.parent.name.text).length ?? 0) > 0 || value.parent.name.text === "rawValue";
  if (!call && value.parent?.kind === "array" && callOf(value.parent)) return false;
  const expected = nominalOf(project.expectedTypeOf(value));
  return !expected || expected === owner || expected.kind === "protocol" || expected.name === "Any";
}

function isPattern(use: Identifier): boolean {
  return (callOf(use) ?? use).parent?.kind === "expressionPattern";
}

/** The parser reads `case Failure(let error)` as if the space before the name were a dot. */
export function lacksDot(node: Node): boolean {
  return node.kind === "enumPattern" && !node.type && fileOf(node).text[node.start] !== ".";
}

/** Whether today's compiler takes a bare name as it stands. */
export function mayStayBare(use: Identifier, project: Project): boolean {
  return !isPattern(use) && project.selfTypeAt(use).kind === "metatype";
}

/** Writes `.name` where the place gives the type, and else `Enum.name`. */
export function qualify(use: Identifier, member: Member, name: string, project: Project, edit: Editor): void {
  const expected = project.expectedTypeOf(callOf(use) ?? use);
  const isGiven = expected.kind === "nominal" && expected.nominal === member.owner;
  const isStatement = (callOf(use) ?? use).parent?.kind === "block";
  const owner = isGiven && !isStatement ? "" : (member.owner?.name ?? "");
  edit.replace(use.name, `${owner}.${name}`, NEEDS_DOT);
}
