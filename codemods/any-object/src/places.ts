/** The places where a value meets the type that is wanted of it. */
import {
  isBuiltIn,
  isNil,
  withoutParentheses,
  type Expression,
  type Project,
  type SwiftFile,
  type Type,
} from "@swift-codemods/core";
import { argumentsOf, isCollection, valueOf } from "./types.ts";

export interface Place {
  readonly value: Expression;
  readonly given: Type;
  readonly wanted: Type;
}

export function placesIn(file: SwiftFile, project: Project): Place[] {
  const holders = [...file.all("argument"), ...file.all("jump"), ...file.all("binding")];
  const bodies = [...file.all("closure"), ...file.all("accessor")].flatMap(({ body }) => body ?? []);
  const values = [
    ...holders.flatMap((holder) => (holder.parent?.kind === "tuple" ? [] : (holder.value ?? []))),
    ...file.all("parameter").flatMap(({ defaultValue }) => defaultValue ?? []),
    ...file.all("binary").flatMap(({ operator, right }) => (operator.text === "=" ? right : [])),
    ...file
      .all("cast")
      .flatMap(({ operator, value }) => (operator.text === "as" && !isFallback(value) ? value : [])),
    ...bodies.flatMap(({ statements }) =>
      statements.length === 1 && isExpression(statements[0]) ? statements[0] : [],
    ),
  ];
  return [
    ...values.flatMap((value) => placesOf(value, project.expectedTypeOf(value), project)),
    ...file.operations(["+=", "+", "??"]).flatMap((node) => {
      const left = project.typeOf(node.left);
      const isJoined = node.operator.text === "??" || isBuiltIn(valueOf(left), "Array");
      const isAsked = node.operator.text === "??" && project.expectedTypeOf(node).kind !== "unknown";
      return isJoined && !isAsked ? placesOf(node.right, left, project) : [];
    }),
  ];
}

/** A cast converts the result of `??`, so its operands need none. */
function isFallback(written: Expression): boolean {
  const value = withoutParentheses(written);
  return (
    value.kind === "binary" &&
    value.operator.text === "??" &&
    !["array", "dictionary"].includes(value.right.kind)
  );
}

const EXPRESSIONS = new Set(
  "identifier member call subscript binary prefix postfix cast ternary parenthesized tuple literal string array dictionary".split(
    " ",
  ),
);

function isExpression(node: { kind: string } | undefined): node is Expression {
  return node !== undefined && EXPRESSIONS.has(node.kind);
}

/** A literal and a choice are converted part by part. */
export function placesOf(written: Expression, wanted: Type, project: Project): Place[] {
  if (wanted.kind === "unknown") return [];
  const value = withoutParentheses(written);
  const whole = valueOf(wanted);
  const each = (parts: readonly Expression[], type: Type | undefined) =>
    parts.flatMap((part) => (type ? placesOf(part, type, project) : []));
  const [first, second] = isCollection(whole) ? argumentsOf(whole) : [];

  if (isNil(value)) return [];
  if (value.kind === "ternary") return each([value.then, value.otherwise], wanted);
  if (value.kind === "array" && first) return each(value.elements, first);
  if (value.kind === "dictionary" && first)
    return [...each(value.keys, first), ...each(value.values, second)];
  if (value.kind === "tuple" && whole.kind === "tuple")
    return value.elements.flatMap((element, at) =>
      each(element.value ? [element.value] : [], whole.elements[at]),
    );
  if (value.kind === "binary" && value.operator.text === "??")
    return [
      ...each([value.left], { kind: "optional", wrapped: whole, isImplicit: false }),
      ...each([value.right], wanted),
    ];
  return [{ value, given: givenTypeOf(value, project), wanted }];
}

/** Only a String takes interpolations, and a number has its default type where its place is not known. */
function givenTypeOf(value: Expression, project: Project): Type {
  if (value.kind === "string" && value.interpolations.length > 0) return project.builtIn("String");
  const type = project.typeOf(value);
  if (type.kind === "unknown" && isFrameworkKey(value, project)) return project.builtIn("String");
  if (type.kind !== "unknown" || value.kind !== "literal") return type;
  return project.builtIn(value.literal === "integer" ? "Int" : "Double");
}

/** The SDK's table leaves out most globals that never changed. One that is named as a key is a string. */
function isFrameworkKey(value: Expression, project: Project): boolean {
  return (
    value.kind === "identifier" && /^[A-Z]{2}\w+Key$/.test(value.name.text) && !project.referenceOf(value)
  );
}
