import type { Argument, Block, Expression, Node } from "../../syntax/ast/index.ts";
import { enclosing } from "../../syntax/tree.ts";
import { rawTypeOf } from "../generics/implicit-protocols.ts";
import { isVoid, optional, UNKNOWN, unwrapped, type Type } from "../types.ts";
import { agreed, completed } from "./agreement.ts";
import { constructedType } from "./calls.ts";
import { branchesOf, expectedInside, soleExpressionOf } from "./closures.ts";
import { typeMatchedBy } from "./declarations.ts";
import { adapts, coreOf, literalKindOf } from "./flexible.ts";
import type { Inference } from "./inference.ts";
import { commonType, elementTypesOf, isExpressibleBy } from "./literals.ts";
import { operandTypeOf } from "./operands.ts";
import type { Application } from "./overloads.ts";

/** The type that an expression's surroundings ask for. */
export function expectedTypeOf(node: Expression, inference: Inference): Type {
  const { parent } = node;
  const { resolver } = inference.index;
  switch (parent?.kind) {
    case "argument":
      return argumentTypeOf(parent, inference);
    case "parenthesized":
      return expectedTypeOf(parent, inference);
    case "ternary": {
      if (node === parent.condition) return inference.builtIn("Bool");
      const expected = expectedTypeOf(parent, inference);
      return adapts(node) &&
        !adapts(parent) &&
        !(literalKindOf(node) === "nil" && expected.kind === "optional")
        ? completed(commonType([parent.then, parent.otherwise], inference), expected)
        : expected;
    }
    case "binary":
    case "prefix":
    case "postfix":
      return coreOf(parent) === parent
        ? operandTypeOf(node, parent, inference)
        : expectedTypeOf(parent, inference);
    case "array":
    case "dictionary": {
      const position = Number(parent.kind === "dictionary" && parent.values.includes(node));
      const [wanted] = elementTypesOf(
        parent.kind,
        unwrapped(expectedTypeOf(parent, inference)),
        inference,
      ).slice(position);
      const siblings = parent.kind === "array" ? parent.elements : position ? parent.values : parent.keys;
      return adapts(node) && (!wanted || wanted.kind === "unknown")
        ? commonType(siblings, inference)
        : (wanted ?? UNKNOWN);
    }
    case "expressionPattern":
      return typeMatchedBy(parent, inference);
    case "enumElement": {
      const declaration = enclosing(parent, "typeDeclaration");
      return (declaration && rawTypeOf(inference.index.declared(declaration))) ?? UNKNOWN;
    }
    case "cast":
      return parent.operator.text === "as" ? resolver.resolve(parent.type) : UNKNOWN;
    default:
      return placedTypeOf(node, inference, (closure) => {
        const type = unwrapped(expectedTypeOf(closure, inference));
        return type.kind === "function" ? type.returns : UNKNOWN;
      });
  }
}

/** The part of `expectedTypeOf` that needs no outer call to be resolved, and so can help to resolve this one. */
export function writtenTypeFor(node: Expression, inference: Inference): Type {
  const { parent } = node;
  if (parent?.kind === "parenthesized" || (parent?.kind === "prefix" && coreOf(parent) !== parent))
    return writtenTypeFor(parent, inference);
  if (parent?.kind === "ternary")
    return node === parent.condition ? UNKNOWN : writtenTypeFor(parent, inference);
  if (parent?.kind === "cast") return expectedTypeOf(node, inference);
  if (parent?.kind === "binary")
    return parent.operator.text === "=" && node === parent.right ? inference.ownTypeOf(parent.left) : UNKNOWN;
  return placedTypeOf(node, inference, (closure) =>
    expectedInside(closure, (type) => (type.kind === "function" ? type.returns : UNKNOWN), inference),
  );
}

/** What a declaration asks of its value, and a function of its result. */
function placedTypeOf(node: Expression, inference: Inference, resultOf: (closure: Expression) => Type): Type {
  const { parent } = node;
  const { resolver } = inference.index;
  if (parent?.kind === "parameter") return inference.typeOfParameter(parent);
  if (parent?.kind === "binding") {
    const type = parent.type ? resolver.resolve(parent.type) : UNKNOWN;
    return parent.parent?.kind === "bindingCondition" && parent.type ? optional(type) : type;
  }
  const isImplicit = parent?.kind === "block" && soleExpressionOf(parent) === node;
  const choice = isImplicit
    ? choiceAround(parent)
    : parent?.kind === "if" && parent.otherwise === node
      ? parent
      : undefined;
  if (choice) return branchesOf(choice) ? placedTypeOf(choice, inference, resultOf) : UNKNOWN;
  const isBody = isImplicit && ["function", "closure", "accessor"].includes(parent.parent?.kind ?? "");
  if (!isBody && !(parent?.kind === "jump" && parent.keyword === "return")) return UNKNOWN;

  const scope = enclosing(node, "function", "closure", "accessor");
  if (scope?.kind === "accessor" && scope.keyword !== "get") return UNKNOWN;
  const holder: Node | undefined = scope?.kind === "accessor" ? scope.parent : scope;
  const written =
    holder?.kind === "binding" ? holder.type : holder && "returns" in holder ? holder.returns : undefined;
  const type = written ? resolver.resolve(written) : holder?.kind === "closure" ? resultOf(holder) : UNKNOWN;
  // A value is dropped where none is wanted, and `some P` is whatever is returned.
  return (isBody && isVoid(type)) || (type.kind === "generic" && type.name === "some") ? UNKNOWN : type;
}

function choiceAround({ parent }: Block): Expression | undefined {
  const owner = parent?.kind === "clause" ? parent.parent : parent;
  return owner?.kind === "if" || owner?.kind === "switch" ? owner : undefined;
}

function argumentTypeOf(argument: Argument, inference: Inference): Type {
  const node = argument.parent;
  if (node?.kind === "tuple") {
    const whole = unwrapped(expectedTypeOf(node, inference));
    return (whole.kind === "tuple" ? whole.elements[node.elements.indexOf(argument)] : undefined) ?? UNKNOWN;
  }
  if (node?.kind !== "call" && node?.kind !== "subscript") return UNKNOWN;
  // An alias of a tuple is called with the tuple's elements.
  const tuple = node.kind === "call" ? constructedType(node.callee, inference) : undefined;
  if (tuple?.kind === "tuple" && tuple.elements.length === node.arguments.length)
    return tuple.elements[node.arguments.indexOf(argument)] ?? UNKNOWN;
  // `UInt8(1)` is `1 as UInt8`.
  const isSole = node.kind === "call" && node.arguments.length === 1 && !argument.label;
  const isPlain = argument.value?.kind !== "binary" && argument.value?.kind !== "ternary";
  const literal = isSole && isPlain && argument.value ? literalKindOf(argument.value) : undefined;
  const made = literal && node.kind === "call" ? constructedType(node.callee, inference) : undefined;
  if (literal && made && isExpressibleBy(literal, made, inference)) return made;
  return parameterTypeOf(node, node.arguments.indexOf(argument), inference);
}

export function parameterTypeOf(node: Application, position: number, inference: Inference): Type {
  return agreed(
    inference
      .solutionsOf(node)
      .map(({ overload, bindings }) => bindings.asked(overload.parameterTypes[position] ?? UNKNOWN)),
  );
}
