import { ObjcFile } from "../objc/objc-file.ts";
import type {
  Call,
  Declaration,
  Expression,
  Extension,
  FunctionDeclaration,
  Identifier,
  MemberAccess,
  NamePattern,
  Node,
  Parameter,
  Pattern,
  Subscript,
  TypeAlias,
  TypeDeclaration,
  TypeNode,
} from "../syntax/ast/index.ts";
import { SwiftFile } from "../syntax/swift-file.ts";
import type { TextFile } from "../support/text-file.ts";
import { conforms } from "./generics/conformance.ts";
import { findAbsentClasses } from "./imported/absent-classes.ts";
import type { ImportedMember, SwiftName } from "./imported/members.ts";
import { Sdk } from "./imported/sdk.ts";
import { constructedType } from "./inference/calls.ts";
import { expectedTypeOf } from "./inference/context.ts";
import { typeMatchedBy } from "./inference/declarations.ts";
import { Inference } from "./inference/inference.ts";
import { parametersFor } from "./inference/labels.ts";
import { resolveReference, selfTypeAt, type Reference } from "./inference/references.ts";
import { declaredSwiftVersion } from "./language-version.ts";
import type { Library } from "./library.ts";
import { Member } from "./member.ts";
import { ModuleMap, type Aliases } from "../build/module-map.ts";
import { moduleVersions, type ModuleVersion, type SwiftVersion } from "./module-versions.ts";
import type { Nominal } from "./nominal.ts";
import { Searches } from "./searches.ts";
import type { Sources } from "./type-index.ts";
import { UNKNOWN, type Type } from "./types.ts";
import { Versions } from "./versions.ts";

/** Everything that is known about a project's code. Answers are worked out when they are first asked for. */
export class Project {
  readonly files: ReadonlyMap<string, TextFile>;
  readonly swiftFiles: readonly SwiftFile[];
  readonly objcFiles: readonly ObjcFile[];
  readonly modules: ModuleMap;
  /** The version that the user says the code was written in. */
  readonly givenVersion?: SwiftVersion;
  /** What the table of Apple's frameworks says of this code. */
  readonly sdk: Sdk = new Sdk(() => this.#inference);
  readonly #sources: Omit<Sources, "library" | "versionOf" | "hasSwift2Names"> & {
    readonly library: () => Library;
    readonly versions?: readonly ModuleVersion[];
  };
  #lazyInference?: Inference;
  readonly #searches: Searches;
  readonly #versions: Versions;

