import {
  hasAttribute,
  isAtLeast,
  type Attribute,
  type Declaration,
  type FileContext,
  type FunctionDeclaration,
  type Rule,
  type Span,
  type SwiftFile,
} from "@swift-codemods/core";
import { levelOf } from "../access/levels.ts";
import { withItsSpace } from "../declarations.ts";
import { FINDINGS } from "../findings.ts";

const RENAMED = new Map([
  ["_versioned", "usableFromInline"],
  ["_inlineable", "inlinable"],
  ["effects", "_effects"],
]);

export const retiredAttributes: Rule = (context) => {
  const { file, edit } = context;
  for (const attribute of file.all("attribute")) {
    const { name, parent } = attribute;
    if (!parent || !("modifiers" in parent)) continue;
    const needless = whyNeedless(attribute, parent, context);
    const isStruct = parent.kind === "typeDeclaration" && parent.keyword === "struct";
    const renamed = name.text === "_fixed_layout" && isStruct ? "frozen" : RENAMED.get(name.text);
    if (needless) edit.remove(withItsSpace(file, attribute), needless);
    else if (renamed) edit.replace(name, renamed, `@${name.text} became @${renamed}`);
    else if (name.text === "noreturn" && parent.kind === "function") returnNever(attribute, parent, context);
    else if (name.text === "_specialize" && parent.kind === "function")
      specializeByName(attribute, parent, context);
  }
};

function whyNeedless({ name }: Attribute, declaration: Declaration, { file }: FileContext<unknown>) {
  if (name.text === "warn_unused_result") return "every function warns of an unused result";
  if (
    name.text === "_versioned" &&
    (isAtLeast(levelOf(declaration), "public") || hasAttribute(declaration, "_inlineable", "inlinable"))
  )
    return "inlined code may use it anyway";
  if (name.text !== "discardableResult" || declaration.kind !== "function" || declaration.keyword !== "func")
    return undefined;
  const result = declaration.returns ? file.textOf(declaration.returns) : "Void";
  return ["Void", "()", "Never"].includes(result) ? "there is no result to discard" : undefined;
}

/** SE-0102 */
function returnNever(
  attribute: Attribute,
  node: FunctionDeclaration,
  { file, edit }: FileContext<unknown>,
): void {
  const reason = "a function that never returns has the result Never";
  const together = edit.together(node);
  together.remove(withItsSpace(file, attribute), reason);
  if (node.returns) together.replace(node.returns, "Never", reason);
  else together.insertAfter(signatureEndOf(node, file), " -> Never", reason);
}

/** The tree has no node for the closing parenthesis or for `throws`. */
function signatureEndOf(node: FunctionDeclaration, file: SwiftFile): Span {
  const start = (node.parameters.at(-1) ?? node.generics.at(-1) ?? node.name).end;
  const rest = /^[^)]*\)(\s*(re)?throws)?/.exec(file.text.slice(start, node.end))?.[0] ?? "";
  return { start, end: start + rest.length };
}

/** `@_specialize(Int)` gave the generic arguments by their places. */
function specializeByName(
  attribute: Attribute,
  node: FunctionDeclaration,
  { edit, report }: FileContext<unknown>,
): void {
  const { argumentText = "where" } = attribute;
  if (/\bwhere\b/.test(argumentText)) return;
  const outer = node.parent?.kind === "typeDeclaration" ? node.parent.generics : [];
  const names = [...outer, ...node.generics].map(({ name }) => name.text);
  const types = names.length === 1 ? [argumentText] : argumentText.split(/\s*,\s*/);
  if (types.length !== names.length) {
    report(
      attribute,
      "@_specialize names its generic parameters now. Write it as @_specialize(where T == Int).",
      FINDINGS["old-specialize"],
    );
    return;
  }
  const requirements = names.map((name, index) => `${name} == ${types[index] ?? ""}`);
  edit.replace(
    attribute,
    `@_specialize(where ${requirements.join(", ")})`,
    "@_specialize takes a where clause",
  );
}
