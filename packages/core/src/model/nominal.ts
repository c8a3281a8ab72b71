import type { SdkType, SdkTypeDeclaration } from "@swift-codemods/sdk";
import { groupBy, NONE } from "../support/collections.ts";
import type { ObjcContainer } from "../objc/declarations.ts";
import type { ObjcFile } from "../objc/objc-file.ts";
import type { Extension, TypeDeclaration } from "../syntax/ast/index.ts";
import type { TextFile } from "../support/text-file.ts";
import type { Member } from "./member.ts";
import type { NominalType, Type } from "./types.ts";

export type NominalKind = TypeDeclaration["keyword"] | "opaque";

export interface NominalFacts {
  readonly name: string;
  /** `opaque` is a Core Foundation class. */
  readonly kind: NominalKind;
  /** `library` is the standard library and the Swift-only parts of Apple's frameworks. */
  readonly origin: "swift" | "objc" | "library" | "sdk";
  readonly parent?: Nominal;
  readonly file?: TextFile;
  readonly declaration?: TypeDeclaration;
  readonly sdk?: SdkType;
  /** @internal */
  readonly row?: SdkTypeDeclaration;
}

/** What a type asks of the project around it. */
export interface NominalContext {
  /** @internal */
  readonly edition: { readonly number: number };
  extensionsOf(nominal: Nominal): readonly Extension[];
  /** @internal Its declarations and extensions: all, or at least those that have a member of a name. */
  containersOf(nominal: Nominal, name?: string): readonly (TypeDeclaration | Extension)[];
  /** @internal Whether asking for all its members would parse nothing more. */
  isParsed(nominal: Nominal): boolean;
  objcPartsOf(nominal: Nominal): readonly { file: ObjcFile; container: ObjcContainer }[];
  inheritedBy(nominal: Nominal): readonly Type[];
  membersIn(container: TypeDeclaration | Extension): readonly Member[];
}

/** What is known of a type's members in one edition of the project. */
interface KnownMembers {
  readonly edition: number;
  index?: { all: Member[]; byName: Map<string, Member[]> };
  /** The members that were searched for by name, until all are indexed. */
  found?: Map<string, readonly Member[]>;
  /** The same with those of its supertypes. */
  inherited?: Map<string, readonly Member[]>;
}

/** A class, struct, enum or protocol, wherever it is declared, together with its extensions and categories. */
export class Nominal implements NominalFacts {
  readonly name: string;
  readonly kind: NominalKind;
  readonly origin: NominalFacts["origin"];
  readonly parent?: Nominal;
  readonly file?: TextFile;
  readonly declaration?: TypeDeclaration;
  readonly sdk?: SdkType;
  /** @internal What the SDK's table says of it. */
  readonly row?: SdkTypeDeclaration;
  readonly #context: NominalContext;
  #knownMembers?: KnownMembers;
  #lineage?: Nominal[];
  #supertypes?: Nominal[];
  #unknownSupertypes?: string[];
  #type?: NominalType;

  constructor(facts: NominalFacts, context: NominalContext) {
    ({ name: this.name, kind: this.kind, origin: this.origin, parent: this.parent } = facts);
    ({ file: this.file, declaration: this.declaration, sdk: this.sdk, row: this.row } = facts);
    this.#context = context;
  }

  /** @internal Its file has been edited. */
  moveTo(file: TextFile, declaration: TypeDeclaration): void {
    Object.assign(this, { file, declaration });
  }

  /** As today's Swift spells it. */
  get qualifiedName(): string {
    if (this.row) return this.row.name;
    return this.parent ? `${this.parent.qualifiedName}.${this.name}` : this.name;
  }

