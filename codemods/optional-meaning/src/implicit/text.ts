import {
  calleeName,
  hasNoEffects,
  isBuiltIn,
  isOptionalChain,
  needsParentheses,
  nominalOf,
  unwrapped,
  withoutParentheses,
  withParentheses,
  type Call,
  type Expression,
  type FileContext,
  type Member,
  type MemberAccess,
  type Node,
  type Project,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { partsBehind } from "./parts.ts";
import { isDeclaredImplicit, isImplicit, isImplicitInHeader } from "./places.ts";
import { implicitValuesIn, type ImplicitRule } from "./survey.ts";
import { hasLostMark } from "./unwraps.ts";

const REASON = "a T! would now read Optional(…)";

/**
 * A `T!` in an `Any` described itself as its value, or as `nil`, up to Swift 4.0. One that is given to a generic
 * parameter, as in an interpolation, did so only in Swift 2. Neither trapped, so neither gets a `!`.
 */
export const wrappedInText: ImplicitRule = (context, survey) => {
  const { file, project, edit } = context;
  const version = project.versionOf(file);
  if (version > 4) return;
  if (version === 2) undeclaredInText(context, survey);
  for (const value of implicitValuesIn(context, survey)) {
    const cast = castToAny(value, project);
    const place = withParentheses(cast ?? value);
    const isText = isBuiltIn(unwrapped(project.typeOf(value)), "String");

    if (isPrinted(place, project))
      edit.replace({ start: value.end, end: (cast ?? value).end }, ' ?? "nil"', REASON);
    else if (!cast && version === 2 && isDescribed(place))
      edit.insertAfter(value, isText ? ' ?? "nil"' : ' as Any? ?? "nil"', REASON);
    else if (cast ? !isFallback(place) : becomesAny(place, project)) unwrapIntoAny(value, cast, context);
  }
};

/** In Swift 2 a variable took the mark from its initial value too, and a header without nullability gives one. */
const undeclaredInText: ImplicitRule = ({ file, project, edit, report }, survey) => {
  const printed = file.calls("print", "String").flatMap((call) => call.arguments);
  for (const { value: place } of [...file.all("string").flatMap((node) => node.interpolations), ...printed]) {
    if (!place || !(isDescribed(place) || isPrinted(place, project))) continue;
    const value = withoutParentheses(place);
    if (isOptionalChain(value) || isDeclaredImplicit(value, project)) continue;
    const type = project.typeOf(value);
    if (
      isImplicitInHeader(value, project) ||
      (isInferredMark(value, project) && hasLostMark(value, project, survey))
    ) {
      const takesText = isBuiltIn(unwrapped(type), "String") || !isDescribed(place);
      edit.insertAfter(value, takesText ? ' ?? "nil"' : ' as Any? ?? "nil"', REASON);
    } else if (type.kind === "unknown" && value.kind === "member" && mayBeImplicit(value, project))
      report(
        value,
        `If this ${value.name.text} is the one that is declared with !, its text now reads Optional(…). Unwrap it.`,
        FINDINGS["implicit-in-text"],
      );
  }
};

/** A variable that was optional in Swift 2 too has no mark to lose. */
function isInferredMark(value: Expression, project: Project): boolean {
  const type = project.typeOf(value);
  return (type.kind === "optional" && type.isImplicit) || partsBehind(value, project).length > 0;
}

function mayBeImplicit(value: MemberAccess, project: Project): boolean {
  const isMarked = ({ binding }: Member) => isImplicit(binding?.type);
  return !project.referenceOf(value) && project.membersNamed(value.name.text).some(isMarked);
}

function castToAny(value: Expression, project: Project): Expression | undefined {
  const { parent } = value;
  const isCoercion = parent?.kind === "cast" && parent.operator.text === "as";
  return isCoercion && isBuiltIn(project.resolve(parent.type), "Any") ? parent : undefined;
}

function callTaking({ parent }: Node): Call | undefined {
  return parent?.kind === "argument" && parent.parent?.kind === "call" ? parent.parent : undefined;
}

function isPrinted(place: Expression, project: Project): boolean {
  const call = callTaking(place);
  if (!call || calleeName(call) !== "print" || place.parent?.kind !== "argument" || place.parent.label)
    return false;
  const callees = project.calleesOf(call);
  return callees.length === 0
    ? call.callee.kind === "identifier"
    : callees.every((callee) => "declaration" in callee && callee.isBuiltIn);
}

function isDescribed(place: Expression): boolean {
  const argument = place.parent;
  return (
    argument?.kind === "argument" &&
    (argument.parent?.kind === "string" || argument.label?.text === "describing")
  );
}

/** What is on the right of `??` is only reached for nil. */
function isFallback({ parent }: Expression): boolean {
  return parent?.kind === "binary" && parent.operator.text === "??";
}

function becomesAny(place: Expression, project: Project): boolean {
  const isOperand = place.parent?.kind === "binary" && place.parent.operator.text !== "=";
  return !isOperand && isBuiltIn(project.expectedTypeOf(place), "Any");
}

/** `name ?? name as Any` holds the value itself if there is one, and nil otherwise. */
function unwrapIntoAny(value: Expression, cast: Expression | undefined, context: FileContext<unknown>): void {
  const { file, project, edit, report } = context;
  // Casts see through the optional. What changes is the text, and only values are put in text.
  const kind = nominalOf(project.typeOf(value))?.kind;
  if ((kind !== "struct" && kind !== "enum") || goesToObjectiveC(cast ?? value, project)) return;
  if (!hasNoEffects(value)) {
    report(
      value,
      "This Any now holds an optional, whose text reads Optional(…). Unwrap the value first.",
      FINDINGS["optional-in-any"],
    );
    return;
  }
  const text = file.textOf(value);
  if (!cast) edit.insertAfter(value, ` ?? ${text} as Any`, REASON);
  else if (needsParentheses(cast, "??")) edit.wrap(cast, `(${text} ?? `, ")", REASON);
  else edit.insertBefore(cast, `${text} ?? `, REASON);
}

/** Bridging unwraps an optional, then as now. */
function goesToObjectiveC(value: Node, project: Project): boolean {
  const { parent } = value;
  if (parent?.kind === "array" || parent?.kind === "dictionary") return goesToObjectiveC(parent, project);
  const call = callTaking(value);
  return call !== undefined && project.calleesOf(call).some((callee) => !("declaration" in callee));
}
