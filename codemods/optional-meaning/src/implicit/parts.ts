/** In Swift 2 a `T!` kept its mark inside a literal, so `[title, subtitle]` gave it back. Today that holds `T?`. */
import {
  withoutParentheses,
  type Closure,
  type Expression,
  type Node,
  type Project,
} from "@swift-codemods/core";
import { declarationOf } from "./places.ts";

/** The methods whose closure gets one element. */
const VISITORS = ["forEach", "map", "flatMap", "compactMap", "filter"];

/** The expressions in a literal that a value is one of: as a loop's variable, a closure's parameter, a subscript or a tuple's member. */
export function partsBehind(value: Expression, project: Project): readonly Expression[] {
  if (value.kind === "member" && /^\d+$/.test(value.name.text)) {
    const tuple = value.base && literalBehind(value.base, project);
    const element = tuple?.kind === "tuple" ? tuple.elements[Number(value.name.text)]?.value : undefined;
    return element ? [element] : [];
  }
  const isOfOne = value.kind === "subscript" && value.arguments[0]?.value?.kind !== "binary";
  const collection = isOfOne ? value.base : sequenceOf(declarationOf(value, project));
  const literal = collection && literalBehind(collection, project);
  return literal?.kind === "array" ? literal.elements : [];
}

function sequenceOf(declaration: Node | undefined): Expression | undefined {
  const parent = declaration?.parent;
  if (declaration?.kind === "namePattern")
    return parent?.kind === "for" && !parent.type ? parent.sequence : undefined;
  if (declaration?.kind === "closure") return receiverOf(declaration);
  const isInferred = declaration?.kind === "parameter" && !declaration.type;
  return isInferred && parent?.kind === "closure" ? receiverOf(parent) : undefined;
}

function receiverOf({ parent }: Closure): Expression | undefined {
  const callee = parent?.parent?.kind === "call" ? parent.parent.callee : undefined;
  return callee?.kind === "member" && VISITORS.includes(callee.name.text) ? callee.base : undefined;
}

/** A value itself, or what the variable that it names takes its type from. */
function literalBehind(written: Expression, project: Project): Expression | undefined {
  const value = withoutParentheses(written);
  const binding = declarationOf(value, project)?.parent;
  return binding?.kind === "binding" && !binding.type ? binding.value : value;
}
