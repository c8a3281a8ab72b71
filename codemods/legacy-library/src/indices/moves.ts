/** `successor()`, `predecessor()`, `advancedBy(_:)` and `distanceTo(_:)`. */
import {
  callOf,
  enclosing,
  hasNoEffects,
  isOptionalChain,
  labelsOf,
  ownMembersOf,
  receiverOf,
  rewriteMember,
  takesSuffix,
  unwrapped,
  useOf,
  withoutParentheses,
  type Call,
  type Expression,
  type FileContext,
  type Member,
  type NameUse,
  type Project,
  type Rule,
  type Type,
} from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";
import { FINDINGS } from "../findings.ts";
import { ownerOf } from "../members/owners.ts";
import { isWitness, STRIDE_ROWS } from "../members/witnesses.ts";
import { constrainsIndexToRandomAccess } from "../types.ts";
import { baseOf, between, commentsOf, parenthesesAt, restOf } from "../values.ts";
import { collectionToAsk } from "./collection.ts";

/** What the collection is asked instead: the text before the index, and before each argument. */
const MOVES = new Map([
  ["successor()", ["index(after: "]],
  ["predecessor()", ["index(before: "]],
  ["advancedBy(_:)", ["index(", ", offsetBy: "]],
  ["advancedBy(_:limit:)", ["index(", ", offsetBy: ", ", limitedBy: "]],
  ["distanceTo(_:)", ["distance(from: ", ", to: "]],
]);

const COLLECTION_METHODS = new Map([
  ["successor()", "index(after:)"],
  ["predecessor()", "index(before:)"],
  ["advancedBy(_:)", "index(_:offsetBy:)"],
  ["advancedBy(_:limit:)", "index(_:offsetBy:limitedBy:)"],
  ["distanceTo(_:)", "distance(from:to:)"],
]);

export const moveIndices: Rule = (context) => {
  const { file, project, report } = context;
  for (const node of file.uses(
    ["successor", "predecessor", "advancedBy", "distanceTo"],
    "identifier",
    "member",
  )) {
    const call = callOf(node);
    const { signature } = useOf(node);
    const parts = MOVES.get(signature);
    if (!call || !parts) continue;
    const owner = ownerOf(node, ["Comparable", "_Pointer"], project, (member) =>
      STRIDE_ROWS.some((row) => isWitness(member, row)),
    );
    if (owner === "other") continue;
    const type = unwrapped(receiverOf(node, project));
    const rival = rivalOf(node, type, project);
    if (rival) {
      const message = `${signature} is gone, and ${rival.fullName} would here mean the one at ${rival.file.cite(rival.node)}.`;
      report(node.name, message, FINDINGS["name-taken"]);
      continue;
    }
    if (movesByItself(node, type, context) && labelsOf(call).length < 2) {
      moveNumber(node, call, context);
      continue;
    }
    const isMoved = askCollection(node, call, parts, context);
    if (isMoved || (owner === "contested" && signature === "distanceTo(_:)")) continue;
    if (owner === "library" && compareIndices(node, call, context)) continue;
    const method = `${parts.join("…").trimEnd()} …)`;
    const alternative =
      owner === "library" ? "" : " A number or a pointer has advanced(by:) and distance(to:).";
    report(
      node.name,
      `${signature} is gone. Call ${method} on the collection that the index belongs to.${alternative}`,
      FINDINGS["index-without-collection"],
    );
  }
};

/** Numbers and pointers do. A generic index that was a RandomAccessIndexType is only Comparable now. */
function movesByItself(node: NameUse, type: Type, { file, project }: FileContext<unknown>): boolean {
  const base = baseOf(node);
  const value = base && withoutParentheses(base);
  if (value?.kind === "binary" && type.kind !== "nominal" && /^[-+*/%]$/.test(value.operator.text))
    return true;
  if (type.kind === "generic" && /(^|\.)Index$/.test(type.name) && constrainsIndexToRandomAccess(file))
    return false;
  return project.conformsTo(type, "Strideable") === true;
}

/** By the operator that compares a distance with zero, the one that compares its start with its end. */
const ORDERS = new Map(Object.entries({ ">": "<", ">=": "<=", "==": "==", "!=": "!=" }));

