import {
  isAtLeast,
  settingValues,
  unwrapped,
  type Member,
  type ObjcExpression,
  type ObjcFile,
  type ObjcUse,
  type Project,
  type TextFile,
} from "@swift-codemods/core";
import { declaresSelector } from "../collisions.ts";
import { at, siteOf, type Evidence, type Needs, type Site } from "../needs.ts";
import { classNamed } from "../runtime/class-names.ts";
import { capitalized } from "../runtime/key-paths.ts";
import { ObjcReceivers, type ObjcReceiver } from "../runtime/objc-receivers.ts";
import { ANY_OBJECT, respondersTo, send, type Receiver } from "../runtime/receivers.ts";

/** Dependencies do not call the project that uses them by name, unless they have Swift of their own. */
export function callingFiles({ objcFiles, swiftFiles, modules }: Project): ObjcFile[] {
  const withSwift = new Set(swiftFiles.flatMap((file) => modules.of(file)));
  return objcFiles.filter(
    (file) =>
      !file.isGenerated &&
      (!modules.isDependency(file) || modules.of(file).some((module) => withSwift.has(module))),
  );
}

/** Messages, dot syntax and `@selector` in Objective-C. */
export const objcCallers: Evidence = (needs) => {
  for (const file of callingFiles(needs.project)) {
    const receivers = new ObjcReceivers(file, needs);
    const targets = selectorTargets(file, receivers);
    for (const use of file.uses) {
      const site = { file, span: use };
      if (use.kind === "selector")
        send(use.selector, targets.get(use) ?? ANY_OBJECT, at("used by @selector", site), needs);
      if (use.kind !== "message" && use.kind !== "property") continue;
      const selector =
        use.kind === "message" ? use.selector : use.isAssigned ? `set${capitalized(use.name)}:` : use.name;
      if (needs.selectors.membersWith(selector).length > 0)
        noteCall(selector, receivers.of(use.receiver), site, needs);
    }
  }
};

interface CallSite extends Site {
  readonly span: ObjcUse;
}

function noteCall(selector: string, receiver: ObjcReceiver, site: CallSite, needs: Needs): void {
  const reason = at("called from Objective-C", site);
  const isObjcsOwn = () =>
    receiver.type?.supertypes.some((owner) => declaresSelector(owner, selector, receiver.isClass ?? false));
  for (const { member, certainty } of respondersTo(selector, receiver, needs)) {
    if (certainty === "named" && isAtLeast(member.access, "internal")) {
      needs.add(member, "proven", reason);
      checkGeneratedHeader(member, site, needs);
    } else if (
      certainty === "plausible" &&
      mayReach(site.file, member, needs.project) &&
      mayCompile(site, receiver, member) &&
      (!receiver.type || isObjcsOwn())
    ) {
      // A typed message compiles only if that type declares it, so there no subclass's new member is meant.
      needs.add(member, certainty, `may be ${reason}`);
    }
  }
}

/** False if the compiler would not take a use for one of this member, whatever is unknown about the receiver. */
function mayCompile(
  { file, span: use }: CallSite,
  { type, isExact, language }: ObjcReceiver,
  member: Member,
): boolean {
  const { owner } = member;
  if (language === "objc" && owner?.origin === "swift") return false;
  if (isExact && type && owner?.lineage.includes(type)) return false;
  if (use.kind !== "property") return true;
  if (member.isStatic && isInstance(use.receiver)) return false;
  // `kernel.reset()` calls a block, or a C++ method.
  const isCalled = file.text[use.end] === "(";
  return language !== "c" && (!isCalled || ["function", "unknown"].includes(unwrapped(member.type).kind));
}

/** A class property is used on the name of a class, on `self` or on `.class`. */
function isInstance(receiver: ObjcExpression): boolean {
  if (receiver.kind === "name") return /^_?[a-z]/.test(receiver.name) && receiver.name !== "self";
  return receiver.kind === "property" && receiver.name !== "class";
}

/** A dependency knows nothing of the project that uses it. */
function mayReach(caller: TextFile, { file }: Member, { modules }: Project): boolean {
  return (
    modules.mayRunTogether(caller, file) && (!modules.isDependency(caller) || modules.isDependency(file))
  );
}

/** The objects that `@selector` arguments are meant for, where the message says. */
function selectorTargets(file: ObjcFile, receivers: ObjcReceivers): Map<ObjcUse, Receiver> {
  const targets = new Map<ObjcUse, Receiver>();
  for (const use of file.uses) {
    if (use.kind !== "message") continue;
    const position = use.selector.split(":").findIndex((piece) => /([tT]arget|Observer)$/.test(piece));
    const target = /^(performSelector|respondsToSelector)/.test(use.selector)
      ? use.receiver
      : use.arguments[position];
    for (const argument of use.arguments)
      if (target && argument.kind === "selector") targets.set(argument, receivers.of(target));
  }
  return targets;
}

/** A framework's generated header has only its public members, unless one of two settings says otherwise. */
function checkGeneratedHeader(member: Member, site: Site, { project, report }: Needs): void {
  if (isAtLeast(member.effectiveAccess, "public")) return;
  const framework = project.modules.of(site.file).find((module) => {
    const hasBridgingHeader = settingValues(module, "SWIFT_OBJC_BRIDGING_HEADER").some(Boolean);
    const showsInternal =
      hasBridgingHeader || settingValues(module, "APPLICATION_EXTENSION_API_ONLY").includes("YES");
    return (
      module.product === "framework" && !showsInternal && project.modules.of(member.file).includes(module)
    );
  });
  const isRedeclared = ({ containers }: ObjcFile) =>
    containers.some(({ name, keyword }) => name === member.owner?.name && keyword === "@interface");
  if (!framework || project.objcFiles.some(isRedeclared)) return;
  report(
    siteOf(member),
    `${member.fullName} is ${at("called from Objective-C", site)}, but it is internal, and the generated header of the framework ${framework.name} has only public members. Make it public, or declare it in a category.`,
  );
}

/** A category or class extension that declares a Swift member again, so that Objective-C can see it. */
export const objcRedeclarations: Evidence = (needs) => {
  for (const file of callingFiles(needs.project)) {
    for (const container of file.containers.filter(({ keyword }) => keyword === "@interface")) {
      const type = classNamed(container.name, file, needs.project);
      for (const member of type ? container.members : []) {
        const responders = respondersTo(member.selector, { type, isClass: member.isStatic }, needs);
        for (const responder of responders.filter(({ certainty }) => certainty === "named")) {
          needs.add(responder.member, "proven", at("declared in Objective-C", { file, span: member }));
        }
      }
    }
  }
};
