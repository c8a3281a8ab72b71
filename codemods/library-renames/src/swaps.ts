import {
  enclosing,
  hasNoEffects,
  isBuiltIn,
  isOneOf,
  meansOwnValue,
  nominalOf,
  ownMembersOf,
  unwrapped,
  type Call,
  type Expression,
  type FileContext,
  type Project,
  type Rule,
  type Subscript,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";

/** A pointer's subscript changes the memory, and not the pointer, so two of them do not overlap. */
const POINTERS = ["UnsafeMutablePointer", "UnsafeMutableBufferPointer", "UnsafeMutableRawBufferPointer"];
const REASON = "two elements of one collection cannot both be passed inout";

/** SE-0173 and SE-0176. */
export const replaceSwaps: Rule = (context) => {
  const { file, project } = context;
  for (const call of file.calls("swap")) {
    const [one, other] = call.arguments.map(({ label, value }) =>
      !label && value?.kind === "prefix" && value.operator.text === "&" ? value.operand : undefined,
    );
    if (one && other && call.arguments.length === 2 && isLibrarys(call, project))
      replaceSwap(call, one, other, context);
  }
};

function isLibrarys(call: Call, project: Project): boolean {
  const { callee } = call;
  if (callee.kind === "member")
    return callee.base?.kind === "identifier" && callee.base.name.text === "Swift";
  return (
    callee.kind === "identifier" &&
    !meansOwnValue(callee, project) &&
    project.calleesOf(call).every((member) => "isBuiltIn" in member && member.isBuiltIn)
  );
}

function replaceSwap(call: Call, one: Expression, other: Expression, context: FileContext<unknown>): void {
  const { file, project, edit, report } = context;
  const areSiblings = (pair: (Subscript | undefined)[]) =>
    new Set(pair.map((subscript) => subscript && file.textOf(subscript.base))).size === 1;
  const last = [one, other].map((place) => (place.kind === "subscript" ? place : undefined));
  const [outer, otherOuter] = last[0] && areSiblings(last) ? last : [one, other].map(firstSubscriptIn);
  if (!outer || !otherOuter || !areSiblings([outer, otherOuter])) return;
  const type = unwrapped(project.typeOf(outer.base));
  if (isBuiltIn(type, ...POINTERS) || nominalOf(type)?.kind === "class") return;

  const [index, otherIndex] = [outer, otherOuter].map((subscript) => indexOf(subscript, project));
  if (outer === one && otherOuter === other && index && otherIndex && hasNoEffects(outer.base)) {
    const joined = edit.together(call);
    joined.remove({ start: call.start, end: outer.base.start }, REASON);
    joined.replace({ start: outer.base.end, end: index.start }, ".swapAt(", REASON);
    joined.replace({ start: index.end, end: otherIndex.start }, ", ", REASON);
    joined.replace({ start: otherIndex.end, end: call.end }, ")", REASON);
    return;
  }
  // Later code that overlaps did not build, so there these are references or pointers.
  if (project.versionOf(file) > 3) return;
  const [left, right] = [file.textOf(one), file.textOf(other)];
  if (hasNoEffects(one) && hasNoEffects(other))
    edit.replace(call, `(${left}, ${right}) = (${right}, ${left})`, REASON);
  else
    report(
      call,
      "Two elements of one collection cannot both be passed inout. Exchange them through a temporary.",
      FINDINGS["overlapping-swap"],
    );
}

/** The `grid[y]` of `grid[y][x].value`. */
function firstSubscriptIn(place: Expression): Subscript | undefined {
  const inner =
    place.kind === "postfix"
      ? place.operand
      : place.kind === "member" || place.kind === "subscript"
        ? place.base
        : undefined;
  return (inner && firstSubscriptIn(inner)) ?? (place.kind === "subscript" ? place : undefined);
}

/** The index of a subscript that is MutableCollection's own, if the `swapAt` that takes it is the library's too. */
function indexOf(subscript: Subscript, project: Project): Expression | undefined {
  const [argument, ...others] = subscript.arguments;
  const type = unwrapped(project.typeOf(subscript.base));
  if (
    !argument?.value ||
    argument.label ||
    others.length > 0 ||
    isOneOf(type, ["MutableCollection"]) !== "yes"
  )
    return undefined;
  const isRange = isOneOf(project.typeOf(argument.value), ["Range", "ClosedRange"]) === "yes";
  const callees = project.calleesOf(subscript);
  const own = ownMembersOf(type, "subscript", project).filter((member) =>
    project.parametersFor(member, subscript),
  );
  const isPlain =
    nominalOf(type)?.isBuiltIn === false ? own.length <= 1 : !own.some((member) => callees.includes(member));
  const hasOwnSwap =
    ownMembersOf(type, "swapAt", project).length > 0 ||
    enclosing(subscript, "function")?.name.text === "swapAt";
  return isPlain && !isRange && !hasOwnSwap ? argument.value : undefined;
}
