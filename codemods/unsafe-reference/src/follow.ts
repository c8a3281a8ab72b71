import {
  callOf,
  isBuiltIn,
  isOptionalChain,
  unwrapped,
  type Expression,
  type MemberAccess,
  type NamePattern,
  type Node,
  type Project,
} from "@swift-codemods/core";
import { PLAIN, shapeOf, soleNameOf, type Shape } from "./slots.ts";

/** An expression whose value is a reference, or a collection of them. */
export interface Holder extends Shape {
  readonly expression: Expression;
}

/** What becomes of a value. */
export type Fate =
  /** One of Unmanaged's methods is called on it. */
  | { readonly kind: "operation" | "guaranteed" }
  /** Its type does not matter. */
  | { readonly kind: "neutral" }
  /** It is handed to other code, by value or by address. */
  | { readonly kind: "escapes" | "address" }
  /** It is the target of an assignment, or a collection that gets an element. */
  | { readonly kind: "receives"; readonly input: Expression; readonly isElement: boolean }
  /** A variable takes its type from it. */
  | { readonly kind: "binds"; readonly name: NamePattern; readonly shape: Shape }
  | { readonly kind: "lost" };

const OPERATIONS = ["takeRetainedValue", "takeUnretainedValue", "toOpaque", "release"];
const GIVE_ELEMENT = ["remove", "removeFirst", "removeLast"];
const GIVE_ELEMENT_OR_NIL = ["first", "last", "popLast", "removeValue"];
const IGNORE_ELEMENTS = ["count", "isEmpty", "keys", "removeAll", "reserveCapacity"];

const LOST = { kind: "lost" } as const;

/** Walks outward to the largest expression that still holds the value. */
export function follow(start: Holder, project: Project): Holder & { readonly fate: Fate } {
  for (let holder = start; ;) {
    const next = step(holder, project);
    if ("kind" in next) return { ...holder, fate: next };
    holder = next;
  }
}

function step(holder: Holder, project: Project): Holder | Fate {
  const { expression, isCollection } = holder;
  const { parent } = expression;
  const operator = parent && "operator" in parent ? parent.operator.text : "";
  if (parent?.kind === "parenthesized" || (parent?.kind === "prefix" && /^(try!?|await)$/.test(operator)))
    return {
      isCollection,
      expression: parent,
      optionality: isOptionalChain(expression) ? "optional" : holder.optionality,
    };
  if (parent?.kind === "postfix" && ["!", "?"].includes(operator))
    return { isCollection, expression: parent, optionality: "none" };
  if (parent?.kind === "prefix" && operator === "&") return { kind: "address" };
  if (parent?.kind === "binary" && operator === "=" && parent.left === expression)
    return { kind: "receives", input: parent.right, isElement: !isCollection };
  if (parent?.kind === "member")
    return holder.optionality === "optional"
      ? LOST
      : isCollection
        ? stepOnCollection(parent)
        : stepOnReference(parent);
  if (isIndifferent(expression, parent)) return { kind: "neutral" };
  if (!isCollection)
    return parent?.kind === "binding" && !parent.type
      ? bind(soleNameOf(parent), holder)
      : { kind: "escapes" };

  if (
    parent?.kind === "for" &&
    parent.pattern.kind === "namePattern" &&
    !parent.type &&
    !isDictionary(expression, project)
  )
    return { kind: "binds", name: parent.pattern, shape: PLAIN };
  const element = parent?.kind === "subscript" ? project.typeOf(parent) : undefined;
  const isElement = element && isBuiltIn(unwrapped(element), "Unmanaged");
  return parent?.kind === "subscript" && parent.arguments.length === 1 && isElement
    ? { ...shapeOf(element), expression: parent }
    : LOST;

  function stepOnCollection(member: MemberAccess): Holder | Fate {
    const [name, call] = [member.name.text, callOf(member)];
    const [first] = call?.arguments ?? [];
    if (first?.isTrailing || first?.label?.text === "where") return LOST;
    if (IGNORE_ELEMENTS.includes(name)) return { kind: "neutral" };
    if (name === "values") return { isCollection, expression: member, optionality: "none" };
    if (["append", "insert"].includes(name) && first?.value && !first.label)
      return { kind: "receives", input: first.value, isElement: true };
    const givesElement =
      [...GIVE_ELEMENT, ...GIVE_ELEMENT_OR_NIL].includes(name) &&
      (name === "removeValue" || !isDictionary(expression, project));
    return givesElement
      ? {
          isCollection: false,
          expression: call ?? member,
          optionality: GIVE_ELEMENT.includes(name) ? "none" : "optional",
        }
      : LOST;
  }
}

function isDictionary(value: Expression, project: Project): boolean {
  return isBuiltIn(unwrapped(project.typeOf(value)), "Dictionary");
}

function stepOnReference(member: MemberAccess): Holder | Fate {
  const [name, call] = [member.name.text, callOf(member)];
  if (name === "_withUnsafeGuaranteedRef") return { kind: "guaranteed" };
  if (call && OPERATIONS.includes(name)) return { kind: "operation" };
  return call && ["retain", "autorelease"].includes(name) ? { ...PLAIN, expression: call } : LOST;
}

function bind(name: NamePattern | undefined, { expression, optionality }: Holder): Fate {
  if (!name) return { kind: "escapes" };
  const condition = name.parent?.parent;
  if (condition?.kind === "bindingCondition" && condition.keyword !== "case")
    return { kind: "binds", name, shape: PLAIN };
  const isOptional = optionality !== "none" || isOptionalChain(expression);
  return {
    kind: "binds",
    name,
    shape: { isCollection: false, optionality: isOptional ? "optional" : "none" },
  };
}

/** Whether a value is only compared with nil, or dropped. */
function isIndifferent(value: Expression, parent: Node | undefined): boolean {
  if (parent?.kind === "root" || parent?.kind === "block") return !isResult(value);
  if (parent?.kind !== "binary") return false;
  const other = parent.left === value ? parent.right : parent.left;
  if (parent.operator.text === "=") return other.kind === "identifier" && other.name.text === "_";
  return ["==", "!="].includes(parent.operator.text) && other.kind === "literal";
}

/** A body of one expression gives it as its result, and so does a branch of an `if` or `switch` that is a value. */
function isResult(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case "block":
      return parent.statements.length === 1 && isResult(parent);
    case "if":
    case "clause":
    case "switch":
      return isResult(parent);
    case "function":
      return parent.returns !== undefined;
    case "accessor":
      return parent.keyword === "get";
    default:
      return ["closure", "binding", "jump", "binary"].includes(parent?.kind ?? "");
  }
}
