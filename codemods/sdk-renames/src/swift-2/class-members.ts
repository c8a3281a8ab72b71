/** Where the SDK gave an NSData or an NSCalendar it gives a struct, which lacks some of the class's members. */
import {
  callOf,
  isBuiltIn,
  nominalOf,
  wrapReceiver,
  type FileContext,
  type MemberAccess,
  type Nominal,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { partsOf, sdkDeclarationsOf, swift2NamesOf, type SdkDeclaration } from "@swift-codemods/sdk";
import { FINDINGS } from "../findings.ts";
import { unhidden } from "../spelling.ts";

const CLASSES =
  `NSCalendar NSCharacterSet NSData NSDate NSDateComponents NSIndexPath NSIndexSet NSLocale NSTimeZone NSURL
  NSURLComponents NSURLRequest NSUUID`.split(/\s+/);

let names: Set<string> | undefined;

function memberNames(): ReadonlySet<string> {
  return (names ??= new Set(
    CLASSES.flatMap((name) => sdkDeclarationsOf(name))
      .flatMap((declaration) => [declaration, ...swift2NamesOf(declaration)])
      .map(({ signature }) => partsOf(signature).name),
  ));
}

export const bridgeToClasses: Rule = (context) => {
  const { file, project, edit } = context;
  for (const node of file.members(memberNames())) {
    const type = node.base && project.typeOf(node.base);
    if (type?.kind === "metatype") {
      takeFromStruct(node, context);
      continue;
    }
    const struct = type && !isBuiltIn(type, "String") ? nominalOf(type) : undefined;
    const name = struct?.origin === "library" ? project.bridgedClassOf(struct)?.name : undefined;
    if (!node.base || !struct || !name || !CLASSES.includes(name) || file.isUnreachable(node)) continue;
    const declaration = declarationOf(node, name, project);
    if (!declaration || hasMember(struct, declaration)) continue;
    if (declaration.objcName === "setValue:forComponent:") {
      setComponent(node, context);
      continue;
    }
    const isOptional = type?.kind === "optional" && !type.isImplicit;
    wrapReceiver(
      edit.together(node),
      node.base,
      { plain: ["(", isOptional ? ` as ${name}?)?` : ` as ${name})`], optional: ["(", ` as ${name}?)`] },
      `only ${name} has ${declaration.signature}`,
    );
  }
};

/** A cast would give a copy, and the change would be lost with it. */
function setComponent(node: MemberAccess, { edit, report }: FileContext<unknown>): void {
  const unit = callOf(node)?.arguments[1];
  if (unit?.label && unit.value?.kind === "member" && !unit.value.base)
    edit.replace(unit.label, "for", "DateComponents has setValue(_:for:)");
  else
    report(
      node.name,
      "DateComponents has setValue(_:for:) instead, which takes a Calendar.Component. A cast to the class would change only a copy.",
      FINDINGS["component-setter"],
    );
}

/** `NSCalendar.current` is a Calendar, so the class's name would only mislead. */
function takeFromStruct(node: MemberAccess, { project, edit }: FileContext<unknown>): void {
  const { base } = node;
  const [match] = project.sdk.matchesOf(node);
  if (base?.kind !== "identifier" || !match?.former || !CLASSES.includes(base.name.text)) return;
  const { type, signature, kind } = match.declaration;
  const isOnStruct = nominalOf(project.builtIn(type))
    ?.lookup(signature)
    .some(({ isStatic }) => isStatic);
  if (kind === "property" && `NS${type}` === base.name.text && isOnStruct)
    edit.together(node).replace(base, unhidden(type, node, project), `${signature} gives a ${type}`);
}

function declarationOf(node: MemberAccess, className: string, project: Project): SdkDeclaration | undefined {
  const { parent } = node;
  // A property cannot be set through a cast.
  if (parent?.kind === "binary" && parent.left === node && parent.operator.text === "=") return undefined;
  const reference = project.referenceOf(node);
  if (reference?.kind === "members" && reference.members.some(({ isBuiltIn }) => !isBuiltIn))
    return undefined;
  if (callOf(node)) return project.sdk.matchesOf(node)[0]?.declaration;
  // A method of the struct, such as `lastIndex(of:)`, may have the name of the class's property.
  const owner = project.objcTypeNamed(className);
  return (owner ? project.sdk.membersNamed(owner, node.name.text, node) : [])
    .map(({ declaration }) => declaration)
    .find((each) => each.kind === "property" && !each.isStatic && each.owner === className);
}

/** The struct's options and units are other types than the class's, so a namesake that takes those is no counterpart. */
function hasMember(struct: Nominal, { signature, parameters }: SdkDeclaration): boolean {
  if (parameters.some(({ type }) => /^NS(Calendar\.|Range)/.test(type))) return false;
  const { name, labels } = partsOf(signature);
  return struct
    .lookup(name)
    .some((member) => (labels ? member.fullName.startsWith(signature.slice(0, -1)) : !member.function));
}
