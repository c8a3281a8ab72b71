/** The names of a header's method or property in Swift 2 and today. */
import type { ObjcMember } from "../declarations.ts";
import type { ObjcTypeName } from "../declarators.ts";
import { splitBaseName, type ImportedParameter } from "./first-labels.ts";
import {
  withoutLeadingOwner,
  withoutOwner,
  withoutTrailingType,
  type HasProperty,
} from "./needless-words.ts";
import type { TypeName } from "./type-names.ts";
import { afterLeadingType, isKeyword, split, withLowerInitialism, withLowerWord } from "./words.ts";

/** What the importer knows around a member. */
export interface Surroundings {
  readonly owner: string;
  readonly isProtocol: boolean;
  readonly hasProperty: HasProperty;
  readonly typeNameOf: (type: ObjcTypeName) => TypeName;
  readonly hasSelector: (selector: string) => boolean;
}

/** Signatures, such as `move(_:to:)` or `title`. */
export interface Names {
  readonly swift2: string;
  readonly today: string;
}

/** A method as Swift 2 had it. An empty label is none. */
interface Heading {
  readonly base: string;
  readonly labels: readonly string[];
  readonly parameters: ObjcMember["parameters"];
}

const signatureOf = (base: string, labels: readonly string[]) =>
  `${base}(${labels.map((label) => `${label || "_"}:`).join("")})`;

export function namesOf(member: ObjcMember, around: Surroundings): Names {
  if (member.kind === "property") {
    // Swift 2 had only the getter of a class property.
    return { swift2: member.selector + (member.isStatic ? "()" : ""), today: propertyName(member, around) };
  }
  const heading = headingOf(member, around);
  return {
    swift2: signatureOf(heading.base, heading.labels.map(withLowerWord)),
    today: methodName(heading, member, around),
  };
}

function givesOwner({ type }: ObjcMember, { owner, typeNameOf }: Surroundings): boolean {
  return type.name === "instancetype" || typeNameOf(type).name === owner;
}

function propertyName(member: ObjcMember, around: Surroundings): string {
  const name = /^(BOOL|Boolean)$/.test(member.type.name)
    ? (member.getter ?? member.selector)
    : member.selector;
  if (!givesOwner(member, around)) return withLowerInitialism(name);
  const rest = withoutLeadingOwner(name, around.owner);
  return withLowerInitialism(withoutTrailingType(rest, { name: around.owner }, "property"));
}

/** What an initializer's first label is made from. Absent for a plain method. */
function initializerRestOf(
  member: ObjcMember,
  first: string,
  { owner, isProtocol }: Surroundings,
): string | undefined {
  const { isStatic, type, parameters } = member;
  if (!isStatic) {
    const isObject = type.pointers === 1 || /^(id|instancetype)$/.test(type.name);
    return isObject && split(first)[0] === "init" ? first.slice("init".length) : undefined;
  }
  if (isProtocol || (type.name !== "instancetype" && type.name !== owner)) return undefined;
  const rest = afterLeadingType(first, owner);
  return parameters.length === 0 && rest !== "" ? undefined : rest;
}

function initializerLabel(rest: string): string {
  if (split(rest)[0] !== "With") return rest;
  const label = rest.slice("With".length);
  return isKeyword(withLowerWord(label)) ? `with${label}` : label;
}

/** The position of the `NSError **` that becomes `throws`, or -1. */
function errorPositionOf({ parameters, type }: ObjcMember, { typeNameOf }: Surroundings): number {
  const at = parameters.findLastIndex((each) => typeNameOf(each.type).name !== "Block");
  const last = parameters[at]?.type;
  const isReference = type.pointers > 0 || /^(id|instancetype|Class)$/.test(type.name);
  const canFail = /^(BOOL|Boolean)$/.test(type.name) || (isReference && type.nullability !== "nonnull");
  return canFail && last?.name === "NSError" && last.pointers === 2 ? at : -1;
}

function headingOf(member: ObjcMember, around: Surroundings): Heading {
  const { selector, parameters } = member;
  const pieces = selector.replace(/:$/, "").split(":");
  const [first = "", ...others] = pieces;
  const rest = initializerRestOf(member, first, around);
  const base = rest === undefined ? first : "init";
  const firstLabel = rest === undefined ? "" : initializerLabel(rest);
  const labels = parameters.length > 0 || firstLabel ? [firstLabel, ...others] : [];

  const error = member.annotations?.includes("NS_SWIFT_NOTHROW") ? -1 : errorPositionOf(member, around);
  if (error < 0) return { base, labels, parameters };
  const throwing = { base, labels: labels.toSpliced(error, 1), parameters: parameters.toSpliced(error, 1) };
  const stem = error === 0 && rest === undefined ? first.replace(/(AndReturn|With)Error$/, "") : first;
  const shorter = error === 0 ? [stem, ...others.slice(1)] : pieces.toSpliced(error, 1);
  const isTaken = around.hasSelector(shorter.join(":") + (parameters.length > 1 ? ":" : ""));
  if (stem !== first) return isTaken || isKeyword(stem) ? throwing : { ...throwing, base: stem };
  // The error then stays, as a parameter that takes `()`.
  return isTaken || (error === 0 && firstLabel) ? { base, labels, parameters } : throwing;
}

function hasDefault({ base, labels, parameters }: Heading, at: number, type: TypeName): boolean {
  const isNullable = parameters[at]?.type.nullability === "nullable";
  if (at === 0 && split(base)[0] === "set") return false;
  if (type.kind === "function") return isNullable && at === parameters.length - 1;
  if (type.kind === "options") return split(type.name).some((word) => word.toLowerCase() === "options");
  if (type.name === "NSZone") return isNullable;
  const words = split(labels[at] || base).join(" ");
  const wording = labels[at] ? /\b(options|attributes|user info)\b/i : /\b(options|attributes|user info)$/i;
  return type.name === "NSDictionary" && wording.test(words);
}

function methodName(heading: Heading, member: ObjcMember, around: Surroundings): string {
  const owner = { name: around.owner };
  const parameters = heading.parameters.map((parameter, at): ImportedParameter => {
    const type = around.typeNameOf(parameter.type);
    return { type, name: parameter.name?.text, hasDefault: hasDefault(heading, at, type) };
  });
  const [first] = parameters;
  const labels = [...heading.labels];
  const isInitializer = heading.base === "init";
  // The importer takes these four letters from `initWithoutData` too.
  if (isInitializer && labels[0]) labels[0] = labels[0].replace(/^With(?=[a-z])/, "");
  const isOfOwner = givesOwner(member, around);

  let base = withoutOwner(
    isOfOwner ? withoutLeadingOwner(heading.base, owner.name) : heading.base,
    owner.name,
    around.hasProperty,
  );
  if (first ? split(base)[0] === "set" : isOfOwner) base = withoutTrailingType(base, owner, "property");
  if (first && !isInitializer && labels[0] === "") [base, labels[0]] = splitBaseName(base, first);
  if (first && labels[0] === "") base = withoutTrailingType(base, first.type, "base", around.hasProperty);
  const pruned = labels.map((label, at) => {
    const parameter = parameters[at];
    if (!parameter) return label;
    const mayVanish = at === 0 && !isInitializer && !parameter.hasDefault;
    return withoutTrailingType(label, parameter.type, mayVanish ? "first" : "label");
  });
  return signatureOf(withLowerInitialism(base), pruned.map(withLowerInitialism));
}
