import {
  formerSdkOwnersOf,
  sdkDeclarationsOf,
  sdkTypesNamed,
  swift2SdkOwnersOf,
  type SdkDeclaration,
  type SdkPlatform,
  type SdkTypeDeclaration,
} from "@swift-codemods/sdk";
import type { Call, Identifier, MemberAccess, Node } from "../../syntax/ast/index.ts";
import { callOf, labelsOf } from "../../syntax/expressions.ts";
import { fileOf } from "../../syntax/swift-file.ts";
import type { Inference } from "../inference/inference.ts";
import { isBuiltInGlobal } from "../inference/references.ts";
import { Member } from "../member.ts";
import type { Nominal } from "../nominal.ts";
import { IMPORTED, type Type } from "../types.ts";
import type { ImportedMember } from "./members.ts";
import { globalMatches } from "./table-globals.ts";
import { entriesOf, isOnPlatforms, positionsFor, swift2EntriesOf, type SdkMatch } from "./table-members.ts";
import { typeSpelled } from "./table-types.ts";

/** What the table of Apple's frameworks says of a project's code. A place decides between iOS and macOS. */
export class Sdk {
  readonly #inference: () => Inference;

  /** @internal */
  constructor(inference: () => Inference) {
    this.#inference = inference;
  }

  /** By `#if`, imports and targets. Both, if the code is for both or if that is not known. */
  platformsAt(place: Node): readonly SdkPlatform[] {
    return this.#inference().index.platforms.at(place);
  }

  /** The declarations that a name or a call means, by today's name or a former one. Empty if it may mean anything else. */
  matchesOf(use: Identifier | MemberAccess | Call): SdkMatch[] {
    const inference = this.#inference();
    const call = use.kind === "call" ? use : callOf(use);
    const name = use.kind === "call" ? use.callee : use;
    const reference =
      name.kind === "identifier" || name.kind === "member" ? inference.referenceOf(name) : undefined;
    if (reference?.kind === "members" && isBuiltInGlobal(reference)) {
      return globalMatches(reference.members[0]?.name ?? "").filter(
        (match) =>
          isOnPlatforms(match.declaration, this.platformsAt(use)) &&
          (!call || positionsFor(match, labelsOf(call))),
      );
    }
    const chosen = call ? inference.solutionsOf(call).map(({ overload }) => overload.member) : [];
    const members = chosen.length === 0 && reference?.kind === "imported" ? reference.members : chosen;
    const matches = members.map((member) => (member instanceof Member ? undefined : matchOf(member)));
    return matches.every((match) => match !== undefined) ? matches : [];
  }

  /** The members of a base name, today's or former, that a type has or inherits from the SDK, the nearest first. */
  membersNamed(nominal: Nominal, name: string, place: Node): (SdkMatch & { readonly owner: Nominal })[] {
    const { imported } = this.#inference();
    return nominal.supertypes.flatMap((owner) =>
      [
        ...imported.entriesNamed(owner, name, this.platformsAt(place)),
        ...imported.swift2EntriesNamed(owner, name, place),
      ].map(({ declaration, former }) => ({ declaration, former, owner })),
    );
  }

  /** The members of any type that had a use's name and labels. Only one of Swift 2 may be another's today. For an unknown receiver. */
  formerMembersLike(name: string, call: Call | undefined, place: Node): SdkMatch[] {
    const swift2Owners = this.#hasSwift2Names(place) ? swift2SdkOwnersOf(name) : [];
    return [
      ...formerSdkOwnersOf(name).flatMap((owner) => entriesOf(owner).get(name) ?? []),
      ...swift2Owners.flatMap((owner) => swift2EntriesOf(owner).get(name) ?? []),
    ].filter(
      (entry) =>
        entry.former &&
        isOnPlatforms(entry.declaration, this.platformsAt(place)) &&
        (call ? entry.labels && positionsFor(entry, labelsOf(call)) : !entry.labels),
    );
  }

  #hasSwift2Names(place: Node): boolean {
    return this.#inference().index.sources.hasSwift2Names(fileOf(place));
  }

  /** The members that one type of the SDK itself declares today. */
  declarationsOf(nominal: Nominal, place: Node): SdkDeclaration[] {
    const key = this.#inference().index.imported.tableKeyOf(nominal);
    return (key === undefined ? [] : sdkDeclarationsOf(key)).filter(
      (declaration) => declaration.owner === key && isOnPlatforms(declaration, this.platformsAt(place)),
    );
  }

  /** The table's row for a type, or for its Objective-C name. */
  typeDeclarationOf(type: Nominal | string, place: Node): SdkTypeDeclaration | undefined {
    const key = typeof type === "string" ? type : this.#inference().index.imported.tableKeyOf(type);
    const rows = sdkTypesNamed(key ?? "").filter(({ objcName }) => objcName === key);
    return rows.find((row) => isOnPlatforms(row, this.platformsAt(place))) ?? rows[0];
  }

  /** The type that the table spells so. `self` is what `Self` stands for. */
  typeSpelled(text: string, self: Type = IMPORTED): Type {
    return typeSpelled(text, self, this.#inference().index.resolver);
  }
}

function matchOf(member: ImportedMember | undefined): SdkMatch | undefined {
  return member?.isGuessed ? undefined : member?.match;
}
