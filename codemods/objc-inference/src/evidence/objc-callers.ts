import {
  groupBy,
  isAtLeast,
  isRepresentable,
  memoized,
  settingValues,
  unwrapped,
  type Member,
  type ObjcExpression,
  type ObjcFile,
  type ObjcUse,
  type Project,
} from "@swift-codemods/core";
import { wordsOf } from "@swift-codemods/sdk";
import { declaresSelector } from "../collisions.ts";
import { FINDINGS } from "../findings.ts";
import { classesOf } from "../flow/classes.ts";
import { at, shared, siteOf, type Evidence, type Needs, type Site } from "../needs.ts";
import { classNamed } from "../runtime/class-names.ts";
import { capitalized, objcIndexOf } from "../runtime/objc-index.ts";
import { objcReceiverOf, type ObjcReceiver } from "../runtime/objc-receivers.ts";
import { ANY_OBJECT, type Receiver } from "../runtime/receivers.ts";
import { guess, respondersTo, send } from "../runtime/responders.ts";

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
    const targets = selectorTargets(file, needs);
    for (const use of file.uses) {
      if (use.kind === "call") continue;
      const selector =
        use.kind !== "property" ? use.selector : use.isAssigned ? `set${capitalized(use.name)}:` : use.name;
      if (needs.selectors.membersWith(selector).length === 0) continue;
      const site = { file, span: use };
      if (use.kind === "selector") noteSelector(selector, targets.get(use), site, needs);
      else noteCall(selector, objcReceiverOf(use.receiver, file, needs), site, needs);
    }
  }
};

interface CallSite extends Site {
  readonly file: ObjcFile;
  readonly span: ObjcUse;
}

/** Without a target, a selector is mostly a key or a token, of a class that the file knows. */
function noteSelector(selector: string, target: Receiver | undefined, site: CallSite, needs: Needs): void {
  const reason = at("used by @selector", site);
  if (selector === "init" && !target?.type) return;
  if (target) send(selector, target, reason, needs);
  else
    guess(
      likelyAmong(respondersTo(selector, ANY_OBJECT, needs).plausible, selector, site, needs),
      reason,
      needs,
    );
}

function noteCall(selector: string, receiver: ObjcReceiver, site: CallSite, needs: Needs): void {
  const reason = at("called from Objective-C", site);
  const { named, plausible } = respondersTo(selector, receiver, needs);
  for (const member of named.filter(({ access }) => isAtLeast(access, "internal"))) {
    needs.add(member, "proven", reason);
    checkGeneratedHeader(member, site, needs);
  }
  if (plausible.length === 0 || (receiver.isExact && receiver.type?.unknownSuperclass === undefined)) return;
  const { type, isClass = false } = receiver;
  if (!type) noteTraced(selector, site, needs);
  // Every class answers this, so `[[cls alloc] init]` says nothing of those that `cls` is not seen to hold.
  if (selector === "init") return;

  // A typed message compiles only if that type declares it, so there no subclass's new member is meant.
  const isDeclared = type?.supertypes.some((owner) => declaresSelector(owner, selector, isClass));
  if (type && !isDeclared && type.unknownSuperclass === undefined) return;
  const candidates = isDeclared ? plausible : likelyAmong(plausible, selector, site, needs);
  const possible = compilingAmong(candidates, site, receiver, needs);
  const [only, other] = possible;
  if (only && !other && isUnmistakable(only, selector, site, needs)) needs.add(only, "proven", reason);
  else guess(other ? certainlyRepresentable(possible, needs) : possible, reason, needs);
}

/** Whether nothing else has so long a name, so that this is what the code was compiled against. */
function isUnmistakable(member: Member, selector: string, { file }: CallSite, needs: Needs): boolean {
  const { modules } = needs.project;
  const index = objcIndexOf(needs);
  return (
    wordsOf(selector).length > 2 &&
    modules.isDependency(member.file) === modules.isDependency(file) &&
    !index.isTaken(selector) &&
    (member.owner?.origin !== "swift" || index.classesKnownTo(file).has(member.owner))
  );
}

/** Of several namesakes, one that is in doubt is not worth a finding: the Objective-C compiler will name the right one. */
function certainlyRepresentable(members: readonly Member[], needs: Needs): readonly Member[] {
  return narrowed(members, isRepresentable, needs, () =>
    members.filter((member) => isRepresentable(member, needs.project).answer === "yes"),
  );
}

/** The classes that an `id` or a `Class` is seen to hold. */
function noteTraced(selector: string, { file, span: use }: CallSite, needs: Needs): void {
  if (use.kind !== "message") return;
  const reason = at("called from Objective-C", { file, span: use });
  for (const { type } of classesOf({ file, node: use.receiver }, needs).classes)
    guess(
      respondersTo(selector, { type, isClass: selector === "init" ? false : undefined }, needs).named,
      reason,
      needs,
    );
}

const narrowedOf = shared(() => new Map<readonly Member[], Map<unknown, readonly Member[]>>());

/** Narrows a list once for each key, so that equal uses get the very same list. */
function narrowed(members: readonly Member[], key: unknown, needs: Needs, narrow: () => Member[]) {
  const known = narrowedOf(needs).get(members) ?? new Map<unknown, readonly Member[]>();
  const result = known.get(key) ?? narrow();
  narrowedOf(needs).set(members, known.set(key, result));
  return result;
}

