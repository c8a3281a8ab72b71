/** What changed about sequences and is more than a name. */
import {
  callOf,
  enclosing,
  hasNoEffects,
  isBuiltIn,
  isOneOf,
  isOptionalChain,
  labelsOf,
  libraryName,
  takesSuffix,
  unwrapped,
  type Call,
  type Expression,
  type FileContext,
  type Node,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { ownerOf } from "./members/owners.ts";
import { isLibraryType } from "./types.ts";
import {
  baseOf,
  between,
  commentsOf,
  coreOf,
  initialValueOf,
  isName,
  nameOf,
  restOf,
  variableOf,
} from "./values.ts";

/** `0.stride(to: 9, by: 3)` became a free function. */
export const freeStrides: Rule = (context) => {
  const { file, project, report } = context;
  const reason = "stride became a free function";
  for (const call of file.calls("stride")) {
    const {
      callee,
      arguments: [first],
    } = call;
    if (!isName(callee) || !first || !/^(to|through),by$/.test(labelsOf(call).join())) continue;
    const owner = ownerOf(callee, ["Strideable"], project);
    if (owner === "other") continue;
    if (owner === "contested" || isOptionalChain(call)) {
      report(
        callee.name,
        "If this is Strideable's stride, pass the receiver to the function stride(from:).",
        FINDINGS["unknown-receiver"],
      );
      continue;
    }
    const edit = context.edit.together(call);
    const head = `${libraryName("stride", call, project)}(from: `;
    const base = baseOf(callee);
    const start = base && (base.kind === "parenthesized" ? base.value : base);
    // The sign is part of a literal.
    const isSigned = base?.kind === "literal" && file.text[base.start - 1] === "-" && isUnderMinus(call);
    if (!start) edit.replace({ start: call.start, end: first.start }, `${head}self, `, reason);
    else {
      edit.insertBefore({ start: call.start - Number(isSigned), end: call.end }, head, reason);
      if (start !== base)
        edit.replace(
          { start: call.start, end: start.start },
          commentsOf({ start: call.start, end: start.start }, call),
          reason,
        );
      edit.replace(between(start, first), `, ${commentsOf(between(start, first), call)}`, reason);
    }
  }
};

function isUnderMinus(node: Node): boolean {
  let outer = node.parent;
  while (outer?.start === node.start) outer = outer.parent;
  return outer?.kind === "prefix";
}

/** `init(count:repeatedValue:)` became `init(repeating:count:)`. */
export const reorderRepeating: Rule = (context) => {
  const { file, project } = context;
  for (const { parent: call } of file.arguments("repeatedValue")) {
    if (call?.kind !== "call" || labelsOf(call).join() !== "count,repeatedValue") continue;
    const { callee } = call;
    const isRepeat =
      callee.kind === "identifier" && callee.name.text === "Repeat" && isLibraryType(callee, project);
    const made = project.typeMadeBy(callee) ?? unwrapped(project.typeOf(call));
    const isOwn = project.calleesOf(call).some((member) => "isBuiltIn" in member && !member.isBuiltIn);
    const isInitializer = nameOf(callee) === "init" || /^[^a-z]/.test(nameOf(callee) || "[");
    if (isRepeat || (isInitializer && !isOwn && isOneOf(made, ["RangeReplaceableCollection"]) !== "no"))
      swapArguments(call, { isRepeat, isString: isBuiltIn(made, "String") }, context);
  }
};

function swapArguments(
  call: Call,
  made: { isRepeat: boolean; isString: boolean },
  context: FileContext<unknown>,
): void {
  const { file, project, report } = context;
  const [first, second] = call.arguments;
  if (!first?.value || !second?.value) return;
  const [count, value] = [first.value, second.value];
  const reason = "init(count:repeatedValue:) became init(repeating:count:)";
  if (!canSwap(count, value, project)) {
    report(
      call,
      "Write init(repeating:count:). The count was evaluated first, so bind it to a constant before.",
      FINDINGS["removed-api"],
    );
    return;
  }
  const edit = context.edit.together(call);
  const label = made.isRepeat ? "" : "repeating: ";
  const [open, close] =
    made.isString && isBuiltIn(project.typeOf(value), "Scalar") ? ["String(", ")"] : ["", ""];
  const comments = [{ start: first.start, end: count.start }, between(count, value)]
    .map((span) => commentsOf(span, call))
    .join("");
  if (made.isRepeat) edit.replace(call.callee, libraryName("repeatElement", call, project), reason);
  // The value stays in place, since it may be such a call itself.
  edit.replace({ start: first.start, end: value.start }, comments + label + open, reason);
  edit.insertAfter(second, `${close}, count: ${file.textOf(count)}`, reason);
}

/** Whether the order in which two values are evaluated makes no difference. */
function canSwap(one: Expression, other: Expression, project: Project): boolean {
  const isInert = (value: Expression): boolean =>
    value.kind === "call" && project.typeMadeBy(value.callee)
      ? value.arguments.every((argument) => !argument.value || isInert(argument.value))
      : hasNoEffects(value);
  const isConstant = (value: Expression) => {
    const variable = variableOf(value, project);
    const declaration = variable?.parent?.parent;
    if (!variable)
      return !isName(value) && value.kind !== "subscript" && value.kind !== "binary" && isInert(value);
    if (value.kind === "member" && value.base && nameOf(value.base) !== "self") return false;
    return variable.kind === "parameter"
      ? !variable.isInout
      : declaration?.kind === "variable" && declaration.keyword === "let";
  };
  return (isInert(one) && isInert(other)) || isConstant(one) || isConstant(other);
}

/** The pairs of `enumerate()` had an `index`, and have an `offset`. */
export const renameEnumeratedIndex: Rule = ({ file, project, edit }) => {
  if (file.calls("enumerate").length === 0) return;
  for (const { base, name } of file.members("index")) {
    if (!base || !isEnumerated(base, project, 12)) continue;
    const type = unwrapped(project.typeOf(base));
    const isPair = type.kind === "tuple" ? type.labels.join() === "index,element" : type.kind === "unknown";
    if (isPair) edit.replace(name, "offset", "the index of an enumerated pair became its offset");
  }
};

const KEEPS_ELEMENTS =
  /^(filter|sort|reverse|lazy|first|last|(min|max)Element|prefix|suffix|drop(First|Last)|generate|next)$/;

/** Whether a value is what `enumerate()` returned, or some of its pairs. */
function isEnumerated(expression: Expression | undefined, project: Project, steps: number): boolean {
  if (!expression || steps === 0) return false;
  const next = (inner: Expression | undefined) => isEnumerated(inner, project, steps - 1);
  const value = coreOf(expression);
  if (value.kind === "subscript") return next(value.base);
  const name = value.kind === "call" ? value.callee : value;
  if (!isName(name)) return false;
  if (name.name.text === "enumerate") return /^(library|unknown)$/.test(ownerOf(name, ["Sequence"], project));
  if (value.kind === "call" && name.name.text === "Array") return next(value.arguments[0]?.value);
  if (name.kind === "member" && KEEPS_ELEMENTS.test(name.name.text)) return next(name.base);

  const reference = project.referenceOf(name);
  const local = reference?.kind === "local" ? reference.local : undefined;
  if (local?.kind === "namePattern" && local.parent?.kind === "for") return next(local.parent.sequence);
  const closure = local?.kind === "parameter" && !local.type ? local.parent : local;
  const call = closure?.kind === "closure" ? closure.parent?.parent : undefined;
  if (call?.kind === "call") return next(baseOf(call.callee));
  const isTyped = local?.parent?.kind === "binding" && local.parent.type !== undefined;
  return !isTyped && next(initialValueOf(name, project));
}

/** A sequence has `min()` and `max()` now, which hide the functions of those names inside it. */
export const qualifyMinAndMax: Rule = ({ file, project, edit }) => {
  for (const node of file.uses(["min", "max"], "identifier")) {
    const container = enclosing(node, "typeDeclaration", "extension");
    const own = container && project.nominalOf(container);
    if (!own?.isA("Sequence") || (callOf(node)?.arguments.length ?? 0) < 2) continue;
    const reference = project.referenceOf(node);
    const isOwn =
      reference?.kind === "local" ||
      (reference?.kind === "members" && reference.members.some((member) => !member.isBuiltIn));
    if (!isOwn) edit.insertBefore(node, "Swift.", `a sequence's ${node.name.text}() hides the function`);
  }
};

/** The library's wrappers around a sequence lost their plain initializers. */
export const replaceWrappers: Rule = (context) => {
  const { file, project } = context;
  for (const call of file.calls(["LazySequence", "LazyCollection", "IndexingGenerator"])) {
    const { callee } = call;
    const value = labelsOf(call).join() === "_" ? call.arguments[0]?.value : undefined;
    if (!value || !isName(callee) || !isLibraryType(callee, project)) continue;
    const edit = context.edit.together(call);
    const reason = `${callee.name.text} has no such initializer now`;
    // The collection's own makeIterator() is mostly the caller.
    if (callee.name.text === "IndexingGenerator")
      edit.insertBefore({ start: value.start, end: call.end }, "_elements: ", reason);
    else if (!takesSuffix(value) || file.commentsIn(call).length > 0) {
      edit.remove(callee, reason);
      edit.insertAfter(call, ".lazy", reason);
    } else {
      edit.remove({ start: call.start, end: value.start }, reason);
      edit.replace(restOf(call, value), ".lazy", reason);
    }
  }
};
