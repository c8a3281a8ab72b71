import { isBuiltIn, unwrapped, type Cast, type CastPattern, type Type } from "@swift-codemods/core";
import { sourceOf, subjectOf } from "./boxes.ts";
import { isArmOfDispatch } from "./dispatch.ts";
import { FINDINGS } from "./findings.ts";
import { isNumberType, layersOf, NARROW_TYPES, type Context } from "./numbers.ts";
import { toFloatValue, toInitializer } from "./rewrites.ts";

const EXACT_FLOAT = "A boxed number such as 0.1 is no longer a Float";

const mayHoldNumber = (type: Type) =>
  isNumberType(type) || isBuiltIn(type, "Array", "Dictionary") || type.kind === "optional";

/** Casting a boxed number used to succeed whatever it held. It now succeeds only if the value fits exactly. */
export function migrateCasts(context: Context): void {
  const { file, project } = context;
  for (const cast of file.casts((name) => project.mayName(name, mayHoldNumber))) {
    const { element } = layersOf(unwrapped(project.resolve(cast.type)));
    if (!isNumberType(element)) continue;
    if (cast.kind === "cast") migrateCast(cast, element, context);
    else checkPattern(cast, element, context);
  }
}

function migrateCast(cast: Cast, element: Type, context: Context): void {
  const { file, project, options, report } = context;
  const [operator, name] = [cast.operator.text, file.textOf(cast.type)];
  const source = sourceOf(cast.value, project);
  const isFloat = isBuiltIn(element, "Float");
  if (source === "number" && operator === "as") toInitializer(cast, "truncating", context);
  else if (
    source === "number" &&
    options.strategy === "exact" &&
    unwrapped(project.resolve(cast.type)) === element
  )
    toInitializer(cast, "exactly", context);
  else if (source === "native" || operator === "as") return;
  else if (operator === "is") {
    if (source === "number" || isFloat) report(cast, testMessage(name), FINDINGS["type-test"]);
  } else if (!isFloat) {
    if (source === "number" && isBuiltIn(element, ...NARROW_TYPES))
      report(
        cast,
        `This cast now fails if the number does not fit ${name} exactly, where Swift 3 truncated it. Use init(truncating:) if it may not fit.`,
        FINDINGS["narrowing-cast"],
      );
  } else if (isArmOfDispatch(cast, project)) {
    report(
      cast,
      `${EXACT_FLOAT}, but this cast is one arm of a dispatch on type, and widening it would catch every number. Add a last arm for NSNumber.`,
      FINDINGS["inexact-float"],
    );
  } else if (source === "unknown" || options.strategy === "exact") {
    report(
      cast,
      `${EXACT_FLOAT}. If this value can be one, and need not be exact, cast to NSNumber and take its floatValue.`,
      FINDINGS["inexact-float"],
    );
  } else toFloatValue(cast, source, context);
}

function checkPattern(pattern: CastPattern, element: Type, { file, project, report }: Context): void {
  const subject = subjectOf(pattern);
  const source = subject ? sourceOf(subject, project) : "native";
  if (source === "number" || (source !== "native" && isBuiltIn(element, "Float")))
    report(pattern, testMessage(file.textOf(pattern.type)), FINDINGS["type-test"]);
}

function testMessage(name: string): string {
  return `A boxed number now passes for ${name} only if it fits exactly, where Swift 3 could let any through. Test for NSNumber if all are meant.`;
}
