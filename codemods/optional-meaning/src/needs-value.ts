import {
  argumentLabelled,
  calleeName,
  fileOf,
  withParentheses,
  type Argument,
  type Binary,
  type Expression,
  type Project,
  type Type,
} from "@swift-codemods/core";

const OPTIONALS_OWN = new Set([
  "map",
  "flatMap",
  "debugDescription",
  "unsafelyUnwrapped",
  "customMirror",
  "self",
]);

const TAKING_VALUES = new Set(
  "+ - * / % &+ &- &* & | ^ << >> < <= > >= && || ..< ... += -= *= /= %= &= |= ^= <<= >>=".split(" "),
);

/** Whether Optional itself has a member of this name, from the library or from the project. */
export function isMemberOfOptional(name: string, project: Project): boolean {
  return OPTIONALS_OWN.has(name) || project.membersNamed(name).some(({ owner }) => owner?.isA("Optional"));
}

/** Whether a place certainly takes no optional. */
export function needsValue(expression: Expression, project: Project): boolean {
  const place = withParentheses(expression);
  const { parent } = place;
  switch (parent?.kind) {
    case "member":
      return !isMemberOfOptional(parent.name.text, project);
    case "subscript":
    case "call":
    case "if":
    case "guard":
    case "while":
      return true;
    case "for":
      return place === parent.sequence;
    case "prefix":
      return ["-", "+", "!", "~"].includes(parent.operator.text);
    case "binary":
      if (parent.operator.text !== "=") return takesValues(parent);
      break;
    case "argument":
      if (isAssertedEqual(parent)) return false;
      break;
    case "ternary":
      if (place === parent.condition) return true;
  }
  return excludesOptionals(project.expectedTypeOf(place));
}

/** XCTest compares optionals too, whatever type the other side has. A nil fails the test, and must not trap. */
function isAssertedEqual(argument: Argument): boolean {
  const call = argument.parent;
  return (
    call?.kind === "call" &&
    /^XCTAssert(Not)?Equal$/.test(calleeName(call) ?? "") &&
    call.arguments.indexOf(argument) < 2 &&
    !argumentLabelled(call, "accuracy")
  );
}

/** Swift 3's migrator gave many files their own comparisons of optionals. */
function takesValues(operation: Binary): boolean {
  const { text } = operation.operator;
  const takesOptionals = fileOf(operation).root.statements.some(
    (node) =>
      node.kind === "function" &&
      node.name.text === text &&
      node.parameters.some(({ type }) => type?.kind === "optionalType"),
  );
  return TAKING_VALUES.has(text) && !takesOptionals;
}

function excludesOptionals(type: Type): boolean {
  if (type.kind === "function") return true;
  // A closure that returns Void ignores its value.
  if (type.kind === "tuple") return type.elements.length > 0;
  if (type.kind !== "nominal") return false;
  const { isBuiltIn, kind, name } = type.nominal;
  return !isBuiltIn || (kind !== "protocol" && !name.startsWith("Any"));
}
