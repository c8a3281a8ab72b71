import {
  allowsTrailingClosure,
  describeType,
  endsChain,
  needsParentheses,
  takesSuffix,
  unwrapped,
  withFoundation,
  type Cast,
  type Editor,
  type Node,
  type Span,
  type TypeNode,
} from "@swift-codemods/core";
import { layersOf, type Context } from "./numbers.ts";

/** `.map { body }`, or `.map({ body })` in a condition. */
function closureCall(method: string, body: string, place: Node): string {
  return allowsTrailingClosure(place) ? `.${method} { ${body} }` : `.${method}({ ${body} })`;
}

/** The calls that apply `convert`, which is written for `$0`, to each element of nested collections. */
function mapping([outer, ...inner]: readonly string[], convert: string, place: Node): string {
  return closureCall(
    outer ?? "map",
    inner.reduceRight((body, method) => `$0.${method} { ${body} }`, convert),
    place,
  );
}

function withoutOptional(type: TypeNode): TypeNode {
  return type.kind === "optionalType" ? type.wrapped : type;
}

/** The operator and the type, with the space before them. */
function tailOf(cast: Cast): Span {
  return { start: cast.value.end, end: cast.end };
}

/** Replaces a cast by its value and a suffix. */
function appendToValue(cast: Cast, suffix: string, edit: Editor, reason: string): void {
  if (!takesSuffix(cast.value)) edit.wrap(cast.value, "(", ")", reason);
  edit.replace(tailOf(cast), suffix, reason);
}

/** `x as? Float` becomes `(x as? NSNumber)?.floatValue`, and likewise for collections. */
export function toFloatValue(
  cast: Cast,
  source: "number" | "boxed",
  { file, project, edit: plain }: Context,
): void {
  const reason = `${source === "number" ? "it is an NSNumber" : "it is a boxed number"}, which Swift 3 rounded to Float, and which now fails unless it is exact`;
  const target = project.resolve(cast.type);
  const { mappers } = layersOf(unwrapped(target));
  const suffix = mappers.length > 0 ? mapping(mappers, "$0.floatValue", cast) : ".floatValue";
  const givesOptional = cast.operator.text === "as?" || target.kind === "optional";

  // Swift 3's `as! Float!` is read as a cast that is then unwrapped.
  if (cast.parent?.kind === "postfix" && !givesOptional)
    plain.together(cast).remove(cast.parent.operator, reason);

  const type = project.typeOf(cast.value);
  if (source === "number" && (type.kind === "optional" || !givesOptional)) {
    const mark = givesOptional ? "?" : type.kind === "optional" && !type.isImplicit ? "!" : "";
    appendToValue(cast, mark + suffix, plain.together(cast), reason);
    return;
  }

  const edit = withFoundation(file, plain).together(cast);
  let element = withoutOptional(cast.type);
  while (element.kind === "arrayType" || element.kind === "dictionaryType")
    element = element.kind === "arrayType" ? element.element : element.value;
  // An alias of a collection is spelled out.
  const isPlain = layersOf(project.resolve(element)).mappers.length === 0;
  edit.replace(
    element,
    isPlain ? "NSNumber" : describeType(project.resolve(element)).replace(/\bFloat(?=\]*$)/, "NSNumber"),
    reason,
  );
  if (source === "number") {
    edit.replace(cast.operator, "as", reason);
    if (target.kind !== "optional") edit.insertAfter(cast.type, "?", reason);
  }

  // Parentheses that are there already will do, unless what follows them would join the new chain.
  const { parent } = cast;
  const mark = givesOptional ? "?" : "";
  if (parent?.kind === "parenthesized" && (!givesOptional || endsChain(parent)))
    edit.insertAfter(parent, mark + suffix, reason);
  else edit.wrap(cast, "(", `)${mark}${suffix}`, reason);
}

/** `number as Int` becomes `Int(truncating: number)`, and `number as? Int8` becomes `Int8(exactly: number)`. */
export function toInitializer(cast: Cast, label: "truncating" | "exactly", context: Context): void {
  const { file, project } = context;
  const edit = context.edit.together(cast);
  const operator = cast.operator.text;
  const reason =
    label === "exactly"
      ? `${operator} on an NSNumber is exact`
      : "an NSNumber no longer coerces, and Swift 3 truncated it";
  const [type, target] = [project.typeOf(cast.value), project.resolve(cast.type)];
  const { element, mappers } = layersOf(unwrapped(target));
  const name = mappers.length > 0 ? describeType(element) : file.textOf(withoutOptional(cast.type));
  const isOptional =
    type.kind === "optional" && (!type.isImplicit || operator !== "as" || target.kind === "optional");
  const ending = operator === "is" ? " != nil" : operator === "as!" && target.kind !== "optional" ? "!" : "";

  const convert = `${name}(${label}: $0)`;
  if (mappers.length > 0)
    appendToValue(cast, (isOptional ? "?" : "") + mapping(mappers, convert, cast), edit, reason);
  else if (isOptional && (operator !== "as" || target.kind === "optional"))
    appendToValue(
      cast,
      closureCall(label === "exactly" ? "flatMap" : "map", convert, cast) + ending,
      edit,
      reason,
    );
  else {
    edit.insertBefore(cast.value, `${name}(${label}: `, reason);
    edit.replace(tailOf(cast), `)${ending}`, reason);
  }
  if (operator === "is" && needsParentheses(cast, "!=")) edit.wrap(cast, "(", ")", reason);
}
