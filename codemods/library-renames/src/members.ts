import {
  groupBy,
  isBuiltIn,
  isDeclaredElsewhere,
  isOneOf,
  isShownOptional,
  meansOwnValue,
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
  type MemberUse,
  type NameUse,
  type Project,
  type Rule,
  type Type,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { editorForRename, forwardsTo } from "./polyfills.ts";
import { forwarderAround, ownConversion, reportRival } from "./rivals.ts";
import { baseNameOf, isSpelledAs, namesOf, newSpellingOf, ROWS, type Row } from "./rows.ts";

const ROWS_BY_NAME = groupBy(
  ROWS.flatMap((row) => namesOf(row).map((name) => ({ name, row }))),
  ({ name }) => name,
);

/** Applies the table of members. */
export const renameMembers: Rule = (context) => {
  const { file, project } = context;
  for (const node of file.uses(ROWS_BY_NAME, "identifier", "member")) {
    for (const { row } of ROWS_BY_NAME.get(node.name.text) ?? []) {
      if (baseNameOf(row.from) === "init") continue;
      if (!isSpelledAs(useOf(node), row, project) || meansOwnValue(node, project)) continue;
      if (row.on.length === 0) renameGlobal(node, row, context);
      else renameMember(node, row, context);
    }
  }
  for (const call of file.calls((name) => name === "init" || ROWS_BY_NAME.has(name)))
    renameInitializer(call, context);
};

function renameGlobal(node: NameUse, row: Row, context: FileContext<unknown>): void {
  const { project } = context;
  if (node.kind !== "identifier" || project.membersNamed(node.name.text).length > 0) return;
  const use = useOf(node);
  applyUnless(forwarderAround(use, row.to ?? "", project), use, row, context);
}

function renameMember(node: NameUse, row: Row, context: FileContext<unknown>): void {
  const { file, project, report } = context;
  const use = useOf(node);
  const receiver = unwrapped(receiverOf(node, project));
  const verdict = isOneOf(receiver, row.on);
  // A bare name outside the library's types is a global of some other module.
  if (verdict === "no" || (verdict === "maybe" && node.kind === "identifier")) return;
  if (searchesForText(use, receiver, project)) return;
  const isOftenAnother = row.namesake === "alike" || row.namesake === "isPassedToC";
  const hasOwn = mayBeOwn(use, row, receiver, project);
  if (hasOwn && (verdict === "yes" || nominalsOf(receiver).length > 0)) return;
  if (verdict === "yes" || (!hasOwn && isProvedBySpelling(use, row, receiver))) {
    const edit = editorForRename(node, row.to ?? row.template ?? "", row.on, context);
    if (edit) applyUnless(rivalOfTemplate(row, receiver, project), use, row, { ...context, edit });
  } else if (!isOftenAnother && (!row.isDeprecated || project.versionOf(file) < 5))
    report(
      node.name,
      `If this is ${row.on[0] ?? ""}'s ${row.from}: ${adviceOf(row)} The receiver's type is not known.`,
      row.isDeprecated ? FINDINGS["possibly-deprecated-member"] : FINDINGS["possibly-removed-member"],
    );
}

/** ASCII, with no backslash to begin an escape. */
const TWO_PLAIN_CHARACTERS = /^[ -[\]-~]{2}/;

/** The library's `index(of:)` looks for a Character. One that looks for a String is some other module's. */
function searchesForText({ call, signature }: MemberUse, receiver: Type, project: Project): boolean {
  const value = signature === "index(of:)" ? call?.arguments[0]?.value : undefined;
  if (!value || !isBuiltIn(receiver, "String", "Substring")) return false;
  if (value.kind === "string") return TWO_PLAIN_CHARACTERS.test(value.value ?? "");
  return isBuiltIn(unwrapped(project.typeOf(value)), "String", "Substring");
}

/** A template such as `Range($self)` converts the receiver. */
function rivalOfTemplate({ template = "" }: Row, receiver: Type, project: Project): Member | undefined {
  const target = /^(\w+)\(\$self\)$/.exec(template)?.[1];
  return target === undefined ? undefined : ownConversion(receiver, project.builtIn(target));
}

const INITIALIZERS = ROWS.filter(({ from }) => baseNameOf(from) === "init");

function renameInitializer(call: Call, context: FileContext<unknown>): void {
  const { project } = context;
  const { callee } = call;
  if (callee.kind !== "identifier" && callee.kind !== "member") return;
  const use = { node: call, call, signature: useOf(callee).signature.replace(/^[^(]*/, "init") };
  for (const row of INITIALIZERS) {
    if (!isSpelledAs(use, row, project)) continue;
    const isDelegation = callee.kind === "member" && callee.name.text === "init";
    const made = isDelegation ? receiverOf(callee, project) : project.typeMadeBy(callee);
    // A template names the type, which `self.init` must not.
    if (!made || isOneOf(made, row.on) !== "yes" || (isDelegation && row.template)) continue;
    if (mayBeOwn(use, row, made, project)) continue;
    const converted = row.to === "init(_:)" ? call.arguments[0]?.value : undefined;
    applyUnless(converted && ownConversion(project.typeOf(converted), made), use, row, context);
  }
}

/** Whether the project has a member that the use can mean. One that some builds have in place of the old name is none. */
function mayBeOwn({ call }: MemberUse, row: Row, receiver: Type, project: Project): boolean {
  const callees = call ? project.calleesOf(call) : [];
  return ownMembersOf(receiver, baseNameOf(row.from), project).some((member) => {
    const isStandIn =
      !member.file.isBuiltWith(member.declaration, 0) && forwardsTo(member, baseNameOf(row.to ?? ""));
    if (isStandIn) return false;
    if (callees.length > 0) return callees.includes(member);
    if (!call) return true;
    // A closure's arguments have no labels.
    return member.function
      ? project.parametersFor(member, call) !== undefined
      : call.arguments.every(({ label }) => !label);
  });
}

function isProvedBySpelling({ node }: MemberUse, { namesake }: Row, receiver: Type): boolean {
  if (namesake === "isPassedToC") {
    const place = node.parent?.kind === "array" ? node.parent.parent : node.parent;
    return node.kind === "member" && !node.base && place?.kind === "argument" && place.label !== undefined;
  }
  // A type that another module declares may have an optional result and be no collection.
  if (namesake === "returnsNoOptional") return isShownOptional(node) && !isDeclaredElsewhere(receiver);
  return namesake === undefined;
}

function applyUnless(
  rival: Member | undefined,
  use: MemberUse,
  row: Row,
  context: FileContext<unknown>,
): void {
  if (rival) reportRival(use.name ?? use.node, { from: row.from, to: newSpellingOf(row) }, rival, context);
  else apply(use, row, context);
}

function apply(found: MemberUse, row: Row, { edit, report }: FileContext<unknown>): void {
  // The table has the label that a trailing closure lacks.
  const use = found.signature.includes("*:") ? { ...found, signature: row.from } : found;
  if (row.to !== undefined) rewriteMember(use, row.to, edit.together(use.node));
  else if (row.template === undefined || !rewriteByTemplate(use, row.template, edit))
    report(
      use.name ?? use.node,
      `${use.signature} is ${row.isDeprecated ? "deprecated" : "gone"}. ${adviceOf(row)}`,
      row.isDeprecated ? FINDINGS["deprecated-api"] : FINDINGS["removed-member"],
    );
}

function adviceOf(row: Row): string {
  return row.advice ?? `Write ${newSpellingOf(row)}.`;
}
