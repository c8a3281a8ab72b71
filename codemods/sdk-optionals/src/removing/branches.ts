/** Replacing an `if` with the one branch that can still run. */
import type { Block, If, Node, Span, SwiftFile } from "@swift-codemods/core";
import { replace, type Pass } from "../pass.ts";
import { mentionsOutside, namesDeclaredIn } from "./scopes.ts";

/** The declarations that go at the start of a branch. */
interface Preamble {
  readonly lines: readonly string[];
  readonly names: readonly string[];
}

export function startsLine({ start }: Node, file: SwiftFile): boolean {
  return file.positionOf(start).column === file.indentationAt(start).length + 1;
}

/** What parts a statement from a new neighbour. */
export function separatorAfter(statement: Node, file: SwiftFile): string {
  return startsLine(statement, file) ? file.lineBreak + file.indentationAt(statement.start) : "; ";
}

/** With its line, and a blank line that only set it apart. */
function wholeStatement(statement: Node, file: SwiftFile): Span {
  const line = file.asStatement(statement);
  const { parent } = statement;
  const isFirst = parent?.kind === "block" && file.text.slice(parent.start + 1, line.start).trim() === "";
  const blank = isFirst
    ? /^[ \t]*(?:\r\n?|\n)/.exec(file.text.slice(line.end, line.end + 200))?.[0]
    : undefined;
  if (line.start === statement.start) return line;
  return blank ? { start: line.start, end: line.end + blank.length } : file.withSpareBlankLine(line);
}

export function prependTo(
  body: Block,
  lines: readonly string[],
  reason: string,
  { draft, file }: Pass,
): void {
  const [first] = body.statements;
  const separator = first ? separatorAfter(first, file) : "; ";
  const comment = /^\{[ \t]*\/\/[^\r\n]*/.exec(file.text.slice(body.start, body.start + 500))?.[0] ?? "{";
  const text = separator === "; " ? ` ${lines.join("; ")};` : lines.map((line) => separator + line).join("");
  const opening = separator === "; " ? "{" : comment;
  replace(
    draft,
    body.parent ?? body,
    { start: body.start, end: body.start + opening.length },
    opening + text,
    reason,
  );
}

export function keepBody(statement: If, preamble: Preamble, reason: string, pass: Pass): void {
  pass.findings.dismiss({ start: statement.start, end: statement.body.start });
  if (statement.otherwise) pass.findings.dismiss(statement.otherwise);
  keep(statement, statement.body, preamble, reason, pass);
}

export function keepElse(statement: If, reason: string, pass: Pass): void {
  const { draft, findings } = pass;
  const { body, otherwise, parent, end } = statement;
  if (!isStatement(statement)) return;
  findings.dismiss({ start: statement.start, end: body.end });
  if (otherwise?.kind === "block") {
    keep(statement, otherwise, { lines: [], names: [] }, reason, pass);
    return;
  }
  // An `else if` may have become a block by now, or be gone.
  const rest = otherwise && draft.textOf({ start: body.end, end }) !== "" ? draft.textOf(otherwise) : "";
  const keyword = rest.startsWith("{") && parent?.kind !== "if" ? "do " : "";
  if (rest) replace(draft, statement, statement, keyword + rest, reason);
  else if (parent?.kind === "if") replace(draft, statement, { start: parent.body.end, end }, "", reason);
  else dropStatement(statement, reason, pass);
}

export function dropStatement(statement: Node, reason: string, { draft, file }: Pass): void {
  const { parent } = statement;
  // A case of a switch cannot be empty.
  const isWholeCase =
    parent?.kind === "block" && parent.statements.length === 1 && parent.parent?.parent?.kind === "switch";
  if (isWholeCase) replace(draft, statement, statement, "break", reason);
  else replace(draft, statement, wholeStatement(statement, file), "", reason);
}

/** False for an `if` expression. */
export function isStatement({ parent }: If): boolean {
  return parent?.kind === "if" ? isStatement(parent) : parent?.kind === "block" || parent?.kind === "root";
}

function keep(statement: If, branch: Block, preamble: Preamble, reason: string, pass: Pass): void {
  const { draft, findings, file } = pass;
  const inner = draft.textOf(branch).slice(1, -1);
  const gone = spanToFlatten(statement, branch, preamble, file);
  if (!gone) {
    if (preamble.lines.length > 0) prependTo(branch, preamble.lines, reason, pass);
    const keyword = statement.parent?.kind === "if" ? "" : "do ";
    replace(draft, statement, statement, keyword + draft.textOf(branch), reason);
    return;
  }
  const outer = file.indentationAt(statement.start);
  const own = file.indentationAt(branch.statements[0]?.start ?? statement.start);
  const lines = inner
    .trim()
    .split(/(?<=\n|\r(?!\n))/)
    .map((line) => (line.startsWith(own) ? outer + line.slice(own.length) : line));
  findings.dismiss({ start: statement.end, end: gone.end });
  replace(draft, statement, gone, [...preamble.lines, lines.join("")].join(file.lineBreak + outer), reason);
}

/** What a branch's statements can replace without their braces: the `if`, and a jump after it that is now never reached. */
function spanToFlatten(
  statement: If,
  branch: Block,
  { lines, names }: Preamble,
  file: SwiftFile,
): Span | undefined {
  const { parent } = statement;
  const last = branch.statements.at(-1);
  if (parent?.kind !== "block" || !last || file.withItsLine(statement).end === statement.end)
    return undefined;
  if (!startsLine(statement, file) || file.textOf(branch).includes('"""')) return undefined;
  // A closure of one expression returns it.
  if (
    parent.parent?.kind === "closure" &&
    parent.statements.length + branch.statements.length + lines.length === 2 &&
    last.kind !== "jump"
  )
    return undefined;
  const following = parent.statements.slice(parent.statements.indexOf(statement) + 1);
  const [next] = following;
  const defers = branch.statements.some(
    (each) => each.kind === "do" && file.text.startsWith("defer", each.start),
  );
  if (defers && next) return undefined;
  const isUnreached = last.kind === "jump" && next !== undefined;
  const gone = { start: statement.start, end: isUnreached ? next.end : statement.end };
  const isSimple = next?.kind === "jump" && following.length === 1 && !file.textOf(gone).includes("#");
  if (isUnreached && (!isSimple || file.withItsLine(gone).end === gone.end)) return undefined;
  const clashes = [...names, ...namesDeclaredIn(branch)].some((name) => mentionsOutside(parent, gone, name));
  return clashes ? undefined : gone;
}
