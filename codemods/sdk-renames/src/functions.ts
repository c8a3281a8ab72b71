/** C functions that became members or initializers, or gained labels. */
import {
  needsParentheses,
  rewriteByTemplate,
  takesSuffix,
  useOf,
  type Call,
  type Editor,
  type Expression,
  type FileContext,
  type Identifier,
  type MemberAccess,
} from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";
import { FINDINGS } from "./findings.ts";
import { fullNameOf, reasonOf, type Rename } from "./renames.ts";
import { unhidden } from "./spelling.ts";

export function renameFunction(
  node: Identifier | MemberAccess,
  rename: Rename,
  context: FileContext<unknown>,
): void {
  const { call } = useOf(node);
  const isCalled = call?.arguments.every(({ value }) => value) === true;
  if (call && isCalled && rewriteCall(call, rename, context)) return;
  const { signature, template = "" } = rename.former;
  const shape = template.replace(/\$\d+/g, "…");
  context.report(
    node.name,
    `${signature} became ${fullNameOf(rename)}. Write ${shape}${isCalled ? "" : " in a closure"}.`,
    FINDINGS["function-became-member"],
  );
}

function rewriteCall(call: Call, rename: Rename, context: FileContext<unknown>): boolean {
  const { template = "", signature } = rename.former;
  const edit = context.edit.together(call);
  const [, position, mark] = /^\$(\d+)(.)/.exec(template) ?? [];
  const receiver = call.arguments[Number(position)]?.value;
  if (!receiver) return relabel(call, rename, edit, context);
  if (mark !== ".")
    return rewriteByTemplate({ node: call, call, signature }, asOperation(template, call), edit);

  const type = context.project.typeOf(receiver);
  // Swift 2's Core Graphics took optionals. Whether nil can get here is for a person to say.
  if (type.kind === "optional" && !type.isImplicit && !isFromSdk(receiver, context)) return false;
  const base = beginsWithDot(receiver) ? unhidden(rename.owner ?? "", call, context.project) : "";
  if (base && !takesSuffix(receiver)) return false;
  return rewriteByTemplate({ node: call, call, signature }, base + template, edit);
}

/** The table does not always tell `T!` from `T?`, and old code that compiled had the former. */
function isFromSdk(value: Expression, { file, project }: FileContext<unknown>): boolean {
  return project.versionOf(file) > 2 && value.kind === "member" && project.sdk.matchesOf(value).length > 0;
}

/** An implicit member needs its type once it is a receiver. */
function beginsWithDot(value: Expression): boolean {
  switch (value.kind) {
    case "member":
      return !value.base || beginsWithDot(value.base);
    case "call":
      return beginsWithDot(value.callee);
    case "parenthesized":
      return beginsWithDot(value.value);
    case "ternary":
      return beginsWithDot(value.then) && beginsWithDot(value.otherwise);
    default:
      return false;
  }
}

function asOperation(template: string, call: Call): string {
  const operands = template.replace(/\$(\d+)/g, (placeholder, at: string) =>
    ["binary", "ternary", "cast"].includes(call.arguments[Number(at)]?.value?.kind ?? "")
      ? `(${placeholder})`
      : placeholder,
  );
  return needsParentheses(call, template.split(" ")[1] ?? "") ? `(${operands})` : operands;
}

/** The arguments stay where they are, with their line breaks and comments. */
function relabel(call: Call, rename: Rename, edit: Editor, { project }: FileContext<unknown>): boolean {
  const { name: head, labels: isCall } = partsOf(rename.former.template ?? "");
  const reason = reasonOf(rename);
  edit.replace(isCall ? call.callee : call, rename.owner ? unhidden(head, call, project) : head, reason);
  rename.declaration.parameters.forEach(({ label }, at) => {
    const argument = call.arguments[at];
    if (argument && label !== "_" && !argument.isTrailing) edit.insertBefore(argument, `${label}: `, reason);
  });
  return true;
}