  /** @internal */
  constructor(
    files: readonly TextFile[],
    sources: Pick<Sources, "absentClasses" | "hasShortcuts"> & {
      modules?: ModuleMap;
      aliases?: Aliases;
      versions?: readonly ModuleVersion[];
      givenVersion?: SwiftVersion;
      library: () => Library;
    },
  ) {
    this.files = new Map(files.map((file) => [file.path, file]));
    this.swiftFiles = files.filter((file) => file instanceof SwiftFile);
    this.objcFiles = files.filter((file) => file instanceof ObjcFile);
    this.modules = sources.modules ?? new ModuleMap(this.files, sources.aliases);
    this.#searches = new Searches(this, sources.hasShortcuts);
    const isOwn = (file: SwiftFile) => !this.modules.isDependency(file);
    this.#versions = new Versions(
      () => moduleVersions(this, this.swiftFiles.filter(isOwn)),
      sources.versions,
    );
    this.givenVersion = sources.givenVersion;
    this.#sources = { ...sources, swift: this.swiftFiles, objc: this.objcFiles, modules: this.modules };
  }

  get #inference(): Inference {
    return (this.#lazyInference ??= new Inference({
      ...this.#sources,
      library: this.#sources.library(),
      ...this.#dialects,
    }));
  }

  readonly #dialects: Pick<Sources, "versionOf" | "hasSwift2Names"> = {
    versionOf: (file) => this.#versions.forInference(file.path),
    hasSwift2Names: (file) => this.hasSettledVersions && this.versionOf(file) === 2,
  };

  /** @internal Takes over what an earlier state of the project knew of its types, whose declarations have moved. */
  inherit(earlier: Project, counterparts: ReadonlyMap<TypeDeclaration, TypeDeclaration>): void {
    this.#lazyInference = earlier.#lazyInference;
    this.#lazyInference?.follow({ swift: this.swiftFiles, ...this.#dialects }, counterparts);
  }

  /**
   * The same project, where a type that is declared nowhere counts as an Objective-C class if its uses show it to be
   * one. This parses every file.
   */
  withAbsentClasses(): Project {
    const absentClasses = findAbsentClasses(this.#inference, this.files.values());
    return absentClasses.size > 0
      ? new Project([...this.files.values()], {
          ...this.#sources,
          absentClasses,
          versions: this.#versions.ifKnown,
        })
      : this;
  }

  /** The Swift that each module was written in. In an upgrade, that is as it was before any edit. */
  get versions(): readonly ModuleVersion[] {
    return this.#versions.all;
  }

  /** The Swift that a file was written in, which decides what its code means. A dependency that is only read counts as 5. */
  versionOf({ path }: TextFile): SwiftVersion {
    return this.#versions.of(path);
  }

  /** In an upgrade, whether a file is set to Swift 5 or later and shows no sign of being older. It then needs no tidying. */
  isCurrent(file: SwiftFile): boolean {
    return (
      this.hasSettledVersions &&
      this.versionOf(file) === 5 &&
      (declaredSwiftVersion(file, this.modules) ?? 0) >= 5
    );
  }

  /** Whether the versions were settled before the first edit, as they are in an upgrade. */
  get hasSettledVersions(): boolean {
    return this.#sources.versions !== undefined;
  }

  /** Visits every Swift file, editable or not. As in a rule, the nodes of its function bodies last only for that visit. */
  forEachFile(visit: (file: SwiftFile) => void): void {
    for (const file of this.swiftFiles) file.visit(() => visit(file));
  }

  // Types

  /** The type that is written somewhere, with aliases seen through. */
  resolve(node: TypeNode): Type {
    return this.#inference.index.resolver.resolve(node);
  }

  /** What a name would mean as a type at a place. */
  typeNamed(name: string, place: Node): Type | undefined {
    return this.#inference.index.resolver.named(name, place);
  }

  /** False if a name means no such type anywhere. That is quick to tell, and needs no place. */
  mayName(name: string, isWanted: (type: Type) => boolean): boolean {
    return this.#inference.index.meaningsOf(name)?.some(isWanted) ?? true;
  }

  /** Whether a name means one of the project's own types, aliases or generic parameters at a place. */
  declaresType(name: string, place: Node): boolean {
    const { resolver, imported } = this.#inference.index;
    const declared = resolver.declaredAround(name, place) ?? resolver.topLevelDeclaration(name, place);
    return (declared ?? imported.projectNamed(name)) !== undefined;
  }

  /** The project's top-level types and aliases of a name, in any module. */
  typeDeclarationsNamed(name: string): readonly (TypeDeclaration | TypeAlias)[] {
    return this.#inference.index.topLevel(name);
  }

  /** A type inside another, such as a collection's `Element`, `Index` or `SubSequence`. */
  memberTypeOf(base: Type, name: string): Type {
    return this.#inference.index.resolver.memberType(base, name) ?? UNKNOWN;
  }

  /** Whether a type conforms to a protocol, or descends from a class, of the library. `undefined` if that is not known. */
  conformsTo(type: Type, builtInName: string): boolean | undefined {
    return conforms(type, this.builtIn(builtInName), this.#inference.index);
  }

  /** A type of the standard library or the SDK, whatever the project declares. */
  builtIn(name: string): Type {
    return this.#inference.builtIn(name);
  }

  /** The type that a declaration declares, or that an extension extends. */
  nominalOf(container: TypeDeclaration | Extension): Nominal | undefined {
    return this.#inference.nominalOf(container);
  }

  /** Every type that the project declares in Swift. */
  get nominals(): Nominal[] {
    return this.swiftFiles.flatMap((file) =>
      file.all("typeDeclaration").map((node) => this.#inference.index.declared(node)),
    );
  }

  /** A class or protocol of the project's headers or of the SDK, by its Objective-C name. */
  objcTypeNamed(name: string): Nominal | undefined {
    const { imported, absentClassNamed } = this.#inference.index;
    return imported.projectNamed(name) ?? imported.sdkNamed(name) ?? absentClassNamed(name);
  }

  /** The project's Swift types that inherit from or conform to a type, at any distance. */
  subtypesOf(nominal: Nominal): Nominal[] {
    return this.#searches.subtypesOf(nominal);
  }

  /** The class that a struct such as `String` or `URL` bridges to. */
  bridgedClassOf(nominal: Nominal): Nominal | undefined {
    return this.#inference.index.resolver.bridgedClassOf(nominal);
  }

  // Members

  /** Every member of a type or extension that the project declares in Swift. */
  get members(): readonly Member[] {
    return this.#searches.members.all;
  }

  readonly membersNamed = (key: string): readonly Member[] => this.#searches.membersNamed(key);

  /** The project's functions for an operator, in types and at the top level. */
  operatorsNamed(operator: string): Member[] {
    return [...this.#searches.operatorsNamed(operator)];
  }

  membersIn(container: TypeDeclaration | Extension): readonly Member[] {
    return this.#inference.membersIn(container);
  }

  /** The members of the types and extensions in some files. Unlike `members`, it need not parse the others. */
  membersInFiles(files: readonly SwiftFile[]): Member[] {
    const containers = files.flatMap((file) => [...file.all("typeDeclaration"), ...file.all("extension")]);
    return containers.flatMap((container) => this.membersIn(container));
  }

  /** What one declaration declares, whether it stands in a type, at the top level or in a body. */
  membersOf(declaration: Declaration): Member[] {
    return Member.declaredBy(declaration, this.#inference);
  }

  /** The Objective-C members that one type itself declares under a Swift name. */
  importedMembers(owner: Nominal, name: SwiftName): readonly ImportedMember[] {
    return this.#inference.imported.declaredBy(owner, name);
  }

  /** The type of an Objective-C getter or method of a type or its supertypes, by its selector. */
  objcMemberType(owner: Nominal, selector: string, isStatic: boolean): Type | undefined {
    return this.#inference.imported.resultOf(owner, selector, isStatic);
  }

  // Expressions

  /**
   * A literal has the type that its place gives it, or its default type if that is not known. A link inside an optional
   * chain has the type it would have without the `?`.
   */
  typeOf(expression: Expression): Type {
    return this.#inference.typeOf(expression);
  }

  /** @internal The type of an expression by its own parts, which spares resolving the call around it. */
  ownTypeOf(expression: Expression): Type {
    return this.#inference.ownTypeOf(expression);
  }

  /** The type that an expression's surroundings ask for. */
  expectedTypeOf(expression: Expression): Type {
    return expectedTypeOf(expression, this.#inference);
  }

  /** The type of `self` at a place: a metatype in a static member. */
  selfTypeAt(place: Node): Type {
    return selfTypeAt(place, this.#inference);
  }

  /** What a name means, if that is known. */
  referenceOf(name: Identifier | MemberAccess): Reference | undefined {
    return this.#inference.referenceOf(name);
  }

  /** What a bare name would mean at a place. */
  lookup(name: string, { start, end, parent }: Node): Reference | undefined {
    return resolveReference(
      { kind: "identifier", name: { text: name, start, end }, typeArguments: [], start, end, parent },
      this.#inference,
    );
  }

  /** Where a local variable or a parameter is read or assigned. */
  usesOf(local: NamePattern | Parameter): Identifier[] {
    return this.#searches.usesOf(local);
  }

  /** The type of the value that a pattern is matched against. */
  typeMatchedBy(pattern: Pattern): Type {
    return typeMatchedBy(pattern, this.#inference);
  }

  /** The type that `T(…)`, `T.init(…)` or `[T](…)` makes, given what stands before the parentheses. */
  typeMadeBy(callee: Expression): Type | undefined {
    return constructedType(callee, this.#inference);
  }

  /** The parameter of a member that takes each argument of a call, or nothing if the labels do not fit. */
  parametersFor(member: Member, call: Call | Subscript): Parameter[] | undefined {
    return parametersFor(member, call);
  }

  /** The project's calls that can mean a function, a method or an initializer. */
  callsOf(declaration: FunctionDeclaration): Call[] {
    return this.#searches.callsOf(declaration);
  }

  /** The declarations that a call or subscript can mean. Empty if that is not known. */
  calleesOf(node: Call | Subscript): (Member | ImportedMember)[] {
    return this.#inference
      .solutionsOf(node)
      .flatMap(({ overload: { member } }) => (member && member.kind !== "case" ? member : []));
  }

  /** All the declarations that a call's arguments may fit, before the best of them are chosen. */
  viableCalleesOf(call: Call): (Member | ImportedMember)[] {
    const solutions = this.#inference.resolutionOf(call)?.viable() ?? [];
    return solutions.flatMap(({ overload: { member } }) => (member && member.kind !== "case" ? member : []));
  }
}
