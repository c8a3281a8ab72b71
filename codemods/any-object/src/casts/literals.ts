/** A literal of mixed elements was a collection of NSObjects. Today it must say that it is one of Any. */
import {
  describeType,
  isBuiltIn,
  isLiteral,
  nominalOf,
  type Expression,
  type Project,
} from "@swift-codemods/core";
import { isValue, valueOf } from "../types.ts";
import type { CastContext } from "./context.ts";
import { unwrapElements } from "./optionals.ts";

export function coerceMixedLiterals({ file, project, edit }: CastContext): void {
  for (const { pattern, type, value, parent } of file.all("binding")) {
    if (type || !value || pattern.kind !== "namePattern" || parent?.kind !== "variable") continue;
    const spelled = mixedTypeOf(value, project);
    if (!spelled) continue;
    edit.insertAfter(value, ` as ${spelled}`, "a literal of mixed types no longer holds objects");
    unwrapElements(value, project, edit);
  }
}

function mixedTypeOf(literal: Expression, project: Project): string | undefined {
  if (literal.kind !== "array" && literal.kind !== "dictionary") return undefined;
  const values = literal.kind === "array" ? literal.elements : literal.values;
  const inner = values.map((value) => mixedTypeOf(value, project)).find(Boolean);
  const areAlike = values.every(({ kind }) => kind === values[0]?.kind);
  const element = inner && areAlike ? inner : (inner ?? isMixed(values, project)) ? "Any" : undefined;
  if (!element) return undefined;
  if (literal.kind === "array") return `[${element}]`;
  const keys = literal.keys.map((key) => project.typeOf(key));
  const names = new Set(keys.filter(({ kind }) => kind === "nominal").map(describeType));
  return names.size === 0
    ? undefined
    : `[${names.size === 1 ? [...names].join() : "AnyHashable"}: ${element}]`;
}

/** Literals have taken their neighbours' type by now, if they can. */
function isMixed(values: readonly Expression[], project: Project): boolean {
  const known = values
    .map((value) => valueOf(project.typeOf(value)))
    .filter(({ kind }) => kind === "nominal");
  const hasLiteralNumber = values.some((value) => value.kind === "literal" && value.literal !== "boolean");
  // `[1, 2.5]` holds Doubles, but an Int that is no literal stays one.
  const areOneNumber =
    hasLiteralNumber && !values.some((value) => !isLiteral(value) && isBuiltIn(project.typeOf(value), "Int"));
  const kinds = new Set(
    known.map((type) => (areOneNumber && isBuiltIn(type, "Int", "Double") ? "number" : nominalOf(type))),
  );
  return kinds.size > 1 && known.some(isValue) && !known.some((type) => isBuiltIn(type, "Any"));
}
