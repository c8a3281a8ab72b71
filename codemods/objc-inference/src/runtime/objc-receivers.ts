import {
  keyOf,
  type Nominal,
  type ObjcContainer,
  type ObjcExpression,
  type ObjcFile,
  type ObjcTypeName,
  type Span,
} from "@swift-codemods/core";
import type { Needs } from "../needs.ts";
import { classNamed, isAlias } from "./class-names.ts";
import { ANY_OBJECT, instanceOf, receiverOfType, respondersTo, type Receiver } from "./receivers.ts";

export interface ObjcReceiver extends Receiver {
  /** Whether its class is known to be no subclass of its type. */
  readonly isExact?: boolean;
  /** Without a type: `objc` is declared with a class that is not one of Swift's, and `c` is a C or C++ value. */
  readonly language?: "objc" | "c";
}

const OBJC_OBJECT: ObjcReceiver = { language: "objc" };
const C_VALUE: ObjcReceiver = { language: "c" };

/** These stand for some other type, as generic parameters do. */
const PLACEHOLDER = /^(id|Class|instancetype|auto|let|var|typeof|\w*(Object|Key|Value|Element)Type|[A-Z])$/;
/** Whatever has these, they are structs. */
const GEOMETRY = new Set(["frame", "bounds", "size", "contentSize"]);
const RETURNS_INSTANCE = /^(alloc|new|init([A-Z].*)?|self|copy|retain|autorelease|appearance.*)$/;

const contains = (outer: Span, { start }: Pick<Span, "start">) => outer.start <= start && start < outer.end;

/** The static types of one Objective-C file's expressions, as far as declarations give them. */
export class ObjcReceivers {
  readonly #known = new Map<ObjcExpression, ObjcReceiver>();

  constructor(
    private readonly file: ObjcFile,
    private readonly needs: Needs,
  ) {}

  of(expression: ObjcExpression): ObjcReceiver {
    let receiver = this.#known.get(expression);
    if (!receiver) this.#known.set(expression, (receiver = this.#infer(expression)));
    return receiver;
  }

  #infer(expression: ObjcExpression): ObjcReceiver {
    switch (expression.kind) {
      case "name":
        return this.#named(expression.name, expression);
      case "cast":
        return this.#written(expression.type);
      case "string":
        return instanceOf(this.#classNamed("NSString"));
      case "property":
        return this.#resultOf(expression.name, this.of(expression.receiver));
      case "message":
        return this.#resultOf(expression.selector, this.of(expression.receiver));
      default:
        return ANY_OBJECT;
    }
  }

  #classNamed(name: string): Nominal | undefined {
    return classNamed(name, this.file, this.needs.project);
  }

  #written({ name, pointers, typeArguments }: ObjcTypeName): ObjcReceiver {
    const type = this.#classNamed(name === "id" ? (typeArguments[0]?.name ?? name) : name);
    if (type || PLACEHOLDER.test(name) || isAlias(name, this.needs.project)) return instanceOf(type);
    return pointers > 0 ? OBJC_OBJECT : C_VALUE;
  }

  #named(name: string, place: Span): ObjcReceiver {
    const container = this.file.containers.find((candidate) => contains(candidate, place));
    const method = container?.members.find((member) => contains(member, place));
    const own = container && this.#classNamed(container.name);
    // `weakSelf` and `strongSelf` are declared with `typeof(self)`.
    if (/^(self|super|_?(weak|strong|block)_?[sS]elf)$/.test(name))
      return own ? { type: own, isClass: method?.isStatic ?? false } : container ? ANY_OBJECT : OBJC_OBJECT;

    const isInOtherMethod = (start: number) =>
      this.file.containers.some(({ members }) =>
        members.some((member) => member !== method && contains(member, { start })),
      );
    const variable = this.file
      .variablesNamed(name)
      .findLast(({ start }) => start < place.start && !isInOtherMethod(start));
    if (variable) return this.#written(variable.type);
    const type = this.#classNamed(name);
    if (type) return { type, isClass: true, isExact: true };
    if (isClassLike(name) && !isAlias(name, this.needs.project)) return OBJC_OBJECT;
    return own ? this.#instanceVariable(name, own) : ANY_OBJECT;
  }

  #instanceVariable(name: string, owner: Nominal): ObjcReceiver {
    for (const { file, container } of owner.lineage.flatMap(({ objcParts }) => objcParts)) {
      const variable = file
        .variablesNamed(name)
        .find((candidate) => contains(container, candidate) && !isInMember(container, candidate.start));
      if (variable) return this.#written(variable.type);
    }
    return name.startsWith("_") ? this.#resultOf(name.slice(1), instanceOf(owner)) : ANY_OBJECT;
  }

  #resultOf(selector: string, receiver: ObjcReceiver): ObjcReceiver {
    const { type, isClass = false } = receiver;
    if (receiver.language === "c" || (type?.kind === "struct" && !type.declaration)) return C_VALUE;
    if (receiver.language === "objc" && /^(alloc|new|init)\b/.test(selector)) return OBJC_OBJECT;
    if (!type) return GEOMETRY.has(selector) ? C_VALUE : ANY_OBJECT;
    if (receiver.isExact && selector === "alloc") return { type, isClass: false, isExact: true };
    if (selector === "class") return { type, isClass: true };
    if (RETURNS_INSTANCE.test(selector.split(":")[0] ?? "")) return instanceOf(type);

    const swift = respondersTo(selector, receiver, this.needs).find(
      ({ certainty }) => certainty === "named",
    )?.member;
    const requirement = type
      .lookup(selector)
      .find((member) => member.kind === "property" && keyOf(member) === selector);
    const member = swift ?? requirement;
    if (member) return receiverOfType(member.type);

    // A method of this file need not be in any header.
    const local = this.file.containers
      .filter(({ name }) => name === type.name)
      .flatMap(({ members }) => members)
      .find((candidate) => candidate.selector === selector);
    if (local) return local.type.name === "instancetype" ? instanceOf(type) : this.#written(local.type);
    const imported = this.needs.project.objcMemberType(type, selector, isClass);
    return imported ? receiverOfType(imported) : ANY_OBJECT;
  }
}

function isInMember({ members }: ObjcContainer, start: number): boolean {
  return members.some((member) => contains(member, { start }));
}

/** A class of a library that is not checked in, by its prefix. `NSApp` is a variable. */
function isClassLike(name: string): boolean {
  return /^[A-Z]{3,}[a-z]\w+$/.test(name) && name !== "NSApp";
}
