/** Cases that the table lacks: options whose value is 0, which the importer now leaves out, and those of a few rare types. */
import {
  endsChain,
  nominalOf,
  receiverOf,
  unwrapped,
  type FileContext,
  type MemberAccess,
  type Node,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";

/** A case in the style of a C macro, such as `OBJC_ASSOCIATION_RETAIN`, kept its name. */
const isCapitalized = (name: string) => /^[A-Z][^_]*$/.test(name) && !/^(Type|RawValue|Element)$/.test(name);
const MEANS_NOTHING = /(None|^Default|^Nothing)$/;

export const rewriteLostCases: Rule = (context) => {
  const { file, project, edit, report } = context;
  for (const node of file.members(isCapitalized)) {
    if (
      project.sdk.matchesOf(node).length > 0 ||
      (node.base && project.typeOf(node.base).kind !== "metatype")
    )
      continue;
    const name = node.name.text;
    const nominal = nominalOf(unwrapped(receiverOf(node, project)));
    if (!nominal?.isBuiltIn || nominal.lookup(name).length > 0 || file.isUnreachable(node)) continue;
    const type = project.sdk.typeDeclarationOf(nominal, node);
    const isEnum = type ? type.kind === "enum" || type.kind === "options" : nominal.sdk?.kind === "enum";
    if (!isEnum || project.referenceOf(node)?.kind === "type") continue;
    const isListed = project.sdk.declarationsOf(nominal, node).length > 0;
    if (type?.kind === "options" && MEANS_NOTHING.test(name)) emptySet(node, context);
    else if (!isListed && /^[A-Z][a-z]/.test(name) && !(name === "None" && !type))
      edit.replace(
        node.name,
        name.replace(/^./, (first) => first.toLowerCase()),
        "the SDK's cases are in lower case",
      );
    else
      report(
        node.name,
        `${nominal.qualifiedName} no longer has ${name}. Use its successor${type?.kind === "enum" ? "" : ", or [] for an option whose value was 0"}.`,
        FINDINGS["lost-case"],
      );
  }
};

function emptySet(node: MemberAccess, { edit }: FileContext<unknown>): void {
  const reason = `the option ${node.name.text} is 0, and so the empty set`;
  if (node.base) edit.replace({ start: node.base.end, end: node.end }, "()", reason);
  else edit.replace(node, endsChain(node) && node.parent?.kind !== "array" ? "[]" : ".init()", reason);
}

const BITWISE = new Set(["|", "&", "^", "|=", "&=", "^=", "~"]);

const isBitwise = (node?: Node) =>
  (node?.kind === "binary" || node?.kind === "prefix") && BITWISE.has(node.operator.text);

/** AppKit's window masks were plain integers until macOS 10.12. */
export const reportIntegerMasks: Rule = ({ file, project, report }) => {
  const reported = new Set<Node>();
  for (const node of file.uses((name) => /^NS\w+(Window|Panel)Mask$/.test(name), "identifier")) {
    let whole: Node = node;
    while (whole.parent && isBitwise(whole.parent)) whole = whole.parent;
    if (whole === node || reported.has(whole) || project.sdk.matchesOf(node).length === 0) continue;
    reported.add(whole);
    report(
      node,
      "NSWindow.StyleMask is an option set, which has no bitwise operators. Write an array literal, or use contains, insert and remove.",
      FINDINGS["integer-mask"],
    );
  }
};
