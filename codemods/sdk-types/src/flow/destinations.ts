/** What the place of a value asks of it. */
import {
  callOf,
  enclosing,
  isLiteral,
  isNil,
  nominalOf,
  valuesReturnedBy,
  type Binary,
  type Cast,
  type Expression,
  type MemberAccess,
  type Node,
} from "@swift-codemods/core";
import { areAlike, elementOf, plainNumberOf, wasRaw } from "../forms.ts";
import { helperCallOf } from "../migrator-helpers.ts";
import { argumentDestination } from "./arguments.ts";
import { formGivenBy, isIndifferent, ordersRawValues } from "./collections.ts";
import { expectedAt, into, OPAQUE, RAW, UNSEEN, FREE, type Destination } from "./destination.ts";
import type { Ends } from "./ends.ts";
import type { Value } from "./holder.ts";
import { ARITHMETIC, EQUALITIES, hasOwnOperator, ORDERINGS, typedResultOf } from "./operators.ts";
import { patternDestination, subjectDestination } from "./patterns.ts";

export function destinationOf(value: Value, ends: Ends): Destination {
  const { parent } = value;
  if (value.kind === "enumPattern") return patternDestination(value, ends);
  switch (parent?.kind) {
    case "argument":
      return argumentDestination(value, parent, ends);
    case "binding": {
      const end = parent.pattern.kind === "namePattern" ? ends.declaredBy(parent.pattern) : undefined;
      if (!end) return parent.type ? expectedAt(value, ends) : OPAQUE;
      const takesOptional = parent.parent?.kind === "bindingCondition" || !parent.type;
      return into(takesOptional ? { ...end, form: { ...end.form, optionality: "?" } } : end);
    }
    case "parameter":
      return into(ends.declaredBy(parent));
    case "jump":
    case "block":
      return resultDestination(value, ends);
    case "binary":
      return operandDestination(value, parent, ends);
    case "prefix":
      if (parent.operator.text === "&") return { kind: "derived", values: [parent] };
      if (parent.parent?.kind === "binary" && removedBy(parent.parent, ends) === value) return FREE;
      return /^[-+~]$/.test(parent.operator.text) && !isOwnOperator(parent.operator.text, value, ends)
        ? { ...RAW, result: parent }
        : OPAQUE;
    case "postfix":
      if (parent.parent?.kind === "expressionPattern" && parent.operator.text === "?")
        return patternDestination(parent, ends);
      return /^[!?]$/.test(parent.operator.text) ? { kind: "derived", values: [parent] } : OPAQUE;
    case "cast":
      return castDestination(value, parent, ends);
    case "member":
      return receiverDestination(value, parent, ends);
    case "subscript":
      return { kind: "derived", values: [parent, ...parent.arguments.flatMap((each) => each.value ?? [])] };
    case "for": {
      const variable = parent.pattern.kind === "tuplePattern" ? parent.pattern.elements[0] : parent.pattern;
      const isPair = ends.of(value)?.form.container === "dictionary";
      if (variable?.kind !== "namePattern" || parent.type || isPair === (variable === parent.pattern))
        return OPAQUE;
      return { kind: "derived", values: ends.project.usesOf(variable) };
    }
    case "switch":
      return subjectDestination(parent, ends);
    case "expressionPattern":
      return patternDestination(parent, ends);
    default:
      return expectedAt(value, ends);
  }
}

function resultDestination(value: Expression, ends: Ends): Destination {
  const scope = enclosing(value, "function", "closure", "accessor");
  if (!scope?.body || !valuesReturnedBy(scope.body).includes(value)) return FREE;
  const owner: Node | undefined = scope.kind === "accessor" ? scope.parent : scope;
  if (scope.kind === "accessor" && scope.keyword !== "get") return FREE;
  const declaring = owner?.kind === "binding" ? owner.pattern : owner;
  const isDeclaring =
    declaring?.kind === "namePattern" || declaring?.kind === "function" || declaring?.kind === "closure";
  const end = isDeclaring ? ends.declaredBy(declaring) : undefined;
  return end ? into(end) : expectedAt(value, ends);
}

function isOwnOperator(operator: string, operand: Expression, ends: Ends): boolean {
  const constants = ends.of(operand)?.form.constants;
  return constants !== undefined && hasOwnOperator(operator, constants, ends.project);
}

function operandDestination(value: Expression, operation: Binary, ends: Ends): Destination {
  const { left, right } = operation;
  const { text } = operation.operator;
  const other = value === left ? right : left;
  if (text === "=") {
    if (value === left) return { kind: "derived", values: [right] };
    const end = ends.of(left);
    return end ? into(end) : expectedAt(value, ends);
  }
  if (isOwnOperator(text, left, ends) || isOwnOperator(text, right, ends)) return OPAQUE;
  const [leftForm, rightForm] = [ends.of(left)?.form, ends.of(right)?.form];
  const typed = leftForm?.constants ?? rightForm?.constants;
  if (EQUALITIES.has(text) || (ORDERINGS.has(text) && typed?.isNumeric))
    return comparedWith(value, other, value === left, ends);
  if (text.endsWith("=") && ARITHMETIC.has(text.slice(0, -1)))
    return updateDestination(value, operation, ends);
  if (typedResultOf(text, leftForm, rightForm)) {
    const isTyped = ends.of(value)?.form.constants !== undefined;
    return isTyped
      ? { kind: "derived", values: [operation, other], operation }
      : { ...RAW, result: operation };
  }
  if (ends.of(value)?.form.container !== "value") return OPAQUE;
  if (ARITHMETIC.has(text)) return { ...RAW, result: operation };
  const isRaw = ORDERINGS.has(text) || (/^\.\.[.<]$/.test(text) && !typed?.isNumeric);
  return isRaw ? RAW : OPAQUE;
}

