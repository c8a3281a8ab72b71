/** The functions and constants of Core Graphics that Swift's own overlay replaced, and which the table therefore lacks. */
import {
  descendantsOf,
  hasNoEffects,
  isBareZero,
  isBuiltIn,
  isBuiltInGlobal,
  useOf,
  type Call,
  type Expression,
  type FileContext,
  type Identifier,
  type Rule,
} from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";
import { reorders, rewriteFunction } from "../functions.ts";
import { staticMemberAt, unhidden } from "../spelling.ts";
import table from "./core-graphics.json" with { type: "json" };
import type { Objects } from "./nil-arguments.ts";

const CONSTANTS: Partial<Record<string, string>> = table.constants;
const OBJECTS: Partial<Record<string, Objects>> = table.objects;
const FUNCTIONS = new Map(
  Object.entries(table.functions).map(([signature, template]) => [
    partsOf(signature).name,
    { signature, template },
  ]),
);

const CONTAINS = "$0.contains($1)";

const isOverlaid = (name: string) => FUNCTIONS.has(name) || Object.hasOwn(CONSTANTS, name);

const isLate = (name: string) => reorders(FUNCTIONS.get(name)?.template ?? "");

const rewriting =
  (isWanted: (name: string) => boolean): Rule =>
  (context) => {
    const { file, project } = context;
    for (const node of file.uses(isWanted, "identifier")) {
      const reference = project.referenceOf(node);
      if (!file.isUnreachable(node) && (!reference || isBuiltInGlobal(reference))) rewrite(node, context);
    }
  };

export const rewriteCoreGraphics = rewriting((name) => isOverlaid(name) && !isLate(name));
export const reorderCoreGraphics = rewriting(isLate);

function rewrite(node: Identifier, context: FileContext<unknown>): void {
  const { project, edit } = context;
  const old = node.name.text;
  const [owner, name] = CONSTANTS[old]?.split(".") ?? [];
  if (owner && name) {
    const text = losesItsContext(node, name)
      ? unhidden(`${owner}.${name}`, node, project)
      : staticMemberAt(node, { owner, name, declaration: { type: owner } }, project);
    edit.replace(node, text, `${old} became ${owner}.${name}`);
    return;
  }
  const { signature = "", template = "" } = FUNCTIONS.get(old) ?? {};
  const { call, signature: written } = useOf(node);
  if (call && written !== signature) return;
  const fitted = call && fit(template, call, context);
  const shape = {
    signature,
    template: fitted ?? template,
    isFit: fitted !== undefined,
    objects: OBJECTS[old],
  };
  if (!rewriteFunction(node, shape, context) || template !== CONTAINS) return;
  const value = call?.arguments[1]?.value;
  if (call && value && isBareZero(value))
    edit
      .together(call)
      .insertBefore(
        value,
        old.endsWith("Point") ? "CGPoint" : "CGRect",
        "contains takes a point or a rectangle",
      );
}

/** A function's argument may become the receiver, or the argument of an overloaded method. */
function losesItsContext({ parent }: Identifier, name: string): boolean {
  const call = parent?.kind === "argument" ? parent.parent : undefined;
  if (parent?.kind !== "argument" || call?.kind !== "call" || call.callee.kind !== "identifier") return false;
  const template = FUNCTIONS.get(call.callee.name.text)?.template ?? "";
  return (
    template.startsWith(`$${call.arguments.indexOf(parent)}.`) || (template === CONTAINS && name === "zero")
  );
}

/** The template for one call's arguments, or nothing if one of them has no simple counterpart. */
function fit(template: string, call: Call, { file, project }: FileContext<unknown>): string | undefined {
  const valueAt = (position: string | number) => call.arguments[Number(position)]?.value;
  const textAt = (position: string | number) => file.textOf(valueAt(position) ?? call);
  const misfits: string[] = [];
  const misfit = (text: string) => (misfits.push(text), text);
  const pointee = (text: string, position: string) => variableBehind(valueAt(position), file) ?? misfit(text);

  const fitted = template
    .replace(", transform: $1", (text) => (textAt(1) === "nil" ? "" : `, transform: ${pointee(text, "1")}`))
    .replace("($1, $2) =", (text) => `(${pointee(text, "1")}, ${pointee(text, "2")}) =`)
    .replace(/\$(\d) != 0/, (text, at: string) =>
      /^\d+$/.test(textAt(at))
        ? String(Number(textAt(at)) !== 0)
        : valueAt(at)?.kind === "identifier"
          ? text
          : `($${at}) != 0`,
    )
    .replace(/using: \$(\d) \? \.evenOdd : \.winding/, (text, at: string) =>
      textAt(at) === "true" ? "using: .evenOdd" : textAt(at) === "false" ? "using: .winding" : text,
    )
    .replace(/Array\(\$(\d)\.prefix\(\$(\d)\)\)/, (text, at: string, count: string) => {
      const list = valueAt(at) ?? call;
      if (textAt(at) === "nil") return "[]";
      const isWhole =
        textAt(count) === `${textAt(at)}.count` ||
        (list.kind === "array" && textAt(count) === String(list.elements.length));
      return isWhole ? `$${at}` : isBuiltIn(project.typeOf(list), "Array") ? text : misfit(text);
    })
    // The rectangle is the likelier to be a call, so it stays where it is.
    .replace("draw($2,", (text) => {
      const type = project.typeOf(valueAt(2) ?? call);
      const isOptional = type.kind === "optional" && !type.isImplicit;
      return !isOptional && isPlain(valueAt(2)) ? `draw(${textAt(2)},` : text;
    });
  return misfits.length === 0 ? fitted : undefined;
}

/** The `t` of `&t`. */
function variableBehind(
  value: Expression | undefined,
  file: FileContext<unknown>["file"],
): string | undefined {
  return value?.kind === "prefix" && value.operator.text === "&" && isPlain(value.operand)
    ? file.textOf(value.operand)
    : undefined;
}

/** A `$0` in a template would be taken for a placeholder. */
function isPlain(value: Expression | undefined): value is Expression {
  return (
    value !== undefined &&
    hasNoEffects(value) &&
    ![...descendantsOf(value)].some((node) => node.kind === "identifier" && node.name.text.startsWith("$"))
  );
}
