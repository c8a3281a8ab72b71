import {
  callOf,
  isShownOptional,
  needsOptional,
  takesSuffix,
  unwrapped,
  type Call,
  type Editor,
  type Expression,
  type FileContext,
  type Project,
  type Rule,
  type Type,
} from "@swift-codemods/core";
import { after, convert } from "../conversion.ts";
import { FINDINGS } from "../findings.ts";
import { usesOf } from "../flow/follow.ts";
import { comesFromCollection } from "../indices/owner.ts";
import { stopUnwrapping } from "../initializers/unwrapping.ts";
import {
  addedTo,
  baseOf,
  canMean,
  isIndex,
  isLibraryType,
  isText,
  receiverTypeOf,
  type Named,
} from "../string-types.ts";
import { demandOf } from "./demands.ts";
import { boundsOf, hasOwnIndexSubscript } from "./origins.ts";

/** The text on either side of the argument, in a subscript. */
const RANGES = new Map([
  ["from", ["", "..."]],
  ["to", ["..<", ""]],
  ["with", ["", ""]],
]);

/** `s.substring(from: i)` becomes `String(s[i...])`. NSString's methods of these names take integers, and stay. */
export const substringMethods: Rule = (context) => {
  const { file, project, edit, report } = context;
  for (const call of file.calls("substring")) {
    const { callee } = call;
    const [argument, second] = call.arguments;
    const range = RANGES.get(argument?.label?.text ?? "");
    if (!range || !argument?.value || second || (callee.kind !== "identifier" && callee.kind !== "member"))
      continue;
    // The library's result is no optional.
    if (isShownOptional(call) && !isPosition(project.typeOf(argument.value))) continue;
    const verdict = judge(callee, argument.value, project);
    if (verdict === "unsure")
      report(
        callee.name,
        "If the argument is a String.Index or a range of them, this method is deprecated. Slice the string instead, as in String(text[index...]).",
        FINDINGS["substring-method"],
      );
    if (verdict !== "library") continue;
    const obstacle = obstacleTo(callee, argument.value, context);
    if (obstacle !== undefined) {
      report(
        callee.name,
        `This method is deprecated in favour of slicing, but ${obstacle}.`,
        FINDINGS["substring-method"],
      );
      continue;
    }

    const reason = `substring(${argument.label?.text ?? ""}:) is deprecated in favour of slicing`;
    const together = edit.together(call);
    writeSubscript(together, call, argument.value, range, reason);
    if (call.parent?.kind === "binding" && call.parent.type && needsOptional(call))
      stopUnwrapping(call, "a written type no longer lets a condition bind a plain value", context);
    if (!canStaySlice(call, project)) convert(together, call, "String", reason);
  }
};

function judge(callee: Named, position: Expression, project: Project): "library" | "namesake" | "unsure" {
  const receiver = unwrapped(receiverTypeOf(callee, project));
  if (!isText(receiver) && (receiver.kind !== "unknown" || !baseOf(callee))) return "namesake";
  const type = project.typeOf(position);
  const own = (isText(receiver) ? addedTo("String", "substring", project) : project.membersNamed("substring"))
    .filter((member) => canMean(callee, member, project))
    .flatMap(({ parameterTypes }) => parameterTypes);
  if (isPosition(type)) return own.some(isPosition) ? "namesake" : "library";
  const isOpen = unwrapped(type).kind === "unknown" || (isLibraryType(type, "Range") && !hasKnownBound(type));
  if (!isOpen || !isText(receiver) || isArithmetic(position)) return "namesake";
  // Many libraries add these methods for integers.
  return own.length === 0 && showsIndex(position, project) ? "library" : "unsure";
}

/** Whether the code shows that a value of unknown type is an index, or a range of them. */
function showsIndex(position: Expression, project: Project): boolean {
  return (boundsOf(position) ?? [position]).some(
    (bound) => isPosition(project.typeOf(bound)) || comesFromCollection(bound, project),
  );
}

function obstacleTo(
  callee: Named,
  position: Expression,
  { file, project }: FileContext<unknown>,
): string | undefined {
  const call = callOf(callee) ?? callee;
  const dropped = [
    { start: baseOf(callee)?.end ?? callee.start, end: position.start },
    after(position, call),
  ];
  if (dropped.some((span) => file.textOf(span).includes("/")))
    return "a comment is in the way. Move it, and run again";
  if (hasOwnIndexSubscript(project))
    return "that may call the project's own subscript. Slice a Substring of the text";
  return undefined;
}

function isPosition(type: Type): boolean {
  const value = unwrapped(type);
  return isIndex(value) || (value.kind === "nominal" && value.typeArguments.some(isIndex));
}

function hasKnownBound(type: Type): boolean {
  const range = unwrapped(type);
  return range.kind === "nominal" && range.typeArguments[0]?.kind === "nominal";
}

function isArithmetic(value: Expression): boolean {
  return value.kind === "binary" && "+-*/".includes(value.operator.text);
}

function writeSubscript(
  edit: Editor,
  call: Call,
  position: Expression,
  [prefix = "", suffix = ""]: string[],
  reason: string,
): void {
  const base = baseOf(call.callee);
  const [open, close] = takesSuffix(position) || prefix + suffix === "" ? ["", ""] : ["(", ")"];
  edit.replace(
    { start: base?.end ?? call.start, end: position.start },
    `${base ? "" : "self"}[${prefix}${open}`,
    reason,
  );
  edit.replace(after(position, call), `${close}${suffix}]`, reason);
}

/** A slice that is used on the spot need not be copied. One that is kept would hold on to its whole string. */
function canStaySlice(call: Call, project: Project): boolean {
  const uses = usesOf(call, project);
  // What is cut from it has indices that begin at its own start only if it is a String.
  const isOnTheSpot =
    uses.length > 0 &&
    uses.every(({ place, kind }) => place === call && kind !== "subscripted" && kind !== "beside");
  const takesPositions = uses.some(
    (use) => use.kind === "receiver" && /^(substring|range|characters)/.test(use.member.name.text),
  );
  return isOnTheSpot && !takesPositions && uses.every((use) => demandOf(use, project) === "none");
}
