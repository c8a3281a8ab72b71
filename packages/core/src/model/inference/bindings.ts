import { Archetype, type Requirement } from "../generics/archetype.ts";
import { areEqual, conforms } from "../generics/conformance.ts";
import { asInstanceOf, parametersOf, substitute } from "../generics/substitution.ts";
import { hasPart, isBuiltIn, isKnown, mapType, optional, UNKNOWN, unwrapped, type Type } from "../types.ts";
import { completed } from "./agreement.ts";
import type { Inference } from "./inference.ts";
import { joined } from "./literals.ts";

/** Whether it is a generic parameter that a call has yet to bind, or an associated type of one. */
export function isVariable(type: Type): type is Archetype {
  return type instanceof Archetype && !type.environment;
}

export function hasVariables(type: Type): boolean {
  return hasPart(type, isVariable);
}

export function variablesIn(type: Type): string[] {
  const roots: string[] = [];
  hasPart(type, (part) => {
    if (isVariable(part)) roots.push(part.root);
    return false;
  });
  return roots;
}

/** What one call makes of its callee's generic parameters. */
export class Bindings {
  // Most overloads have nothing to bind.
  #types?: Map<string, Type>;
  #open?: Set<string>;

  constructor(
    private readonly requirements: readonly Requirement[],
    private readonly inference: Inference,
  ) {}

  copy(): Bindings {
    const copy = new Bindings(this.requirements, this.inference);
    copy.#types = this.#types && new Map(this.#types);
    copy.#open = this.#open && new Set(this.#open);
    return copy;
  }

  /** Whether a parameter is bound, or known to be beyond telling. */
  has(name: string): boolean {
    return !!this.#types?.has(name) || !!this.#open?.has(name);
  }

  leaveOpen(name: string): void {
    (this.#open ??= new Set()).add(name);
  }

  /** A type with the parameters that are bound so far replaced. */
  apply(type: Type): Type {
    const replace = (part: Type) =>
      isVariable(part) ? substitute(part, (root) => this.#types?.get(root), this.inference.index) : undefined;
    return !this.#types || !hasVariables(type) ? type : mapType(type, replace);
  }

  /** A type with all parameters replaced, by `unknown` if they are not bound. */
  close(type: Type): Type {
    if (!hasVariables(type)) return type;
    return mapType(this.apply(type), (part) => (isVariable(part) ? UNKNOWN : undefined));
  }

  /** What a parameter asks of its argument. In `bytes += repeatElement(0, count: 2)`, a `where` clause has a say. */
  asked(declared: Type): Type {
    return this.withRequiredElement(declared, this.close(declared));
  }

  withRequiredElement(declared: Type, type: Type): Type {
    const element = isVariable(declared) ? this.required(declared, "Element") : undefined;
    const isOfElements = type.kind === "nominal" && parametersOf(type.nominal).join() === "Element";
    return element && isOfElements && !hasVariables(element) ? { ...type, typeArguments: [element] } : type;
  }

  /** Binds the parameters in a declared type to the parts of an argument's. Two arguments' types are joined. */
  bind(declared: Type, actual: Type): void {
    this.#unify(declared, actual, (known, type) => {
      if (!isKnown(known) || !isKnown(type))
        return areEqual(known, type) === false ? known : completed(known, type);
      const both = joined(known, type, this.inference);
      return both.kind === "unknown" ? known : both;
    });
  }

  /** Binds only what is still open, as a literal's default type and a call's surroundings do. */
  suggest(declared: Type, actual: Type): void {
    this.#unify(declared, actual, completed);
  }

  makeOptional({ path }: Archetype): void {
    const type = this.#types?.get(path);
    if (type && type.kind !== "optional" && !isBuiltIn(type, "Any")) this.#types?.set(path, optional(type));
  }

  /** Follows `==` from what is bound to what is not. */
  propagate(): void {
    for (const { subject, relation, type } of this.requirements) {
      if (relation !== "==") continue;
      this.suggest(subject, this.close(type));
      this.suggest(type, this.close(subject));
    }
  }

  /** What a `where` clause makes an associated type of a parameter that is not bound yet. */
  required(variable: Archetype, member: string): Type | undefined {
    const isMeant = (type: Type) => isVariable(type) && type.path === `${variable.path}.${member}`;
    for (const { subject, relation, type } of this.requirements)
      if (relation === "==" && (isMeant(subject) || isMeant(type)))
        return this.apply(isMeant(subject) ? type : subject);
    return undefined;
  }

  /** Whether a parameter's bounds certainly rule a type out. */
  rulesOut(variable: Archetype, actual: Type): boolean {
    return this.requirements.some(
      ({ subject, relation, type }) =>
        relation === ":" &&
        isVariable(subject) &&
        subject.path === variable.path &&
        conforms(actual, type, this.inference.index) === false,
    );
  }

  #unify(declared: Type, actual: Type, merge: (known: Type, type: Type) => Type): void {
    const pairwise = (ones: readonly Type[], others: readonly Type[]) =>
      ones.forEach((each, position) => others[position] && this.#unify(each, others[position], merge));
    if (actual.kind === "unknown" && !actual.name) return;
    if (isVariable(declared)) {
      if (declared.path !== declared.root) return;
      // `T!` is forced where an optional would not do.
      const isForced =
        actual.kind === "optional" &&
        actual.isImplicit &&
        this.rulesOut(declared, { ...actual, isImplicit: false });
      const type = isForced ? actual.wrapped : actual;
      const known = this.#types?.get(declared.path);
      (this.#types ??= new Map()).set(declared.path, known ? merge(known, type) : type);
    } else if (declared.kind === "optional") this.#unify(declared.wrapped, unwrapped(actual), merge);
    else if (actual.kind === "optional") this.#unify(declared, actual.wrapped, merge);
    else if (declared.kind === "metatype" && actual.kind === "metatype")
      this.#unify(declared.instance, actual.instance, merge);
    else if (declared.kind === "tuple" && actual.kind === "tuple")
      pairwise(declared.elements, actual.elements);
    else if (declared.kind === "function" && actual.kind === "function") {
      this.#unify(declared.returns, actual.returns, merge);
      if (declared.parameters.length === actual.parameters.length)
        declared.parameters.forEach((each, position) =>
          this.suggest(each, actual.parameters[position] ?? UNKNOWN),
        );
    } else if (declared.kind === "nominal" && declared.typeArguments.length > 0) {
      const isPointed =
        declared.nominal.isA("_Pointer") && isBuiltIn(actual, "Array", "UnsafeMutablePointer");
      const instance = isPointed ? actual : asInstanceOf(declared.nominal, actual, this.inference.index);
      if (instance?.kind === "nominal") pairwise(declared.typeArguments, instance.typeArguments);
    }
  }
}
