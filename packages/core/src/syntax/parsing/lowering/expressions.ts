import { kept, NONE } from "../../../support/collections.ts";
import type {
  Argument,
  Capture,
  Closure,
  Expression,
  Literal,
  Parameter,
  TypeNode,
} from "../../ast/index.ts";
import type { RawNode } from "../grammar.ts";
import { lowerParameter } from "./functions.ts";
import type { Piece } from "./folding.ts";
import { lowerExpression } from "./operators.ts";
import { childOfType, Misparse, nameAt, parent, Reader, required } from "./reader.ts";
import { lowerIf, lowerStatements, lowerSwitch } from "./statements.ts";
import { lowerType, readType } from "./types.ts";

const LITERALS = new Map<RawNode["type"], Literal["literal"]>([
  ["integer_literal", "integer"],
  ["hex_literal", "integer"],
  ["oct_literal", "integer"],
  ["bin_literal", "integer"],
  ["real_literal", "float"],
  ["boolean_literal", "boolean"],
  ["regex_literal", "regex"],
  ["nil", "nil"],
]);

/** Lowers an expression that has no operator at its top. */
export function lowerPrimary(text: string, node: RawNode): Expression {
  const { start, end } = node;
  const literal = LITERALS.get(node.type);
  if (literal) return { kind: "literal", parent, start, end, literal };
  switch (node.type) {
    case "line_string_literal":
    case "multi_line_string_literal":
    case "raw_string_literal":
      return lowerString(text, node);
    case "tuple_expression": {
      const elements = itemsOf(node, ")").map((item) => lowerArgument(text, item));
      const value = elements.length === 1 && !elements[0]?.label ? elements[0]?.value : undefined;
      return value
        ? { kind: "parenthesized", parent, start, end, value }
        : { kind: "tuple", parent, start, end, elements };
    }
    case "array_literal":
      return {
        kind: "array",
        parent,
        start,
        end,
        elements: itemsOf(node, "]").map((item) => lowerExpression(text, item)),
      };
    case "dictionary_literal":
      return lowerDictionary(text, node);
    case "lambda_literal":
      return lowerClosure(text, node);
    case "if_statement":
      return lowerIf(text, node);
    case "switch_statement":
      return lowerSwitch(text, node);
    case "user_type":
    case "array_type":
    case "dictionary_type":
    case "opaque_type":
    case "existential_type":
      return asExpression(text, lowerType(text, node));
    case "selector_expression":
    case "key_path_string_expression":
    case "macro_invocation":
    case "playground_literal":
    case "special_literal":
    case "availability_condition":
    case "diagnostic":
      return lowerPound(text, node);
    default:
      // A name, `self`, `super`, an operator passed as a function, or the stand-in for `()`.
      if (text[node.start] === "(") return { kind: "tuple", parent, start, end, elements: [] };
      if (node.children.length > 1) throw new Misparse();
      return { kind: "identifier", parent, start, end, name: nameAt(text, node), typeArguments: NONE };
  }
}

function itemsOf(node: RawNode, closer: ")" | "]"): RawNode[][] {
  return new Reader(node.children, 1).takeList(closer);
}

/** The grammar takes some dotted names for types. They get the same shape as all others. */
function asExpression(text: string, type: TypeNode): Expression {
  // `[Suit.Hearts].map` is no member of a type.
  const hasValueMember = /^\s*\.(?!self\b|init\b)[a-z]/.test(text.slice(type.end, type.end + 80));
  const isValue = (part: TypeNode): boolean =>
    part.kind === "arrayType"
      ? isValue(part.element)
      : part.kind === "namedType" &&
        (/^[_$]*[a-z\d]/.test(part.name.text) || (hasValueMember && part.base !== undefined));
  // `[item].map(…)` and `[key: value].count`
  if (type.kind === "arrayType" && isValue(type.element))
    return {
      kind: "array",
      parent,
      start: type.start,
      end: type.end,
      elements: [asExpression(text, type.element)],
    };
  if (type.kind === "dictionaryType" && isValue(type.value))
    return {
      kind: "dictionary",
      parent,
      start: type.start,
      end: type.end,
      keys: [asExpression(text, type.key)],
      values: [asExpression(text, type.value)],
    };
  if (type.kind !== "namedType")
    return { kind: "typeExpression", parent, start: type.start, end: type.end, type };
  const { base, name, typeArguments } = type;
  if (!base) return { kind: "identifier", parent, start: type.start, end: type.end, name, typeArguments };
  return {
    kind: "member",
    parent,
    start: type.start,
    end: type.end,
    base: asExpression(text, base),
    name,
    typeArguments,
  };
}

function lowerArgument(text: string, nodes: readonly RawNode[]): Argument {
  const parts = nodes.filter((part) => part.type !== "type_modifiers");
  const label = parts[1]?.type === ":" ? nameAt(text, required(parts[0])) : undefined;
  const value = parts.slice(label ? 2 : 0);
  return {
    kind: "argument",
    parent,
    start: required(parts[0]).start,
    end: required(parts.at(-1)).end,
    label,
    value: value.length > 0 ? lowerExpression(text, value) : undefined,
    isTrailing: false,
  };
}

function lowerArguments(text: string, list: RawNode): Argument[] {
  const all: Argument[] = [];
  for (const { type, children } of list.children) {
    if (type !== "value_argument" && type !== "interpolated_expression") continue;
    if (children.at(-1)?.type !== ":") all.push(lowerArgument(text, children));
    // Labels alone, as in `move(from:to:)`.
    else
      children.forEach(
        (part, at) => part.type === ":" && all.push(lowerArgument(text, children.slice(at - 1, at + 1))),
      );
  }
  return all;
}

