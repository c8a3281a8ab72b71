/** Holds a member's types against an original's, by Swift's rules for overrides and for witnesses. */
import {
  describeType,
  isBuiltIn,
  isKnown,
  isSameType,
  unwrapped,
  type Member,
  type Project,
  type Span,
  type Type,
  type TypeNode,
} from "@swift-codemods/core";
import { isOverride, type Original } from "./originals.ts";
import { isPointer, isSubclass, TypeComparison, worstOf, type Cause } from "./type-drift.ts";

export interface Mismatch {
  /** Absent where no type is written, or today's cannot be spelled. */
  readonly fix?: { readonly span: Span; readonly text: string };
  readonly cause: Cause;
  /** The compiler still takes it for the override or the witness, and warns. */
  readonly isMild: boolean;
  /** Only a `?` or a `!` differs. */
  readonly isOptionality: boolean;
  readonly isOfParameter: boolean;
}

/** A parameter, a result or a property's type. */
interface Slot {
  readonly node?: TypeNode;
  readonly written: Type;
  /** As the table spells it. */
  readonly today: string;
  readonly former?: string;
  readonly isOfSwift2?: boolean;
  /** Whether the member takes the value, gives it, or both. */
  readonly flow: "in" | "out" | "both";
}

function slotsOf(member: Member, { declaration }: Original): Slot[] {
  const { parameters, type, formerTypes, isSettable } = declaration;
  const slots = member.parameterTypes.map((written, at): Slot => ({
    node: member.parameters[at]?.type,
    written,
    today: parameters[at]?.type ?? "_",
    former: formerTypes[at + 1],
    flow: "in",
  }));
  if (member.kind === "initializer") return slots;
  const node = member.function ? member.function.returns : member.binding?.type;
  const flow = isSettable && declaration.kind === "property" ? "both" : "out";
  return [...slots, { node, written: member.type, today: type, former: formerTypes[0], flow }];
}

export function mismatchesOf(member: Member, original: Original, project: Project): Mismatch[] {
  const isOfSwift2 = project.versionOf(member.file) === 2;
  return slotsOf(member, original).flatMap((slot) =>
    mismatchesIn({ ...slot, isOfSwift2 }, member, original, project),
  );
}

function mismatchesIn(slot: Slot, member: Member, original: Original, project: Project): Mismatch[] {
  const { node, written, flow } = slot;
  const today = project.sdk.typeSpelled(slot.today);
  if (today.kind === "imported") return [];
  const [value, wanted] = [unwrapped(written), unwrapped(today)];
  const inner = node?.kind === "optionalType" ? node.wrapped : node;
  const isRelative =
    (flow === "out" && isSubclass(value, wanted)) || (flow === "in" && isSubclass(wanted, value));
  // An `id` that a property does not retain is an AnyObject.
  const isUnretained =
    member.kind === "property" && isBuiltIn(value, "AnyObject") && isBuiltIn(wanted, "Any");
  const mayVary = (isOverride(member) && isRelative) || isUnretained;
  const wasSo =
    slot.former !== undefined && isSameType(unwrapped(project.sdk.typeSpelled(slot.former)), value);
  const differences = mayVary
    ? []
    : new TypeComparison(project, member.declaration).differences(inner, value, wanted);
  const optionality = optionalityOf(slot, today, isOverride(member));
  const facts = { isOfParameter: flow === "in", isMild: false, isOptionality: false };
  const causeOf = (cause: Cause) => (wasSo || (original.former && isSubclass(wanted, value)) ? "sdk" : cause);

  const isWhole = differences.some((each) => each.node === inner || !each.node);
  if (isWhole || (optionality && differences.length > 0)) {
    const fix = node && isKnown(today) ? { span: node, text: spelling(slot, optionality) } : undefined;
    return [{ ...facts, fix, cause: causeOf(worstOf(differences)) }];
  }
  if (optionality) {
    const fix = node && remarked(node, slot, today, member);
    return [{ ...facts, fix, cause: "sdk", isOptionality: true, isMild: optionality === "warning" }];
  }
  return differences.map(({ node: span, today: part, cause }) => ({
    ...facts,
    cause: causeOf(cause),
    fix: span && isKnown(part) ? { span, text: describeType(part) } : undefined,
  }));
}

/** Today's type. It stays as optional as it is written where that is allowed, so that the body goes on working. */
function spelling({ today, written }: Slot, optionality: string | undefined): string {
  if (optionality || today.includes("->")) return today;
  const plain = /[?!]$/.test(today) ? today.slice(0, -1) : today;
  return written.kind === "optional" ? plain + (written.isImplicit ? "!" : "?") : plain;
}

/** What the compiler makes of the outermost `?` or `!`. */
function optionalityOf(slot: Slot, today: Type, isOverriding: boolean): "error" | "warning" | undefined {
  const { written, flow, former } = slot;
  if (written.kind === "unknown" && slot.node?.kind !== "optionalType") return undefined;
  if (today.kind !== "optional") {
    // The table does not show whether a pointer or a closure behind an alias may be nil.
    const isHiddenByAlias = (isPointer(today) || today.kind === "function") && /^[\w.]+$/.test(slot.today);
    if (written.kind !== "optional" || isHiddenByAlias) return undefined;
    if (flow !== "in") return "error";
    return isOverriding && !written.isImplicit ? undefined : "warning";
  }
  // The table's `?` may stand for a `!`, which any of the three forms satisfies.
  // Swift 2 had no optional pointers.
  const isCertain =
    !today.isImplicit && (former !== undefined || (slot.isOfSwift2 && isNullablePointer(today)));
  if (!isCertain || written.kind === "optional") return undefined;
  if (flow !== "out") return "error";
  return isOverriding ? undefined : "warning";
}

const isNullablePointer = (type: Type) => isPointer(unwrapped(type)) || isBuiltIn(unwrapped(type), "NSZone");

/** The written type with today's mark, whatever its name is. */
function remarked(node: TypeNode, slot: Slot, today: Type, { file }: Member): Mismatch["fix"] {
  const isPlain = unwrapped(today).kind !== "function";
  if (isPlain && today.kind === "optional") return { span: node, text: `${file.textOf(node)}?` };
  if (isPlain && node.kind === "optionalType") return { span: node, text: file.textOf(node.wrapped) };
  return isKnown(today) ? { span: node, text: slot.today } : undefined;
}

/** Whether the compiler takes a member with these mismatches for the original's, though it may refuse it. */
export function isRecognized(mismatches: readonly Mismatch[]): boolean {
  return mismatches.every(({ isOptionality }) => isOptionality);
}
