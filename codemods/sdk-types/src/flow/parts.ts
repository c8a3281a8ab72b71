/** Expressions that only pass values on: their parts get the type that the whole is to have. */
import {
  calleeName,
  enclosing,
  isNil,
  type Call,
  type Closure,
  isBuiltIn,
  valuesReturnedBy,
  type Expression,
  type Node,
  type Project,
} from "@swift-codemods/core";
import { helperCallOf } from "../migrator-helpers.ts";
import type { Value } from "./holder.ts";

export function partsOf(node: Node, project: Project): readonly Expression[] | undefined {
  switch (node.kind) {
    case "parenthesized":
      return [node.value];
    case "prefix":
      return /^(try!?|await)$/.test(node.operator.text) ? [node.operand] : undefined;
    case "ternary":
      return [node.then, node.otherwise];
    case "array":
      return node.elements;
    case "dictionary":
      return node.keys;
    case "binary": {
      const sides = [node.left, node.right];
      const isArray = (side: Expression) => side.kind === "array" || isBuiltIn(project.typeOf(side), "Array");
      const { text } = node.operator;
      return text === "??" || (text === "+" && sides.some(isArray)) ? sides : undefined;
    }
    case "call": {
      const { callee } = node;
      if (callee.kind === "closure") return callee.returns ? undefined : valuesReturnedBy(callee.body);
      const mapping = mappingIn(node, project);
      if (mapping) return valuesReturnedBy(mapping.body);
      const helper = helperCallOf(node, project);
      return helper && [helper.argument];
    }
    default:
      return undefined;
  }
}

/** The expression that a value is a part of, if there is one. */
export function wholeOf(value: Value, project: Project): Expression | undefined {
  const { parent } = value;
  const isResult = parent?.kind === "jump" || parent?.kind === "block";
  const around = isResult ? enclosing(value, "closure", "function")?.parent : parent;
  const whole = around?.kind === "argument" ? around.parent : around;
  return whole && partsOf(whole, project)?.some((part) => part === value) ? (whole as Expression) : undefined;
}

/** The closure of a collection's `map`, `flatMap` or `compactMap`, unless its result has a written type. */
function mappingIn({ callee, arguments: [only, ...more] }: Call, project: Project): Closure | undefined {
  const closure = only?.value?.kind === "closure" && more.length === 0 ? only.value : undefined;
  if (!closure || closure.returns || callee.kind !== "member" || !callee.base) return undefined;
  const isMapping = /^(map|flatMap|compactMap)$/.test(callee.name.text);
  return isMapping && isBuiltIn(project.typeOf(callee.base), "Array", "Set", "Dictionary")
    ? closure
    : undefined;
}

/** The collection that an expression makes, if its parts are that collection's elements or keys. */
export function collectionMadeBy(node: Node, project: Project): "array" | "dictionary" | undefined {
  if (node.kind === "array" || node.kind === "dictionary") return node.kind;
  return node.kind === "call" && mappingIn(node, project) ? "array" : undefined;
}

/** Whether an expression leaves out those of its parts that are nil. */
export function dropsNil(node: Node): boolean {
  return node.kind === "call" && calleeName(node) !== "map";
}

/** The values in an expression that have no parts, without `nil`. */
export function leavesOf(value: Value, project: Project): Value[] {
  if (isNil(value)) return [];
  return partsOf(value, project)?.flatMap((part) => leavesOf(part, project)) ?? [value];
}
