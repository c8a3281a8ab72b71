/** String's own members whose types or meanings changed. */
import {
  callOf,
  enclosing,
  endsChain,
  isBuiltIn,
  isLiteral,
  labelsOf,
  needsOptional,
  takesSuffix,
  unwrapped,
  type Expression,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { ownerOf } from "./members/owners.ts";
import { isLibraryType } from "./types.ts";
import { baseOf, between, commentsOf, initialValueOf, isName, nameOf, restOf } from "./values.ts";

/** `String.fromCString` gave nil for a null pointer too. */
export const replaceFromCString: Rule = (context) => {
  const { file, project, report } = context;
  const reason = "String.fromCString became init(validatingUTF8:)";
  for (const node of file.members(["fromCString", "fromCStringRepairingIllFormedUTF8"])) {
    const call = callOf(node);
    const pointer = call?.arguments[0]?.value;
    if (!call || !pointer || !node.base || ownerOf(node, ["String"], project) !== "library") continue;
    if (node.name.text !== "fromCString") {
      report(
        node.name,
        `${node.name.text} is gone. String(cString:) repairs the text, and takes no null pointer.`,
        FINDINGS["removed-api"],
      );
      continue;
    }
    const edit = context.edit.together(call);
    const isConverted = pointer.kind === "call" && nameOf(pointer.callee).endsWith("Pointer");
    const type = isConverted ? unwrapped(project.typeOf(pointer)) : project.typeOf(pointer);
    const comments = commentsOf(between(node.base, pointer), call);
    // A C function's result is nearly always `T!`.
    const isOfC =
      pointer.kind === "call" && !isConverted && type.kind !== "nominal" && type.kind !== "optional";
    if (type.kind !== "optional" && !isOfC) {
      edit.replace(between(node.base, pointer), `(${comments}validatingUTF8: `, reason);
      if (type.kind === "unknown")
        report(
          node.name,
          "This gave nil for a null pointer, which init(validatingUTF8:) does not take.",
          FINDINGS["null-pointer"],
        );
      continue;
    }
    const [open, close] = takesSuffix(pointer) ? ["", ""] : ["(", ")"];
    edit.replace({ start: call.start, end: pointer.start }, comments + open, reason);
    edit.replace(restOf(call, pointer), `${close}.flatMap({ String(validatingUTF8: $0) })`, reason);
  }
};

/** These initializers trapped where they now give nil. */
export const unwrapScalars: Rule = ({ file, project, edit, report }) => {
  for (const call of file.calls("UnicodeScalar")) {
    const { callee } = call;
    const value = labelsOf(call).join() === "_" ? call.arguments[0]?.value : undefined;
    if (!value || !isName(callee) || !isLibraryType(callee, project) || needsOptional(call)) continue;
    const made = value.kind === "call" ? project.typeMadeBy(value.callee) : undefined;
    const isNumber = isLiteral(value) && value.kind !== "string";
    const type = isNumber ? project.builtIn("Int") : (made ?? unwrapped(project.typeOf(value)));
    if (isBuiltIn(type, "Int", "UInt16", "UInt32"))
      edit.insertAfter(call, "!", "UnicodeScalar's initializer trapped where it now gives nil");
    else if (type.kind === "unknown" || type.kind === "imported")
      report(
        callee,
        "Unless the argument is a UInt8, this is optional now. Unwrap it.",
        FINDINGS["optional-scalar"],
      );
  }
};

/** A String no longer appends a scalar by itself. */
export const appendScalars: Rule = ({ file, project, edit }) => {
  if (!file.mentions([/[uU]nicodeScalar/])) return;
  for (const call of file.calls("append")) {
    const { callee } = call;
    const base = baseOf(callee);
    const value = labelsOf(call).join() === "_" ? call.arguments[0]?.value : undefined;
    if (!isName(callee) || !value || value.kind === "string" || !endsChain(call)) continue;
    if (!isBuiltIn(unwrapped(base ? project.typeOf(base) : project.selfTypeAt(call)), "String")) continue;
    if (
      isBuiltIn(unwrapped(project.typeOf(value)), "Scalar") &&
      ownerOf(callee, ["String"], project) === "library"
    )
      edit.insertBefore(callee.name, "unicodeScalars.", "a String no longer appends a scalar by itself");
  }
};

/** No string had the empty one as its prefix or suffix. Every string has now. */
export const reportEmptyAffixes: Rule = ({ file, project, report }) => {
  for (const call of file.calls(["hasPrefix", "hasSuffix"])) {
    const { callee } = call;
    const affix = labelsOf(call).join() === "_" ? call.arguments[0]?.value : undefined;
    if (!affix || !isName(callee) || hasText(affix, project)) continue;
    const scope = enclosing(call, "function", "accessor") ?? file.root;
    const isChecked = file.textOf(scope).includes(`${file.textOf(affix)}.isEmpty`);
    if (!isChecked && /^(library|unknown)$/.test(ownerOf(callee, ["String"], project)))
      report(
        callee.name,
        `${callee.name.text} was false for an empty argument, and is true now. Check isEmpty if it can be empty.`,
        FINDINGS["empty-affix"],
      );
  }
};

/** Whether a string certainly is not empty. */
function hasText(value: Expression, project: Project, steps = 4): boolean {
  if (value.kind === "string") {
    const quotes = 2 + value.interpolations.length * "\\()".length;
    return (
      value.end - value.start >
      value.interpolations.reduce((sum, { start, end }) => sum + end - start, quotes)
    );
  }
  if (value.kind === "binary")
    return (
      value.operator.text === "+" && [value.left, value.right].some((side) => hasText(side, project, steps))
    );
  const initial = steps > 0 ? initialValueOf(value, project) : undefined;
  const declaration = initial?.parent?.parent;
  return (
    initial !== undefined &&
    declaration?.kind === "variable" &&
    declaration.keyword === "let" &&
    hasText(initial, project, steps - 1)
  );
}
