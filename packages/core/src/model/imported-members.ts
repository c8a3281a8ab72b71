import { isImportedAs, joinedSelector, sdkMembers, wordsOf, type SdkMember } from "@swift-codemods/sdk";
import { memoized } from "../collections.ts";
import type { ObjcMember } from "../objc/declarations.ts";
import type { ObjcTypeName } from "../objc/declarators.ts";
import type { ObjcFile } from "../objc/objc-file.ts";
import { factsOf, swiftTypeOfObjc, swiftTypeOfSdk } from "./objc-types.ts";
import type { Nominal } from "./nominal.ts";
import type { TypeIndex } from "./type-index.ts";
import type { Type } from "./types.ts";

/** A member that is declared in Objective-C, by Apple or in one of the project's headers. */
export interface ImportedMember extends SdkMember {
  readonly owner: Nominal;
  readonly header?: { readonly file: ObjcFile; readonly member: ObjcMember };
}

/** How Swift names a member. A property has no `labels`. `_` is no label, and `*` a trailing closure's. */
export interface SwiftName {
  readonly name: string;
  readonly labels?: readonly string[];
  readonly isStatic: boolean;
}

/** Finds Objective-C members by their Swift names. */
export class ImportedMembers {
  readonly #matches = new Map<Nominal, Map<string, ImportedMember[]>>();

  constructor(private readonly index: TypeIndex) {}

  /** The members that a type itself declares under a Swift name. */
  declaredBy(owner: Nominal, wanted: SwiftName): readonly ImportedMember[] {
    if (!owner.sdk && owner.origin !== "objc") return [];
    const key = [wanted.isStatic, wanted.name, wanted.labels?.length, ...(wanted.labels ?? [])].join();
    let known = this.#matches.get(owner);
    if (!known) this.#matches.set(owner, (known = new Map<string, ImportedMember[]>()));
    let matches = known.get(key);
    if (!matches) known.set(key, (matches = matching(this.#all(owner), wanted)));
    return matches;
  }

  /** Those of the nearest supertype that has any. */
  lookup(nominal: Nominal, wanted: SwiftName): readonly ImportedMember[] {
    for (const owner of nominal.supertypes) {
      const matches = this.declaredBy(owner, wanted);
      if (matches.length > 0) return matches;
    }
    return [];
  }

  /** What a getter or method returns, by its Objective-C selector. Private declarations count too. */
  resultOf(nominal: Nominal, selector: string, isStatic: boolean): Type | undefined {
    const name = joinedSelector(selector);
    for (const owner of nominal.supertypes) {
      const member = this.#all(owner).find(
        (candidate) => candidate.name === name && candidate.isStatic === isStatic,
      );
      if (member) return this.typeOf(member, nominal.type);
    }
    return undefined;
  }

  /** A property's type, or a method's result. */
  typeOf(member: ImportedMember, receiver: Type): Type {
    if (member.type.startsWith("self")) return receiver;
    return member.header ? this.#written(member.header.member.type) : swiftTypeOfSdk(member, this.index);
  }

  parameterTypeOf(member: ImportedMember, position: number): Type {
    const written = member.header?.member.parameters[position]?.type;
    return written
      ? this.#written(written)
      : swiftTypeOfSdk({ name: "", type: member.parameters[position] ?? "other" }, this.index);
  }

  #written(type: ObjcTypeName): Type {
    return swiftTypeOfObjc(type, this.index);
  }

  readonly #all = memoized((owner: Nominal): ImportedMember[] => {
    const apple = owner.sdk ? sdkMembers(owner.sdk.name).map((member) => ({ ...member, owner })) : [];
    const own = owner.objcParts.flatMap(({ file, container }) =>
      container.members.map((member) => ({ ...factsOf(member), owner, header: { file, member } })),
    );
    return [...apple, ...own];
  }, []);
}

function matching(members: readonly ImportedMember[], wanted: SwiftName): ImportedMember[] {
  const { name, labels } = wanted;
  const joined = name + (labels ?? []).join("");
  const stem = (wordsOf(name).find((word) => word !== "is") ?? name).toLowerCase();
  const matches = members.filter((member) => {
    // Swift sees only headers.
    if (member.header?.file.isHeader === false) return false;
    if (member.isStatic !== wanted.isStatic || (member.kind === "method") !== (labels !== undefined))
      return false;
    const renamed = member.header?.member.swiftName;
    if (renamed !== undefined) return isSpelled(renamed, wanted);
    return (
      takesArguments(member, labels ?? []) &&
      member.name.toLowerCase().includes(stem) &&
      isImportedAs(member, member.owner.sdk?.name ?? member.owner.name, joined)
    );
  });
  const exact = matches.filter(
    (member) => member.name.toLowerCase() === joined.replaceAll("_", "").toLowerCase(),
  );
  return exact.length > 0 ? exact : matches;
}

function takesArguments({ name, parameters }: SdkMember, labels: readonly string[]): boolean {
  if (labels.at(-1) === "*" && parameters.at(-1) !== "block") return false;
  // An NSError out-parameter becomes `throws`.
  return (
    parameters.length === labels.length ||
    (parameters.length === labels.length + 1 && name.endsWith("Error") && parameters.at(-1) === "other")
  );
}

function isSpelled(swiftName: string, { name, labels = [] }: SwiftName): boolean {
  const [base, ...written] = swiftName.split(/[(:)]/).filter(Boolean);
  return (
    base === name &&
    written.length === labels.length &&
    labels.every((label, at) => label === "*" || label === written[at])
  );
}
