import { renamedFoundationTypes, sdkType } from "@swift-codemods/sdk";
import { kept, NONE } from "../support/collections.ts";
import type { Extension, NamedTypeNode, Node, TypeAlias, TypeNode } from "../syntax/ast/index.ts";
import { fileOf } from "../syntax/swift-file.ts";
import { enclosing } from "../syntax/tree.ts";
import { Archetype, memberPath } from "./generics/archetype.ts";
import {
  parametersOf,
  primaryTypesOf,
  substitute,
  substitutionIn,
  type Substitution,
} from "./generics/substitution.ts";
import { typeSpelled } from "./imported/table-types.ts";
import { isLibraryFile } from "./library.ts";
import { MemberTypes } from "./member-types.ts";
import type { Nominal } from "./nominal.ts";
import { mayBeHidden } from "./recent-types.ts";
import { declaredAround, type TypeName } from "./scoped-types.ts";
import type { TypeIndex } from "./type-index.ts";
import { asNominal, isBuiltIn, IMPORTED, metatype, optional, UNKNOWN, type Type } from "./types.ts";
import { isVisible, nearest } from "./visibility.ts";

const ALWAYS_IMPORTED = new Set([
  "Swift",
  "Foundation",
  "ObjectiveC",
  "CoreGraphics",
  "Dispatch",
  "UIKit",
  "AppKit",
]);

/** Swift 2 imported these where other types stand today, so it matters which declaration a value has one from. */
const TRACED = new Set(["AnyObject", "NSObject", "NSError"]);

/** Turns written types into the model's, by Swift's rules of lookup. */
export class TypeResolver {
  readonly #builtIns = new Map<string, Type>();
  readonly #resolved = new WeakMap<TypeNode, Type>();

  readonly members: MemberTypes;

  constructor(private readonly index: TypeIndex) {
    this.members = new MemberTypes(index);
  }

  resolve(node: TypeNode): Type {
    let type = this.#resolved.get(node);
    if (type) return type;
    this.#resolved.set(node, UNKNOWN); // an alias may name itself
    type = this.#resolve(node);
    if (this.index.isSettled) this.#resolved.set(node, type);
    else this.#resolved.delete(node);
    return type;
  }

  extendedBy(extension: Extension): Nominal | undefined {
    const type = this.resolve(extension.extended);
    if (type.kind === "optional") return this.optional;
    return type.kind === "nominal" ? type.nominal : undefined;
  }

  /** A type of the standard library or the SDK, whatever the project declares. */
  builtIn(name: string, ...typeArguments: Type[]): Type {
    if (typeArguments.length > 0 || !this.index.isSettled) return this.#builtIn(name, typeArguments);
    let type = this.#builtIns.get(name);
    if (!type) this.#builtIns.set(name, (type = this.#builtIn(name, typeArguments)));
    return type;
  }

