import {
  isBuiltIn,
  isRepresentable,
  unwrapped,
  type Expression,
  type Member,
  type Nominal,
  type Project,
  type Type,
} from "@swift-codemods/core";
import { declaresSelector, shadowsObjc } from "../collisions.ts";
import { wasInferredInSwift3 } from "../exposure.ts";
import { nominalsIn } from "../members-by-name.ts";
import type { Certainty, Needs } from "../needs.ts";

/** The object that a message or a key goes to. Without a `type` it may be anything. */
export interface Receiver {
  readonly type?: Nominal;
  /** Whether it is the class rather than an instance. Absent if it may be either. */
  readonly isClass?: boolean;
  /** Whether it is filtered or sorted, as models are. A view or controller is then meant only if nothing else answers. */
  readonly isElement?: boolean;
}

export const ANY_OBJECT: Receiver = {};
export const ANY_ELEMENT: Receiver = { isElement: true };

export function instanceOf(type: Nominal | undefined): Receiver {
  const saysNothing =
    type?.isBuiltIn &&
    ["Any", "AnyObject", "AnyHashable", "NSObject", "NSObjectProtocol"].includes(type.name);
  return type && !saysNothing ? { type, isClass: false } : ANY_OBJECT;
}

export function receiverOfType(type: Type): Receiver {
  const receiver = instanceOf(nominalsIn(type)[0]);
  return receiver.type && unwrapped(type).kind === "metatype" ? { ...receiver, isClass: true } : receiver;
}

/** Key-value coding on a collection goes to its elements. */
export function keyReceiverOfType(type: Type): Receiver {
  const value = unwrapped(type);
  if (value.kind !== "nominal") return receiverOfType(value);
  const [element] = value.typeArguments;
  const isCollection =
    isBuiltIn(value, "Array", "Set") ||
    ["NSArray", "NSSet", "NSOrderedSet"].some((name) => value.nominal.isA(name));
  if (!isCollection) return receiverOfType(value);
  return element ? keyReceiverOfType(element) : ANY_OBJECT;
}

/** The type of what a method is called on, which is `self` if nothing is written. */
export function receiverTypeOf(callee: Expression, project: Project): Type {
  const base = callee.kind === "member" ? callee.base : undefined;
  const isSelf = !base || (base.kind === "identifier" && base.name.text === "super");
  return isSelf ? project.selfTypeAt(callee) : valueTypeOf(base, project);
}

/** An expression's type, looking through a cast to `AnyObject` or the like. */
export function valueTypeOf(value: Expression, project: Project): Type {
  if (value.kind === "parenthesized") return valueTypeOf(value.value, project);
  const type = project.typeOf(value);
  return value.kind === "cast" && !receiverOfType(type).type ? valueTypeOf(value.value, project) : type;
}

export interface Responder {
  readonly member: Member;
  readonly certainty: Extract<Certainty, "named" | "plausible">;
}

/**
 * The Swift members that may answer a selector. That of the receiver's own class certainly does. That of a
 * subclass, or of any class if the receiver is unknown, may, provided that it was exposed in Swift 3.
 */
export function respondersTo(
  selector: string,
  { type, isClass, isElement }: Receiver,
  { selectors, project }: Needs,
): Responder[] {
  const candidates = selectors
    .membersWith(selector)
    .filter(
      (member) => (isClass === undefined || member.isStatic === isClass) && !shadowsObjc(member, selector),
    );
  if (candidates.length === 0) return [];
  const wasExposed = (member: Member) =>
    wasInferredInSwift3(member).answer !== "no" && isRepresentable(member, project).answer !== "no";
  const inLineage = candidates.filter(({ owner }) => owner && type?.lineage.includes(owner));
  const exposed = inLineage.filter(wasExposed);
  // A member that Swift 3 did not expose can only be meant if nothing else answers.
  const isAnsweredInObjc = () =>
    type?.supertypes.some((owner) => declaresSelector(owner, selector, isClass ?? false));
  const own = exposed.length > 0 || inLineage.length === 0 || isAnsweredInObjc() ? exposed : inLineage;
  const nearest = type?.lineage.find((each) => own.some(({ owner }) => owner === each));
  if (nearest)
    return own.filter(({ owner }) => owner === nearest).map((member) => ({ member, certainty: "named" }));
  const plausible = candidates.filter((member) => (!type || mayBe(member.owner, type)) && wasExposed(member));
  const models = isElement ? plausible.filter((member) => !isOfResponder(member)) : [];
  return (models.length > 0 ? models : plausible).map((member) => ({ member, certainty: "plausible" }));
}

/** Whether a member belongs to a view, a view controller, a window or the like. */
export function isOfResponder({ owner }: Member): boolean {
  return ["UIResponder", "NSResponder"].some((name) => owner?.isA(name));
}

/** Whether a member of `owner` can be reached on a value whose static type is `type`. */
function mayBe(owner: Nominal | undefined, type: Nominal): boolean {
  if (!owner || (owner.isBuiltIn && type.unknownSuperclass !== undefined))
    return type.unknownSuperclass !== undefined;
  return (
    owner.supertypes.includes(type) ||
    (type.isBuiltIn && owner.unknownSuperclass !== undefined && type.isA("UIResponder"))
  );
}

/** Notes the need of each member that may answer a selector. */
export function send(selector: string, receiver: Receiver, reason: string, needs: Needs): Responder[] {
  const responders = respondersTo(selector, receiver, needs);
  for (const { member, certainty } of responders)
    needs.add(member, certainty, certainty === "named" ? reason : `may be ${reason}`);
  return responders;
}
