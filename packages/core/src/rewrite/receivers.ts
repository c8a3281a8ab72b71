/** Whose member a name is: the library's or the project's. */
import type { Member } from "../model/member.ts";
import type { Project } from "../model/project.ts";
import { nominalsOf, UNKNOWN, unwrapped, type Type } from "../model/types.ts";
import type { Call, Identifier, MemberAccess } from "../syntax/ast/index.ts";
import { callOf } from "../syntax/expressions.ts";

export type NameUse = Identifier | MemberAccess;

/** The value or the type that a member is looked up in. A call stands for the member that it calls. */
export function receiverOf(node: NameUse | Call, project: Project): Type {
  if (node.kind === "call") {
    const callee = node.callee.kind === "postfix" ? node.callee.operand : node.callee;
    return callee.kind === "identifier" || callee.kind === "member" ? receiverOf(callee, project) : UNKNOWN;
  }
  const instanceOf = (type: Type) => (type.kind === "metatype" ? type.instance : type);
  if (node.kind === "identifier") return instanceOf(project.selfTypeAt(node));
  if (!node.base) return unwrapped(project.expectedTypeOf(callOf(node) ?? node));
  return project.typeMadeBy(node.base) ?? instanceOf(project.typeOf(node.base));
}

/**
 * Whether a type is, inherits from or conforms to one of the library's. The model need not know that one. `maybe` where
 * the type, or one of its supertypes, is not known.
 */
export function isOneOf(type: Type, names: readonly string[]): "yes" | "no" | "maybe" {
  if (type.kind === "unknown") return names.includes(type.name ?? "") ? "yes" : "maybe";
  const nominals = nominalsOf(type);
  const unknown = nominals.flatMap(({ unknownSupertypes }) => unknownSupertypes);
  if (names.some((name) => unknown.includes(name) || nominals.some((nominal) => nominal.isA(name))))
    return "yes";
  return unknown.length > 0 || type.kind === "generic" || type.kind === "imported" ? "maybe" : "no";
}

/** Whether a type has a name that nothing at hand declares, such as RxSwift's `Observable`. */
export function isDeclaredElsewhere(type: Type): boolean {
  return type.kind === "unknown" && type.name !== undefined;
}

/** The project's members of a name that a receiver may have. */
export function ownMembersOf(receiver: Type, name: string, project: Project): readonly Member[] {
  const nominals = nominalsOf(receiver);
  return nominals.length > 0
    ? nominals.flatMap((nominal) => nominal.lookup(name)).filter((member) => !member.isBuiltIn)
    : project.membersNamed(name);
}

/** Whether a name certainly means something of the project's that is no member: a local, a global or a type. */
export function meansOwnValue(node: NameUse, project: Project): boolean {
  const reference = project.referenceOf(node);
  if (reference?.kind === "members")
    return !reference.receiver && reference.members.some((member) => !member.isBuiltIn);
  return reference?.kind === "local";
}