/** Where Objective-C has the selector too, a Swift member is meant only if the file knows of its class. */
function likelyAmong(members: readonly Member[], selector: string, { file }: CallSite, needs: Needs) {
  const index = objcIndexOf(needs);
  if (members.length === 0 || !index.isTaken(selector)) return members;
  return narrowed(members, file, needs, () => {
    const known = index.classesKnownTo(file);
    const byOwner = ownersOf(needs)(members);
    const owners =
      byOwner.size < known.size
        ? [...byOwner.keys()].filter((owner) => owner && known.has(owner))
        : [...known];
    // An extension of one of Apple's classes applies to values whose class no code names.
    const general = index.declares(selector) ? [] : needs.selectors.inExtensionsWith(selector);
    return [
      ...owners.flatMap((owner) => byOwner.get(owner) ?? []),
      ...general.filter((member) => member.owner?.isBuiltIn && byOwner.get(member.owner)?.includes(member)),
    ];
  });
}

const ownersOf = shared(() =>
  memoized(
    (members: readonly Member[]) => groupBy(members, ({ owner }) => owner),
    new Map<undefined, Member[]>(),
  ),
);

/** Leaves out the members that the compiler would not take a use for, whatever is unknown about the receiver. */
function compilingAmong(
  members: readonly Member[],
  { file, span: use }: CallSite,
  { type, isExact = false, language }: ObjcReceiver,
  needs: Needs,
): readonly Member[] {
  const isProperty = use.kind === "property";
  if (isProperty && language === "c") return [];
  const isOnInstance = isProperty && isInstance(use.receiver);
  // `kernel.reset()` calls a block, or a C++ method.
  const isCalled = isProperty && file.text[use.end] === "(";
  const isForeign = language === "objc" || (language === "foreign" && isProperty);
  const mayCompile = ({ owner, isStatic, type: result }: Member) =>
    !(isForeign && owner?.origin === "swift") &&
    !(isExact && type && owner?.lineage.includes(type)) &&
    !(isStatic && isOnInstance) &&
    (!isCalled || ["function", "unknown"].includes(unwrapped(result).kind));
  const key = [isForeign, isExact, isOnInstance, isCalled].join();
  return narrowed(members, key, needs, () => members.filter(mayCompile));
}

/** A class property is used on the name of a class, on `self` or on `.class`. */
function isInstance(receiver: ObjcExpression): boolean {
  if (receiver.kind === "name") return /^_?[a-z]/.test(receiver.name) && receiver.name !== "self";
  return receiver.kind === "property" && receiver.name !== "class";
}

const SENDS_SELECTOR = /(^|:)(action|\w+Action):|^set(Double)?Action/;

/** The objects that `@selector` arguments are sent to, where the message says that they are sent. */
function selectorTargets(file: ObjcFile, needs: Needs): Map<ObjcExpression, Receiver> {
  const targets = new Map<ObjcExpression, Receiver>();
  for (const use of file.uses) {
    if (use.kind !== "message") continue;
    const position = use.selector.split(":").findIndex((piece) => /([tT]arget|Observer)$/.test(piece));
    const target = /^(performSelector|respondsToSelector)/.test(use.selector)
      ? use.receiver
      : use.arguments[position];
    if (!target && !SENDS_SELECTOR.test(use.selector)) continue;
    for (const argument of use.arguments.filter(({ kind }) => kind === "selector"))
      targets.set(argument, target ? objcReceiverOf(target, file, needs) : ANY_OBJECT);
  }
  for (const { value } of file.assignments) if (value.kind === "selector") targets.set(value, ANY_OBJECT);
  return targets;
}

const reportedOf = shared(() => new Set<Member>());

/** A framework's generated header has only its public members, unless one of two settings says otherwise. */
function checkGeneratedHeader(member: Member, site: Site, needs: Needs): void {
  const { project } = needs;
  if (isAtLeast(member.effectiveAccess, "public")) return;
  const framework = project.modules.of(site.file).find((module) => {
    const hasBridgingHeader = settingValues(module, "SWIFT_OBJC_BRIDGING_HEADER").some(Boolean);
    const showsInternal =
      hasBridgingHeader || settingValues(module, "APPLICATION_EXTENSION_API_ONLY").includes("YES");
    return (
      module.product === "framework" && !showsInternal && project.modules.of(member.file).includes(module)
    );
  });
  if (!framework || !member.owner) return;
  const isRedeclared = ({ containers }: ObjcFile) =>
    containers.some(({ name, keyword }) => name === member.owner?.name && keyword === "@interface");
  if (objcIndexOf(needs).filesWith(member.owner.name).some(isRedeclared)) return;
  if (reportedOf(needs).has(member)) return;
  reportedOf(needs).add(member);
  needs.report(
    siteOf(member),
    `${member.fullName} is ${at("called from Objective-C", site).text}, but it is internal, and the generated header of the framework ${framework.name} has only public members. Make it public, or declare it in a category.`,
    FINDINGS["not-in-header"],
  );
}

/** A category or class extension that declares a Swift member again, so that Objective-C can see it. */
export const objcRedeclarations: Evidence = (needs) => {
  for (const file of callingFiles(needs.project)) {
    for (const container of file.containers.filter(({ keyword }) => keyword === "@interface")) {
      const type = classNamed(container.name, file, needs.project);
      for (const member of type ? container.members : []) {
        for (const responder of respondersTo(member.selector, { type, isClass: member.isStatic }, needs)
          .named)
          needs.add(responder, "proven", at("declared in Objective-C", { file, span: member }));
      }
    }
  }
};
