/** Writes the catalog as an Objective-C header, with just enough in it for Swift's importer to name everything. */
import type { BoundType } from "./bindings.ts";
import type { CType } from "./c-types.ts";
import { importedKeyOf, type Api, type Catalog } from "./catalog.ts";
import { SCALARS } from "./scalars.ts";

const PRELUDE = `typedef _Bool BOOL; typedef long NSInteger; typedef unsigned long NSUInteger;
@class NSString, NSError, NSArray<T>, NSSet<T>, NSDictionary<K, V>;`;
const GENERICS: Record<string, string> = { NSArray: "<T>", NSSet: "<T>", NSDictionary: "<K, V>" };

export function writeHeader(catalog: Catalog): string {
  return new Header(catalog).text;
}

class Header {
  readonly #lines = [PRELUDE];
  readonly #declared = new Set(["NSString", "NSError", ...Object.keys(GENERICS)]);
  readonly #defined = new Set<string>();
  readonly #byOwner = new Map<string, Api[]>();

  constructor(private readonly catalog: Catalog) {
    // UIKit and AppKit repeat each other, and the importer names both alike.
    const apis = [...new Map(catalog.apis.map((api) => [importedKeyOf(api), api])).values()];
    for (const api of apis) {
      const list = this.#byOwner.get(api.owner ?? "");
      if (list) list.push(api);
      else this.#byOwner.set(api.owner ?? "", [api]);
    }
    for (const { name } of catalog.types) this.#define(name);
    for (const { kind, type, name } of this.#byOwner.get("") ?? [])
      if (kind === "constant" && type.kind === "named" && catalog.kindOf(type.name) === "constants")
        this.#lines.push(`extern ${this.#spell(type)} const ${name};`);
    // The importer leaves out a member that names a class without a definition, and the bindings lack some, such as CLLocation.
    for (const name of this.#declared) if (catalog.kindOf(name) === "class") this.#define(name);
  }

  get text(): string {
    return this.#lines.join("\n");
  }

  #define(name: string): void {
    if (this.#defined.has(name)) return;
    this.#defined.add(name);
    const kind = this.catalog.kindOf(name);
    if (kind !== "class" && kind !== "protocol") {
      this.#declare(name);
      return;
    }
    const { superclass = "NSObject", protocols: all = [] } = this.catalog.typeNamed(name) ?? {};
    const protocols = all.filter((each) => this.catalog.kindOf(each) === "protocol");
    const parents = kind === "class" && name !== "NSObject" ? [superclass] : [];
    for (const each of [...parents, ...protocols]) this.#define(each);
    const members = (this.#byOwner.get(name) ?? []).map((api) => this.#member(api));
    const head = kind === "class" ? `@interface ${name}${GENERICS[name] ?? ""}` : `@protocol ${name}`;
    const adopted = protocols.length > 0 ? ` <${protocols.join()}>` : "";
    this.#lines.push(`${[head, ...parents].join(" : ")}${adopted}`, ...members, "@end");
  }

  #member({ name, property, type, parameters, isStatic }: Api): string {
    if (property)
      return `@property (${isStatic ? "class, " : ""}readonly, getter=${name}) __typeof__(${this.#spell(type)}) ${property};`;
    // The Linux compiler imports no pointer to an object, so an error goes in as a number, and loses its label afterwards.
    const types = [...parameters.map((each) => this.#spell(each)), "int"];
    let position = 0;
    const selector = name.replaceAll(":", () => `:(${types[position]})p${position++} `);
    const result = this.#spell(type);
    return `${isStatic ? "+" : "-"} (${result.replace(/^id<Self>/, "instancetype")})${selector};`;
  }

  #spell(type: CType): string {
    const nullability = type.isNullable ? " _Nullable" : " _Nonnull";
    switch (type.kind) {
      case "block":
        return `void (^${nullability})(${type.parameters.map((each) => this.#bare(each)).join() || "void"})`;
      case "pointer":
      case "protocol":
        return this.#bare(type) + nullability;
      case "named":
        if (type.name === "Self") return `id<Self>${nullability}`;
        return this.#bare(type) + (this.#isPointer(type.name) ? nullability : "");
    }
  }

  /** Whether it is an Objective-C object or a block. */
  #isRetained(type: CType): boolean {
    if (type.kind !== "named") return type.kind !== "pointer";
    const { underlying } = this.catalog.typeNamed(type.name) ?? {};
    if (underlying) return this.#isRetained(this.catalog.read(underlying));
    return this.catalog.isObject(type.name) && this.catalog.kindOf(type.name) !== "opaque";
  }

  #isPointer(name: string): boolean {
    const { underlying = "" } = this.catalog.typeNamed(name) ?? {};
    return name === "Sel" || underlying.includes("DynBlock") || this.catalog.isObject(name);
  }

  /** Without nullability. */
  #bare(type: CType): string {
    if (type.kind === "pointer")
      return `${this.#isRetained(type.pointee) ? "void" : this.#bare(type.pointee)} *`;
    if (type.kind === "block") return `__typeof__(${this.#spell(type).replace(/ _N\w+/, "")})`;
    const { name } = type;
    const scalar = SCALARS.get(name)?.c;
    if (scalar) return scalar;
    const kind = this.catalog.kindOf(name);
    if (type.kind === "protocol" ? kind !== "protocol" : !kind && this.catalog.isObject(name)) return "id";
    this.#declare(name);
    if (type.kind === "protocol") return `id<${name}>`;
    if (kind !== "class") return kind === "opaque" ? `${name}Ref` : name;
    const list = GENERICS[name] ? type.typeArguments.map((each) => this.#bare(each)) : [];
    const isUsable = list.length > 0 && type.typeArguments.every((each) => this.#isRetained(each));
    return `${name}${isUsable ? `<${list.join()}>` : ""} *`;
  }

  #declare(name: string): void {
    if (this.#declared.has(name) || SCALARS.has(name)) return;
    this.#declared.add(name);
    const declaration = this.#declarationOf(name, this.catalog.typeNamed(name));
    this.#lines.push(declaration);
  }

  #declarationOf(name: string, type: BoundType | undefined): string {
    const kind = this.catalog.kindOf(name);
    const underlying = () => this.#bare(this.catalog.read(type?.underlying ?? ""));
    switch (kind) {
      case "class":
        return `@class ${name};`;
      case "protocol":
        return `@protocol ${name};`;
      case "opaque":
        return `typedef struct __attribute__((objc_bridge(id))) __${name} *${name}Ref;`;
      case "alias": {
        const target = this.catalog.read(type?.underlying ?? "");
        if (target.kind !== "block") return `typedef ${underlying().replace(/^void$/, "int")} ${name};`;
        return `typedef ${this.#spell(target).replace(/ _N\w+/, name)};`;
      }
      case "constants":
        // Without Foundation's bridging, the compiler fails on a wrapper around another.
        return `typedef ${this.catalog.isObject(name) ? "NSString *" : "long"} ${name} __attribute__((swift_wrapper(struct)));`;
      case "enum":
      case "options": {
        const cases = (this.#byOwner.get(name) ?? []).map(
          (api, at) => `${api.name} ${api.isDeprecated ? "__attribute__((deprecated))" : ""} = ${at + 1}`,
        );
        const flag = kind === "options" ? "flag_enum, " : "";
        const body = cases.join(",\n") || `${name}Unlisted`;
        return `typedef enum __attribute__((${flag}enum_extensibility(open))) ${name} : long {${body}} ${name};`;
      }
      default:
        return `typedef struct { int field; } ${name};`;
    }
  }
}