export function lowerCallSuffix(text: string, node: RawNode): Piece[] {
  const reader = new Reader(node.children);
  const list = reader.take("value_arguments");
  const all = list ? lowerArguments(text, list) : [];
  while (!reader.isDone) {
    const label = reader.take("simple_identifier");
    reader.take(":");
    const value = lowerClosure(text, reader.next());
    all.push({
      kind: "argument",
      parent,
      start: (label ?? value).start,
      end: value.end,
      label: label && nameAt(text, label),
      value,
      isTrailing: true,
    });
  }
  const opener = list?.children[0];
  // The angle brackets of a type that stands as an argument were masked as square ones.
  const role = opener?.type !== "[" ? "call" : text[opener.start] === "<" ? "typeArguments" : "subscript";
  return [{ role, arguments: all, end: node.end }];
}

export function lowerKeyPathSteps(text: string, node: RawNode): Piece[] {
  const reader = new Reader(node.children, 1);
  const steps: Piece[] = [];
  while (!reader.isDone) {
    const part = reader.next();
    if (part.type === ".") {
      const name = reader.take("simple_identifier", "self") ?? { start: part.end, end: part.end };
      steps.push({ role: "member", start: part.start, name: nameAt(text, name) });
    } else if (part.type === "[") {
      const list = reader.takeList("]").map((item) => lowerArgument(text, required(item[0]).children));
      steps.push({ role: "subscript", arguments: list, end: reader.end });
    } else if (steps.length === 0) {
      reader.take("type_arguments");
      steps.push({ role: "operand", value: asExpression(text, lowerType(text, part)) });
    } else {
      steps.push({ role: "postfix", operator: nameAt(text, part) });
    }
  }
  return steps;
}

function lowerString(text: string, node: RawNode): Expression {
  const { start, end } = node;
  const written = text.slice(node.start, node.end);
  if (/^#*\//.test(written)) return { kind: "literal", parent, start, end, literal: "regex" };
  const holders = () => [node, ...node.children.filter((child) => child.type === "raw_str_interpolation")];
  const interpolations = written.includes("\\")
    ? holders().flatMap((holder) => lowerArguments(text, holder))
    : NONE;
  const quotes = written === '""' ? 1 : (/^#*(?:"""|")/.exec(written)?.[0].length ?? 1);
  const value = interpolations.length === 0 ? written.slice(quotes, -quotes) : undefined;
  return { kind: "string", parent, start, end, value, interpolations: kept(interpolations) };
}

function lowerDictionary(text: string, node: RawNode): Expression {
  const keys: Expression[] = [];
  const values: Expression[] = [];
  for (const item of itemsOf(node, "]")) {
    const colon = item.findIndex((part) => part.type === ":");
    if (colon === 0) continue;
    keys.push(lowerExpression(text, item.slice(0, colon)));
    values.push(lowerExpression(text, item.slice(colon + 1)));
  }
  return { kind: "dictionary", parent, start: node.start, end: node.end, keys, values };
}

function lowerPound(text: string, node: RawNode): Expression {
  const start = text.indexOf("#", node.start) + 1;
  const name = nameAt(text, {
    start,
    end: start + (/^\w*/.exec(text.slice(start, node.end))?.[0].length ?? 0),
  });
  const suffix = childOfType(node, "call_suffix");
  let list: readonly Argument[] = [];
  if (suffix) {
    list = lowerCallSuffix(text, suffix).flatMap((piece) => ("arguments" in piece ? piece.arguments : []));
  } else if (node.type === "selector_expression" || node.type === "key_path_string_expression") {
    const reader = new Reader(node.children.slice(node.children.findIndex((part) => part.type === "(") + 1));
    const accessor = reader.take("getter:", "setter:");
    const label = accessor && nameAt(text, { start: accessor.start, end: accessor.end - 1 });
    const value = lowerExpression(text, reader.takeUntil(")"));
    list = [
      {
        kind: "argument",
        parent,
        start: (label ?? value).start,
        end: value.end,
        label,
        value,
        isTrailing: false,
      },
    ];
  }
  return { kind: "pound", parent, start: start - 1, end: node.end, name, arguments: list };
}

function lowerClosure(text: string, node: RawNode): Closure {
  const signature = childOfType(node, "lambda_function_type");
  const list = signature && childOfType(signature, "lambda_function_type_parameters");
  const parameters: Parameter[] = (list?.children ?? [])
    .filter((child) => child.type === "lambda_parameter")
    .map((child) => lowerParameter(text, child));
  const arrow = signature?.children.findIndex((child) => child.type === "->") ?? -1;
  const returns =
    signature && arrow >= 0 ? readType(text, new Reader(signature.children.slice(arrow + 1))) : undefined;
  const captures = (childOfType(node, "capture_list")?.children ?? [])
    .filter((child) => child.type === "capture_list_item")
    .map((child) => lowerCapture(text, child));
  const statements = childOfType(node, "statements");
  const start = (childOfType(node, "in") ?? required(node.children[0])).end;
  const body = {
    kind: "block",
    parent,
    start,
    end: node.end,
    statements: lowerStatements(text, statements?.children ?? []),
  } as const;
  return { kind: "closure", parent, start: node.start, end: node.end, captures, parameters, returns, body };
}

function lowerCapture(text: string, node: RawNode): Capture {
  const reader = new Reader(node.children);
  const ownership = reader.take("ownership_modifier");
  const name = nameAt(text, reader.next());
  const value = reader.take("=") && lowerExpression(text, reader.takeUntil());
  const isWeak = ownership !== undefined && nameAt(text, ownership).text === "weak";
  return { kind: "capture", parent, start: node.start, end: node.end, name, isWeak, value };
}
