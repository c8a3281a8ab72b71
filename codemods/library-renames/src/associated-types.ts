/** The associated types that Sequence and Collection lost. */
import {
  enclosing,
  isOneOf,
  nominalsOf,
  removeConstraints,
  type Constraint,
  type FileContext,
  type Identifier,
  type MemberAccess,
  type NamedTypeNode,
  type Node,
  type Project,
  type Rule,
  type Type,
  type TypeNode,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";

type Mention = NamedTypeNode | Identifier | MemberAccess;

const RENAMED = new Map([
  ["Generator", "Iterator"],
  ["_Element", "Element"],
]);

export const renameAssociatedTypes: Rule = (context) => {
  const { file, project, edit } = context;
  for (const node of file.uses(RENAMED, "namedType", "identifier", "member")) {
    const to = RENAMED.get(node.name.text) ?? "";
    const owner = ownerOf(node, project);
    const verdict = isOneOf(owner, ["Sequence", "Indexable", "IndexableBase"]);
    const isOfSequence =
      verdict === "yes" || (verdict === "maybe" && leadsToElement(node) && project.versionOf(file) <= 3);
    if (isOfSequence && !isOwn(node, owner, project))
      edit.replace(node.name, to, `${node.name.text} became ${to}`);
  }
};

function leadsToElement({ parent }: Mention): boolean {
  return parent?.kind === "namedType" && parent.name.text === "Element";
}

/** SE-0191. A constraint that says only what is now always so goes. */
export const replaceIndexDistance: Rule = (context) => {
  const { file, project, edit } = context;
  const reason = "IndexDistance is always Int";
  const mentions = file
    .uses("IndexDistance", "namedType", "identifier", "member")
    .filter((node) => !isOwn(node, ownerOf(node, project), project));
  const isInt = (type: TypeNode) => mentions.some((node) => node === type) || file.textOf(type) === "Int";
  const needless = constraintsAround(mentions).filter(
    ({ subject, relation, type }) => isInt(subject) && (relation === ":" || isInt(type)),
  );
  removeConstraints(needless, edit, reason);
  for (const node of mentions)
    if (!needless.some((constraint) => constraint === node.parent)) edit.replace(node, "Int", reason);
};

/** SE-0234. Only a Collection has a SubSequence. */
export const removeSubSequence: Rule = (context) => {
  const { file, project, edit, report } = context;
  const mentions = file.uses("SubSequence", "namedType").filter((node) => isOfMereSequence(node, context));
  const needless = constraintsAround(mentions).filter((constraint) => isAlwaysTrue(constraint, context));
  removeConstraints(needless, edit, "a Sequence has no SubSequence");
  for (const node of mentions) {
    if (needless.some(({ start, end }) => start <= node.start && node.end <= end)) continue;
    const owner = ownerOf(node, project);
    if (owner.kind === "generic" || nominalsOf(owner)[0]?.kind === "protocol")
      report(
        node.name,
        "Only a Collection has a SubSequence now. Require Collection, or use the type that the call returns, such as an array.",
        FINDINGS["sequence-subsequence"],
      );
  }
};

function isOfMereSequence(node: NamedTypeNode, { file, project }: FileContext<unknown>): boolean {
  const owner = ownerOf(node, project);
  if (project.versionOf(file) === 5 || isOneOf(owner, ["Sequence"]) !== "yes" || isOwn(node, owner, project))
    return false;
  // A `where` clause around it may ask for more.
  const isRefined = file
    .uses((name) => name.endsWith("Collection"), "namedType")
    .some(({ parent }) => {
      const holder = parent?.kind === "constraint" ? parent.parent : undefined;
      const subject = parent?.kind === "constraint" ? file.textOf(parent.subject) : "";
      return (
        holder &&
        holder.start <= node.start &&
        node.end <= holder.end &&
        subject === (node.base ? file.textOf(node.base) : "Self")
      );
    });
  return (
    !isRefined &&
    isOneOf(owner, ["Collection"]) !== "yes" &&
    nominalsOf(owner).every(({ unknownSupertypes }) => unknownSupertypes.length === 0)
  );
}

/** Swift 3 had to be told that a subsequence is a sequence of the same elements, and its own subsequence. */
function isAlwaysTrue({ subject, relation, type }: Constraint, { file }: FileContext<unknown>): boolean {
  if (relation === ":") return file.textOf(type) === "Sequence";
  const pathOf = (node: TypeNode) =>
    file
      .textOf(node)
      .split(".")
      .filter((name) => !["Self", "SubSequence", "Iterator", "Generator"].includes(name));
  const [left, right] = [subject, type].map((node) => file.textOf(node).split("."));
  const isAboutSelf = !left?.includes("SubSequence") || !right?.includes("SubSequence");
  return (
    pathOf(subject).join() === pathOf(type).join() && (!isAboutSelf || pathOf(subject).at(-1) === "Element")
  );
}

function constraintsAround(nodes: readonly Node[]): Constraint[] {
  return [...new Set(nodes.flatMap((node) => enclosing(node, "constraint") ?? []))];
}

/** The type that an associated type is a member of. */
export function ownerOf(node: Mention, project: Project): Type {
  if (node.kind === "namedType" && node.base) {
    // Inside a constraint, a generic parameter has no bounds yet.
    const constraint = enclosing(node, "constraint");
    const name = node.base.kind === "namedType" && !node.base.base ? node.base.name.text : undefined;
    return (
      (constraint && name ? project.typeNamed(name, constraint) : undefined) ?? project.resolve(node.base)
    );
  }
  if (node.kind === "member") return (node.base && project.typeMadeBy(node.base)) ?? { kind: "unknown" };
  const container = enclosing(node, "typeDeclaration", "extension");
  return (container && project.nominalOf(container)?.type) ?? { kind: "unknown" };
}

/** Whether the project declares a type of that name where it would be found. */
export function isOwn(node: Mention, owner: Type, project: Project): boolean {
  const name = node.name.text;
  const isBare = node.kind === "identifier" || !node.base;
  for (let scope = node.parent; scope && isBare; scope = scope.parent)
    if ("generics" in scope && scope.generics.some((parameter) => parameter.name.text === name)) return true;
  const supertypes = nominalsOf(owner).flatMap((nominal) => nominal.supertypes);
  return project.swiftFiles
    .flatMap((file) => file.declarations(name, "typeAlias", "typeDeclaration"))
    .some(({ parent }) => {
      if (parent?.kind !== "typeDeclaration" && parent?.kind !== "extension") return isBare;
      const container = project.nominalOf(parent);
      return supertypes.length === 0 || (container !== undefined && supertypes.includes(container));
    });
}