  get type(): NominalType {
    return (this.#type ??= { kind: "nominal", nominal: this, typeArguments: [] });
  }

  get isBuiltIn(): boolean {
    return this.origin === "library" || this.origin === "sdk";
  }

  /** Also true of a type that is nested in a generic one. */
  get isGeneric(): boolean {
    const hasParameters = this.kind !== "protocol" && (this.declaration?.generics.length ?? 0) > 0;
    return hasParameters || (this.parent?.isGeneric ?? false);
  }

  get extensions(): readonly Extension[] {
    return this.#context.extensionsOf(this);
  }

  /** Its `@interface` and categories in the project's Objective-C files. */
  get objcParts(): ReturnType<NominalContext["objcPartsOf"]> {
    return this.#context.objcPartsOf(this);
  }

  /** What it and its extensions inherit or conform to, as written. Some may be unknown. */
  get inherited(): readonly Type[] {
    return this.#context.inheritedBy(this);
  }

  get superclass(): Nominal | undefined {
    const [first] = this.inherited;
    return this.kind === "class" && first?.kind === "nominal" && first.nominal.kind === "class"
      ? first.nominal
      : undefined;
  }

  /** It, and then its known superclasses. */
  get lineage(): readonly Nominal[] {
    if (this.#lineage) return this.#lineage;
    const lineage: Nominal[] = [this];
    for (let next = this.superclass; next && !lineage.includes(next); next = next.superclass)
      lineage.push(next);
    return (this.#lineage = lineage);
  }

  /** The name that ends its lineage, if that is declared nowhere and so may be a class. */
  get unknownSuperclass(): string | undefined {
    const root = this.lineage.at(-1) ?? this;
    const isWritten = root.declaration ? root.declaration.inherits.length > 0 : root.origin === "objc";
    const [first] = root.inherited;
    return root.kind === "class" && isWritten && first?.kind === "unknown" ? first.name : undefined;
  }

  /** Its lineage, and then every known protocol of those: the order in which members are looked up. */
  get supertypes(): readonly Nominal[] {
    if (this.#supertypes) return this.#supertypes;
    const all = new Set(this.lineage);
    for (const nominal of all) {
      // An enum's raw type is no supertype.
      for (const type of nominal.inherited)
        if (type.kind === "nominal" && ["protocol", "class"].includes(type.nominal.kind))
          all.add(type.nominal);
    }
    return (this.#supertypes = [...all]);
  }

  /** The names in inheritance clauses, its own or its supertypes', that are declared nowhere. */
  get unknownSupertypes(): string[] {
    this.#unknownSupertypes ??= this.supertypes.flatMap(({ inherited }) =>
      inherited.flatMap((type) => (type.kind === "unknown" ? (type.name ?? []) : [])),
    );
    return this.#unknownSupertypes.slice();
  }

  /** Whether it is, inherits from or conforms to a type of the SDK or the standard library. */
  isA(builtInName: string): boolean {
    for (const nominal of this.supertypes) if (nominal.name === builtInName && nominal.isBuiltIn) return true;
    return false;
  }

  /** The members that it and its extensions declare in Swift. */
  get members(): readonly Member[] {
    return this.#indexedMembers().all;
  }

  membersNamed(name: string): readonly Member[] {
    if (this.#members.index || this.#context.isParsed(this))
      return this.#indexedMembers().byName.get(name) ?? NONE;
    // Many files extend a type such as String, and few of them have any one name.
    const found = (this.#members.found ??= new Map<string, readonly Member[]>());
    let members = found.get(name);
    if (!members) {
      members = this.#membersIn(this.#context.containersOf(this, name)).filter(
        (member) => member.name === name,
      );
      found.set(name, members);
    }
    return members;
  }

  /** Its own and its inherited Swift members of a name, the nearest first. */
  lookup(name: string): Member[] {
    return this.lookupInAnyVersion(name).filter((member) => !member.isOfSwift2);
  }

  /** @internal With the library's members that only Swift 2 had. */
  lookupInAnyVersion(name: string): readonly Member[] {
    const inherited = (this.#members.inherited ??= new Map<string, readonly Member[]>());
    let members = inherited.get(name);
    if (!members) {
      const found: Member[] = [];
      for (const nominal of this.supertypes)
        for (const member of nominal.membersNamed(name)) found.push(member);
      inherited.set(name, (members = found.length > 0 ? found : NONE));
    }
    return members;
  }

  get #members(): KnownMembers {
    const edition = this.#context.edition.number;
    return this.#knownMembers?.edition === edition ? this.#knownMembers : (this.#knownMembers = { edition });
  }

  #indexedMembers() {
    const known = this.#members;
    if (known.index) return known.index;
    const all = this.#membersIn(this.#context.containersOf(this));
    known.found = undefined;
    return (known.index = { all, byName: groupBy(all, (member) => member.name) });
  }

  #membersIn(containers: readonly (TypeDeclaration | Extension)[]): Member[] {
    return containers.flatMap((container) => this.#context.membersIn(container));
  }
}
