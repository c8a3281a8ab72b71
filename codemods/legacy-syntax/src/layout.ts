/** Where new statements go, so that they match the lines around them. */
import { fileOf, type Block, type Node, type Span, type SwiftFile, type Token } from "@swift-codemods/core";

export function startsLine(file: SwiftFile, { start }: Span): boolean {
  return file.positionOf(start).column - 1 === file.indentationAt(start).length;
}

/** A line break with the indentation of a span's line. */
export function newLineAt(file: SwiftFile, { start }: Span): string {
  return file.lineBreak + file.indentationAt(start);
}

/** What separates a statement from a new one before it. */
export function separatorAt(file: SwiftFile, statement: Span): string {
  return startsLine(file, statement) ? newLineAt(file, statement) : "; ";
}

/** One level of the file's indentation. */
export function indentUnitOf(file: SwiftFile): string {
  return /^(?:\t| {2,4})(?=[^\s*])/m.exec(file.text)?.[0] ?? "    ";
}

/** A span with the semicolon and the comment that end its line, or nothing if more code follows there. */
export function toEndOfLine(file: SwiftFile, { start, end }: Span): Span | undefined {
  const rest = /[ \t]*;?[ \t]*(?:\/\/[^\r\n]*|\/\*[^\r\n]*\*\/[ \t]*)?(?=[\r\n]|$)/y;
  rest.lastIndex = end;
  if (!rest.test(file.text)) return undefined;
  const hasCode = file.tokensIn({ start: end, end: rest.lastIndex }).some(({ text }) => text !== ";");
  return hasCode ? undefined : { start, end: rest.lastIndex };
}

/** What to insert after which span, for statements to follow another. */
export function following(file: SwiftFile, statement: Span, lines: readonly string[]): [Span, string] {
  const line = startsLine(file, statement) ? toEndOfLine(file, statement) : undefined;
  const separator = line ? newLineAt(file, statement) : "; ";
  return [line ?? statement, lines.map((each) => separator + each).join("")];
}

/** What to insert after which span, for statements to begin a block that has some. */
export function opening(block: Block, lines: readonly string[]): [Span, string] {
  const file = fileOf(block);
  const head = { start: block.start - 1, end: block.start + Number(block.parent?.kind !== "closure") };
  const line = toEndOfLine(file, head);
  if (!line) return [head, lines.map((each) => ` ${each};`).join("")];
  const [first] = block.statements;
  const separator = first ? newLineAt(file, first) : newLineAt(file, block) + indentUnitOf(file);
  return [line, lines.map((each) => separator + each).join("")];
}

/** The tokens between two offsets. */
export function tokensBetween(file: SwiftFile, start: number, end: number): Token[] {
  return file.tokensIn({ start, end });
}

/** The `outer` of `outer: for …`, which the tree leaves out. */
export function labelOf(statement: Node): Token | undefined {
  const { parent } = statement;
  if (parent?.kind !== "block" && parent?.kind !== "root") return undefined;
  const previous = parent.statements.findLast(({ end }) => end <= statement.start);
  const tokens = tokensBetween(fileOf(statement), previous?.end ?? parent.start, statement.start);
  return tokens.at(-1)?.text === ":" ? tokens.at(-2) : undefined;
}

/** A name that the file does not have yet. */
export function freshName(file: SwiftFile, wanted: string, taken: ReadonlySet<string> = new Set()): string {
  let name = wanted;
  for (let number = 2; file.hasWord(name) || taken.has(name); number++) name = `${wanted}${number}`;
  return name;
}
