import {
  joinedSelector,
  sdkDeclarationsOf,
  sdkMembers,
  type SdkMember,
  type SdkPlatform,
} from "@swift-codemods/sdk";
import { groupBy, memoized, NONE } from "../../support/collections.ts";
import type { ObjcMember } from "../../objc/declarations.ts";
import type { ObjcTypeName } from "../../objc/declarators.ts";
import type { ObjcFile } from "../../objc/objc-file.ts";
import { factsOf, swiftTypeOfObjc, swiftTypeOfSdk } from "./swift-types.ts";
import { ALL_PLATFORMS } from "./platforms.ts";
import {
  entriesOf,
  factsOfDeclaration,
  isOnPlatforms,
  positionsFor,
  rawValueEntriesOf,
  swift2EntriesOf,
  type Entry,
  type SdkMatch,
} from "./table-members.ts";
import { typeSpelled } from "./table-types.ts";
import { matching, mayThrow, omittedPosition, stemOf, stemsOf } from "./word-matching.ts";
import type { Node } from "../../syntax/ast/index.ts";
import { fileOf } from "../../syntax/swift-file.ts";
import type { Nominal } from "../nominal.ts";
import type { TypeIndex } from "../type-index.ts";
import { unwrapped, VOID, type Type } from "../types.ts";

/** A member that is declared in Objective-C, by Apple or in one of the project's headers. */
export interface ImportedMember extends SdkMember {
  readonly owner: Nominal;
  readonly header?: { readonly file: ObjcFile; readonly member: ObjcMember };
  /** @internal Its declaration in the SDK's table, if that has one. */
  readonly match?: SdkMatch;
  /** @internal It was found by the words of its selector, under a name that the table does not have for it. */
  readonly isGuessed?: boolean;
}

/** How Swift names a member. A property has no `labels`. `_` is no label, and `*` a trailing closure's. */
export interface SwiftName {
  readonly name: string;
  readonly labels?: readonly string[];
  readonly isStatic: boolean;
}

/** Finds Objective-C members by their Swift names. */
export class ImportedMembers {
  constructor(private readonly index: TypeIndex) {}

