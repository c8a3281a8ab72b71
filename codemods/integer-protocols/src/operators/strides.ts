/** In Swift 3 every Strideable had `+` and `-` with its stride. For a signed integer of any width, that was Int. */
import {
  isBuiltIn,
  isSameType,
  nominalOf,
  takesSuffix,
  type Binary,
  type Expression,
  type FileContext,
  type Rule,
  type Type,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { isUntyped } from "../numbers.ts";

export const SIZED = ["Int8", "Int16", "Int32", "Int64"];
const REASON = "Strideable no longer has + and -";

export const strides: Rule = (context) => {
  const { file, project, edit } = context;
  if (project.versionOf(file) > 3) return;
  for (const node of file.operations(["+", "-", "+=", "-="])) {
    const { left, operator, right } = node;
    if (isUntyped(left) || left.kind === "string" || right.kind === "string") continue;
    const type = project.typeOf(left);
    const isOverloaded = (types: readonly Type[]) =>
      project
        .operatorsNamed(operator.text)
        .some(({ parameterTypes }) =>
          types.every(
            (each, index) =>
              parameterTypes[index]?.kind === "generic" ||
              nominalOf(parameterTypes[index] ?? each) === nominalOf(each),
          ),
        );
    if (isOnlyStrideable(type)) {
      if (!isOverloaded([type])) advance(node, type, context);
      continue;
    }
    if (isUntyped(right) || !isBuiltIn(type, "Int", ...SIZED)) continue;
    const types = [type, project.typeOf(right)];
    const [sized, stride] = isBuiltIn(type, "Int") && operator.text === "+" ? types.toReversed() : types;
    const operand = sized === type ? right : left;
    if (
      sized &&
      stride &&
      isBuiltIn(sized, ...SIZED) &&
      isBuiltIn(stride, "Int") &&
      hasOwnType(operand) &&
      !isOverloaded(types)
    )
      edit.wrap(
        operand,
        `${nominalOf(sized)?.name ?? ""}(`,
        ")",
        "integers of two types can no longer be added",
      );
  }
};

/** The type of anything else may rest on a literal or an overload, which would adapt to the other operand. */
export function hasOwnType({ kind }: Expression): boolean {
  return kind === "identifier" || kind === "member";
}

function isOnlyStrideable(type: Type): boolean {
  if (type.kind === "generic")
    return type.bounds.length === 1 && type.bounds.every((each) => isBuiltIn(each, "Strideable"));
  if (type.kind !== "nominal" || type.nominal.origin !== "swift" || !type.nominal.isA("Strideable"))
    return false;
  return type.nominal.unknownSupertypes.length === 0 && !type.nominal.isA("AdditiveArithmetic");
}

function advance(node: Binary, type: Type, { file, project, edit, report }: FileContext<unknown>): void {
  const { left, operator, right } = node;
  const isAssignment = operator.text.endsWith("=");
  const isDistance = operator.text === "-" && !isUntyped(right) && isSameType(type, project.typeOf(right));
  const isUnclear = operator.text === "-" && project.typeOf(right).kind === "unknown";
  if (isUnclear || (isAssignment && left.kind !== "identifier" && left.kind !== "member")) {
    report(operator, `${REASON}. Use advanced(by:) or distance(to:).`, FINDINGS["strideable-operator"]);
    return;
  }
  if (isDistance && hasOwnType(left) && hasOwnType(right)) {
    edit.replace(node, `${file.textOf(right)}.distance(to: ${file.textOf(left)})`, REASON);
    return;
  }
  const joined = edit.together(node);
  const [open, close] = takesSuffix(left) ? ["", ""] : ["(", ")"];
  const isNegated = operator.text.startsWith("-") && !isDistance;
  const [sign, end] = isNegated ? (takesSuffix(right) ? ["-", ")"] : ["-(", "))"]) : ["", ")"];
  const method = isDistance ? ".distance(to: " : `.advanced(by: ${sign}`;
  const before = isDistance ? `(-${open}` : open;
  if (before) joined.insertBefore(node, before, REASON);
  joined.replace(
    { start: left.end, end: right.start },
    (isAssignment ? ` = ${file.textOf(left)}` : close) + method,
    REASON,
  );
  joined.insertAfter(right, isDistance ? "))" : end, REASON);
}
