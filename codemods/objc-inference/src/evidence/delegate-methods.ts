import {
  describeType,
  enclosing,
  fileOf,
  nominalOf,
  selectorsOf,
  type Member,
  type Project,
} from "@swift-codemods/core";
import {
  isImportedAs,
  joinedSelector,
  sdkMembers,
  sdkProtocolNames,
  wordsOf,
  type SdkMember,
} from "@swift-codemods/sdk";
import { arityOf } from "../collisions.ts";
import { wasInferredInSwift3 } from "../exposure.ts";
import { FINDINGS } from "../findings.ts";
import { swiftUsesOf } from "../flow/swift-uses.ts";
import { at, siteOf, type Evidence, type Needs } from "../needs.ts";
import { isOfResponder } from "../runtime/reach.ts";

interface Callback extends SdkMember {
  readonly protocol: string;
}

const CALLED_BY_NAME = /(Delegate|DelegateFlowLayout|DataSource|Validations?|ResponderStandardEditActions)$/;

/** Cocoa sends these with no declaration in any header. */
const UNDECLARED = [
  "undo:",
  "redo:",
  "image:didFinishSavingWithError:contextInfo:",
  "video:didFinishSavingWithError:contextInfo:",
];

let callbacks: Map<string, Callback[]> | undefined;

/** The methods with parameters of delegate protocols, and of the informal protocols on NSObject, by their first word. */
function callbacksLike(name: string): readonly Callback[] {
  const firstWord = (text: string) => wordsOf(text)[0]?.toLowerCase() ?? "";
  if (!callbacks) {
    callbacks = new Map();
    for (const protocol of [
      "NSObject",
      ...sdkProtocolNames().filter((candidate) => CALLED_BY_NAME.test(candidate)),
    ]) {
      for (const member of sdkMembers(protocol).filter(({ parameters }) => parameters.length > 0)) {
        const list = callbacks.get(firstWord(member.name)) ?? [];
        callbacks.set(firstWord(member.name), list);
        list.push({ ...member, protocol });
      }
    }
  }
  return callbacks.get(firstWord(name)) ?? [];
}

/**
 * Cocoa asks a delegate whether it responds, not whether it conforms. So in Swift 3 a method with the right
 * selector was called, even in a class that never declared the protocol.
 */
export const delegateMethods: Evidence = (needs) => {
  const { project, exposure } = needs;
  const inHeaders = headerProtocols(project);
  for (const member of project.members) {
    if (member.kind !== "method" || member.parameters.length === 0 || member.hasModifier("override"))
      continue;
    if (wasInferredInSwift3(member).answer === "no" || exposure.isInferred(member)) continue;
    if (exposure.unseenRequirementOf(member)) continue;
    const [selector = ""] = selectorsOf(member);
    const similar = callbacksLike(member.name).filter(
      (callback) =>
        callback.isStatic === member.isStatic &&
        callback.parameters.length === arityOf(selector) &&
        takesSameSender(member, callback, project),
    );
    const exact = similar.find(({ name }) => name === joinedSelector(selector));
    const declarer =
      exact?.protocol === "NSObject" ? "an informal protocol" : (exact?.protocol ?? inHeaders.get(selector));
    if (declarer && exact?.protocol !== "NSObject" && isForwardedTo(member, needs)) continue;
    if (declarer)
      needs.add(
        member,
        "plausible",
        at(`called by name as a method of ${declarer}, as declared`, siteOf(member)),
      );
    else if (UNDECLARED.includes(selector) && isOfResponder(member))
      needs.add(member, "plausible", at("called by name by Cocoa, as declared", siteOf(member)));

    const lookalike =
      !exact &&
      member.parameters.length > 1 &&
      similar.find(
        (callback) =>
          callback.protocol !== "NSObject" &&
          isImportedAs(callback, "", member.name + member.labels.join("")),
      );
    if (
      lookalike &&
      member.owner &&
      project.subtypesOf(member.owner).length === 0 &&
      member.owner.unknownSupertypes.length === 0
    ) {
      needs.report(
        siteOf(member),
        `${member.fullName} looks like a method of ${lookalike.protocol}, but its selector is ${selector}, so Cocoa will not call it even with @objc. If it should, declare the conformance.`,
        FINDINGS["wrong-selector"],
      );
    }
  }
};

/** A real delegate often hands its callbacks on, in Swift, to a plain object's methods of the same names. */
function isForwardedTo(member: Member, needs: Needs): boolean {
  if (isOfResponder(member) || member.owner?.unknownSupertypes.length !== 0) return false;
  return swiftUsesOf(needs)
    .of(member)
    .some(
      (use) =>
        enclosing(use, "function")?.name.text === member.name &&
        use.kind === "member" &&
        fileOf(use).textOf(use.base ?? use) !== "super",
    );
}

/** A short name such as `copy:` proves little, so the first parameter's type must agree, or the class must be a responder. */
function takesSameSender(member: Member, callback: Callback, project: Project): boolean {
  const [expected = ""] = callback.parameters;
  const sender = member.parameterTypes.map(nominalOf)[0];
  if (!/^[A-Z]/.test(expected)) {
    // The sender of an action is an object, such as a menu item.
    const takesValue = sender?.kind === "struct" || sender?.kind === "enum";
    const isAction = callback.protocol.includes("Responder") && isOfResponder(member) && !takesValue;
    return isAction || wordsOf(callback.name).length > 2;
  }
  const objcClass = sender && (project.bridgedClassOf(sender) ?? sender);
  return (
    objcClass?.supertypes.some(({ sdk }) => sdk?.name === expected) ??
    member.parameterTypes.some((type) => describeType(type).includes(expected))
  );
}

/** The delegate protocols in the project's own headers and its dependencies', by their selectors. The first one counts. */
function headerProtocols({ objcFiles }: Project): Map<string, string> {
  const protocols = objcFiles
    .filter(({ text }) => text.includes("@protocol"))
    .flatMap(({ containers }) =>
      containers.filter(({ keyword, name }) => keyword === "@protocol" && CALLED_BY_NAME.test(name)),
    );
  return new Map(
    protocols.reverse().flatMap(({ name, members }) => members.map(({ selector }) => [selector, name])),
  );
}