  /** The members that a type itself declares under a Swift name, with a label for each parameter. */
  declaredBy(owner: Nominal, wanted: SwiftName): readonly ImportedMember[] {
    const isWhole = ({ match }: ImportedMember) =>
      !match || match.declaration.parameters.length === (wanted.labels?.length ?? 0);
    const exact = this.#exact(owner, wanted, this.entriesNamed(owner, wanted.name, ALL_PLATFORMS)).filter(
      isWhole,
    );
    return exact.length > 0 ? exact : this.#byWords(owner, wanted, ALL_PLATFORMS);
  }

  /** Those of the nearest supertype that has any. An exact name anywhere in the SDK goes before a likeness. */
  lookup(nominal: Nominal, wanted: SwiftName, place: Node): readonly ImportedMember[] {
    const platforms = this.index.platforms.at(place);
    const key = `${Number(this.index.sources.hasSwift2Names(fileOf(place)))}${keyOf(wanted, platforms)}`;
    const known = this.#lookups(nominal);
    const found = known?.get(key) ?? this.#search(nominal, wanted, platforms, place);
    known?.set(key, found);
    return found;
  }

  readonly #lookups = memoized<Nominal, Map<string, readonly ImportedMember[]> | undefined>(
    () => new Map(),
    undefined,
  );

  #search(
    nominal: Nominal,
    wanted: SwiftName,
    platforms: readonly SdkPlatform[],
    place: Node,
  ): readonly ImportedMember[] {
    for (const owner of nominal.supertypes) {
      const found =
        owner.origin === "objc"
          ? this.#byWords(owner, wanted, platforms)
          : this.#exact(owner, wanted, this.entriesNamed(owner, wanted.name, platforms));
      if (found.length > 0) return found;
    }
    for (const owner of nominal.supertypes) {
      const found = this.#exact(owner, wanted, this.swift2EntriesNamed(owner, wanted.name, place));
      if (found.length > 0) return found;
    }
    for (const owner of nominal.supertypes) {
      const found = owner.sdk ? this.#byWords(owner, wanted, platforms) : NONE;
      if (found.length > 0) return found;
    }
    return NONE;
  }

  entriesNamed(owner: Nominal, name: string, platforms: readonly SdkPlatform[]): readonly Entry[] {
    return this.#entries(owner)(name).filter(({ declaration }) => isOnPlatforms(declaration, platforms));
  }

  /** There are none at a place in later Swift. */
  swift2EntriesNamed(owner: Nominal, name: string, place: Node): readonly Entry[] {
    if (!this.index.sources.hasSwift2Names(fileOf(place))) return NONE;
    const entries = swift2EntriesOf(this.index.imported.tableKeyOf(owner) ?? "").get(name);
    const platforms = this.index.platforms.at(place);
    return entries?.filter(({ declaration }) => isOnPlatforms(declaration, platforms)) ?? NONE;
  }

  readonly #entries = memoized(
    (owner: Nominal): ((name: string) => readonly Entry[]) => {
      const key = this.index.imported.tableKeyOf(owner);
      if (key === undefined) return () => NONE;
      const type = this.index.imported.rowOf(key);
      const entries = entriesOf(key);
      if (!type?.underlying) return (name) => entries.get(name) ?? NONE;
      return memoized(
        (name: string): readonly Entry[] => [
          ...(entries.get(name) ?? NONE),
          ...rawValueEntriesOf(type, name),
        ],
        NONE,
      );
    },
    () => NONE,
  );

  #exact(
    owner: Nominal,
    { labels, isStatic }: SwiftName,
    named: readonly Entry[],
  ): readonly ImportedMember[] {
    if (!owner.isBuiltIn || named.length === 0) return NONE;
    const entries = named.filter(
      (entry) =>
        entry.declaration.isStatic === isStatic &&
        (labels ? entry.labels && positionsFor(entry, labels) : !entry.labels),
    );
    // Both platforms may declare it, and mostly alike.
    const distinct = groupBy(
      entries,
      ({ declaration: { objcName, signature, type } }) => objcName + signature + type,
    );
    return Array.from(distinct.values(), ([entry]) => this.#memberOf(entry as Entry, owner));
  }

  readonly #members = new Map<Entry, ImportedMember>();

  #memberOf(entry: Entry, owner: Nominal): ImportedMember {
    let member = this.#members.get(entry);
    if (member) return member;
    const { declaration } = entry;
    const blockArities = (entry.labels ? declaration.parameters : [declaration]).map(({ type }) => {
      const block = unwrapped(typeSpelled(type, owner.type, this.index.resolver));
      return block.kind === "function" ? block.parameters.length : undefined;
    });
    this.#members.set(
      entry,
      (member = { ...factsOfDeclaration(declaration), blockArities, owner, match: entry }),
    );
    return member;
  }

  #byWords(owner: Nominal, wanted: SwiftName, platforms: readonly SdkPlatform[]): readonly ImportedMember[] {
    if (!owner.sdk && owner.origin !== "objc") return NONE;
    const candidates = this.#byWord(owner).get(stemOf(wanted.name));
    if (!candidates) return NONE;
    const key = keyOf(wanted, platforms);
    let matches = (candidates.matches ??= new Map<string, ImportedMember[]>()).get(key);
    if (!matches) {
      matches = matching(candidates.members, wanted).map((member) => this.#withTypes(member, platforms));
      candidates.matches.set(key, matches);
    }
    return matches;
  }

  /** The table may have its types, though not this name. */
  #withTypes(member: ImportedMember, platforms: readonly SdkPlatform[]): ImportedMember {
    const key = member.header ? undefined : this.index.imported.tableKeyOf(member.owner);
    const declaration = (key === undefined ? NONE : sdkDeclarationsOf(key)).find(
      (each) =>
        each.isStatic === member.isStatic &&
        isOnPlatforms(each, platforms) &&
        joinedSelector(each.objcName) === member.name,
    );
    return declaration ? { ...member, match: { declaration }, isGuessed: true } : member;
  }

  /** What a getter or method returns, by its Objective-C selector. Private declarations count too. */
  resultOf(nominal: Nominal, selector: string, isStatic: boolean): Type | undefined {
    const name = joinedSelector(selector);
    for (const owner of nominal.supertypes) {
      const candidates = this.#byWord(owner).get(stemOf(name))?.members;
      const member = candidates?.find(
        (candidate) => candidate.name === name && candidate.isStatic === isStatic,
      );
      if (member) return this.typeOf(this.#withTypes(member, ALL_PLATFORMS), nominal.type);
    }
    return undefined;
  }

  /** A property's type, or a method's result. */
  typeOf(member: ImportedMember, receiver: Type): Type {
    if (member.match) return typeSpelled(member.match.declaration.type, receiver, this.index.resolver);
    if (member.type.startsWith("self")) return receiver;
    return member.header ? this.#written(member.header.member.type) : swiftTypeOfSdk(member, this.index);
  }

  /** What a call with some labels returns. One that throws has no Bool or nil to tell of a failure. */
  resultOfCall(member: ImportedMember, labels: readonly string[], receiver: Type): Type {
    const type = this.typeOf(member, receiver);
    if (member.match || !mayThrow(member) || labels.length === member.parameters.length) return type;
    return member.type === "bool" ? VOID : unwrapped(type);
  }

  /** The type of the parameter that takes each argument of a call. */
  parameterTypesOf(member: ImportedMember, labels: readonly string[]): Type[] {
    const exact = member.match && !member.isGuessed ? positionsFor(member.match, labels) : undefined;
    const omitted = exact ? -1 : omittedPosition(member, labels);
    const positions = exact ?? labels.map((_, at) => (omitted >= 0 && at >= omitted ? at + 1 : at));
    return positions.map((position) => this.#parameterTypeOf(member, position));
  }

  #parameterTypeOf(member: ImportedMember, position: number): Type {
    const spelled = member.match?.declaration.parameters[position]?.type;
    if (spelled) return typeSpelled(spelled, member.owner.type, this.index.resolver);
    const written = member.header?.member.parameters[position]?.type;
    return written
      ? this.#written(written)
      : swiftTypeOfSdk({ name: "", type: member.parameters[position] ?? "other" }, this.index);
  }

  #written(type: ObjcTypeName): Type {
    return swiftTypeOfObjc(type, this.index);
  }

  /** A type's members under each word of their names, with the answers that have been worked out for that word. */
  readonly #byWord = memoized((owner: Nominal) => {
    const apple = owner.sdk ? sdkMembers(owner.sdk.name).map((member) => imported(member, owner)) : [];
    const own = owner.objcParts.flatMap(({ file, container }) =>
      container.members.map((member) => imported(factsOf(member), owner, { file, member })),
    );
    const byWord = new Map<string, { members: ImportedMember[]; matches?: Map<string, ImportedMember[]> }>();
    for (const member of [...apple, ...own]) {
      const renamed = member.header?.member.swiftName;
      for (const word of renamed ? [...stemsOf(member.name), stemOf(renamed)] : stemsOf(member.name)) {
        const members = byWord.get(word)?.members;
        if (!members) byWord.set(word, { members: [member], matches: undefined });
        else if (members.at(-1) !== member) members.push(member);
      }
    }
    return byWord;
  }, new Map<string, never>());
}

function keyOf({ isStatic, name, labels }: SwiftName, platforms: readonly SdkPlatform[]): string {
  return `${platforms.join()}${Number(isStatic)}${name}${labels ? `(${labels.join()})` : ""}`;
}

function imported(facts: SdkMember, owner: Nominal, header?: ImportedMember["header"]): ImportedMember {
  const { kind, name, isStatic, isOptional, parameters, type, blockArities } = facts;
  return { kind, name, isStatic, isOptional, parameters, type, blockArities, owner, header };
}
