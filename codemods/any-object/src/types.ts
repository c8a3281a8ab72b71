/** Questions about types that Swift 2's bridging bears on. */
import { isBuiltIn, type Type } from "@swift-codemods/core";

export const NUMBERS =
  "Int UInt Double Float CGFloat Bool Int8 Int16 Int32 Int64 UInt8 UInt16 UInt32 UInt64".split(" ");

/** Without any level of optionality. */
export function valueOf(type: Type): Type {
  return type.kind === "optional" ? valueOf(type.wrapped) : type;
}

/** The library's collections, which convert along with their elements. */
export function isCollection(type: Type): boolean {
  return isBuiltIn(type, "Array", "Dictionary", "Set");
}

export function argumentsOf(type: Type): readonly Type[] {
  return type.kind === "nominal" ? type.typeArguments : [];
}

/** Whether a value of this type is certainly no object, or need not be one. */
export function isValue(type: Type): boolean {
  if (type.kind !== "nominal") return false;
  return type.nominal.kind === "struct" || type.nominal.kind === "enum" || isBuiltIn(type, "Any", "Error");
}

/** A type, and all that it is made of. */
export function partsOf(type: Type): Type[] {
  const inner = (): readonly Type[] => {
    if (type.kind === "optional") return [type.wrapped];
    if (type.kind === "tuple") return type.elements;
    return type.kind === "function" ? [...type.parameters, type.returns] : argumentsOf(type);
  };
  return [type, ...inner().flatMap(partsOf)];
}
