/** How today's Swift spells a C or Objective-C type. */
import type { CType } from "./c-types.ts";
import type { Catalog } from "./catalog.ts";
import { SCALARS } from "./scalars.ts";
import type { TypeNames } from "./type-names.ts";

const VALUE_TYPES =
  /^NS(AffineTransform|Calendar|CharacterSet|Data|Date|DateComponents|DateInterval|Decimal|Error|IndexPath|IndexSet|Locale|Notification|PersonNameComponents|String|TimeZone|URL|URLComponents|URLQueryItem|URLRequest|UUID)$/;

const OTHER_NAMES = new Map([
  ["CFType", "CFTypeRef"],
  ["dispatch_block_t", "() -> Void"],
]);

/** The classes whose generic parameters Swift replaces with `Any`. */
const ERASED = /^NS(Mutable)?(Array|Dictionary|Set|OrderedSet)$|^NS(Enumerator|CountedSet)$/;

export class SwiftTypes {
  constructor(
    private readonly catalog: Catalog,
    private readonly names: TypeNames,
    private readonly place: { readonly framework: string; readonly owner?: string },
  ) {}

  spell(type: CType): string {
    const text = this.#bare(type);
    if (!type.isNullable || text === "_") return text;
    return text.includes("->") && !text.startsWith("[") ? `(${text})?` : `${text}?`;
  }

  spellParameter(type: CType): string {
    const { underlying = "" } = (type.kind === "named" && this.catalog.typeNamed(type.name)) || {};
    const escapes = type.kind === "block" ? type.escapes : underlying.includes("DynBlock");
    return (escapes && !type.isNullable ? "@escaping " : "") + this.spell(type);
  }

  #bare(type: CType): string {
    switch (type.kind) {
      case "block":
        return `(${type.parameters.map((each) => this.spellParameter(each)).join(", ")}) -> ${this.spell(type.result)}`;
      case "protocol":
        return this.names.of(type.name, this.place.framework);
      case "pointer":
        return this.#pointer(type.pointee, type.isMutable ? "Mutable" : "");
      case "named":
        return this.#named(type.name, type.typeArguments);
    }
  }

  /** The bindings do not keep `const` for a pointer that cannot be null, so mutability is a guess there. */
  #pointer(pointee: CType, mutability: string): string {
    const target = this.spell(pointee);
    if (target === "Void") return `Unsafe${mutability}RawPointer`;
    if (pointee.kind === "named" && pointee.name === "Bool") return `Unsafe${mutability}Pointer<ObjCBool>`;
    const isObject =
      pointee.kind === "named" ? this.catalog.isObject(pointee.name) : pointee.kind !== "pointer";
    return isObject ? "_" : `Unsafe${mutability}Pointer<${target}>`;
  }

  #named(name: string, typeArguments: readonly CType[]): string {
    const [first, second = "Any"] = typeArguments.map((each) => this.#bare(each));
    const key = first === undefined || /^(Any|NSCopying)$/.test(first) ? "AnyHashable" : first;
    if (name === "NSArray") return `[${first ?? "Any"}]`;
    if (name === "NSDictionary") return `[${key}: ${second}]`;
    if (name === "NSSet") return `Set<${key}>`;
    // The alias itself is one of NSString, but what is declared with it is imported as a String.
    if (name === "NSErrorDomain") return "String";
    const known = SCALARS.get(name)?.swift ?? VALUE_TYPES.exec(name)?.[1] ?? OTHER_NAMES.get(name);
    if (known) return known;
    if (!this.catalog.kindOf(name) && /^[A-Z][a-z]\w*Type$/.test(name))
      return ERASED.test(this.place.owner ?? "") ? "Any" : "_";
    return this.names.of(name, this.place.framework);
  }
}
