/** The index of the UTF-16 view was Strideable. Now only the view moves an index. */
import {
  isOptionalChain,
  labelsOf,
  takesSuffix,
  type Binary,
  type Call,
  type Expression,
  type FileContext,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { after, between, isPath } from "../conversion.ts";
import { FINDINGS } from "../findings.ts";
import { initialValueOf } from "../flow/variables.ts";
import { baseOf, isIndex, isOwn, isNamed } from "../string-types.ts";
import { isUtf16IndexType } from "./index-types.ts";
import { ownerOf } from "./owner.ts";

const REASON = "an index no longer moves without its view";
const FINDING =
  "A String's index no longer moves by itself. Call index(_:offsetBy:) or distance(from:to:) on the utf16 view that it belongs to.";
const OPERATORS = ["+", "-", "+=", "-="];

export const strides: Rule = (context) => {
  const { file, project, report } = context;
  const rewrite = (node: Call | Binary, index: Expression, write: (view: string) => void) => {
    const view = ownerOf(index, project)?.utf16;
    if (view) write(view);
    else report(node, FINDING, FINDINGS["index-arithmetic"]);
  };
  for (const call of file.calls(["advanced", "distance"])) {
    const { callee } = call;
    const index = baseOf(callee);
    if (!index || !isNamed(callee, "advanced", "distance") || !/^(by|to)$/.test(labelsOf(call).join()))
      continue;
    if (isStringIndex(index, project) && !isOwn(callee, project))
      rewrite(call, index, (view) => {
        rewriteCall(call, index, view, context);
      });
  }
  if (file.uses(["utf16", "UTF16View", "UTF16Index"]).length === 0) return;
  for (const binary of file.all("binary")) {
    if (
      !OPERATORS.includes(binary.operator.text) ||
      !isStringIndex(binary.left, project) ||
      hasOwnOperator(binary, project)
    )
      continue;
    rewrite(binary, binary.left, (view) => {
      rewriteOperator(binary, view, context);
    });
  }
};

/** The model knows neither the removed initializers nor the removed operators. */
function isStringIndex(node: Expression, project: Project): boolean {
  if (node.kind === "parenthesized") return isStringIndex(node.value, project);
  if (node.kind === "call" && isUtf16IndexType(node.callee, project)) return true;
  if (node.kind === "binary")
    return (
      OPERATORS.includes(node.operator.text) &&
      isStringIndex(node.left, project) &&
      !isStringIndex(node.right, project)
    );
  const initial = initialValueOf(node, project);
  return initial ? isStringIndex(initial, project) : isIndex(project.typeOf(node));
}

function hasOwnOperator({ left, operator }: Binary, project: Project): boolean {
  const global = project.lookup(operator.text, left);
  const members = [
    ...(global?.kind === "members" ? global.members : []),
    ...project.membersNamed(operator.text),
  ];
  return members.some(
    ({ isBuiltIn, parameterTypes: [first] }) => !isBuiltIn && first !== undefined && isIndex(first),
  );
}

function rewriteCall(call: Call, index: Expression, view: string, context: FileContext<unknown>): void {
  const argument = call.arguments[0]?.value;
  if (!argument) return;
  if (isOptionalChain(call)) {
    context.report(call, FINDING, FINDINGS["index-arithmetic"]);
    return;
  }
  const edit = context.edit.together(call);
  const [open, middle] = isNamed(call.callee, "advanced")
    ? ["index(", ", offsetBy: "]
    : ["distance(from: ", ", to: "];
  edit.insertBefore(call, `${view}.${open}`, REASON);
  edit.replace(between(index, argument), middle, REASON);
}

function rewriteOperator(binary: Binary, view: string, context: FileContext<unknown>): void {
  const { file, project, report } = context;
  const { left, right, operator } = binary;
  const edit = context.edit.together(binary);
  if (isStringIndex(right, project)) {
    if (!isPath(right)) {
      report(binary, FINDING, FINDINGS["index-arithmetic"]);
      return;
    }
    edit.insertBefore(binary, `${view}.distance(from: ${file.textOf(right)}, to: `, REASON);
    edit.replace(after(left, binary), ")", REASON);
    return;
  }
  // What is subtracted may be a distance or another index.
  if (operator.text === "-" && project.typeOf(right).kind === "unknown") {
    report(binary, FINDING, FINDINGS["index-arithmetic"]);
    return;
  }
  const isBackwards = operator.text.startsWith("-");
  const [open, close] = isBackwards && !takesSuffix(right) ? ["(", ")"] : ["", ""];
  edit.wrap(
    binary,
    operator.text.endsWith("=") ? `${view}.formIndex(&` : `${view}.index(`,
    `${close})`,
    REASON,
  );
  edit.replace(between(left, right), `, offsetBy: ${isBackwards ? "-" : ""}${open}`, REASON);
}
