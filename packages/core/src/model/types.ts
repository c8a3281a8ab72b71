import type { FunctionTypeNode } from "../syntax/ast/index.ts";
import type { Nominal } from "./nominal.ts";

/**
 * Arrays and dictionaries too. `typeArguments` may be empty where they are left to inference. Those of the generic
 * types around a nested one follow its own.
 */
export interface NominalType {
  readonly kind: "nominal";
  readonly nominal: Nominal;
  readonly typeArguments: readonly Type[];
  /** Where an `AnyObject`, `NSObject` or `NSError` is spelled, as `path:offset`. It stays with the values of that type. */
  readonly origin?: string;
}

export interface FunctionType {
  readonly kind: "function";
  readonly parameters: readonly Type[];
  readonly returns: Type;
  readonly throws: boolean;
  readonly isAsync: boolean;
  readonly hasInout: boolean;
  /** Where it is spelled, if it is. That tells `(Void) -> T` from an `(Input) -> T` whose input is Void. */
  readonly written?: FunctionTypeNode;
}

export type Type =
  | NominalType
  | FunctionType
  | { readonly kind: "optional"; readonly wrapped: Type; readonly isImplicit: boolean }
  | {
      readonly kind: "tuple";
      readonly labels: readonly (string | undefined)[];
      readonly elements: readonly Type[];
    }
  | { readonly kind: "metatype"; readonly instance: Type }
  | { readonly kind: "composition"; readonly members: readonly Type[] }
  /** A generic parameter, an associated type, a protocol's `Self`, or `some P`. */
  | { readonly kind: "generic"; readonly name: string; readonly bounds: readonly Type[] }
  /** The name of a module, as in `Foundation.Timer`. */
  | { readonly kind: "module"; readonly name: string }
  /** Comes from an Objective-C API, but which Swift type it is is not known. */
  | { readonly kind: "imported" }
  /** `name` is how the source spells it, if it does. */
  | { readonly kind: "unknown"; readonly name?: string };

export const UNKNOWN: Type = { kind: "unknown" };
export const IMPORTED: Type = { kind: "imported" };
export const VOID: Type = { kind: "tuple", labels: [], elements: [] };

export function optional(wrapped: Type): Type {
  return { kind: "optional", wrapped, isImplicit: false };
}

export function metatype(instance: Type): Type {
  return { kind: "metatype", instance };
}

/** Takes off one level of optionality, if there is one. */
export function unwrapped(type: Type): Type {
  return type.kind === "optional" ? type.wrapped : type;
}

/** The class, struct, enum or protocol of a value, optional or not. */
export function nominalOf(type: Type): Nominal | undefined {
  const value = unwrapped(type);
  return value.kind === "nominal" ? value.nominal : undefined;
}

/** The types whose members a value has. */
export function nominalsOf(type: Type): Nominal[] {
  if (type.kind === "nominal") return [type.nominal];
  if (type.kind === "composition") return type.members.flatMap(nominalsOf);
  return type.kind === "generic" ? type.bounds.flatMap(nominalsOf) : [];
}

/** `T?` as the `Optional<T>` whose members it has. Any other type stays. */
export function asNominal(type: Type, optionalEnum: Nominal | undefined): Type {
  if (type.kind !== "optional") return type;
  return optionalEnum ? { kind: "nominal", nominal: optionalEnum, typeArguments: [type.wrapped] } : UNKNOWN;
}

/** Whether it is one of these types of the standard library or the SDK, rather than a project's namesake. */
export function isBuiltIn(type: Type, ...names: string[]): boolean {
  return type.kind === "nominal" && type.nominal.isBuiltIn && names.includes(type.nominal.name);
}

/** The types that a type is directly made of. A function's result comes first. */
export function componentsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "nominal":
      return type.typeArguments;
    case "optional":
      return [type.wrapped];
    case "metatype":
      return [type.instance];
    case "tuple":
      return type.elements;
    case "function":
      return [type.returns, ...type.parameters];
    default:
      return [];
  }
}

export function isVoid(type: Type): boolean {
  return type.kind === "tuple" && type.elements.length === 0;
}

/** Whether two types are certainly the same. `T!` and `T?` are. */
export function isSameType(one: Type, other: Type): boolean {
  return isKnown(one) && describe(one).replaceAll("!", "?") === describe(other).replaceAll("!", "?");
}

/** Whether no part of a type is unknown. */
export function isKnown(type: Type): boolean {
  return !hasPart(type, ({ kind }) => kind === "unknown" || kind === "imported");
}

/** Whether a type, or a part of it at any depth, passes a test. */
export function hasPart(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  switch (type.kind) {
    case "nominal":
      return someHavePart(type.typeArguments, test);
    case "optional":
      return hasPart(type.wrapped, test);
    case "tuple":
      return someHavePart(type.elements, test);
    case "function":
      return someHavePart(type.parameters, test) || hasPart(type.returns, test);
    case "metatype":
      return hasPart(type.instance, test);
    case "composition":
      return someHavePart(type.members, test);
    default:
      return false;
  }
}

function someHavePart(types: readonly Type[], test: (part: Type) => boolean): boolean {
  for (const type of types) if (hasPart(type, test)) return true;
  return false;
}

/** Rebuilds a type, with each part for which `replace` has an answer replaced. */
export function mapType(type: Type, replace: (part: Type) => Type | undefined): Type {
  const replacement = replace(type);
  if (replacement) return replacement;
  const map = (part: Type) => mapType(part, replace);
  switch (type.kind) {
    case "nominal":
      return type.typeArguments.length === 0 ? type : { ...type, typeArguments: type.typeArguments.map(map) };
    case "optional":
      return { ...type, wrapped: map(type.wrapped) };
    case "tuple":
      return { ...type, elements: type.elements.map(map) };
    case "function":
      return { ...type, parameters: type.parameters.map(map), returns: map(type.returns) };
    case "metatype":
      return metatype(map(type.instance));
    case "composition":
      return { ...type, members: type.members.map(map) };
    default:
      return type;
  }
}

/** A type in Swift's syntax, for messages. What is unknown and has no name is `_`. */
export function describe(type: Type): string {
  const list = (types: readonly Type[], separator = ", ") => types.map(describe).join(separator);
  switch (type.kind) {
    case "nominal": {
      if (type.typeArguments.length === 0) return type.nominal.qualifiedName;
      if (isBuiltIn(type, "Array", "Dictionary")) return `[${list(type.typeArguments, ": ")}]`;
      const { parent, name, qualifiedName, declaration } = type.nominal;
      if (!parent?.isGeneric) return `${qualifiedName}<${list(type.typeArguments)}>`;
      const own = type.typeArguments.slice(0, declaration?.generics.length);
      const outer = describe({
        kind: "nominal",
        nominal: parent,
        typeArguments: type.typeArguments.slice(own.length),
      });
      return `${outer}.${name}${own.length > 0 ? `<${list(own)}>` : ""}`;
    }
    case "optional": {
      const needsParentheses = type.wrapped.kind === "function" || type.wrapped.kind === "composition";
      return (
        (needsParentheses ? `(${describe(type.wrapped)})` : describe(type.wrapped)) +
        (type.isImplicit ? "!" : "?")
      );
    }
    case "tuple":
      return isVoid(type) ? "Void" : `(${list(type.elements)})`;
    case "function":
      return `(${list(type.parameters)})${type.throws ? " throws" : ""} -> ${describe(type.returns)}`;
    case "metatype":
      return `${describe(type.instance)}.Type`;
    case "composition":
      return list(type.members, " & ");
    case "imported":
      return "_";
    default:
      return type.name ?? "_";
  }
}
