/** Swift 2 had a name for an option whose value is 0. Today's importer leaves it out. */
import { endsChain, nominalOf, type FileContext, type MemberAccess, type Rule } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { receiverOf } from "../receivers.ts";

const isCapitalized = (name: string) => /^[A-Z]/.test(name) && !/^(Type|RawValue|Element)$/.test(name);
const MEANS_NOTHING = /(None|^Default|^Nothing)$/;

export const rewriteLostCases: Rule = (context) => {
  const { file, project, report } = context;
  if (project.versionOf(file) !== 2) return;
  for (const node of file.members(isCapitalized)) {
    if (
      project.sdk.matchesOf(node).length > 0 ||
      (node.base && project.typeOf(node.base).kind !== "metatype")
    )
      continue;
    const name = node.name.text;
    const nominal = nominalOf(receiverOf(node, project));
    const type = nominal?.isBuiltIn ? project.sdk.typeDeclarationOf(nominal, node) : undefined;
    if (!nominal || !type || !["enum", "options"].includes(type.kind) || nominal.lookup(name).length > 0)
      continue;
    if (project.referenceOf(node)?.kind === "type" || file.isUnreachable(node)) continue;
    if (type.kind === "options" && MEANS_NOTHING.test(name)) emptySet(node, context);
    else
      report(
        node.name,
        `${type.name} no longer has ${name}. Use its successor${type.kind === "options" ? ", or [] if its value was 0" : ""}.`,
        FINDINGS["lost-case"],
      );
  }
};

function emptySet(node: MemberAccess, { edit }: FileContext<unknown>): void {
  const reason = `the option ${node.name.text} is 0, and so the empty set`;
  if (node.base) edit.replace({ start: node.base.end, end: node.end }, "()", reason);
  else edit.replace(node, endsChain(node) && node.parent?.kind !== "array" ? "[]" : ".init()", reason);
}
