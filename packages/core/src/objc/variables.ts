import type { ObjcContainer } from "./declarations.ts";
import { readDeclarator, type ObjcTypeName } from "./declarators.ts";
import { ObjcCursor, type ObjcToken } from "./tokens.ts";

export interface ObjcVariable {
  readonly name: string;
  readonly type: ObjcTypeName;
  readonly start: number;
  /** The string that it is initialized with. */
  readonly value?: string;
}

const BEFORE_DECLARATION = new Set([
  "",
  ";",
  "{",
  "}",
  "(",
  ",",
  ")",
  ":",
  "@private",
  "@protected",
  "@public",
  "@end",
]);
const AFTER_DECLARATION = new Set(["=", ";", ",", ")", "in"]);
const STATEMENT_KEYWORDS = new Set(["return", "else", "case", "goto", "do", "typedef"]);

/** Finds `Type *name` and `id<Protocol> name` wherever a declaration can begin, and methods' parameters. */
export function readVariables(
  tokens: readonly ObjcToken[],
  containers: readonly ObjcContainer[],
): ObjcVariable[] {
  const variables: ObjcVariable[] = [];
  const cursor = new ObjcCursor(tokens);
  for (const [index, token] of tokens.entries()) {
    if (
      token.kind !== "word" ||
      STATEMENT_KEYWORDS.has(token.text) ||
      !BEFORE_DECLARATION.has(tokens[index - 1]?.text ?? "")
    )
      continue;
    cursor.index = index;
    const { type, name } = readDeclarator(cursor) ?? {};
    if (
      !type ||
      !name ||
      !AFTER_DECLARATION.has(cursor.at()) ||
      (type.pointers > 0 && !/^[A-Z]/.test(type.name))
    )
      continue;
    const value = cursor.take("=") && cursor.token?.kind === "string" ? cursor.token.text : undefined;
    variables.push({ name: name.text, type, start: name.start, value });
  }
  const parameters = containers.flatMap(({ members }) => members.flatMap((member) => member.parameters));
  for (const { name, type } of parameters)
    if (name) variables.push({ name: name.text, type, start: name.start });
  return variables.sort((a, b) => a.start - b.start);
}
