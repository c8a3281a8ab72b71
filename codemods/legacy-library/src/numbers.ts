/** Conversions of numbers that today's overloads read differently. */
import {
  describeType,
  isBuiltIn,
  isLiteral,
  labelsOf,
  libraryName,
  takesSuffix,
  unwrapped,
  type Rule,
} from "@swift-codemods/core";
import { isGlobal } from "./members/owners.ts";
import { isLibraryType } from "./types.ts";
import { commentsOf, isName, parenthesesAt, restOf } from "./values.ts";

/** `Bool(1)` went through NSNumber, to which these types converted by themselves. */
export const compareWithZero: Rule = (context) => {
  const { file, project } = context;
  const reason = "a number no longer converts to Bool";
  for (const call of file.calls("Bool")) {
    const { callee } = call;
    const value = labelsOf(call).join() === "_" ? call.arguments[0]?.value : undefined;
    if (!value || !isName(callee) || !isLibraryType(callee, project)) continue;
    if (!isBuiltIn(unwrapped(project.typeOf(value)), "Int", "UInt", "Double", "Float", "CGFloat")) continue;
    const made = project.typeMadeBy(callee);
    const hasOwn =
      made?.kind === "nominal" &&
      made.nominal.lookup("init").some((member) => !member.isBuiltIn && member.fullName === "init(_:)");
    if (hasOwn) continue;
    const [open, close] = parenthesesAt(call, "!=");
    const [before, after] = takesSuffix(value) ? ["", ""] : ["(", ")"];
    const gaps = [{ start: call.start, end: value.start }, restOf(call, value)] as const;
    const edit = context.edit.together(call);
    edit.replace(gaps[0], gaps.map((gap) => commentsOf(gap, call)).join("") + open + before, reason);
    edit.replace(gaps[1], `${after} != 0${close}`, reason);
  }
};

/** Beside a literal in an array, `numericCast` now gives an Int whatever the array holds. */
export const nameNumericCasts: Rule = ({ file, project, edit }) => {
  for (const call of file.calls("numericCast")) {
    const { callee, parent } = call;
    if (
      parent?.kind !== "binary" ||
      parent.parent?.kind !== "array" ||
      !/^[-+*|&^]$/.test(parent.operator.text)
    )
      continue;
    if (![parent.left, parent.right].some(isLiteral) || !isName(callee) || !isGlobal(callee, project))
      continue;
    const type = project.expectedTypeOf(parent);
    if (
      type.kind === "nominal" &&
      type.nominal.isBuiltIn &&
      !isBuiltIn(type, "Int") &&
      project.conformsTo(type, "BinaryInteger")
    )
      edit.replace(
        callee,
        libraryName(describeType(type), call, project),
        "beside a literal, numericCast would now give an Int",
      );
  }
};
