/** An extension moves to the struct unless something needs its members on the class. */
import {
  calleeName,
  fileOf,
  hasAttribute,
  hasModifier,
  nominalOf,
  type Expression,
  type Extension,
  type Member,
  type ObjcUse,
  type Output,
  type Project,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { isClassBound } from "./class-uses.ts";
import { VALUE_TYPES } from "./table.ts";

/** It completes "stays a class, because". */
export function whyExtensionNeedsClass(
  extension: Extension,
  className: string,
  project: Project,
): string | undefined {
  const isExposed = [extension, ...extension.members].some(
    (node) => hasAttribute(node, "objc") || hasModifier(node, "dynamic", "override"),
  );
  if (isExposed) return "the extension has Objective-C members";
  const protocols = extension.inherits.flatMap((type) => nominalOf(project.resolve(type)) ?? []);
  if (protocols.some(isClassBound)) return "it conforms to a protocol for classes";
  const struct = nominalOf(project.builtIn(className.slice(2)));
  const shared = protocols.find((each) => !each.isBuiltIn && struct?.supertypes.includes(each));
  if (shared) return `${className.slice(2)} conforms to ${shared.name} already`;

  for (const member of project.membersIn(extension)) {
    const why = whyNameIsTaken(member, className, project) ?? whyRuntimeNeeds(member, project);
    if (why) return why;
  }
  return undefined;
}

/** `var count: Int { return length }` would call itself on the struct. */
function whyNameIsTaken(
  { name, fullName, isOperator, kind, parameters }: Member,
  className: string,
  project: Project,
) {
  const isRenamedTo = Object.entries(VALUE_TYPES[className]?.members ?? {}).some(
    ([old, to = ""]) =>
      old !== to &&
      (kind === "initializer"
        ? to === fullName
        : to.split("(")[0] === name && to.split(":").length - 1 === parameters.length),
  );
  const rivals = nominalOf(project.builtIn(className.slice(2)))?.membersNamed(name) ?? [];
  const isDeclared = !isOperator && rivals.some((other) => !other.isBuiltIn && other.fullName === fullName);
  return isRenamedTo || isDeclared ? `${className.slice(2)} has its own ${fullName}` : undefined;
}

/** Up to Swift 3 the members of a class's extension were Objective-C's too, which a struct's cannot be. */
function whyRuntimeNeeds(member: Member, project: Project): string | undefined {
  if (member.isOperator || ["private", "fileprivate"].includes(member.access)) return undefined;
  const { name } = member;
  const stem = member.kind === "initializer" ? `initWith${capitalized(member.labels[0] ?? "")}` : name;
  const isMeant = (use: ObjcUse) => {
    const pieces = use.kind === "property" ? [use.name] : use.kind === "call" ? [] : use.selector.split(":");
    const [first = ""] = pieces;
    const isNamed =
      first === stem ||
      (member.parameters.length > 0 && first === `${stem}With${capitalized(member.labels[0] ?? "")}`);
    const arity = member.parameters.length + Number(member.function?.throws ?? false);
    return (isNamed || first === `${stem}AndReturnError`) && pieces.length - 1 === arity;
  };
  const own = project.objcFiles.filter((file) => !file.isGenerated && !project.modules.isDependency(file));
  const seesSwift = ({ text }: { text: string }) => text.includes("-Swift.h") || text.includes("@import");
  const isSeenByAll = own.some((file) => file.isHeader && seesSwift(file)) || !own.some(seesSwift);
  for (const file of own.filter((each) => each.text.includes(stem) && (isSeenByAll || seesSwift(each)))) {
    const use = file.uses.find(isMeant);
    if (use) return `Objective-C may use ${name} (${file.cite(use)})`;
  }
  const keys =
    member.parameters.length === 0 ? project.swiftFiles.filter(({ text }) => text.includes(`.${name}"`)) : [];
  const [path] = keys
    .flatMap((file) => file.strings((value) => value.endsWith(`.${name}`)))
    .filter(isKeyPath);
  return path && `a key path names ${name} (${fileOf(path).cite(path)})`;
}

/** Whether a string is given to key-value coding, a sort descriptor or a fetch. */
function isKeyPath({ parent }: Expression): boolean {
  if (parent?.kind !== "argument" || parent.parent?.kind !== "call") return false;
  const [callee = "", label = ""] = [calleeName(parent.parent), parent.label?.text];
  return /KeyPath$/.test(label || callee) || callee === "NSSortDescriptor";
}

function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** A struct has neither `class` members nor convenience initializers. */
export function adaptExtension(extension: Extension, name: string, { edit, report }: Output): void {
  for (const type of extension.inherits.filter((node) =>
    /^(Comparable|Equatable|Hashable)$/.test(fileOf(node).textOf(node)),
  ))
    report(
      type,
      `${name} may have this conformance already. If so, remove it and its operators.`,
      FINDINGS["existing-conformance"],
    );
  for (const modifier of extension.members.flatMap((member) =>
    member.kind === "typeDeclaration" ? [] : member.modifiers,
  )) {
    const reason = `${name} is a struct`;
    if (modifier.text === "class") edit.replace(modifier, "static", reason);
    if (modifier.text === "convenience" || modifier.text === "final")
      edit.remove(fileOf(extension).withSpaceAfter(modifier), reason);
  }
}
