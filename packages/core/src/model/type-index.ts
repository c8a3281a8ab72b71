import { append, groupBy, kept, lazy, memoized, NONE, weaklyMemoized } from "../support/collections.ts";
import type { ObjcFile } from "../objc/objc-file.ts";
import type { Extension, Root, Statement, TypeDeclaration } from "../syntax/ast/index.ts";
import { fileOf, type SwiftFile } from "../syntax/swift-file.ts";
import { enclosing } from "../syntax/tree.ts";
import { Edition } from "./edition.ts";
import { fileIndex } from "./file-index.ts";
import { implicitProtocolNamesOf } from "./generics/implicit-protocols.ts";
import { Signatures } from "./generics/signatures.ts";
import { inheritedBy } from "./inheritance.ts";
import { isLibraryFile, type Library } from "./library.ts";
import { Platforms } from "./imported/platforms.ts";
import { ImportedTypes, lastNameOf } from "./imported/types.ts";
import type { Member } from "./member.ts";
import type { ModuleMap } from "../build/module-map.ts";
import { Nominal, type NominalContext } from "./nominal.ts";
import { isTypeName, type TypeName } from "./scoped-types.ts";
import { TypeResolver } from "./type-resolver.ts";
import { nominalsOf, UNKNOWN, type Type } from "./types.ts";

export interface Sources {
  readonly swift: readonly SwiftFile[];
  readonly objc: readonly ObjcFile[];
  readonly library: Library;
  readonly versionOf: (file: SwiftFile) => number;
  /** Whether a file may use the names that the SDK had in Swift 2. */
  readonly hasSwift2Names: (file: SwiftFile) => boolean;
  readonly modules: ModuleMap;
  /** Objective-C classes that are used but declared nowhere. */
  readonly absentClasses: ReadonlySet<string>;
  /** False to search every file for every name. */
  readonly hasShortcuts: boolean;
}

const DEEPEST_SEARCH = 12;

/** Every type that a project declares, extends or imports. A file is parsed when a name in its outline is asked for. */
export class TypeIndex implements NominalContext {
  readonly imported: ImportedTypes;
  readonly resolver: TypeResolver;
  readonly edition = new Edition();
  readonly signatures = new Signatures(this);
  readonly platforms = new Platforms(() => this.sources);
  #bindingDepth = 0;
  #searchDepth = 0;

  constructor(
    public sources: Sources,
    readonly membersIn: (container: TypeDeclaration | Extension) => readonly Member[],
  ) {
    const { objc, hasShortcuts } = sources;
    this.imported = new ImportedTypes(objc, this, hasShortcuts, this.platforms.ofProject);
    this.resolver = new TypeResolver(this);
  }

  /** Goes on with the files after an edit that left their shapes alone. Each type keeps its `Nominal`. */
  follow(
    edited: Pick<Sources, "swift" | "versionOf" | "hasSwift2Names">,
    counterparts: ReadonlyMap<TypeDeclaration, TypeDeclaration>,
  ): void {
    this.sources = { ...this.sources, ...edited };
    this.edition.advance();
    for (const [before, after] of counterparts) {
      const nominal = this.#declared.get(before);
      nominal?.moveTo(fileOf(after), after);
      if (nominal) this.#declared.set(after, nominal);
    }
  }

