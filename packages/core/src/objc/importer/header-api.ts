/** What a project's headers declare, under the names that Swift 2 gave it and that today's Swift does. */
import { sdkDeclarationsOf, sdkType, sdkTypesNamed, type SdkDeclaration } from "@swift-codemods/sdk";
import { groupBy, memoized } from "../../support/collections.ts";
import type { ObjcContainer, ObjcMember, ObjcTypedef } from "../declarations.ts";
import type { ObjcFile } from "../objc-file.ts";
import { caseNamesOf } from "./case-names.ts";
import { namesOf, type Names, type Surroundings } from "./member-names.ts";
import { guessesAt, typeNameOf } from "./type-names.ts";

export interface HeaderDeclaration extends Names {
  /** The Objective-C name of its class, protocol or enum. */
  readonly owner: string;
  /** A selector, or the name of a property or a case. */
  readonly objcName: string;
  readonly isStatic: boolean;
  /** Absent for a case. */
  readonly member?: ObjcMember;
  /** False if `today` depends on a type or a superclass that is declared nowhere. */
  readonly isSure: boolean;
}

const UNIMPORTED = /^(\.\.\.|NS_UNAVAILABLE|NS_SWIFT_UNAVAILABLE|UNAVAILABLE_ATTRIBUTE)$/;
const SUBSCRIPT = /(AtIndexed|ForKeyed)Subscript:$/i;

const getterOf = ({ getter, selector }: ObjcMember) => getter ?? selector;
const setterOf = ({ selector }: ObjcMember) => `set${selector.charAt(0).toUpperCase()}${selector.slice(1)}:`;

export class HeaderApi {
  readonly #containers: Map<string, ObjcContainer[]>;
  readonly #typedefs: Map<string, ObjcTypedef>;