/** Of two sides, a literal or else the right one is the value, and the other is its destination. */
export function comparedWith(
  value: Expression,
  other: Expression,
  isFirst: boolean,
  ends: Ends,
): Destination {
  if (isNil(other)) return FREE;
  const end = ends.of(other);
  if (!end) return OPAQUE;
  const [own, others] = [value, other].map((side) => helperCallOf(side, ends.project)?.takes);
  // The migrator converted both sides, though they have the same type.
  if (own?.constants && others && areAlike(own, others)) return into({ form: { ...own, optionality: "?" } });
  const isPlain = (side: Expression) => isLiteral(side) || plainNumberOf(side) !== undefined;
  const isDestination = isPlain(value) === isPlain(other) ? isFirst : isPlain(other);
  if (isDestination) return { kind: "derived", values: [other] };
  return { kind: "sink", end: { ...end, form: { ...end.form, optionality: "?" } }, peer: other };
}

/** `level += 1`, `traits |= other` and `names += more`. */
function updateDestination(value: Expression, operation: Binary, ends: Ends): Destination {
  const target = ends.of(operation.left);
  if (target?.form.container === "array")
    return value === operation.left ? { kind: "derived", values: [operation.right] } : into(target);
  if (value === operation.left)
    return target?.form.constants ? { kind: "derived", values: [operation.right], operation } : OPAQUE;
  if (!target) return UNSEEN;
  const isSetOperation = target.form.constants?.isOptionSet && /^[|&^]=$/.test(operation.operator.text);
  if (!isSetOperation) return RAW;
  return removedBy(operation, ends) ? FREE : into({ form: elementOf(target.form) });
}

/** The `other` of `traits &= ~other`. */
export function removedBy({ operator, right: inverted }: Binary, ends: Ends): Expression | undefined {
  if (operator.text !== "&=" || inverted.kind !== "prefix" || inverted.operator.text !== "~")
    return undefined;
  return ends.of(inverted.operand)?.form.constants?.isOptionSet ? inverted.operand : undefined;
}

function castDestination(value: Expression, cast: Cast, ends: Ends): Destination {
  const [given, wanted] = [ends.of(value)?.form, ends.of(cast)];
  if (!given || !wanted) return cast.operator.text === "as" ? expectedAt(value, ends) : OPAQUE;
  // A cast between typed constants and their raw values goes through Objective-C, and may well be meant.
  if (given.constants && wanted.form.constants) return FREE;
  const isLiteralCast =
    cast.operator.text === "as" &&
    (value.kind === "array" || value.kind === "dictionary" || isLiteral(value));
  if (!isLiteralCast && wanted.form.constants) return OPAQUE;
  if (!isLiteralCast && given.constants && !wasRaw(given, value, ends.project)) return FREE;
  return into({ ...wanted, form: { ...wanted.form, optionality: "?" } });
}

function receiverDestination(value: Expression, member: MemberAccess, ends: Ends): Destination {
  const { project } = ends;
  const form = ends.of(value)?.form;
  const name = member.name.text;
  const call = callOf(member);
  if (!form) return OPAQUE;
  if (form.container === "array" && form.raw === "String" && name === "joined") return RAW;
  if (ordersRawValues(member, form, project)) return { ...RAW, result: call };
  if (form.container !== "value") {
    const values = [call ?? member, ...(call?.arguments.flatMap((each) => each.value ?? []) ?? [])];
    const isUnderstood = formGivenBy(name, call, form) !== undefined || isIndifferent(name, call);
    return isUnderstood || form.constants ? { kind: "derived", values } : OPAQUE;
  }
  const raw = nominalOf(project.builtIn(form.raw));
  const bridged = raw && project.bridgedClassOf(raw);
  const isOfOptional = form.optionality && /^(map|flatMap)$/.test(name);
  if (isOfOptional) return form.constants ? { kind: "derived", values: [call ?? member] } : OPAQUE;
  if (form.constants && (isDeclared(member, ends) || name === "hashValue" || name === "hash")) return FREE;
  const isOfRaw =
    (raw?.lookup(name).length ?? 0) > 0 ||
    (form.raw === "String" && bridged && project.sdk.membersNamed(bridged, name, member).length > 0);
  // A receiver that is changed in place must be a variable.
  const isMutated = raw?.lookup(name).some((each) => each.hasModifier("mutating"));
  return isOfRaw && !isMutated && name !== "rawValue" ? RAW : OPAQUE;
}

function isDeclared(member: MemberAccess, ends: Ends): boolean {
  const reference = ends.project.referenceOf(member);
  // The model also finds the members of the class that a struct bridges to.
  return reference?.kind === "imported" ? member.name.text === "rawValue" : reference !== undefined;
}
