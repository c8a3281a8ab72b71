import type { Binding, Closure, Node, Pattern } from "../../syntax/ast/index.ts";
import { hasModifier } from "../../syntax/tree.ts";
import { Member } from "../member.ts";
import type { Local } from "../scopes.ts";
import { optional, UNKNOWN, unwrapped, VOID, type Type } from "../types.ts";
import { expectedTypeOf } from "./context.ts";
import { typeOfName } from "./expressions.ts";
import { elementOf, specialize } from "./generics.ts";
import type { Inference } from "./inference.ts";

/** A property's type, or a function's result. */
export function declaredTypeOf(member: Member, inference: Inference): Type {
  const { node } = member;
  if (node.kind === "namePattern") return inference.typeOfLocal(node);
  const own = member.owner?.type ?? UNKNOWN;
  if (node.kind === "enumElement") return own;
  if (node.keyword === "init") return node.isFailable ? optional(own) : own;
  return node.returns ? inference.index.resolver.resolve(node.returns) : VOID;
}

/** The type of a function that is named and not called. */
export function signatureOf(member: Member): Type {
  const { parameterTypes: parameters, type: returns, function: declaration } = member;
  const hasInout = member.parameters.some(({ isInout }) => isInout);
  return {
    kind: "function",
    parameters,
    returns,
    hasInout,
    throws: declaration?.throws ?? false,
    isAsync: declaration?.isAsync ?? false,
  };
}

export function typeOfLocal(local: Local, inference: Inference): Type {
  switch (local.kind) {
    case "namePattern":
      return typeMatchedBy(local, inference);
    case "parameter": {
      const { parent } = local;
      if (!local.type)
        return parent?.kind === "closure"
          ? closureParameterType(parent, parent.parameters.indexOf(local), inference)
          : UNKNOWN;
      const type = inference.typeOfParameter(local);
      return local.isVariadic ? inference.builtIn("Array", type) : type;
    }
    case "capture": {
      const { name, start, end, parent } = local;
      const outer = local.value
        ? inference.typeOf(local.value)
        : typeOfName({ kind: "identifier", name, typeArguments: [], start, end, parent }, inference);
      return local.isWeak ? optional(unwrapped(outer)) : outer;
    }
    case "function":
      return Member.declaredBy(local, inference).map(signatureOf)[0] ?? UNKNOWN;
    case "accessor": {
      const { parent } = local;
      if (parent?.kind === "binding") return typeOfBinding(parent, inference);
      return parent?.kind === "function" && parent.returns
        ? inference.index.resolver.resolve(parent.returns)
        : UNKNOWN;
    }
    case "clause":
      return inference.builtIn("Error");
    case "closure":
      return UNKNOWN;
  }
}

/** The type of `$0`, or of a parameter with no annotation. */
export function closureParameterType(closure: Closure, position: number, inference: Inference): Type {
  const expected = unwrapped(expectedTypeOf(closure, inference));
  if (expected.kind !== "function") return UNKNOWN;
  const [only] = expected.parameters;
  if (expected.parameters.length !== 1 || only?.kind !== "tuple")
    return expected.parameters[position] ?? UNKNOWN;
  // A closure may take a tuple whole or spread out, and with `$0` alone it is not plain which.
  if (closure.parameters.length === 1) return only;
  return closure.parameters.length > 1 || position > 0 ? (only.elements[position] ?? UNKNOWN) : UNKNOWN;
}

function typeOfBinding(binding: Binding, inference: Inference): Type {
  const { parent } = binding;
  // In `var x, y: Int` one annotation covers both.
  const siblings =
    parent?.kind === "variable" ? parent.bindings.slice(parent.bindings.indexOf(binding)) : [binding];
  const source = siblings.find(({ type, value }) => type ?? value);
  if (source?.type) return inference.index.resolver.resolve(source.type);
  const type = binding.value ? inference.typeOf(binding.value) : UNKNOWN;
  if (parent?.kind === "bindingCondition") return parent.keyword === "case" ? type : unwrapped(type);
  return parent?.kind === "variable" && hasModifier(parent, "weak") ? optional(unwrapped(type)) : type;
}

/** The type of the value that a pattern is matched against. */
export function typeMatchedBy(pattern: Pattern, inference: Inference): Type {
  const parent: Node | undefined = pattern.parent;
  const { resolver } = inference.index;
  switch (parent?.kind) {
    case "binding":
      return typeOfBinding(parent, inference);
    case "for":
      return parent.type
        ? resolver.resolve(parent.type)
        : elementOf(inference.typeOf(parent.sequence), inference);
    case "clause":
      return parent.parent?.kind === "switch"
        ? inference.typeOf(parent.parent.subject)
        : inference.builtIn("Error");
    case "castPattern":
      return resolver.resolve(parent.type);
    case "optionalPattern":
      return unwrapped(typeMatchedBy(parent, inference));
    case "tuplePattern": {
      const whole = typeMatchedBy(parent, inference);
      if (parent.elements.length === 1) return whole;
      return whole.kind === "tuple" ? (whole.elements[parent.elements.indexOf(pattern)] ?? UNKNOWN) : UNKNOWN;
    }
    case "enumPattern": {
      const whole = typeMatchedBy(parent, inference);
      if (whole.kind === "optional" && /^[sS]ome$/.test(parent.name.text)) return whole.wrapped;
      const subject = unwrapped(whole);
      const member =
        subject.kind === "nominal" ? subject.nominal.membersNamed(parent.name.text)[0] : undefined;
      if (member?.node.kind !== "enumElement" || member.node.payload.length !== parent.payload.length)
        return UNKNOWN;
      const written = member.node.payload[parent.payload.indexOf(pattern)];
      return written ? specialize(resolver.resolve(written), member, subject, inference) : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}
