/** Swift 2 had one Range, which was half-open and a collection of any indices. */
import {
  calleeName,
  hasNoEffects,
  isBuiltIn,
  isOptionalChain,
  labelsOf,
  receiverOf,
  takesSuffix,
  unwrapped,
  withoutParentheses,
  type Binary,
  type Expression,
  type FileContext,
  type NameUse,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { isLibraryType } from "../types.ts";
import {
  baseOf,
  between,
  commentsOf,
  isAssigned,
  isName,
  mentionsOf,
  nameOf,
  parenthesesAt,
  restOf,
  variableOf,
} from "../values.ts";
import { collectionToAsk, isRange } from "./collection.ts";
import { isInteger } from "./moves.ts";

const OPERATORS = new Map([
  ["Range", "..<"],
  ["HalfOpenInterval", "..<"],
  ["ClosedInterval", "..."],
]);

/** `Range(start: a, end: b)` is `a..<b`. */
export const replaceRangeInitializers: Rule = (context) => {
  const { file, project } = context;
  for (const call of file.calls(OPERATORS)) {
    const { callee } = call;
    const [start, end] = call.arguments.map(({ value }) => value);
    const operator = OPERATORS.get(nameOf(callee));
    const isOld = labelsOf(call).join() === (nameOf(callee) === "Range" ? "start,end" : "_,_");
    if (!isOld || !start || !end || !operator || !isName(callee) || !isLibraryType(callee, project)) continue;
    if (project.calleesOf(call).some((member) => "isBuiltIn" in member && !member.isBuiltIn)) continue;

    const edit = context.edit.together(call);
    const reason = `${callee.name.text}'s initializer became ${operator}`;
    const [open, close] = parenthesesAt(call, operator);
    const [first, second] = [start, end].map((value) => (isLoose(value) ? ["(", ")"] : ["", ""]));
    const [bound] = callee.typeArguments;
    // Only the initializer gave two literals their type.
    const cast =
      bound && start.kind === "literal" && end.kind === "literal" && file.textOf(bound) !== "Int"
        ? file.textOf(bound)
        : "";
    const space = [start, end].some(({ kind }) => kind === "binary" || kind === "prefix") ? " " : "";
    const gaps = [{ start: call.start, end: start.start }, between(start, end), restOf(call, end)] as const;
    const [head, middle, tail] = gaps.map((gap) => commentsOf(gap, call));
    const pad = space || middle ? " " : "";
    edit.replace(gaps[0], `${head ?? ""}${open}${cast ? `${cast}(` : (first?.[0] ?? "")}`, reason);
    edit.replace(
      gaps[1],
      `${cast ? ")" : (first?.[1] ?? "")}${pad}${operator}${pad}${middle ?? ""}${second?.[0] ?? ""}`,
      reason,
    );
    edit.replace(gaps[2], `${second?.[1] ?? ""}${close}${tail ? ` ${tail}` : ""}`, reason);
  }
};

/** Whether a value binds more loosely than a range's operator. */
function isLoose(value: Expression): boolean {
  if (value.kind === "binary") return !/^[-+*/%]$/.test(value.operator.text);
  // It is about to get a `??`, which brings no parentheses as an argument.
  if (value.kind === "call") return calleeName(value) === "advancedBy" && value.arguments.length === 2;
  return (
    value.kind === "ternary" ||
    value.kind === "cast" ||
    (value.kind === "prefix" && value.operator.text.startsWith("try"))
  );
}

export const renameBounds: Rule = (context) => {
  const { file, project } = context;
  for (const node of file.uses(["startIndex", "endIndex"], "identifier", "member")) {
    const base = baseOf(node);
    const receiver = unwrapped(receiverOf(node, project));
    if (!(base ? isRange(base, project) : isBuiltIn(receiver, "Range")) || variableOf(node, project))
      continue;
    const isStart = node.name.text === "startIndex";
    const to = isStart ? "lowerBound" : "upperBound";
    if (isAssigned(node)) assignBound(node, context);
    else if (isStart || !isBuiltIn(receiver, "ClosedRange"))
      context.edit.replace(node.name, to, `a range's ${node.name.text} became its ${to}`);
    else readClosedEnd(node, context);
  }
};

/** `a...b` made the range that ends after `b`. */
function readClosedEnd(node: NameUse, context: FileContext<unknown>): void {
  const { project, report } = context;
  const edit = context.edit.together(node);
  const reason = "a closed range's endIndex was the one after its upperBound";
  const base = baseOf(node);
  const type = base && unwrapped(project.typeOf(base));
  const bound = type?.kind === "nominal" ? type.typeArguments[0] : undefined;
  if (bound && project.conformsTo(bound, "BinaryInteger")) {
    const isSuffixed = isOptionalChain(node);
    const [open, close] = parenthesesAt(node, "+");
    edit.replace(node.name, "upperBound", reason);
    if (isSuffixed) edit.insertAfter(node, ".advanced(by: 1)", reason);
    else edit.wrap(node, open, ` + 1${close}`, reason);
  } else
    report(
      node.name,
      "This was the index after the range's upperBound. Ask the collection for index(after:).",
      FINDINGS["index-without-collection"],
    );
}

/** A range's bounds are constants now. */
function assignBound(node: NameUse, context: FileContext<unknown>): void {
  const { file, project, report } = context;
  const { right, operator } = node.parent as Binary;
  const base = baseOf(node);
  const isPlain = base && hasNoEffects(base) && takesSuffix(base) && hasNoEffects(right);
  const isMove = right.kind === "call" && /^(successor|predecessor|advancedBy)$/.test(nameOf(right.callee));
  if (
    !base ||
    !(isPlain || (isMove && isName(base))) ||
    isBuiltIn(unwrapped(project.typeOf(base)), "ClosedRange")
  ) {
    report(
      node.name,
      "A range's bounds cannot be assigned now. Assign a new range.",
      FINDINGS["removed-api"],
    );
    return;
  }
  const edit = context.edit.together(node);
  const reason = "a range's bounds cannot be assigned";
  const range = file.textOf(base);
  const isStart = node.name.text === "startIndex";
  const step =
    operator.text === "="
      ? ""
      : `${range}.${isStart ? "lowerBound" : "upperBound"} ${operator.text.charAt(0)} `;
  const [open, close] = isLoose(right) || (step && right.kind === "binary") ? ["(", ")"] : ["", ""];
  edit.remove(restOf(node, base), reason);
  edit.replace(operator, "=", reason);
  const span = { start: right.start, end: right.end };
  edit.insertBefore(
    { ...span, end: Infinity },
    `${isStart ? "" : `${range}.lowerBound ..< `}${step}${open}`,
    reason,
  );
  edit.insertAfter(
    { ...span, start: node.start },
    `${close}${isStart ? ` ..< ${range}.upperBound` : ""}`,
    reason,
  );
}

/** `a...b` is a ClosedRange, which a place that is declared as a Range does not take. */
export const convertClosedRanges: Rule = (context) => {
  const { file, project, edit, report } = context;
  const reason = "a closed range is no longer a Range";
  for (const range of file.operations(["..."])) {
    const { parent } = range;
    const variable =
      parent?.kind === "binding" && !parent.type && parent.pattern.kind === "namePattern"
        ? parent.pattern
        : undefined;
    for (const value of variable ? mentionsOf(variable, range, project) : [range]) {
      if (!wantsRange(value, project)) continue;
      const collection = isInteger(range.right, project)
        ? undefined
        : collectionToAsk([range], value, context);
      if (collection === undefined && project.conformsTo(project.typeOf(range.right), "Strideable") === false)
        report(
          value,
          "A Range is wanted here. End it with the collection's index(after:).",
          FINDINGS["index-without-collection"],
        );
      else if (collection === undefined) edit.wrap(value, "Range(", ")", reason);
      else if (value !== range) edit.insertAfter(value, `.relative(to: ${collection})`, reason);
      else {
        edit.together(range).replace(range.operator, "..<", reason);
        edit.together(range).wrap(range.right, `${collection}.index(after: `, ")", reason);
      }
    }
  }
};

function wantsRange(value: Expression, project: Project): boolean {
  const { parent } = value;
  const call = parent?.kind === "argument" ? parent.parent : undefined;
  if (parent?.kind === "expressionPattern" || (parent?.kind === "binary" && parent.operator.text === "~="))
    return false;
  // The library's own members take either.
  if (call?.kind === "call" || call?.kind === "subscript") {
    const callees = project.calleesOf(call);
    const own = call.kind === "subscript" ? ownSubscriptFor(call.base, value, project) : undefined;
    if (own !== undefined) return own;
    if (callees.some((member) => !("isBuiltIn" in member) || member.isBuiltIn)) return false;
  }
  return isBuiltIn(unwrapped(project.expectedTypeOf(value)), "Range");
}

/** A String has no subscript for integers, so such a range goes to the project's. */
function ownSubscriptFor(base: Expression, value: Expression, project: Project): boolean | undefined {
  const type = unwrapped(project.typeOf(base));
  if (type.kind !== "nominal" || !isBuiltIn(type, "String")) return undefined;
  const range = project.typeOf(value);
  const isOfIntegers =
    range.kind === "nominal" && range.typeArguments.some((bound) => isBuiltIn(bound, "Int"));
  const taken = type.nominal
    .lookup("subscript")
    .flatMap((member) => (member.isBuiltIn ? [] : member.parameterTypes));
  return (
    isOfIntegers &&
    taken.some((each) => isBuiltIn(each, "Range")) &&
    !taken.some((each) => isBuiltIn(each, "ClosedRange"))
  );
}

const SEQUENCE_MEMBERS = /^(map|flatMap|filter|forEach|reduce|reversed|enumerated|count|first|last|lazy)$/;

/** A range of a String's indices is no sequence now. The collection's `indices` is. */
export const iterateIndices: Rule = (context) => {
  const { file, project, edit, report } = context;
  if (!file.mentions([/Index|[rR]ange/])) return;
  const reason = "a range of indices is no longer a sequence";
  const sequences = [
    ...file.all("for").map(({ sequence }) => sequence),
    ...file.members((name) => SEQUENCE_MEMBERS.test(name)).flatMap(({ base }) => base ?? []),
  ];
  for (const sequence of sequences) {
    const type = project.typeOf(sequence);
    const bound =
      type.kind === "nominal" && isBuiltIn(type, "Range", "ClosedRange") ? type.typeArguments[0] : undefined;
    if (!bound || bound.kind === "unknown" || project.conformsTo(bound, "Strideable") === true) continue;
    const range = withoutParentheses(sequence);
    const collection = isOptionalChain(sequence) ? undefined : collectionToAsk([range], sequence, context);
    if (collection === undefined) {
      if (bound.kind === "nominal")
        report(
          sequence,
          "This range of indices is no sequence now. Use the indices of the collection's slice.",
          FINDINGS["index-without-collection"],
        );
      continue;
    }
    const prefix = collection === "self" ? /^(self\.)?/ : collection + ".";
    const isWhole =
      range.kind === "binary" &&
      range.operator.text === "..<" &&
      file.commentsIn(sequence).length === 0 &&
      [range.left, range.right]
        .map((side) =>
          file
            .textOf(side)
            .replace(prefix, "")
            .replace(/^characters\./, ""),
        )
        .join() === "startIndex,endIndex";
    if (isWhole) edit.replace(sequence, `${collection}.indices`, reason);
    else if (range === sequence) edit.wrap(sequence, `${collection}.indices[`, "]", reason);
    else {
      edit
        .together(sequence)
        .replace({ start: sequence.start, end: range.start }, `${collection}.indices[`, reason);
      edit.together(sequence).replace(restOf(sequence, range), "]", reason);
    }
  }
};
