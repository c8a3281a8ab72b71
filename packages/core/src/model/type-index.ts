import { append, groupBy, memoized } from "../collections.ts";
import type { ObjcFile } from "../objc/objc-file.ts";
import type { Declaration, Extension, TypeAlias, TypeDeclaration } from "../syntax/ast/index.ts";
import { fileOf, type SwiftFile } from "../syntax/swift-file.ts";
import { enclosing } from "../syntax/tree.ts";
import { ImportedTypes } from "./imported-types.ts";
import type { Member } from "./member.ts";
import type { ModuleMap } from "./modules/module-map.ts";
import { Nominal, type NominalContext } from "./nominal.ts";
import { TypeResolver } from "./type-resolver.ts";
import type { Type } from "./types.ts";

export type TypeName = TypeDeclaration | TypeAlias;

export function isTypeName(node: { kind: string }): node is TypeName {
  return node.kind === "typeDeclaration" || node.kind === "typeAlias";
}

export interface Sources {
  readonly swift: readonly SwiftFile[];
  readonly objc: readonly ObjcFile[];
  /** The declarations of the standard library and the SDK's overlays. */
  readonly library: SwiftFile;
  readonly modules: ModuleMap;
  /** Objective-C classes that are used but declared nowhere. */
  readonly absentClasses: ReadonlySet<string>;
}

/** Every type that a project declares, extends or imports. */
export class TypeIndex implements NominalContext {
  readonly imported: ImportedTypes;
  readonly resolver: TypeResolver;
  /** The project's top-level types and aliases, by name. */
  readonly topLevel: ReadonlyMap<string, readonly TypeName[]>;
  readonly library: ReadonlyMap<string, readonly TypeName[]>;
  readonly #extensions = new Map<Nominal, Extension[]>();
  readonly #extended = new Map<Extension, Nominal>();
  #isBinding = true;

  constructor(
    readonly sources: Sources,
    readonly membersIn: (container: TypeDeclaration | Extension) => readonly Member[],
  ) {
    const byName = (files: readonly SwiftFile[]) =>
      groupBy(
        files.flatMap((file) => file.root.statements.filter(isTypeName)),
        (node) => node.name.text,
      );
    this.topLevel = byName(sources.swift);
    this.library = byName([sources.library]);
    this.imported = new ImportedTypes(sources.objc, this);
    this.resolver = new TypeResolver(this);
    this.#bindExtensions();
  }

  /** An extension may extend a type that another extension declares, so this repeats while it finds more. */
  #bindExtensions(): void {
    let unbound = [this.sources.library, ...this.sources.swift].flatMap((file) => file.all("extension"));
    for (let count = Infinity; unbound.length < count;) {
      count = unbound.length;
      unbound = unbound.filter((extension) => {
        const nominal = this.resolver.extendedBy(extension);
        if (!nominal) return true;
        this.#extended.set(extension, nominal);
        append(this.#extensions, nominal, extension);
        return false;
      });
    }
    this.#isBinding = false;
  }

  /** While extensions are being bound, an answer may still change, and inheritance cannot be followed. */
  get isSettled(): boolean {
    return !this.#isBinding;
  }

  nominalOf(container: TypeDeclaration | Extension): Nominal | undefined {
    return container.kind === "extension" ? this.#extended.get(container) : this.declared(container);
  }

  readonly #declared = new Map<TypeDeclaration, Nominal>();

  declared(declaration: TypeDeclaration): Nominal {
    let nominal = this.#declared.get(declaration);
    if (!nominal) {
      const file = fileOf(declaration);
      const outer = enclosing(declaration, "typeDeclaration", "extension");
      const origin = file === this.sources.library ? "library" : "swift";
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

  /** The types and aliases of a name directly inside a type or its extensions. */
  nestedIn(nominal: Nominal, name: string): TypeName[] {
    const containers = [...(nominal.declaration ? [nominal.declaration] : []), ...nominal.extensions];
    return containers.flatMap((container) => this.#typeNamesIn(container.members).get(name) ?? []);
  }

  readonly #typeNamesIn = memoized(
    (members: readonly Declaration[]) => groupBy(members.filter(isTypeName), (node) => node.name.text),
    new Map<string, TypeName[]>(),
  );

  extensionsOf(nominal: Nominal): readonly Extension[] {
    return this.#extensions.get(nominal) ?? [];
  }

  objcPartsOf(nominal: Nominal): ReturnType<NominalContext["objcPartsOf"]> {
    const name = this.imported.objcNameOf(nominal);
    return name === undefined ? [] : this.imported.partsNamed(name, nominal.kind);
  }

  readonly inheritedBy = memoized((nominal: Nominal): readonly Type[] => {
    if (nominal.origin === "objc" && !nominal.file)
      return [{ kind: "unknown", name: `${nominal.name}'s superclass` }];
    const headers = nominal.objcParts.map(({ container }) => container);
    const superclass = nominal.sdk?.superclass ?? headers.find((header) => header.superclass)?.superclass;
    const protocols = [...(nominal.sdk?.protocols ?? []), ...headers.flatMap((header) => header.protocols)];
    const written = [nominal.declaration, ...nominal.extensions].flatMap(
      (container) => container?.inherits ?? [],
    );
    return [
      ...(superclass
        ? [
            this.#objcSupertype(
              superclass,
              this.imported.sdkNamed(superclass) ?? this.imported.projectNamed(superclass),
            ),
          ]
        : []),
      ...written
        .map((node) => this.resolver.resolve(node))
        .flatMap((type) => (type.kind === "composition" ? type.members : type)),
      ...protocols.map((name) => this.#objcSupertype(name, this.imported.protocolNamed(name))),
    ];
  }, []);

  /** Objective-C can adopt a protocol that Swift declares. */
  #objcSupertype(name: string, imported: Nominal | undefined): Type {
    const swift = this.topLevel.get(name)?.[0];
    return (
      imported?.type ??
      (swift?.kind === "typeDeclaration" ? this.declared(swift).type : { kind: "unknown", name })
    );
  }
}
