import {
  enclosing,
  namesIn,
  unwrapped,
  type EnumPattern,
  type NamePattern,
  type Project,
  type Rule,
  type Span,
  type SwiftFile,
  type TuplePattern,
  type Type,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import type { TupleContext } from "./signatures.ts";
import { areTupleUses, isCaptured, spreadUses, usedNames, type Labels } from "./spreading.ts";

interface Payload {
  readonly types: readonly Type[];
  readonly labels: Labels;
}

/** `case idle()` is an error since SE-0155. */
export const emptyPayloads: Rule = ({ file, edit }) => {
  for (const { name, payload, rawValue, end } of file.all("enumElement")) {
    if (payload.length === 0 && !rawValue && end > name.end)
      edit.remove({ start: name.end, end }, "a case without values has no parentheses");
  }
};

/** A pattern must list a case's values as the case declares them: several, one tuple, or none. */
export function payloadPatterns(context: TupleContext): void {
  const { file, project, edit } = context;
  for (const pattern of file.all("enumPattern")) {
    const list = listOf(pattern, file);
    const payload = list.end > list.start ? payloadMatchedBy(pattern, project) : undefined;
    if (!payload) continue;
    const [first] = pattern.payload;
    const written = pattern.payload.length;
    const declared = payload.types.length;
    const reason = `${pattern.name.text} has ${["no values", "one value"][declared] ?? `${declared} values`}`;

    if (declared === 0 || (written === 0 && !mayBeVoid(payload))) edit.remove(list, reason);
    else if (declared === 1 && written > 1) edit.wrap(list, "(", ")", reason);
    else if (declared === 1 || written > 1) continue;
    else if (first?.kind === "tuplePattern" && first.elements.length === declared)
      spreadTuple(pattern, first, reason, context);
    else if (first?.kind === "namePattern") spreadVariable(pattern, first, payload.labels, reason, context);
  }
}

/** A pattern's parentheses. The tree leaves out empty ones. */
function listOf({ name, end }: EnumPattern, { text }: SwiftFile): Span {
  return { start: name.end, end: text.startsWith("()", name.end) ? name.end + 2 : end };
}

function payloadMatchedBy(pattern: EnumPattern, project: Project): Payload | undefined {
  const matched = project.typeMatchedBy(pattern);
  const name = pattern.name.text;
  if (matched.kind === "optional" && name === "some")
    return { types: [matched.wrapped], labels: [undefined] };
  const subject = pattern.type ? project.resolve(pattern.type) : unwrapped(matched);
  const cases = subject.kind === "nominal" ? subject.nominal.membersNamed(name) : [];
  const [element, ...others] = cases.flatMap(({ node }) => (node.kind === "enumElement" ? node : []));
  if (!element || others.length > 0) return undefined;
  return { types: element.payload.map((type) => project.resolve(type)), labels: element.labels };
}

/** `.done()` still matches a payload of Void. */
function mayBeVoid({ types }: Payload): boolean {
  return types.length === 1 && types.every((type) => ["tuple", "generic", "unknown"].includes(type.kind));
}

/** The `let` or `var` between a case's parenthesis and its first pattern. */
function keywordBefore(first: Span, { name }: EnumPattern, file: SwiftFile): string | undefined {
  return /\b(let|var)\s*$/.exec(file.textOf({ start: name.end, end: first.start }))?.[1];
}

/** `.moved((let x, _))` and `.moved(let (x, _))` become `.moved(let x, _)`. */
function spreadTuple(pattern: EnumPattern, tuple: TuplePattern, reason: string, context: TupleContext): void {
  const { file } = context;
  const edit = context.edit.together(pattern);
  const keyword = keywordBefore(tuple, pattern, file);
  const start = keyword ? file.text.lastIndexOf(keyword, tuple.start) : tuple.start;
  edit.remove({ start, end: tuple.start + 1 }, reason);
  edit.remove({ start: tuple.end - 1, end: tuple.end }, reason);
  if (!keyword) return;
  for (const element of tuple.elements)
    if (namesIn(element).some(({ name }) => name.text !== "_"))
      edit.insertBefore(element, `${keyword} `, reason);
}

/** `.moved(let point)` becomes `.moved(let x, let y)`. */
function spreadVariable(
  pattern: EnumPattern,
  variable: NamePattern,
  labels: Labels,
  reason: string,
  context: TupleContext,
): void {
  const { file, project, edit, report } = context;
  const before = file.textOf({ start: pattern.name.end, end: variable.start });
  // With a label, it is no tuple of all the values.
  if (before.includes(":")) return;
  if (variable.name.text === "_") {
    edit.insertAfter(variable, ", _".repeat(labels.length - 1), reason);
    return;
  }

  const holder = enclosing(pattern, "clause", "if", "while", "for", "guard");
  const scope = holder?.kind === "guard" ? holder.parent : holder;
  if (!scope) return;
  const uses = project.usesOf(variable);
  const isShared = scope.kind === "clause" && scope.patterns.length > 1;
  const isMutable = /\bvar\b/.test(file.textOf({ start: holder?.start ?? 0, end: variable.start }));
  if (isShared || isMutable || isCaptured(variable.name.text, scope) || !areTupleUses(uses, labels)) {
    report(
      variable,
      `${reason}, and matching them as one tuple is deprecated. Bind each by itself.`,
      FINDINGS["payload-as-tuple"],
    );
    return;
  }

  const names = context.names.forElements(labels, variable.name.text, scope);
  const hasOwnLet = keywordBefore(variable, pattern, file) !== undefined;
  const bindings = usedNames(names, uses, labels).map((name) =>
    hasOwnLet && name !== "_" ? `let ${name}` : name,
  );
  const joined = edit.together(pattern);
  joined.replace({ start: pattern.name.end, end: pattern.end }, `(${bindings.join(", ")})`, reason);
  spreadUses({ uses, labels, names, reason }, joined, context);
}
