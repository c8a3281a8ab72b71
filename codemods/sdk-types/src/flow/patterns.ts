/** What a `switch` asks of its subject and of its cases. */
import { isLiteral, isNil, type Node, type Pattern, type Switch } from "@swift-codemods/core";
import { constantFor } from "../edits/spellings.ts";
import { elementOf } from "../forms.ts";
import { FREE, into, OPAQUE, RAW, type Destination } from "./destination.ts";
import type { Ends } from "./ends.ts";
import type { Value } from "./holder.ts";

/** The value that a pattern compares with. `_` has none, and any other pattern is returned as it is. */
function valuesIn(pattern: Pattern): (Value | Pattern)[] {
  if (pattern.kind === "optionalPattern") return valuesIn(pattern.pattern);
  if (pattern.kind === "namePattern" && pattern.name.text === "_") return [];
  if (pattern.kind !== "expressionPattern") return [pattern];
  const { value } = pattern;
  if (isNil(value)) return [];
  return [value.kind === "postfix" && value.operator.text === "?" ? value.operand : value];
}

function casesOf({ clauses }: Switch): (Value | Pattern)[] {
  return clauses.flatMap(({ patterns }) => patterns.flatMap(valuesIn));
}

function isValue(node: Value | Pattern): node is Value {
  return node.kind === "enumPattern" || !node.kind.endsWith("Pattern");
}

/** Where no case has a constant to name, one `.rawValue` on the subject serves them all. */
function comparesRawValues(statement: Switch, ends: Ends): boolean {
  const constants = ends.of(statement.subject)?.form.constants;
  const cases = casesOf(statement);
  const isPlain = (node: Value | Pattern) =>
    isValue(node) &&
    node.kind !== "enumPattern" &&
    (isLiteral(node) || (node.kind === "binary" && isLiteral(node.left)));
  if (!constants || cases.length === 0 || !cases.every(isPlain)) return false;
  if (ends.project.conformsTo(constants.type, "ExpressibleByUnicodeScalarLiteral")) return false;
  return !cases.every((node) => isValue(node) && constantFor(node, constants));
}

export function subjectDestination(statement: Switch, ends: Ends): Destination {
  if (comparesRawValues(statement, ends)) return { ...RAW, keepsOptional: true };
  const cases = casesOf(statement);
  const values = cases.filter(isValue);
  const isTyped = ends.of(statement.subject)?.form.constants !== undefined;
  const isUnderstood = values.length === cases.length && values.every((value) => ends.of(value));
  return isTyped || isUnderstood ? { kind: "derived", values } : OPAQUE;
}

export function patternDestination(pattern: Node, ends: Ends): Destination {
  let clause = pattern.parent;
  while (clause?.kind === "optionalPattern" || clause?.kind === "expressionPattern") clause = clause.parent;
  const statement = clause?.kind === "clause" ? clause.parent : undefined;
  if (statement?.kind !== "switch") return OPAQUE;
  if (comparesRawValues(statement, ends)) return FREE;
  const subject = ends.of(statement.subject);
  return into(
    subject?.form.container === "value" ? { ...subject, form: elementOf(subject.form) } : undefined,
  );
}
