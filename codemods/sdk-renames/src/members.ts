/** Members with a new name or new labels, and methods that became properties. */
import {
  enclosing,
  memberUsedOn,
  nominalOf,
  rewriteByTemplate,
  rewriteMember,
  useOf,
  type Call,
  type EnumPattern,
  type FileContext,
  type Identifier,
  type MemberAccess,
  type MemberUse,
} from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";
import { FINDINGS } from "./findings.ts";
import { keepOverload } from "./overloads.ts";
import { fullNameOf, hasMoved, reasonOf, renameOf, type Rename } from "./renames.ts";
import { unhidden } from "./spelling.ts";
import type { Spellings } from "./swift-2/spellings.ts";

export function renameMember(
  node: Identifier | MemberAccess,
  rename: Rename,
  context: FileContext<unknown>,
): void {
  const { file, project, report } = context;
  const use = useOf(node);
  const edit = context.edit.together(node);
  const { template, signature } = rename.former;
  const today = signatureFor(use, rename);
  if (!template)
    rewriteMember(use, node.kind === "identifier" ? today.replace(/^default\b/, "`default`") : today, edit);
  else if (use.node.parent?.kind !== "block" || !rewriteByTemplate(use, template, edit)) {
    report(
      node.name,
      `${signature} became the property ${fullNameOf(rename)}. Assign to that.`,
      FINDINGS["setter-became-property"],
    );
    return;
  }
  if (use.call && !template) keepOverload(use.call, rename, project, edit);
  if (node.kind === "identifier" && needsSelf(node, rename, context)) {
    const isOnInstance = rename.declaration.isStatic && project.selfTypeAt(node).kind !== "metatype";
    edit.insertBefore(
      node,
      isOnInstance ? "Self." : "self.",
      `${rename.name} alone would mean something else at ${file.cite(node)}`,
    );
  }
}

function needsSelf(node: Identifier, { name }: Rename, { project }: FileContext<unknown>): boolean {
  const pattern = enclosing(node, "binding")?.pattern;
  const isOwnValue = pattern?.kind === "namePattern" && pattern.name.text === name;
  return isOwnValue || project.lookup(name, node)?.kind === "local";
}

/** Today's signature, without the labels of the arguments that a call leaves to their defaults. */
function signatureFor({ call }: MemberUse, { declaration, former, name }: Rename): string {
  const before = partsOf(former.signature).labels ?? [];
  const after = partsOf(declaration.signature).labels;
  if (!after || !call || call.arguments.length === after.length) return declaration.signature;
  let next = 0;
  const labels = call.arguments.map(({ label, isTrailing }) => {
    if (isTrailing) return label?.text ?? "_";
    next = before.indexOf(label?.text ?? "_", next) + 1;
    return after[next - 1] ?? "_";
  });
  return `${name}(${labels.map((label) => `${label}:`).join("")})`;
}

export function renameInitializer(call: Call, { project, edit }: FileContext<unknown>): void {
  const rename = renameOf(project.sdk.matchesOf(call), call, project);
  const use = memberUsedOn(call.callee);
  if (!use || !rename?.former.signature.startsWith("init(") || rename.name !== "init") return;
  rewriteMember(use, signatureFor(use, rename), edit.together(call));
  keepOverload(call, rename, project, edit.together(call));
}

export function renameCase(pattern: EnumPattern, context: FileContext<unknown>, spellings: Spellings): void {
  const { file, project, edit } = context;
  const type = pattern.type ? project.resolve(pattern.type) : project.typeMatchedBy(pattern);
  const nominal = nominalOf(type);
  const name = pattern.name.text;
  if (nominal?.lookup(name).length) return;
  const isUntyped = !nominal && !pattern.type && project.versionOf(file) === 2;
  const rename = isUntyped
    ? spellings.renameOf(pattern, context)
    : nominal && renameOf(project.sdk.membersNamed(nominal, name, pattern), pattern, project);
  if (!rename) return;
  if (rename.former.template)
    edit.replace(pattern, unhidden(rename.former.template, pattern, project), `${name} is gone from Swift`);
  else if (!hasMoved(rename)) edit.replace(pattern.name, rename.name, reasonOf(rename));
  else edit.replace(pattern, unhidden(fullNameOf(rename), pattern, project), reasonOf(rename));
}