  constructor(files: readonly ObjcFile[]) {
    const headers = files.filter(({ isHeader, isGenerated }) => isHeader && !isGenerated);
    const containers = headers.flatMap((file) => file.containers);
    this.#containers = groupBy(
      containers.filter(({ keyword }) => keyword !== "@implementation"),
      ({ name }) => name,
    );
    this.#typedefs = new Map(headers.flatMap(({ typedefs }) => typedefs.map((each) => [each.name, each])));
  }

  /** The classes, protocols and enums that the headers declare or extend. */
  get owners(): string[] {
    return [...new Set([...this.#containers.keys(), ...this.#typedefs.keys()])];
  }

  /** What the headers declare in one type and its categories, by its Objective-C name. */
  readonly declarationsOf: (owner: string) => readonly HeaderDeclaration[] = memoized((owner: string) => {
    const { enumeration } = this.#typedefs.get(owner) ?? {};
    if (enumeration)
      return caseNamesOf(owner, enumeration).map((each) => ({ ...each, owner, isStatic: true }));
    const properties = this.#membersOf(owner).filter(({ kind }) => kind === "property");
    const accessors = new Set(properties.flatMap((each) => [getterOf(each), setterOf(each)]));
    const isImported = ({ kind, selector, isStatic, annotations }: ObjcMember) =>
      !annotations?.some((word) => UNIMPORTED.test(word)) &&
      !SUBSCRIPT.test(selector) &&
      (kind === "property" || isStatic || !accessors.has(selector));
    return (this.#containers.get(owner) ?? []).flatMap((container) =>
      container.members.filter(isImported).map((member) => this.#declarationOf(member, container)),
    );
  }, []);

  #membersOf(owner: string): ObjcMember[] {
    return (this.#containers.get(owner) ?? []).flatMap(({ members }) => members);
  }

  #declarationOf(member: ObjcMember, container: ObjcContainer): HeaderDeclaration {
    const [{ swift2, today }, ...others] = this.#possibleNamesOf(member, container);
    const { selector: objcName, isStatic, swiftName, annotations } = member;
    const common = { owner: container.name, objcName, isStatic, member, swift2 };
    const given = swiftName ?? this.#inheritedNameOf(member, container);
    if (given !== undefined) return { ...common, today: given, isSure: true };
    const isSure = others.every((other) => other.today === today);
    if (!annotations?.includes("NS_REFINED_FOR_SWIFT")) return { ...common, today, isSure };
    const hidden = (name: string) => (name.startsWith("init(") ? name.replace(/\(_?/, "(__") : `__${name}`);
    return { ...common, swift2: hidden(swift2), today: hidden(today), isSure: false };
  }

  /** The likeliest first, and then what other facts about absent declarations would give. */
  #possibleNamesOf(member: ObjcMember, container: ObjcContainer): [Names, ...Names[]] {
    const { name: owner, keyword } = container;
    const isProtocol = keyword === "@protocol";
    const lineage = isProtocol ? [] : this.#lineageOf(owner);
    const around: Surroundings = {
      owner,
      isProtocol,
      hasProperty: (name) =>
        lineage.some((each) => this.#propertiesOf(each).has(`${member.isStatic ? "+" : "-"}${name}`)),
      hasSelector: (selector) =>
        this.#membersOf(owner).some(
          (each) => each.selector === selector && each.isStatic === member.isStatic,
        ),
      typeNameOf: (type) => typeNameOf(type, this.#typedefs),
    };
    const hasUnknownType = member.parameters.some(({ type }) => around.typeNameOf(type).isUnknown);
    const guess = (at: number): Surroundings => ({
      ...around,
      typeNameOf: (type) => guessesAt(around.typeNameOf(type))[at] ?? around.typeNameOf(type),
    });
    const isRooted = isProtocol || /^NS(Object|Proxy)$/.test(lineage.at(-1) ?? "");
    const alternatives = [
      ...(hasUnknownType ? [1, 2, 3].map(guess) : []),
      ...(isRooted ? [] : [{ ...around, hasProperty: () => true }]),
    ];
    return [namesOf(member, around), ...alternatives.map((each) => namesOf(member, each))];
  }

  /** An override or a witness is named as its original is. */
  #inheritedNameOf(member: ObjcMember, container: ObjcContainer): string | undefined {
    const isSame = (other: ObjcMember | undefined) =>
      other?.selector === member.selector && other.isStatic === member.isStatic && other.kind === member.kind;
    const isSameInSdk = ({ objcName, isStatic, kind }: SdkDeclaration) =>
      objcName === getterOf(member) &&
      isStatic === member.isStatic &&
      (kind === "property") === (member.kind === "property");
    for (const supertype of this.#supertypesOf(container.name)) {
      const today =
        sdkDeclarationsOf(supertype).find(isSameInSdk)?.signature ??
        this.declarationsOf(supertype).find((each) => isSame(each.member))?.today;
      // A factory method is an initializer only in the class that it names.
      if (today !== undefined) return member.isStatic && today.startsWith("init(") ? undefined : today;
    }
    return undefined;
  }

  #parentsOf(name: string): { superclass?: string; protocols: readonly string[] } {
    const own = this.#containers.get(name) ?? [];
    const apple = sdkTypesNamed(name).find(({ objcName }) => objcName === name) ?? sdkType(name);
    return {
      superclass: own.find(({ superclass }) => superclass)?.superclass ?? apple?.superclass,
      protocols: [...own.flatMap(({ protocols }) => protocols), ...(apple?.protocols ?? [])],
    };
  }

  readonly #lineageOf = memoized((name: string): string[] => {
    const all = new Set([name]);
    for (const each of all) all.add(this.#parentsOf(each).superclass ?? each);
    return [...all];
  }, []);

  readonly #supertypesOf = memoized((name: string): string[] => {
    const all = new Set(this.#lineageOf(name));
    for (const each of all) for (const protocol of this.#parentsOf(each).protocols) all.add(protocol);
    return [...all].slice(1);
  }, []);

  /** Each with `+` or `-`. A method that only answers counts, and a category on another module's class does not. */
  readonly #propertiesOf = memoized((owner: string): ReadonlySet<string> => {
    const isOwn = this.#containers.get(owner)?.some(({ category }) => category === undefined);
    const own = this.#membersOf(owner).filter(
      ({ parameters, type }) => parameters.length === 0 && !/^(void|instancetype)$/.test(type.name),
    );
    const apple = sdkDeclarationsOf(owner).filter(
      ({ objcName, type }) => !objcName.includes(":") && !/^(Void|Self)/.test(type),
    );
    const keyOf = (isStatic: boolean, name: string) => `${isStatic ? "+" : "-"}${name}`;
    return new Set(
      isOwn
        ? own.flatMap((each) => [each.selector, getterOf(each)].map((name) => keyOf(each.isStatic, name)))
        : apple.map(({ isStatic, objcName }) => keyOf(isStatic, objcName)),
    );
  }, new Set<string>());
}
