/** Which values are not optional today, once the unwrapping inside them is gone. */
import {
  describeType,
  isBuiltIn,
  isNil,
  needsOptional,
  optionalLinkOf,
  unwrapped,
  type Binary,
  type Cast,
  type Expression,
  type Ternary,
  type Type,
} from "@swift-codemods/core";
import type { Pass } from "../pass.ts";
import { wasOptional } from "../sources.ts";
import { mentionsOf, valueAssignedTo, variableMeantBy, type Variable } from "../variables.ts";
import { idleCastOf } from "./casts.ts";

export interface Plain {
  readonly reason: string;
  /** Without this, code that still compiles is left: it may guard against a nil that the SDK's header denies. */
  readonly wasOptional: boolean;
  /** A cast that makes it optional again, and that must change with what unwraps it. */
  readonly cast?: Cast;
}

/** A generic parameter may stand for an optional, and the table does not tell which pointers may be null. */
function isPlainType(type: Type): boolean {
  if (type.kind === "nominal") return !/^(Unsafe|Autoreleasing|OpaquePointer)/.test(describeType(type));
  return ["tuple", "function", "composition", "metatype"].includes(type.kind);
}

/** Passed with `&`, or assigned as a part of a tuple. */
function isGivenUnknownValue(place: Expression): boolean {
  const { parent } = place;
  if (parent?.kind === "prefix") return parent.operator.text === "&";
  const tuple = parent?.kind === "argument" ? parent.parent : parent;
  return tuple?.kind === "tuple" && (valueAssignedTo(tuple) !== undefined || isGivenUnknownValue(tuple));
}

export class PlainValues {
  readonly #variables = new Map<Variable["pattern"], Plain | undefined>();

  constructor(private readonly pass: Pass) {}

  /** Why a whole expression is no longer optional. */
  of(value: Expression): Plain | undefined {
    let inChain: Plain | undefined;
    for (let mark = optionalLinkOf(value); mark; mark = optionalLinkOf(mark.operand)) {
      const plain = this.ofLink(mark.operand);
      if (!plain) return undefined;
      inChain = { reason: plain.reason, wasOptional: true };
    }
    if (!inChain) return this.ofLink(value);
    return this.#isPlainLink(value) ? inChain : undefined;
  }

  /** Why a link is no longer optional by itself, whatever `?` stands before it in its chain. */
  ofLink(link: Expression): Plain | undefined {
    if (link.kind === "parenthesized") return this.of(link.value);
    if (link.kind === "prefix") return /^try!?$/.test(link.operator.text) ? this.of(link.operand) : undefined;
    if (link.kind === "cast") return this.#ofCast(link);
    if (link.kind === "binary") return link.operator.text === "??" ? this.#ofFallback(link) : undefined;
    if (link.kind === "ternary") return this.#ofChoice(link);
    const { sources, project } = this.pass;
    const source = sources.of(link);
    if (source) {
      const isTrusted = wasOptional(source) || source.isWritten || sources.isOld(link);
      return isTrusted && isPlainType(source.type)
        ? { reason: `${source.subject} is not optional`, wasOptional: wasOptional(source) }
        : undefined;
    }
    const variable = variableMeantBy(link, project);
    return variable ? this.#ofVariable(variable) : this.#ofCaptured(link);
  }

  /** As `of`, for a place that takes a plain value too. */
  formerOptional(value: Expression): Plain | undefined {
    const plain = this.of(value);
    return plain?.wasOptional ? plain : undefined;
  }

  /** Whether a variable is given what may be nil, so that it has to stay optional. */
  needsToStayOptional(variable: Variable): boolean {
    if (variable.isConstant) return false;
    const { project } = this.pass;
    const mentions = mentionsOf(variable, project);
    const isUnwrapped = mentions.some(needsOptional);
    return mentions.some((mention) => {
      if (isGivenUnknownValue(mention)) return isUnwrapped;
      const value = valueAssignedTo(mention);
      if (!value || isNil(value)) return value !== undefined;
      if (this.of(value)) return false;
      const type = project.typeOf(value);
      return type.kind === "optional" ? isUnwrapped || !type.isImplicit : isUnwrapped && !isPlainType(type);
    });
  }

  #ofVariable(variable: Variable): Plain | undefined {
    const { pattern, value } = variable;
    if (this.#variables.has(pattern)) return this.#variables.get(pattern);
    this.#variables.set(pattern, undefined);
    const first = this.of(value);
    const plain = first && !first.cast && !this.needsToStayOptional(variable) ? first : undefined;
    this.#variables.set(pattern, plain);
    return plain;
  }

  /** `a ?? b` is as optional as `b`, unless `a` is no optional. */
  #ofFallback({ left, right }: Binary): Plain | undefined {
    const first = this.formerOptional(left);
    if (first) return first;
    const last = this.formerOptional(right);
    const type = last && this.pass.project.typeOf(left);
    return type?.kind === "optional" && isPlainType(type.wrapped) && !last?.cast ? last : undefined;
  }

  #ofChoice({ then, otherwise }: Ternary): Plain | undefined {
    const [one, other] = [this.formerOptional(then), this.formerOptional(otherwise)];
    return one && other && !one.cast && !other.cast ? one : undefined;
  }

  /** A name from a closure's capture list. */
  #ofCaptured(use: Expression): Plain | undefined {
    const { project } = this.pass;
    const reference = use.kind === "identifier" ? project.referenceOf(use) : undefined;
    const capture = reference?.kind === "local" ? reference.local : undefined;
    if (capture?.kind !== "capture" || capture.isWeak) return undefined;
    const { name, start, end, parent } = capture;
    const plain = this.of(
      capture.value ?? { kind: "identifier", name, typeArguments: [], start, end, parent },
    );
    return plain?.cast ? undefined : plain;
  }

  #ofCast(cast: Cast): Plain | undefined {
    if (cast.operator.text === "as" && cast.type.kind === "optionalType") {
      const plain = this.formerOptional(cast.value);
      return plain && !plain.cast ? { ...plain, cast } : undefined;
    }
    const idle = cast.operator.text === "as?" ? idleCastOf(cast, this.pass) : undefined;
    return idle?.addsOptional ? { reason: idle.reason, wasOptional: true, cast } : undefined;
  }

  /** The model gives the end of an optional chain an optional type in any case, so this asks its declaration. */
  #isPlainLink(link: Expression): boolean {
    const { project, sources } = this.pass;
    if (link.kind === "postfix") return link.operator.text === "!";
    if (link.kind === "subscript") {
      const base = unwrapped(project.typeOf(link.base));
      if (base.kind === "nominal" && isBuiltIn(base, "Array") && !link.arguments[0]?.label)
        return base.typeArguments.length > 0 && base.typeArguments.every(isPlainType);
    }
    const source = sources.of(link);
    if (source) return isPlainType(source.type);
    const reference = link.kind === "member" ? project.referenceOf(link) : undefined;
    const members =
      link.kind === "call" || link.kind === "subscript"
        ? project.calleesOf(link)
        : reference?.kind === "members"
          ? reference.members
          : [];
    const isPlainResult = (type: Type) =>
      isPlainType(type) || (type.kind === "generic" && type.bounds.length > 0);
    return (
      members.length > 0 && members.every((member) => "declaration" in member && isPlainResult(member.type))
    );
  }
}