  #builtIn(name: string, typeArguments: readonly Type[]): Type {
    const renamed = renamedFoundationTypes()[name];
    const { library } = this.index.sources;
    const declaration = library.typeNamed(name) ?? library.typeNamed(renamed ?? "");
    if (declaration) return this.denotedBy(declaration, typeArguments);
    const sdk = this.#sdkType(name, typeArguments);
    if (sdk) return sdk;
    const [outer, inner] = renamed?.split(".") ?? [];
    return (
      (outer && inner ? this.memberType(this.builtIn(outer), inner) : undefined) ?? { kind: "unknown", name }
    );
  }

  /** The library declares some of the table's types itself, and an alias stands for another. */
  #sdkType(name: string, typeArguments: readonly Type[]): Type | undefined {
    const { imported, sources } = this.index;
    const row = imported.rowNamed(name);
    const declaration = row && sources.library.typeNamed(row.name);
    if (declaration) return this.denotedBy(declaration, typeArguments);
    if (row?.kind === "alias") return typeSpelled(row.underlying ?? "_", IMPORTED, this);
    const nominal = imported.sdkNamed(name);
    return nominal && (typeArguments.length > 0 ? { kind: "nominal", nominal, typeArguments } : nominal.type);
  }

  /** The enum whose members an optional has. */
  get optional(): Nominal | undefined {
    const declaration = this.index.sources.library.typeNamed("Optional");
    return declaration?.kind === "typeDeclaration" ? this.index.declared(declaration) : undefined;
  }

  #resolve(node: TypeNode): Type {
    const each = (nodes: readonly TypeNode[]) => nodes.map((child) => this.resolve(child));
    switch (node.kind) {
      case "namedType":
        return this.#resolveNamed(node);
      case "optionalType":
        return { kind: "optional", wrapped: this.resolve(node.wrapped), isImplicit: node.isImplicit };
      case "arrayType":
        return this.builtIn("Array", this.resolve(node.element));
      case "dictionaryType":
        return this.builtIn("Dictionary", ...each([node.key, node.value]));
      case "tupleType": {
        const [first, ...others] = each(node.elements);
        return first && others.length === 0
          ? first
          : { kind: "tuple", labels: node.labels, elements: each(node.elements) };
      }
      case "functionType": {
        const hasInout = node.parameters.some(
          (type) => type.kind === "specifiedType" && type.specifier.includes("inout"),
        );
        const { throws, isAsync } = node;
        return {
          kind: "function",
          parameters: each(node.parameters),
          returns: this.resolve(node.returns),
          throws,
          isAsync,
          hasInout,
          written: node,
        };
      }
      case "compositionType": {
        const [first, ...others] = each(node.members);
        return others.length > 0
          ? { kind: "composition", members: each(node.members) }
          : (first ?? this.builtIn("Any"));
      }
      case "specifiedType": {
        const type = this.resolve(node.type);
        if (node.specifier === "...") return this.builtIn("Array", type);
        return node.specifier === "some" ? { kind: "generic", name: "some", bounds: [type] } : type;
      }
    }
  }

  #resolveNamed(node: NamedTypeNode): Type {
    const name = node.name.text;
    const typeArguments = kept(node.typeArguments.map((argument) => this.resolve(argument)));
    const unknown = (): Type => ({ kind: "unknown", name: fileOf(node).textOf(node) });
    if (!node.base)
      return name === "class"
        ? this.builtIn("AnyObject")
        : (this.named(name, node, typeArguments) ?? unknown());
    const base = this.resolve(node.base);
    if (name === "Type" || name === "Protocol") return this.memberType(base, name) ?? metatype(base);
    return this.memberType(base, name, typeArguments) ?? unknown();
  }

  /** A generic parameter, local type or nested type that is in scope at a place. */
  declaredAround(name: string, place: Node, typeArguments: readonly Type[] = []): Type | undefined {
    return declaredAround(name, place, typeArguments, this.index);
  }

  /** What a bare name means as a type at a place. */
  named(name: string, place: Node, typeArguments: readonly Type[] = []): Type | undefined {
    return this.declaredAround(name, place, typeArguments) ?? this.#global(name, place, typeArguments);
  }

  /** `Outer.Inner`, `Module.Name`, or an associated type such as `[Int].Element`. */
  memberType(base: Type, name: string, typeArguments: readonly Type[] = []): Type | undefined {
    if (base.kind === "module") return this.#inModule(base.name, name, typeArguments);
    if (base.kind === "generic") {
      if (name === "Type" || name === "Protocol") return undefined;
      if (base instanceof Archetype)
        return base.environment?.memberOf(base, name) ?? new Archetype(memberPath(base.path, name));
      return base.bounds.map((bound) => primaryTypesOf(bound).get(name)).find((type) => type) ?? UNKNOWN;
    }
    const type = base.kind === "optional" && base.isImplicit ? base.wrapped : asNominal(base, this.optional);
    if (type.kind !== "nominal") return undefined;
    const nested = this.index.boundedly(() => this.members.of(type, name, typeArguments));
    if (nested || name === "Type" || !/^[A-Z]/.test(name)) return nested;
    // `URLRequest.CachePolicy` is its class's, and a subclass has its superclass's.
    const { nominal } = type;
    const owners = nominal.isBuiltIn ? [nominal, this.bridgedClassOf(nominal) ?? []].flat() : [];
    for (const owner of [...owners, ...(this.index.isSettled ? nominal.lineage.slice(1) : [])]) {
      const sdk = owner.isBuiltIn
        ? this.#sdkType(`${owner.qualifiedName}.${name}`, typeArguments)
        : undefined;
      if (sdk) return sdk;
    }
    return undefined;
  }

  /** What a declaration inside a type means for one instance of that type. */
  nestedType(declaration: TypeName, base: Type, typeArguments: readonly Type[]): Type {
    const container = enclosing(declaration, "typeDeclaration", "extension");
    const owner = container && this.index.nominalOf(container);
    const outer = substitutionIn(owner, base, this.index);
    if (declaration.kind === "typeAlias") return this.#aliased(declaration, typeArguments, outer);
    if (!owner?.isGeneric) return this.denotedBy(declaration, typeArguments);
    const own = declaration.generics.map((_, position) => typeArguments[position] ?? UNKNOWN);
    return this.denotedBy(declaration, [
      ...own,
      ...parametersOf(owner).map((name) => outer(name) ?? UNKNOWN),
    ]);
  }

  /** The default of an associated type, for one conforming type. */
  defaultOf({ type }: TypeAlias, self: Type): Type {
    return type ? substitute(this.resolve(type), () => self, this.index) : UNKNOWN;
  }

  /** The class that one of Foundation's value types bridges to. */
  bridgedClassOf(nominal: Nominal): Nominal | undefined {
    const isBridged = nominal.kind === "struct";
    const type = isBridged ? this.members.of(nominal.type, "_ObjectiveCType", NONE) : undefined;
    return type?.kind === "nominal" ? type.nominal : undefined;
  }

  #inModule(module: string, name: string, typeArguments: readonly Type[]): Type {
    const { modules } = this.index.sources;
    const own = this.index
      .topLevel(name)
      .find((node) => modules.of(fileOf(node)).some((owner) => owner.name === module));
    return own ? this.denotedBy(own, typeArguments) : this.builtIn(name, ...typeArguments);
  }

  /** The project's own top-level type or alias that a name means at a place. */
  topLevelDeclaration(name: string, place: Node): TypeName | undefined {
    const { modules } = this.index.sources;
    const candidates = this.index.topLevel(name);
    if (candidates.length === 0) return undefined;
    const file = fileOf(place);
    return isLibraryFile(file)
      ? undefined
      : nearest(
          candidates.filter((node) => isVisible(node, file, modules)),
          file,
          place.start,
          modules,
        );
  }

  #global(name: string, place: Node, typeArguments: readonly Type[]): Type | undefined {
    const declaration = this.topLevelDeclaration(name, place);
    if (declaration) return this.denotedBy(declaration, typeArguments);
    if (name === "ImplicitlyUnwrappedOptional")
      return { kind: "optional", wrapped: typeArguments[0] ?? UNKNOWN, isImplicit: true };
    const builtIn = this.builtIn(name, ...typeArguments);
    if (builtIn.kind !== "unknown" && !mayBeHidden(builtIn, fileOf(place), this.index))
      return builtIn.kind === "nominal" && TRACED.has(name)
        ? { ...builtIn, origin: `${fileOf(place).path}:${place.start}` }
        : builtIn;

    const { imported, topLevel, sources } = this.index;
    const objc = imported.projectNamed(name);
    if (objc) return { kind: "nominal", nominal: objc, typeArguments };
    if (imported.typedefNamed(name)) return IMPORTED;
    // A module's name is not always what the project file suggests, and a module can re-export another.
    const file = fileOf(place);
    const elsewhere = nearest(topLevel(name), file, place.start, sources.modules);
    if (elsewhere && !isLibraryFile(file)) return this.denotedBy(elsewhere, typeArguments);
    const absent = this.index.absentClassNamed(name);
    if (absent) return absent.type;
    const isModule =
      ALWAYS_IMPORTED.has(name) ||
      file.imports.includes(name) ||
      sources.modules.of(file).some((module) => module.name === name);
    if (isModule) return { kind: "module", name };
    // A Core Foundation class kept its `Ref` in Swift 2.
    return sdkType(name.replace(/Ref$/, ""))?.kind === "opaque" ? this.builtIn(name.slice(0, -3)) : undefined;
  }

  denotedBy(declaration: TypeName, typeArguments: readonly Type[]): Type {
    if (declaration.kind === "typeAlias") return this.#aliased(declaration, typeArguments);
    const nominal = this.index.declared(declaration);
    const type: Type =
      typeArguments.length === 0 ? nominal.type : { kind: "nominal", nominal, typeArguments };
    return isBuiltIn(type, "Optional") ? optional(typeArguments[0] ?? UNKNOWN) : type;
  }

  #aliased(alias: TypeAlias, typeArguments: readonly Type[], outer?: Substitution): Type {
    if (alias.keyword === "associatedtype" || !alias.type) return new Archetype(`Self.${alias.name.text}`);
    const names = alias.generics.map((generic) => generic.name.text);
    const type = this.resolve(alias.type);
    if (names.length === 0 && !outer) return type;
    const substitution = (root: string) =>
      names.includes(root) ? (typeArguments[names.indexOf(root)] ?? UNKNOWN) : outer?.(root);
    return substitute(type, substitution, this.index);
  }
}
