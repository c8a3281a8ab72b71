/** The names by which the importer compares a type with the words of a selector. */
import { sdkType, sdkTypesNamed } from "@swift-codemods/sdk";
import type { ObjcTypedef } from "../declarations.ts";
import type { ObjcTypeName } from "../declarators.ts";
import scalars from "./scalars.json" with { type: "json" };

export interface TypeName {
  readonly name: string;
  /** Of an array or a set. */
  readonly element?: string;
  readonly kind?: "boolean" | "function" | "options";
  /** It is declared nowhere, and may stand for any type. */
  readonly isUnknown?: boolean;
}

const SCALARS = new Map(Object.entries(scalars));
const BLOCK: TypeName = { name: "Block", kind: "function" };

export function typeNameOf(
  type: ObjcTypeName,
  typedefs: ReadonlyMap<string, ObjcTypedef>,
  depth = 0,
): TypeName {
  const { name, pointers, typeArguments } = type;
  const [argument] = typeArguments;
  if (type.isFunctionPointer) return { name: "Function", kind: "function" };
  if (name === "^" || name === "dispatch_block_t") return BLOCK;
  if (/^(BOOL|bool|_Bool)$/.test(name)) return { name: "Bool", kind: pointers === 0 ? "boolean" : undefined };
  if (name === "id" || name === "NSObject")
    return { name: argument && typeArguments.length === 1 ? argument.name : name.replace("id", "Object") };
  if (/^dispatch_\w+_t$/.test(name)) return { name: `OS_${name.slice(0, -2)}` };
  const scalar = SCALARS.get(name);
  if (scalar) return { name: scalar };

  const { target, enumeration } = typedefs.get(name) ?? {};
  if (typeof target === "string") return { name, kind: enumeration?.isOptionSet ? "options" : undefined };
  if (target && target.name !== name && depth < 20) {
    const isCollection = target.pointers > 0 && /(Array|Set)$/.test(name);
    const meant = typeNameOf(target, typedefs, depth + 1);
    return isCollection ? { name, element: meant.name } : meant;
  }
  if (pointers > 0 && /(Array|Set)$/.test(name)) {
    const isGeneric = /^NS(Mutable|Counted)?(Array|Set|OrderedSet)$/.test(name);
    const element = argument ? typeNameOf(argument, typedefs, depth + 1).name : "Object";
    return { name, element: isGeneric ? element : name.replace(/(Array|Set)$/, "") };
  }
  return ofSdk(name) ?? { name, isUnknown: pointers === 0 || /^[a-z]/.test(name) };
}

function ofSdk(name: string): TypeName | undefined {
  const key = name.replace(/Ref$/, "");
  const row = sdkTypesNamed(key).find(({ objcName }) => objcName === key);
  if (!row) return sdkType(key) && { name };
  if (row.kind !== "alias") return { name, kind: row.kind === "options" ? "options" : undefined };
  const { underlying = "" } = row;
  if (underlying.includes("->")) return BLOCK;
  if (/^(Double|Float|CGFloat|U?Int\d+|String)$/.test(underlying)) return { name: underlying };
  return /^U?Int$/.test(underlying) ? { name: "NSInteger" } : undefined;
}

/** What a type that is declared nowhere may turn out to be. */
export function guessesAt(type: TypeName): TypeName[] {
  const others: TypeName[] = [BLOCK, { name: "NSInteger" }, { name: type.name, kind: "options" }];
  return [type, ...others.map((other) => (type.isUnknown ? other : type))];
}
