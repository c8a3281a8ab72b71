import {
  absentModules,
  callOf,
  isBuiltIn,
  labelsOf,
  memoized,
  nominalOf,
  type Identifier,
  type ImportedMember,
  type Member,
  type MemberAccess,
  type Nominal,
  type Project,
} from "@swift-codemods/core";
import { wordsOf } from "@swift-codemods/sdk";
import bridgedMembers from "./data/bridged-members.json" with { type: "json" };
import stringMembers from "./data/string-members.json" with { type: "json" };
import { Signatures } from "./signatures.ts";

const STRING_MEMBERS = new Signatures(stringMembers);
const DRAWING = new Signatures(bridgedMembers.drawing);
const LOST = new Signatures(bridgedMembers.lost);

export const LOST_NAMES = LOST.names;

const lostReason = (name: string) => `${name} is NSString's, and String no longer has it`;

/** Where the members that are used on a String come from. */
export class Suppliers {
  /** NSString and NSObject. */
  readonly #classes: readonly Nominal[];
  /** The names of all that the project's headers add to them, in lowercase. */
  readonly #inHeaders: readonly string[];

  constructor(private readonly project: Project) {
    this.#classes = nominalOf(project.builtIn("NSString"))?.lineage ?? [];
    const added = this.#classes.flatMap(({ objcParts }) =>
      objcParts.flatMap(({ container }) => container.members),
    );
    this.#inHeaders = added.map(({ selector, swiftName }) => (swiftName ?? selector).toLowerCase());
  }

  /** Whether NSString can have a member of this name to offer. A Swift name has only words of the Objective-C one. */
  readonly mayHaveName = memoized(
    (name: string): boolean =>
      DRAWING.hasName(name) ||
      LOST.hasName(name) ||
      this.#classes.some((owner) => this.#addedTo(owner, name).length > 0) ||
      this.#mayBeInHeaders(wordsOf(name).map((word) => word.toLowerCase())),
    false,
  );

  #mayBeInHeaders(words: readonly string[]): boolean {
    return this.#inHeaders.some((name) => words.every((word) => word === "is" || name.includes(word)));
  }

  /** A quick test, which needs no types: whether NSString can have this member to offer. */
  mayBeBridged(node: MemberAccess): boolean {
    return DRAWING.has(node) || LOST.has(node) || this.#classes.some((owner) => this.#adds(owner, node));
  }

  /** Why a member that is used on a String is NSString's, if it is. */
  whyBridged(node: MemberAccess): string | undefined {
    if (STRING_MEMBERS.has(node)) return undefined;
    const reference = this.project.referenceOf(node);
    const members: readonly (Member | ImportedMember)[] =
      reference && "members" in reference ? reference.members : [];
    if (members.some(({ owner }) => !owner || !this.#classes.includes(owner))) return undefined;

    const name = node.name.text;
    for (const member of members) {
      const place =
        "declaration" in member
          ? !member.isBuiltIn && member.file.cite(member.nameSpan)
          : member.header?.file.cite(member.header.member);
      if (place) return `${name} is declared on ${member.owner?.name ?? ""} at ${place}`;
    }
    if (DRAWING.has(node)) return `${name} is UIKit's and AppKit's addition to NSString`;
    return LOST.has(node) && !this.#mayBeOwn(name) ? lostReason(name) : undefined;
  }

  /** Whether it is spelled like one of Foundation's members that String no longer has. */
  isLost(node: MemberAccess): boolean {
    return LOST.has(node);
  }

  /** Whether a member is declared in one of the project's Objective-C headers. */
  isInHeader(node: MemberAccess): boolean {
    const reference = this.project.referenceOf(node);
    return reference?.kind === "imported" && reference.members.some(({ header }) => header);
  }

  /** Why a bare name in an extension of String is a member that only NSString has, if it is. */
  whyLostOnSelf(node: Identifier): string | undefined {
    const name = node.name.text;
    if (!LOST.has(node) || !isBuiltIn(this.project.selfTypeAt(node), "String")) return undefined;
    const reference = this.project.referenceOf(node);
    const isOwn = (reference && reference.kind !== "imported") ?? false;
    return isOwn || this.#mayBeOwn(name) || this.unseenSupplierOf(node) ? undefined : lostReason(name);
  }

  /** A module whose sources are not in the project, and which might give String a member that it lost. */
  unseenSupplierOf(node: Identifier | MemberAccess): string | undefined {
    if (!LOST.has(node) || this.#classes.some((owner) => this.#adds(owner, node))) return undefined;
    return (this.#unseenModules ??= absentModules(this.project))[0];
  }

  #unseenModules?: string[];

  /** Whether the project adds an instance member to a class that a use can mean. */
  #adds(owner: Nominal, node: Identifier | MemberAccess): boolean {
    const call = callOf(node);
    return this.#addedTo(owner, node.name.text, call && labelsOf(call)).length > 0;
  }

  #addedTo(owner: Nominal, name: string, labels?: readonly string[]): (Member | ImportedMember)[] {
    const inHeaders =
      owner.objcParts.length > 0
        ? this.project.importedMembers(owner, { name, labels, isStatic: false })
        : [];
    return [
      ...owner.membersNamed(name).filter((member) => !member.isBuiltIn && !member.isStatic),
      ...inHeaders.filter(({ header }) => header),
    ];
  }

  /** An extension of a type that is not known may be one of String's protocols. An implementation of Foundation has its own NSString. */
  #mayBeOwn(name: string): boolean {
    return this.project
      .membersNamed(name)
      .some(({ owner }) => !owner || (owner.name === "NSString" && !owner.isBuiltIn));
  }
}
