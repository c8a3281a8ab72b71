/** What stood before a parameter's name: `inout` (SE-0031), `var` (SE-0003), `let` (SE-0053) and attributes (SE-0049). */
import type { Closure, FunctionDeclaration, Parameter, Token } from "@swift-codemods/core";
import type { Context, DraftRule } from "../context.ts";
import { opening, tokensBetween } from "../layout.ts";

const SIGN = /[(,]\s*(?:inout|var|let|@noescape|@autoclosure)\b|[/)]\s+(?:inout|var)\s+\w+(?: \w+)?:/;
const SPECIFIERS = ["inout", "var", "let", "@noescape", "@autoclosure"];

export const parameterSpecifiers: DraftRule = (context) => {
  const { file } = context;
  if (!SIGN.test(file.text)) return;
  for (const owner of [...file.all("function"), ...file.all("closure")]) {
    const variables: Parameter[] = [];
    for (const parameter of owner.parameters) {
      const specifiers = specifiersOf(parameter, owner, context);
      if (specifiers.some(({ text }) => text === "var")) variables.push(parameter);
      if (specifiers.length > 0) moveSpecifiers(specifiers, parameter, owner, context);
    }
    if (variables.length > 0) copyToVariables(variables, owner, context);
  }
};

/** With the parentheses of `@autoclosure(escaping)`. */
function specifiersOf(
  parameter: Parameter,
  owner: FunctionDeclaration | Closure,
  { file }: Context,
): Token[] {
  const previous = owner.parameters[owner.parameters.indexOf(parameter) - 1];
  const from = previous?.end ?? (owner.kind === "function" ? owner.name.end : owner.start);
  const tokens = tokensBetween(file, from, parameter.name.start);
  const first = tokens.findIndex(
    ({ text }, at) => SPECIFIERS.includes(text) && ["(", ","].includes(tokens[at - 1]?.text ?? ""),
  );
  if (first < 0) return [];
  const specifiers = tokens
    .slice(first)
    .filter(({ text }) => [...SPECIFIERS, "(", "escaping", ")"].includes(text));
  // A last `escaping` is the parameter's label.
  return specifiers.at(-1)?.text === "escaping" ? specifiers.slice(0, -1) : specifiers;
}

function moveSpecifiers(
  specifiers: readonly Token[],
  parameter: Parameter,
  owner: FunctionDeclaration | Closure,
  { file, project, edit }: Context,
): void {
  const words = specifiers.map(({ text }) => text);
  const isBinding = words.includes("var") || words.includes("let");
  if (isBinding && isLabel(parameter) && project.versionOf(file) > 2) return;
  const reason = `${words[0] ?? ""} no longer stands before a parameter's name`;
  const joined = edit.together(words.includes("var") ? owner : parameter);
  for (const token of specifiers) joined.remove(file.withSpaceAfter(token), reason);
  const moved = [
    words.includes("inout") ? "inout " : "",
    words.includes("@autoclosure") ? "@autoclosure " : "",
    words.includes("escaping") ? "@escaping " : "",
  ].join("");
  if (parameter.type && moved)
    joined.insertBefore({ ...parameter.type, end: parameter.end + 1 }, moved, reason);
  // Without them, the `inout` would be taken for the input's.
  const input = parameter.type?.kind === "functionType" ? parameter.type.parameters[0] : undefined;
  if (words.includes("inout") && input && input.start === parameter.type?.start)
    joined.wrap(input, "(", ")", reason);
}

/** Today `func f(var name: T)` compiles, with `var` as its label. */
function isLabel({ externalName, parent }: Parameter): boolean {
  return parent?.kind === "function" && (!externalName || ["var", "let"].includes(externalName.text));
}

function copyToVariables(
  parameters: readonly Parameter[],
  owner: FunctionDeclaration | Closure,
  { file, project, edit, joined }: Context,
): void {
  const reason = "a parameter is a constant, so it is copied to a variable";
  const variables = parameters.filter((parameter) => project.versionOf(file) === 2 || !isLabel(parameter));
  const accessors = owner.kind === "function" ? owner.accessors : [];
  const bodies = [owner.body, ...accessors.map(({ body }) => body)].filter((body) => body !== undefined);
  for (const body of bodies) {
    const lines = variables
      .filter((parameter) =>
        project.usesOf(parameter).some(({ start }) => body.start < start && start < body.end),
      )
      .map(({ name }) => `var ${file.textOf(name)} = ${file.textOf(name)}`);
    if (lines.length === 0) continue;
    const [first] = body.statements;
    edit.together(owner, first ?? body).insertAfter(...opening(body, lines), reason);
    if (first) joined.add(first);
  }
}
