import type { Argument, Expression, Node } from "../../syntax/ast/index.ts";
import { enclosing } from "../../syntax/tree.ts";
import { Member } from "../member.ts";
import { isBuiltIn, optional, UNKNOWN, unwrapped, type Type } from "../types.ts";
import { agreed, boundGenerics } from "./calls.ts";
import { typeMatchedBy } from "./declarations.ts";
import { specialize } from "./generics.ts";
import type { Inference } from "./inference.ts";

/** The type that an expression's surroundings ask for. */
export function expectedTypeOf(node: Expression, inference: Inference): Type {
  const { parent } = node;
  const { resolver } = inference.index;
  switch (parent?.kind) {
    case "argument":
      return parameterTypeOf(parent, inference);
    case "binding": {
      const type = parent.type ? resolver.resolve(parent.type) : UNKNOWN;
      return parent.parent?.kind === "bindingCondition" ? optional(type) : type;
    }
    case "parameter":
      return inference.typeOfParameter(parent);
    case "parenthesized":
      return expectedTypeOf(parent, inference);
    case "ternary":
      return node === parent.condition ? inference.builtIn("Bool") : expectedTypeOf(parent, inference);
    case "cast":
      return parent.operator.text === "as" ? resolver.resolve(parent.type) : UNKNOWN;
    case "binary":
      return node === parent.right && ["=", "==", "!=", "??"].includes(parent.operator.text)
        ? inference.typeOf(parent.left)
        : UNKNOWN;
    case "array": {
      const whole = unwrapped(expectedTypeOf(parent, inference));
      if (whole.kind !== "nominal") return UNKNOWN;
      // An array literal also spells an option set.
      return isBuiltIn(whole, "Array", "Set")
        ? (whole.typeArguments[0] ?? UNKNOWN)
        : whole.nominal.kind === "enum"
          ? whole
          : UNKNOWN;
    }
    case "dictionary": {
      const whole = unwrapped(expectedTypeOf(parent, inference));
      const isDictionary = whole.kind === "nominal" && isBuiltIn(whole, "Dictionary");
      return (
        (isDictionary ? whole.typeArguments[Number(parent.values.includes(node))] : undefined) ?? UNKNOWN
      );
    }
    case "expressionPattern":
      return typeMatchedBy(parent, inference);
    case "jump":
      return parent.keyword === "return" ? returnTypeAround(parent, inference) : UNKNOWN;
    default:
      return UNKNOWN;
  }
}

function parameterTypeOf(argument: Argument, inference: Inference): Type {
  const node = argument.parent;
  if (node?.kind !== "call" && node?.kind !== "subscript") return UNKNOWN;
  const position = node.arguments.indexOf(argument);
  const overloads = inference.overloadsOf(node);
  if (overloads.length === 0 && node.kind === "call") {
    const callee = unwrapped(inference.typeOf(node.callee));
    return callee.kind === "function" ? (callee.parameters[position] ?? UNKNOWN) : UNKNOWN;
  }
  return agreed(
    overloads.map((overload) => {
      const { member, receiver, parameterTypes } = overload;
      const declared = parameterTypes[position] ?? UNKNOWN;
      if (!(member instanceof Member)) return declared;
      const bound = boundGenerics(
        overload,
        node,
        inference,
        (value) => value !== argument.value && value.kind !== "closure",
      );
      return specialize(declared, member, receiver, inference, bound);
    }),
  );
}

function returnTypeAround(place: Node, inference: Inference): Type {
  const scope = enclosing(place, "function", "closure", "accessor");
  const holder = scope?.kind === "accessor" ? scope.parent : scope;
  const written =
    holder?.kind === "binding" ? holder.type : holder && "returns" in holder ? holder.returns : undefined;
  return written ? inference.index.resolver.resolve(written) : UNKNOWN;
}
