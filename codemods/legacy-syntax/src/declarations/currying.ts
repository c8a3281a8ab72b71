/** A function with several parameter lists returns a closure (SE-0002). */
import {
  descendantsOf,
  hasModifier,
  isWithin,
  type FunctionDeclaration,
  type Span,
} from "@swift-codemods/core";
import type { Context, DraftRule } from "../context.ts";
import { FINDINGS } from "../findings.ts";
import { indentUnitOf, newLineAt, startsLine, toEndOfLine, tokensBetween } from "../layout.ts";

const REASON = "a curried function returns a closure";

export const curriedFunctions: DraftRule = (context) => {
  const { file, report } = context;
  if (!/\)\s*\(/.test(file.text)) return;
  for (const node of file.all("function").toReversed()) {
    const [first, ...lists] = parameterListsOf(node, context);
    if (!first || lists.length === 0) continue;
    const last = lists.at(-1) ?? first;
    const keepsMutable =
      hasModifier(node, "mutating") ||
      node.parameters.some((each) => each.isInout && each.start < last.start);
    const hasDefault = node.parameters.some((each) => each.defaultValue && each.start > first.end);
    if (keepsMutable || hasDefault) {
      const message = `Curried functions are gone, and the closure for ${node.name.text} could not ${keepsMutable ? "keep what it mutates" : "have default arguments"}. Join its parameter lists.`;
      report(node.name, message, FINDINGS["curried-function"]);
    } else returnClosures(node, lists, context);
  }
};

function parameterListsOf(node: FunctionDeclaration, { file }: Context): Span[] {
  if (node.keyword !== "func") return [];
  const start = Math.max(node.name.end, node.generics.at(-1)?.end ?? 0);
  const tokens = tokensBetween(file, start, node.returns?.start ?? node.body?.start ?? node.end);
  const lists: Span[] = [];
  for (let at = tokens.findIndex(({ text }) => text === "("); tokens[at]?.text === "(";) {
    const closer = tokens[at]?.partner ?? tokens.length;
    lists.push({ start: tokens[at]?.start ?? start, end: tokens[closer]?.end ?? node.end });
    at = closer + 1;
  }
  return lists;
}

function returnClosures(node: FunctionDeclaration, lists: readonly Span[], context: Context): void {
  const { file, draft } = context;
  const edit = context.edit.together(node);
  const parametersIn = (list: Span) => node.parameters.filter((parameter) => isWithin(parameter, list));
  for (const list of lists) {
    edit.insertBefore(list, /\s/.test(file.text.charAt(list.start - 1)) ? "-> " : " -> ", REASON);
    for (const { externalName, name } of parametersIn(list)) {
      const isLabel = externalName && !["var", "let"].includes(externalName.text);
      if (isLabel) edit.replace(externalName, "_", REASON);
      else edit.insertBefore(name, "_ ", REASON);
    }
  }
  const { body } = node;
  if (!node.returns) {
    const last = tokensBetween(file, lists.at(-1)?.start ?? node.start, body?.start ?? node.end).at(-1);
    if (last) edit.insertAfter(last, " -> Void", REASON);
  }
  if (!body) return;

  const heads = lists.map((list, position) => {
    const names = parametersIn(list).map(({ name }) => file.textOf(name));
    const parts = [position === 0 && usesImplicitSelf(node, context) ? "[self]" : "", names.join(", ")];
    const signature = parts.filter(Boolean).join(" ");
    return signature ? `return { ${signature} in` : "return {";
  });
  const opener = { start: body.start, end: body.start + 1 };
  const closer = { start: body.end - 1, end: body.end };
  const line = toEndOfLine(file, opener);
  // What the body begins with already, such as the copy of a `var` parameter, belongs inside the closures.
  const head = { start: body.start - 1, end: (line ?? opener).end };
  const added = draft.take(head).slice(head.end - head.start);
  if (!line || !startsLine(file, closer)) {
    edit.insertAfter(head, ` ${heads.join(" ")}${added}`, REASON);
    edit.insertBefore(closer, "} ".repeat(heads.length), REASON);
    return;
  }
  const unit = indentUnitOf(file);
  const depth = unit.repeat(heads.length);
  const lineAt = (level: number) => newLineAt(file, closer) + unit.repeat(level + 1);
  const lastLine = closer.start - newLineAt(file, closer).length;
  draft.indent({ start: line.end, end: lastLine }, depth, edit, REASON);
  const indented = added.replaceAll(file.lineBreak, file.lineBreak + depth);
  edit.insertAfter(head, heads.map((text, level) => lineAt(level) + text).join("") + indented, REASON);
  const closers = heads.map((_, level) => `${lineAt(level)}}`).toReversed();
  edit.insertAfter({ start: node.start, end: lastLine }, closers.join(""), REASON);
}

/** A closure that escapes must say that it keeps an object. */
function usesImplicitSelf(node: FunctionDeclaration, { project }: Context): boolean {
  const self = project.selfTypeAt(node.body ?? node);
  const isValue = self.kind === "nominal" && ["struct", "enum"].includes(self.nominal.kind);
  const isMember = node.parent?.kind === "typeDeclaration" || node.parent?.kind === "extension";
  if (!isMember || isValue || hasModifier(node, "static", "class")) return false;
  return [...descendantsOf(node)].some((use) => {
    if (use.kind !== "identifier" || !/^\p{Ll}|^_/u.test(use.name.text) || use.name.text === "self")
      return false;
    const reference = project.referenceOf(use);
    return !reference || ("receiver" in reference && reference.receiver !== undefined);
  });
}
