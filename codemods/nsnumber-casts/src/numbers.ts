import { isBuiltIn, nominalOf, type FileContext, type Type } from "@swift-codemods/core";

export type Context = FileContext<{ readonly strategy: "preserve" | "exact" }>;

/** They cannot hold every value that an `Int` can. */
export const NARROW_TYPES = ["Bool", "Int8", "Int16", "Int32", "UInt", "UInt8", "UInt16", "UInt32", "UInt64"];

/** Whether it is one of the Swift types that NSNumber bridges to. */
export function isNumberType(type: Type): boolean {
  return isBuiltIn(type, ...NARROW_TYPES, "Int", "Int64", "Float", "Double", "CGFloat");
}

/** Whether it is Foundation's NSNumber or a subclass, optional or not. */
export function isNSNumber(type: Type): boolean {
  return nominalOf(type)?.isA("NSNumber") ?? false;
}

/** The type inside an array or a dictionary, at any depth, and the method that maps each level. */
export function layersOf(type: Type): { element: Type; mappers: string[] } {
  const inner =
    type.kind === "nominal" && isBuiltIn(type, "Array", "Dictionary") ? type.typeArguments.at(-1) : undefined;
  if (!inner) return { element: type, mappers: [] };
  const { element, mappers } = layersOf(inner);
  return { element, mappers: [isBuiltIn(type, "Array") ? "map" : "mapValues", ...mappers] };
}