/** `a.distanceTo(b) > 0` is `a < b`, which needs no collection. Answers whether the call is of that kind. */
function compareIndices(node: NameUse, call: Call, { file, edit }: FileContext<unknown>): boolean {
  const { parent } = call;
  const start = baseOf(node);
  const end = call.arguments[0]?.value;
  if (node.name.text !== "distanceTo" || parent?.kind !== "binary" || parent.left !== call) return false;
  const order = ORDERS.get(parent.operator.text);
  if (!order || !start || !end || file.textOf(parent.right) !== "0") return false;
  if (isOptionalChain(start) || !takesSuffix(end) || file.commentsIn(parent).length > 0) return false;
  const joined = edit.together(call);
  const reason = "distanceTo(_:) is gone, and the order of two indices needs no collection";
  joined.replace(between(start, end), ` ${order} `, reason);
  joined.remove(restOf(parent, end), reason);
  return true;
}

/** The project's member that a move would become a call of: the number's own, or the method around the move. */
function rivalOf(node: NameUse, type: Type, project: Project): Member | undefined {
  const { signature } = useOf(node);
  if (project.conformsTo(type, "Strideable") === true) {
    const to = STRIDE_ROWS.find(({ from }) => from === signature)?.to;
    return ownMembersOf(type, partsOf(to ?? "").name, project).find(({ fullName }) => fullName === to);
  }
  const method = enclosing(node, "function");
  const [member] = method ? project.membersOf(method) : [];
  return member?.owner?.isBuiltIn && member.fullName === COLLECTION_METHODS.get(signature)
    ? member
    : undefined;
}

/** A Strideable still moves by itself. */
function moveNumber(node: NameUse, call: Call, context: FileContext<unknown>): void {
  const { project } = context;
  const use = useOf(node);
  const edit = context.edit.together(call);
  const row = STRIDE_ROWS.find(({ from }) => from === use.signature);
  const type = unwrapped(receiverOf(node, project));
  const base = baseOf(node);
  const isForward = node.name.text === "successor";
  const reason = `${use.signature} is gone`;
  if (row?.to) rewriteMember(use, row.to, edit);
  else if (project.conformsTo(type, "_Pointer")) return;
  else if (
    base &&
    isInteger(base, project) &&
    !isOptionalChain(base) &&
    !commentsOf(restOf(call, base), call)
  ) {
    const [open, close] = parenthesesAt(call, "+");
    if (open) edit.insertBefore(call, open, reason);
    edit.replace(restOf(call, base), ` ${isForward ? "+" : "-"} 1${close}`, reason);
  } else {
    edit.replace(node.name, "advanced", reason);
    edit.insertBefore({ start: call.end - 1, end: call.end }, `by: ${isForward ? "1" : "-1"}`, reason);
  }
}

export function isInteger(value: Expression, project: Project): boolean {
  return project.conformsTo(unwrapped(project.typeOf(value)), "BinaryInteger") === true;
}

function askCollection(
  node: NameUse,
  call: Call,
  parts: readonly string[],
  context: FileContext<unknown>,
): boolean {
  const { file } = context;
  const index = baseOf(node);
  const values = call.arguments.flatMap(({ value }) => value ?? []);
  const [other, limit] = values;
  // A limit is written twice, so it can hold no call that is to be rewritten.
  if (!index || isOptionalChain(index) || (limit && !hasNoEffects(limit))) return false;
  const indices = [
    index,
    ...(node.name.text === "distanceTo" && other ? [other] : []),
    ...(limit ? [limit] : []),
  ];
  const collection = collectionToAsk(indices, call, context);
  if (collection === undefined) return false;

  const edit = context.edit.together(call);
  const reason = `an index no longer moves by itself, and this one is of ${collection}`;
  const [open, close] = limit ? parenthesesAt(call, "??") : ["", ""];
  edit.insertBefore(call, `${open}${collection}.${parts[0] ?? ""}`, reason);
  [index, ...values].forEach((value, at) => {
    const next = values[at];
    const gap = next ? between(value, next) : restOf(call, value);
    if (next) edit.replace(gap, `${parts[at + 1] ?? ""}${commentsOf(gap, call)}`, reason);
    else if (value === index) edit.replace(gap, `${commentsOf(gap, call)})`, reason);
  });
  if (limit)
    edit.insertAfter(
      call,
      ` ?? ${takesSuffix(limit) ? file.textOf(limit) : `(${file.textOf(limit)})`}${close}`,
      reason,
    );
  return true;
}
