/** What the declarations around a mention ask of it. */
import {
  enclosing,
  groupBy,
  isBuiltIn,
  type Member,
  type Node,
  type Project,
  type Type,
} from "@swift-codemods/core";
import { valueOf } from "../types.ts";
import type { Graph } from "./graph.ts";
import type { Mention } from "./mentions.ts";

export function readDeclarations(graph: Graph, project: Project): void {
  const mentions = [...graph.mentions.values()];
  // The keys and the values of an Objective-C dictionary change together.
  for (const [collection, [key, value]] of groupBy(mentions, (mention) => mention.collection))
    if (collection && key && value?.node.name.text === "AnyObject") graph.link(key, value, "equal");

  for (const [declaration, own] of groupBy(mentions, ({ node }) => headingAround(node))) {
    if (!declaration) continue;
    const isPublic = declaration.modifiers.some(({ text }) => text === "public" || text === "open");
    for (const mention of isPublic ? own.filter(isOfData) : [])
      graph.seed(mention, "other modules put their values in it");
    for (const member of project.membersOf(declaration)) readRelatives(member, own, graph, project);
  }
}

function isOfData({ node, collection }: Mention): boolean {
  return collection !== undefined && node.name.text === "AnyObject";
}

/** The declaration outside any body that a node is in the heading of. */
function headingAround(node: Node) {
  const holder = enclosing(node, "function", "variable", "typeAlias", "enumCase", "block");
  return holder?.kind === "block" ? undefined : holder;
}

function readRelatives(member: Member, own: readonly Mention[], graph: Graph, project: Project): void {
  const { owner, name } = member;
  const place = () => member.file.cite(member.node);
  const isAlike = (other: Member) =>
    other.node !== member.node && other.fullName === member.fullName && other.isStatic === member.isStatic;
  const family = owner ? [owner, ...project.subtypesOf(owner)] : [];
  const relatives = [...new Set(family.flatMap((nominal) => nominal.lookup(name)))].filter(isAlike);
  const globals = owner
    ? []
    : member.file.declarations(name, "function").flatMap((node) => project.membersOf(node));

  for (const other of [...relatives, ...globals.filter(isAlike)]) {
    const pairs = signatureOf(member).map((type, at) => [type, signatureOf(other)[at] ?? type] as const);
    // A result may be more specific than the requirement's, as an initializer's always is.
    const alike = pairs.filter(([one, two]) => mayBeSame(one, two));
    const isSame = pairs.slice(1).every((pair) => alike.includes(pair));
    if (isSame && other.owner !== owner) for (const [one, two] of alike) graph.flow(one, two, "equal", place);
    // An overload for Any would be declared twice.
    else if (pairs.some(([one, two]) => graph.mentionOf(valueOf(one)) && isBuiltIn(valueOf(two), "Any")))
      for (const mention of own) graph.pin(mention);
  }
  // The headings that the SDK or an absent class dictates are not the project's to choose.
  const isOverride =
    member.hasModifier("override") &&
    !relatives.some((other) => owner?.lineage.includes(other.owner ?? owner));
  const isWitness =
    owner &&
    project.sdk
      .membersNamed(owner, name, member.node)
      .some(
        ({ owner: { kind }, declaration }) =>
          kind === "protocol" && declaration.signature === member.fullName,
      );
  if (isOverride || isWitness) for (const mention of own) graph.pin(mention);
}

function signatureOf(member: Member): Type[] {
  return [member.type, ...member.parameterTypes];
}

function mayBeSame(one: Type, other: Type): boolean {
  const [first, second] = [valueOf(one), valueOf(other)];
  if (first.kind === "nominal" && second.kind === "nominal") return first.nominal === second.nominal;
  return first.kind === second.kind || first.kind === "generic" || second.kind === "generic";
}
