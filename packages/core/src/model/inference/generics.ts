import type { Expression } from "../../syntax/ast/index.ts";
import type { Member } from "../member.ts";
import type { Nominal } from "../nominal.ts";
import { isSameType, mapType, UNKNOWN, unwrapped, type Type } from "../types.ts";
import type { Inference } from "./inference.ts";

/** A type in a member's declaration, as it is for one receiver and these bindings of the member's own generics. */
export function specialize(
  type: Type,
  member: Member,
  receiver: Type,
  inference: Inference,
  bound?: ReadonlyMap<string, Type>,
): Type {
  const instance = receiver.kind === "metatype" ? receiver.instance : receiver;
  if (member.isBuiltIn && !meetsConstraints(member, instance, inference)) return UNKNOWN;
  const own = member.function?.generics.map(({ name }) => name.text) ?? [];
  return mapType(type, (part) => {
    if (part.kind !== "generic" || part.name === "some") return undefined;
    if (own.includes(part.name)) return bound?.get(part.name) ?? UNKNOWN;
    if (!member.owner) return undefined;
    return part.name === "Self" ? instance : typeNamed(part.name, instance, inference);
  });
}

/** The library leaves out the overloads for other element types, so a constraint of its extensions must be known to hold. */
function meetsConstraints({ container }: Member, instance: Type, inference: Inference): boolean {
  return (container?.constraints ?? []).every(
    ({ subject, type }) =>
      subject.kind === "namedType" &&
      isSameType(typeNamed(subject.name.text, instance, inference), inference.index.resolver.resolve(type)),
  );
}

/** What a generic parameter or an associated type stands for in a type. */
export function typeNamed(name: string, instance: Type, inference: Inference, depth = 0): Type {
  if (instance.kind !== "nominal" || depth > 10) return UNKNOWN;
  const { nominal, typeArguments } = instance;
  const argumentOf = (parameter: string) => {
    const position = genericsOf(nominal).indexOf(parameter);
    return position < 0 ? undefined : (typeArguments[position] ?? UNKNOWN);
  };
  const direct = argumentOf(name);
  if (direct) return direct;

  const [alias] = inference.index.nestedIn(nominal, name);
  const [superclass] = nominal.superclass ? nominal.inherited : [];
  const inner =
    alias?.kind === "typeAlias" && alias.keyword === "typealias" && alias.type
      ? inference.index.resolver.resolve(alias.type)
      : superclass && typeNamed(name, superclass, inference, depth + 1);
  return mapType(inner ?? UNKNOWN, (part) =>
    part.kind === "generic" ? (argumentOf(part.name) ?? UNKNOWN) : undefined,
  );
}

function genericsOf(nominal: Nominal): string[] {
  return nominal.declaration?.generics.map(({ name }) => name.text) ?? [];
}

/** What a `for` loop over a value yields. */
export function elementOf(sequence: Type, inference: Inference): Type {
  const type = unwrapped(sequence);
  if (type.kind !== "nominal") return UNKNOWN;
  if (type.nominal.isA("NSArray") || type.nominal.isA("NSSet")) return inference.builtIn("Any");
  return type.nominal.isA("Sequence") ? typeNamed("Element", type, inference) : UNKNOWN;
}

/** Binds the generics in a declared type to the parts of an actual one. The first binding of each stands. */
export function unify(declared: Type, actual: Type, bound: Map<string, Type>): void {
  if (actual.kind === "unknown") return;
  if (declared.kind === "generic") {
    if (!bound.has(declared.name)) bound.set(declared.name, actual);
  } else if (declared.kind === "optional") {
    unify(declared.wrapped, unwrapped(actual), bound);
  } else if (declared.kind === "metatype" && actual.kind === "metatype") {
    unify(declared.instance, actual.instance, bound);
  } else if (declared.kind === "function" && actual.kind === "function") {
    unify(declared.returns, actual.returns, bound);
  } else if (
    declared.kind === "nominal" &&
    actual.kind === "nominal" &&
    declared.nominal === actual.nominal
  ) {
    declared.typeArguments.forEach((argument, position) =>
      unify(argument, actual.typeArguments[position] ?? UNKNOWN, bound),
    );
  }
}

/** What a closure's body evaluates to, if it is one expression. */
export function soleExpressionOf(closure: Expression): Expression | undefined {
  if (closure.kind !== "closure" || closure.body.statements.length !== 1) return undefined;
  const [statement] = closure.body.statements;
  if (statement?.kind === "jump") return statement.keyword === "return" ? statement.value : undefined;
  const isStatement =
    !statement || "attributes" in statement || ["guard", "while", "for", "do"].includes(statement.kind);
  return isStatement ? undefined : (statement as Expression);
}