  readonly #declaring = this.edition.lazy(() =>
    fileIndex(this.sources.swift, ({ outline }) => outline.types, this.sources.hasShortcuts),
  );

  readonly #extenders = this.edition.lazy(() =>
    fileIndex(
      this.sources.swift,
      ({ outline }) => outline.extended.flatMap(this.#namesBehind),
      this.sources.hasShortcuts,
    ),
  );

  readonly #extending = this.edition.memoized(
    (name: string): readonly SwiftFile[] => this.#extenders()(name),
    [],
  );

  /** The project's top-level types and aliases of a name. */
  readonly topLevel = this.edition.memoized(
    (name: string): readonly TypeName[] =>
      this.#declaring()(name).flatMap((file) => this.#typeNamesIn(file.root.statements).get(name) ?? []),
    [],
  );

  /** While an extension's type is being looked up, inheritance cannot be followed, since extensions add to it. */
  get isSettled(): boolean {
    return this.#bindingDepth === 0;
  }

  readonly #extended = weaklyMemoized((extension: Extension): Nominal | undefined => {
    this.#bindingDepth++;
    const nominal = this.resolver.extendedBy(extension);
    this.#bindingDepth--;
    return nominal;
  }, undefined);

  extensionsOf(nominal: Nominal): Extension[] {
    const conformances = nominal.isBuiltIn
      ? this.sources.library.conformancesOf(nominal.qualifiedName)
      : NONE;
    return [...conformances, ...this.containersOf(nominal).filter((node) => node.kind === "extension")];
  }

  containersOf(nominal: Nominal, name?: string): (TypeDeclaration | Extension)[] {
    const extensions = this.#extensionsWhere(nominal, (file) => name === undefined || file.mayDeclare(name));
    return [...this.#ownContainers(nominal, name), ...extensions];
  }

  /** A project's type has its declaration, and any other what the library says of it. */
  #ownContainers(nominal: Nominal, name?: string): readonly (TypeDeclaration | Extension)[] {
    const { library } = this.sources;
    if (!nominal.isBuiltIn) return nominal.declaration ? [nominal.declaration] : NONE;
    const owner = nominal.qualifiedName;
    const containers =
      name === undefined ? library.allContainersOf(owner) : library.containersOf(owner, name);
    // A nested enum's cases stand in its declaration.
    return nominal.declaration?.members.length ? [nominal.declaration, ...containers] : containers;
  }

  /** The project's extensions of a type. `mayMatter` spares the parsing of files that are of no use to the caller. */
  #extensionsWhere(nominal: Nominal, mayMatter: (file: SwiftFile) => boolean): Extension[] {
    const name = lastNameOf(nominal.name);
    const extensions: Extension[] = [];
    for (const file of this.#extending(name)) {
      if (this.sources.hasShortcuts && !file.isParsed && !mayMatter(file)) continue;
      for (const extension of this.#extensionsIn(file.root).get(name) ?? NONE)
        if (this.#extended(extension) === nominal) extensions.push(extension);
    }
    return extensions;
  }

  isParsed(nominal: Nominal): boolean {
    return !nominal.isBuiltIn && this.#extending(lastNameOf(nominal.name)).every((file) => file.isParsed);
  }

  /** By the names of the types that each may extend. */
  readonly #extensionsIn = weaklyMemoized((root: Root) => {
    const file = fileOf(root);
    const byName = new Map<string, Extension[]>();
    for (const node of root.statements) {
      if (node.kind !== "extension") continue;
      for (const name of new Set(this.#namesBehind(file.textOf(node.extended)))) append(byName, name, node);
    }
    return byName;
  }, new Map<string, Extension[]>());

  readonly #aliasTargets = lazy(() =>
    groupBy(
      [...this.sources.library.aliases(), ...this.sources.swift.flatMap(({ outline }) => outline.aliases)],
      ([name]) => name,
    ),
  );

  /** The last names of the types that a written type may mean, through aliases and Objective-C's other names. */
  readonly #namesBehind = memoized((written: string): readonly string[] => {
    // Many types have an alias of one name, such as `Element`, and those name each other. A set grows as it is read.
    const names = new Set(this.#namesOf(written));
    for (const name of names)
      for (const [, target] of this.#aliasTargets().get(name) ?? [])
        for (const further of this.#namesOf(target)) names.add(further);
    return [...names];
  }, []);

  #namesOf(written: string): string[] {
    const path = written.replace(/<[^]*|[\s`]/g, "");
    if (/[?!]$/.test(path)) return ["Optional"];
    if (path.startsWith("[")) return ["Array", "Dictionary"];
    return [path, ...this.imported.otherNamesOf(path)].map(lastNameOf);
  }

  /** Every type that a name can mean anywhere, or nothing if that depends on the place. */
  readonly meaningsOf = memoized((name: string): readonly Type[] | undefined => {
    const names = this.#namesBehind(name);
    const isPlaced = (each: string) => each === "Self" || this.#nestedNames().has(each);
    if (names.some(isPlaced)) return undefined;
    return names.flatMap((each) => [
      this.resolver.builtIn(each),
      this.imported.projectNamed(each)?.type ?? UNKNOWN,
      ...this.topLevel(each).map((node) =>
        node.kind === "typeDeclaration" ? this.declared(node).type : UNKNOWN,
      ),
    ]);
  }, undefined);

  nominalOf(container: TypeDeclaration | Extension): Nominal | undefined {
    return container.kind === "extension" ? this.#extended(container) : this.declared(container);
  }

  readonly #declared = new WeakMap<TypeDeclaration, Nominal>();

  declared(declaration: TypeDeclaration): Nominal {
    let nominal = this.#declared.get(declaration);
    if (!nominal) {
      const file = fileOf(declaration);
      const outer = enclosing(declaration, "typeDeclaration", "extension");
      const origin = isLibraryFile(file) ? "library" : "swift";
      // The library repeats a type's header around each of its members.
      const first =
        origin === "library" && !outer ? this.sources.library.typeNamed(declaration.name.text) : undefined;
      if (first?.kind === "typeDeclaration" && first !== declaration) return this.declared(first);
      const facts = {
        name: declaration.name.text,
        kind: declaration.keyword,
        origin,
        file,
        declaration,
      } as const;
      nominal = new Nominal({ ...facts, parent: outer && this.nominalOf(outer) }, this);
      this.#declared.set(declaration, nominal);
    }
    return nominal;
  }

  readonly absentClassNamed = memoized(
    (name: string) =>
      this.sources.absentClasses.has(name)
        ? new Nominal({ name, kind: "class", origin: "objc" }, this)
        : undefined,
    undefined,
  );

  /** False if no nested type anywhere has this name, which spares a search through supertypes and their extensions. */
  mayBeNested(name: string): boolean {
    return !this.sources.hasShortcuts || this.#nestedNames().has(name);
  }

  readonly #nestedNames = lazy(
    () =>
      new Set([
        ...this.sources.library.nestedTypeNames(),
        ...this.sources.swift.flatMap(({ outline }) => outline.nestedTypes),
      ]),
  );

  /** The types and aliases of a name directly inside a type or its extensions. */
  nestedIn(nominal: Nominal, name: string): readonly TypeName[] {
    return this.#nestedNamed(name)?.(nominal) ?? NONE;
  }

  readonly #nestedNamed = this.edition.memoized(
    (name: string) =>
      memoized((nominal: Nominal): readonly TypeName[] => {
        const extensions = this.#extensionsWhere(nominal, ({ outline }) =>
          outline.nestedTypes.includes(name),
        );
        const containers = [...this.#ownContainers(nominal, name), ...extensions];
        return kept(containers.flatMap(({ members }) => this.#typeNamesIn(members).get(name) ?? []));
      }, NONE),
    undefined,
  );

  readonly #typeNamesIn = weaklyMemoized(
    (statements: readonly Statement[]) => groupBy(statements.filter(isTypeName), (node) => node.name.text),
    new Map<string, TypeName[]>(),
  );

  objcPartsOf(nominal: Nominal): ReturnType<NominalContext["objcPartsOf"]> {
    const name = this.imported.objcNameOf(nominal);
    return name === undefined ? [] : this.imported.partsNamed(name, nominal.kind);
  }

  /** The extensions that may add conformances to a type. */
  readonly conformancesOf = this.edition.memoized(
    (nominal: Nominal): readonly Extension[] => [
      ...(nominal.isBuiltIn ? this.sources.library.conformancesOf(nominal.qualifiedName) : NONE),
      ...this.#extensionsWhere(nominal, ({ outline }) =>
        outline.conformed.some((name) => this.#namesBehind(name).includes(lastNameOf(nominal.name))),
      ),
    ],
    NONE,
  );

  readonly implicitProtocolsOf = this.edition.memoized(
    (nominal: Nominal): readonly Nominal[] =>
      kept(implicitProtocolNamesOf(nominal).flatMap((name) => nominalsOf(this.resolver.builtIn(name)))),
    NONE,
  );

  /** Ends a search that leads back to itself, as aliases and conditional conformances can in code that does not compile. */
  boundedly<Answer>(search: () => Answer): Answer | undefined {
    if (this.#searchDepth > DEEPEST_SEARCH) return undefined;
    this.#searchDepth++;
    const answer = search();
    this.#searchDepth--;
    return answer;
  }

  readonly inheritedBy = memoized((nominal: Nominal): readonly Type[] => inheritedBy(nominal, this), []);
}
