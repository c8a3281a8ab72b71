/** From a name or a declaration to the project's declarations behind it. */
import type { Binding, Declaration, Node } from "../syntax/ast/index.ts";
import { containerOf } from "../syntax/tree.ts";
import type { Project } from "./project.ts";

/** What declares the local, or the project's member or global, that a name means. Parentheses do not count. */
export function declarationOf(node: Node, project: Project): Node | undefined {
  if (node.kind === "parenthesized") return declarationOf(node.value, project);
  const reference =
    node.kind === "identifier" || node.kind === "member" ? project.referenceOf(node) : undefined;
  if (reference?.kind === "local") return reference.local;
  const member = reference?.kind === "members" ? reference.members[0] : undefined;
  return member?.isBuiltIn ? undefined : member?.node;
}

/** The binding that declares a name's variable and no other, with its type and its first value. That of an `if let` is one. */
export function bindingOf(node: Node, project: Project): Binding | undefined {
  const declared = declarationOf(node, project);
  return declared?.kind === "namePattern" && declared.parent?.kind === "binding"
    ? declared.parent
    : undefined;
}

/** A declaration, and then the project's types that it is a member of. */
export function withOwners(declaration: Declaration, project: Project): Declaration[] {
  const chain = [declaration];
  for (const each of chain) {
    const container = containerOf(each);
    const nominal = container && project.nominalOf(container);
    const owner = nominal?.origin === "swift" ? nominal.declaration : undefined;
    if (owner && !chain.includes(owner)) chain.push(owner);
  }
  return chain;
}
