/** Swift 2 bridged a value to an object wherever one was wanted. Today that takes a cast (SE-0072). */
import {
  describeType,
  isBuiltIn,
  isKnown,
  isLiteral,
  nominalOf,
  type Expression,
  type Nominal,
  type Project,
  type Type,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import type { Place } from "../places.ts";
import { argumentsOf, isCollection, isValue, NUMBERS, valueOf } from "../types.ts";
import { addSuffix, editorFor, type CastContext } from "./context.ts";
import { goesToSdk, isDeclaredImplicit } from "./optionals.ts";

/** The class that a value was bridged to. */
export function classFor(type: Type, project: Project): Type | undefined {
  if (isBuiltIn(type, ...NUMBERS)) return project.builtIn("NSNumber");
  if (isBuiltIn(type, "Error")) return project.builtIn("NSError");
  return type.kind === "nominal" && type.nominal.isBuiltIn
    ? project.bridgedClassOf(type.nominal)?.type
    : undefined;
}

/** The type to cast to, if a value no longer converts by itself. */
function bridgeBetween(given: Type, wanted: Type, project: Project): Type | undefined {
  const [from, to] = [valueOf(given), valueOf(wanted)];
  if (from.kind !== "nominal" || to.kind !== "nominal") return undefined;
  if (!isValue(from)) return isValueOf(from.nominal, to, project) ? to : undefined;
  if (isBuiltIn(to, "AnyObject")) return to;
  if (from.nominal === to.nominal) {
    const parts = isCollection(to) ? argumentsOf(to) : [];
    const isBridged = parts.some(
      (part, at) => from.typeArguments[at] && bridgeBetween(from.typeArguments[at], part, project),
    );
    return isBridged && isKnown(to) ? to : undefined;
  }
  if (isBuiltIn(from, "AnyHashable")) return isBuiltIn(to, "NSObject") ? to : undefined;
  const object = classFor(from, project);
  const bridged = object && nominalOf(object);
  if (!bridged) return undefined;
  if (to.nominal.kind === "opaque") return to.nominal.name === `CF${bridged.name.slice(2)}` ? to : undefined;
  if (to.nominal.kind === "class") return bridged.lineage.includes(to.nominal) ? object : undefined;
  const isOnlyOfClass =
    bridged.supertypes.includes(to.nominal) && !from.nominal.supertypes.includes(to.nominal);
  return isOnlyOfClass && to.nominal.origin !== "library" && !isBuiltIn(to, "Any") ? object : undefined;
}

/** Foundation's structs stand where their classes did. */
function isValueOf(object: Nominal, wanted: Type, project: Project): boolean {
  const bridged =
    nominalOf(wanted)?.kind === "struct" && !isBuiltIn(wanted, ...NUMBERS) && classFor(wanted, project);
  return !isCollection(wanted) && !!bridged && object.lineage.some((each) => each === nominalOf(bridged));
}

export function bridge({ value, given, wanted }: Place, context: CastContext): boolean {
  const { project, retyping, report } = context;
  const [from, to] = [retyping.today(given), retyping.today(wanted)];
  if (value.kind === "prefix" && value.operator.text === "&") return false;
  const [source, target] = [valueOf(from), valueOf(to)];
  if (source.kind === "function" && target.kind === "function") {
    const lost = source.parameters.find((type, at) => {
      const passed = valueOf(target.parameters[at] ?? type);
      return isBuiltIn(passed, "Any", "Error") && isBuiltIn(valueOf(type), "AnyObject", "NSError");
    });
    if (lost)
      report(
        value,
        `This function takes ${describeType(lost)}, and its argument is no longer bridged to that. Wrap it in a closure that casts.`,
        FINDINGS["function-takes-any"],
      );
    return false;
  }
  const type = bridgeBetween(from, to, project);
  if (!type || isCoercedTo(value) || spellsItself(value, target)) return false;
  // An alias of NSString, such as NSErrorDomain, is a String where a method takes one.
  if (isBuiltIn(target, "NSString") && goesToSdk(value, project)) return false;

  const staysOptional = from.kind === "optional" && (to.kind === "optional" || !from.isImplicit);
  // As an AnyObject, nil would be an NSNull where it used to trap.
  const isForced = from.kind === "optional" && !staysOptional && isDeclaredImplicit(value, project);
  const mark = isForced && isBuiltIn(type, "AnyObject") ? "!" : "";
  const module = project.declaresType(describeType(type), value) ? "Foundation." : "";
  const spelled = module + describeType(type) + (staysOptional ? "?" : "");
  const edit = editorFor(context, given, wanted).together(value);
  const reason = `${describeType(source)} no longer becomes ${describeType(type)} by itself`;
  if (isBuiltIn(type, "NSNumber") && isConvertedToNumber(value, project) && value.parent)
    edit.insertBefore({ start: value.start, end: value.parent.end + 1 }, "truncating: ", reason);
  addSuffix(value, `${mark} as ${spelled}`, edit, reason);
  return true;
}

/** `Bool(count)` went through NSNumber, whose conversions have a label now (SE-0170). */
function isConvertedToNumber({ parent }: Expression, project: Project): boolean {
  const call = parent?.kind === "argument" && !parent.label ? parent.parent : undefined;
  const made =
    call?.kind === "call" && call.arguments.length === 1 ? project.typeMadeBy(call.callee) : undefined;
  return made !== undefined && isBuiltIn(made, ...NUMBERS);
}

/** The operand of `as` is bridged by that. */
function isCoercedTo({ parent }: Expression): boolean {
  return parent?.kind === "parenthesized" ? isCoercedTo(parent) : parent?.kind === "cast";
}

/** Foundation's classes have literals of their own. */
function spellsItself(value: Expression, wanted: Type): boolean {
  if (value.kind === "string") return value.interpolations.length === 0 && isBuiltIn(wanted, "NSString");
  if (value.kind === "array" || value.kind === "dictionary")
    return isBuiltIn(wanted, "NSArray", "NSDictionary", "NSSet");
  return value.kind !== "binary" && isLiteral(value) && isBuiltIn(wanted, "NSNumber");
}

/** An object and a value were compared as two objects. */
export function bridgeComparisons(context: CastContext): void {
  const { file, project } = context;
  for (const { left, right } of file.operations(["==", "!=", "===", "!=="])) {
    const sides = [left, right].map((value) => ({ value, given: project.typeOf(value) }));
    for (const [at, side] of sides.entries()) {
      const other = valueOf(context.retyping.today(sides[1 - at]?.given ?? side.given));
      const isIdentity = left.parent?.kind === "binary" && left.parent.operator.text.length === 3;
      const object = isIdentity ? project.builtIn("AnyObject") : other;
      if (isIdentity || nominalOf(other)?.kind === "class")
        bridge({ ...side, wanted: { kind: "optional", wrapped: object, isImplicit: false } }, context);
    }
  }
}
