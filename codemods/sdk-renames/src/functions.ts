/** C functions that became members or initializers, or gained labels. */
import {
  describeTemplate,
  isBuiltIn,
  isOptionalChain,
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
import { keepOverload } from "./overloads.ts";
import type { Rename } from "./renames.ts";
import { unhidden } from "./spelling.ts";
import { guardFor, objectsOf, type Objects } from "./swift-2/nil-arguments.ts";

/** How the calls of a function are written today. */
interface Shape {
  readonly signature: string;
  readonly template: string;
  /** Today's name of the type that it is a member of. */
  readonly owner?: string;
  /** False if a call's arguments need more than the template does. */
  readonly isFit?: boolean;
  readonly objects?: Objects;
}

/** Arguments that change places are copied, so the edits inside them must have been made before. */
export const reorders = (template: string) =>
  (template.match(/(?<=\$)\d+/g) ?? []).some((position, at, all) => Number(position) < Number(all[at - 1]));

export function renameFunction(
  node: Identifier | MemberAccess,
  rename: Rename,
  context: FileContext<unknown>,
): void {
  const { signature, template = "" } = rename.former;
  const { call } = useOf(node);
  const objects = objectsOf(rename.declaration, template);
  if (rewriteFunction(node, { signature, template, owner: rename.owner, objects }, context) && call)
    keepOverload(call, rename, context.project, context.edit.together(call));
}

/** Answers false if it reported the use instead. */
export function rewriteFunction(
  node: Identifier | MemberAccess,
  shape: Shape,
  context: FileContext<unknown>,
): boolean {
  const { call } = useOf(node);
  const isCalled = call?.arguments.every(({ value }) => value) === true;
  if (call && isCalled && shape.isFit !== false && rewriteCall(call, shape, context)) return true;
  context.report(
    node.name,
    `${shape.signature} is gone. Write ${describeTemplate(shape.template)}${isCalled ? "" : " in a closure"}.`,
    FINDINGS["function-became-member"],
  );
  return false;
}

function rewriteCall(call: Call, shape: Shape, context: FileContext<unknown>): boolean {
  const {
    template,
    signature,
    owner = /^CG(Rect|Point|Size|AffineTransform)/.exec(signature)?.[0] ?? "",
  } = shape;
  const edit = context.edit.together(call);
  const guarded = guardFor(call, shape.objects ?? {}, context);
  const rewrite = (text: string) => rewriteByTemplate({ node: call, call, signature }, guarded(text), edit);
  const isStatement = call.parent?.kind === "block";
  if (template.includes(" = ") && !isStatement) return false;
  const [, position, mark] = /^\$(\d+)(.)/.exec(template) ?? [];
  const receiver = call.arguments[Number(position)]?.value;
  if (!receiver) return template.startsWith("(") ? rewrite(template) : relabel(call, shape, edit, context);
  if (mark !== ".") return rewrite(asOperation(template, call));

  const type = context.project.typeOf(receiver);
  const isOfSwift2 = signature.startsWith("CG") || context.project.versionOf(context.file) === 2;
  if (type.kind === "optional" && !type.isImplicit && (isOfSwift2 || !isFromSdk(receiver, context))) {
    const onOptional = !isOptionalChain(receiver) && forOptional(template, call, context);
    return onOptional !== false && rewrite(onOptional);
  }
  const base = beginsWithDot(receiver) ? unhidden(owner, call, context.project) : "";
  if (base && !takesSuffix(receiver)) return false;
  return rewrite(base + template);
}

/** Swift 2's Core Graphics took optionals. Given nil it did nothing, and answered nil or 0. */
function forOptional(template: string, call: Call, { project }: FileContext<unknown>): string | false {
  const marked = (mark: string) => template.replace(/^\$\d+/, `$&${mark}`);
  const { parent } = call;
  if (parent?.kind === "block") return marked("?");
  const result = project.typeOf(call);
  if (result.kind === "optional") {
    if (parent?.kind === "postfix" && parent.operator.text === "!") return marked("!");
    return parent?.kind !== "member" && marked("?");
  }
  if (!isBuiltIn(result, "Int")) return false;
  return needsParentheses(call, "??") ? `(${marked("?")} ?? 0)` : `${marked("?")} ?? 0`;
}

/** The table does not always tell `T!` from `T?`, and old code that compiled had the former. */
function isFromSdk(value: Expression, { project }: FileContext<unknown>): boolean {
  return value.kind === "member" && project.sdk.matchesOf(value).length > 0;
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
function relabel(call: Call, shape: Shape, edit: Editor, { project }: FileContext<unknown>): boolean {
  const { name: head, labels: isCall } = partsOf(shape.template);
  const reason = `${shape.signature} became ${describeTemplate(shape.template)}`;
  edit.replace(isCall ? call.callee : call, unhidden(head, call, project), reason);
  for (const [, label, at] of shape.template.matchAll(/(\w+): \$(\d+)/g)) {
    const argument = call.arguments[Number(at)];
    if (argument && !argument.isTrailing) edit.insertBefore(argument, `${label}: `, reason);
  }
  return true;
}
