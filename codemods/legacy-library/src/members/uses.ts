/** Applies the table of members and functions to their uses. */
import {
  absentModules,
  callOf,
  enclosing,
  groupBy,
  isDeclaredElsewhere,
  isOneOf,
  namesIn,
  nominalsOf,
  ownMembersOf,
  receiverOf,
  rewriteByTemplate,
  rewriteMember,
  unwrapped,
  useOf,
  type Call,
  type FileContext,
  type Member,
  type NameUse,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";
import { FINDINGS } from "../findings.ts";
import { closureOfOnly, mayChangeReceiver, resultOf } from "./in-place.ts";
import { ownerOf } from "./owners.ts";
import { newSpellingOf, ROWS, takesArgumentsOf, type Row } from "./rows.ts";
import { isWitness } from "./witnesses.ts";
import { baseOf, coreOf } from "../values.ts";

const ROWS_BY_NAME = groupBy(ROWS, ({ from }) => partsOf(from).name);
const INITIALIZERS = ROWS_BY_NAME.get("init") ?? [];
ROWS_BY_NAME.delete("init");
const FIRST_LABELS = INITIALIZERS.flatMap(({ from }) => partsOf(from).labels?.[0] ?? []);

export const renameMembers: Rule = (context) => {
  const { file, project } = context;
  for (const node of file.uses(ROWS_BY_NAME, "identifier", "member")) {
    const rows = ROWS_BY_NAME.get(node.name.text)?.filter((each) => isSpelledAs(node, each, project)) ?? [];
    const row =
      (rows.length > 1 && rows.find(({ on }) => ownerOf(node, on, project) === "library")) || rows[0];
    if (row) rename(node, row, context);
  }
  for (const { parent: call } of file.arguments(FIRST_LABELS)) {
    if (call?.kind !== "call") continue;
    const row = INITIALIZERS.find((each) => takesArgumentsOf(call, each, project));
    const made = row && project.typeMadeBy(call.callee);
    const isOwn = made && ownMembersOf(made, "init", project).some(({ fullName }) => fullName === row.from);
    if (made && row.to && !isOwn && isOneOf(made, row.on) === "yes")
      rewriteMember({ node: call, call, signature: row.from }, row.to, context.edit);
  }
};

function isSpelledAs(node: NameUse, row: Row, project: Project): boolean {
  const call = callOf(node);
  if (call) return takesArgumentsOf(call, row, project) && !staysAsItIs(call, row);
  // A method that is passed as a function.
  const isReference = row.to !== undefined && !row.isNowInPlace && partsOf(row.to).name !== node.name.text;
  return !partsOf(row.from).labels || (isReference && node.kind === "member" && node.base !== undefined);
}

/** Only the label of a closure changes, and the closure trails. */
function staysAsItIs(call: Call, { from, to = "" }: Row): boolean {
  const [old, now] = [partsOf(from), partsOf(to)];
  return (
    old.name === now.name &&
    call.arguments.every(({ isTrailing }, at) => isTrailing || old.labels?.[at] === now.labels?.[at])
  );
}

function rename(node: NameUse, row: Row, context: FileContext<unknown>): void {
  const { project, report } = context;
  const call = callOf(node);
  const owner = ownerOf(node, row.on, project, (member) => isWitness(member, row));
  const isUncalled = !call && partsOf(row.from).labels !== undefined;
  if (owner === "other" || (owner !== "library" && (row.namesakes === "many" || isUncalled))) return;
  if (call && row.isNowInPlace && !isCopying(call, row, owner === "library", context)) return;
  if (owner === "contested" || (owner === "unknown" && row.namesakes && !isUntypedPointer(node, project))) {
    const message = `If this is ${row.on[0] ?? ""}'s ${row.from}: ${adviceOf(row)} The receiver's type is not known.`;
    report(node.name, message, FINDINGS["unknown-receiver"]);
    return;
  }
  const rival = rivalOf(node, row, project);
  if (rival) {
    const message = `${row.from} became ${newSpellingOf(row)}, which here would mean the one at ${rival.file.cite(rival.node)}.`;
    report(node.name, message, FINDINGS["name-taken"]);
  } else apply(node, row, context);
}

/** Whether the call is Swift 2's, and not what an earlier run made of `sortInPlace`. */
function isCopying(call: Call, row: Row, isKnown: boolean, context: FileContext<unknown>): boolean {
  const { project, edit, report } = context;
  const result = resultOf(call, project);
  // Only `subtract` has no spelling that tells the two apart.
  if (result === "used" || (result === "unclear" && !row.from.startsWith("subtract"))) return true;
  if (!isKnown) return false;
  // Today's `sort` takes no order without a label.
  const isOld = row.from === "sort(_:)" && !call.arguments[0]?.isTrailing;
  if (isOld || !mayChangeReceiver(call, project)) {
    edit.together(call).insertBefore(call, "_ = ", `the result of ${row.from} was not used`);
    return true;
  }
  // A second run that is told that the code is Swift 2 finds here what the first made of `sortInPlace`.
  const doubt =
    project.givenVersion === undefined || row.from.startsWith("reverse")
      ? ""
      : " It is right if an earlier run wrote it.";
  const message = `${row.from} returned a copy, and now changes its receiver. For a copy, write ${newSpellingOf(row)}.${doubt}`;
  report(call, message, FINDINGS["unused-copy"]);
  return false;
}

/** The project's member that the new spelling would call instead of the library's. */
function rivalOf(node: NameUse, row: Row, project: Project): Member | undefined {
  const { name, labels } = partsOf(row.to ?? "");
  const call = callOf(node);
  const isRelabelled = name === node.name.text;
  return nominalsOf(unwrapped(receiverOf(node, project)))
    .flatMap((nominal) => nominal.lookup(name))
    .find((member) => {
      // One that keeps its Swift 2 name is renamed itself: `subtract`, beside `subtractInPlace`.
      if (member.isBuiltIn || member.isStatic || ROWS.some((each) => isWitness(member, each))) return false;
      if (!labels || !member.function) return !labels && !member.function;
      return (
        member.labels.length === labels.length &&
        member.labels.every(
          (label, at) => label === labels[at] || (!isRelabelled && call?.arguments[at]?.isTrailing),
        )
      );
    });
}

function apply(node: NameUse, row: Row, context: FileContext<unknown>): void {
  const { project, report } = context;
  const use = useOf(node);
  const edit = context.edit.together(use.node);
  if (row.to === undefined) {
    if (row.template === undefined || !rewriteByTemplate(use, row.template, edit))
      report(node.name, `${row.from} is gone. ${adviceOf(row)}`, FINDINGS["removed-api"]);
    return;
  }
  const { name, labels } = partsOf(row.to);
  const reason = `${row.from} became ${row.to}`;
  if (node.kind === "identifier" && row.on.length > 0 && isHidden(name, node, project))
    edit.insertBefore(node, "self.", reason);
  if (!use.call && partsOf(row.from).labels) edit.replace(node.name, labels?.length ? row.to : name, reason);
  else rewriteMember({ ...use, signature: row.from }, row.to, edit);
  if (use.call && name === "sort" && closureOfOnly(use.call)) labelSort(use.call, { ...context, edit });
}

/** As a closure's result, `sort()` would read as Swift 2's again. `sort(by:)` cannot. */
function labelSort(call: Call, { file, edit }: FileContext<unknown>): void {
  const reason = "sortInPlace became sort(by:)";
  const [order] = call.arguments;
  if (!order) edit.insertBefore({ start: call.end - 1, end: call.end }, "by: <", reason);
  else if (order.isTrailing && file.commentsIn({ start: call.callee.end, end: order.start }).length === 0) {
    edit.replace({ start: call.callee.end, end: order.start }, "(by: ", reason);
    edit.insertAfter(call, ")", reason);
  }
}

/** Whether a local hides a member of `self`, as in `let max = maxElement()`. */
function isHidden(name: string, place: NameUse, project: Project): boolean {
  const binding = enclosing(place, "binding");
  const isBound = binding && namesIn(binding.pattern).some((each) => each.name.text === name);
  return isBound === true || project.lookup(name, place)?.kind === "local";
}

function adviceOf(row: Row): string {
  return row.advice ?? `Write ${newSpellingOf(row)}.`;
}

/** A local of unknown type with a `memory` is a closure's `stop`, or, without libraries, what a C function gave. */
function isUntypedPointer(node: NameUse, project: Project): boolean {
  const base = baseOf(node);
  const value = node.name.text === "memory" && base ? coreOf(base) : undefined;
  if (value?.kind !== "identifier" || isDeclaredElsewhere(unwrapped(project.typeOf(value)))) return false;
  const reference = project.referenceOf(value);
  if (reference?.kind !== "local") return false;
  return ["parameter", "closure"].includes(reference.local.kind) || absentModules(project).length === 0;
}
