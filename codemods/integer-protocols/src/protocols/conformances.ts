/**
 * The project's own conformances to the old protocols. The successors require far more, so a type keeps what the old
 * protocol inherited, and the operators that it supplied.
 */
import {
  type Extension,
  type FileContext,
  type NamedTypeNode,
  type Nominal,
  type Rule,
  type TypeDeclaration,
  type TypeNode,
} from "@swift-codemods/core";
import names from "../data/names.json" with { type: "json" };
import { FINDINGS } from "../findings.ts";
import { listAround } from "./constraints.ts";
import { addOperators, writtenConformancesOf } from "./supplied.ts";

type Container = TypeDeclaration | Extension;

const INHERITED: Partial<Record<string, string[]>> = names.inheritedProtocols;
const SUCCESSORS: Partial<Record<string, string[]>> = names.protocols;
const NAMES = [...Object.keys(SUCCESSORS), "SignedInteger", "UnsignedInteger"];

export const conformances: Rule = (context) => {
  const { file, project, report } = context;
  for (const node of file.uses(NAMES, "namedType")) {
    const { parent: container, name } = node;
    if (container?.kind !== "typeDeclaration" && container?.kind !== "extension") continue;
    if (project.declaresType(name.text, node)) continue;
    const owner = project.nominalOf(container);
    const successor = SUCCESSORS[name.text]?.[0] ?? name.text;
    if (listAround(node)) {
      const heirs = owner && container.kind === "typeDeclaration" ? project.subtypesOf(owner) : [];
      const conformer = heirs.find(({ kind }) => kind !== "protocol");
      if (conformer && SUCCESSORS[name.text])
        report(
          name,
          `${conformer.name} must now meet ${successor}, which requires more, such as magnitude.`,
          FINDINGS["new-requirements"],
        );
      continue;
    }
    if (!owner || !INHERITED[name.text]) {
      if (
        SUCCESSORS[name.text] ||
        (owner?.origin === "swift" && owner.lookup("words").every((each) => each.isBuiltIn))
      )
        report(
          name,
          `Conform to today's ${successor} by hand. It has more requirements, such as magnitude.`,
          FINDINGS["new-requirements"],
        );
      continue;
    }

    replaceConformance(node, container, owner, context);
    const isBitwise = name.text.startsWith("Bitwise");
    addOperators(node, container, owner, context.edit.together(container), context);
    if (!isBitwise || project.swiftFiles.some((each) => each.uses(name.text, "namedType").some(listAround)))
      report(
        name,
        `${owner.name} no longer fits generic code that asked for ${name.text}. If it must, conform it to ${successor}.`,
        FINDINGS["dropped-conformance"],
      );
  }
};

/** What stands for a conformance, less what the type names already or gets from an earlier one. */
function heirsOf(node: TypeNode, owner: Nominal): string[] | undefined {
  const inherited = node.kind === "namedType" ? INHERITED[node.name.text] : undefined;
  const written: TypeNode[] = writtenConformancesOf(owner);
  const taken = writtenConformancesOf(owner).flatMap(({ name }, index) => [
    name.text,
    ...(index < written.indexOf(node) ? (INHERITED[name.text] ?? []) : []),
  ]);
  return inherited?.filter((name) => !taken.includes(name) && !(owner.isBuiltIn && owner.isA(name)));
}

function replaceConformance(
  node: NamedTypeNode,
  container: Container,
  owner: Nominal,
  { file, edit }: FileContext<unknown>,
): void {
  const { inherits } = container;
  const heirs = heirsOf(node, owner) ?? [];
  const index = inherits.indexOf(node);
  const stays = (each: TypeNode) => heirsOf(each, owner)?.length !== 0;
  const joined = edit.together(container);
  const reason = `${node.name.text} is gone`;
  if (heirs.length > 0) joined.replace(node, heirs.join(", "), reason);
  else if (inherits.slice(index).some(stays))
    joined.remove({ start: node.start, end: inherits[index + 1]?.start ?? node.end }, reason);
  else {
    // All that follow go too, so they are one edit.
    const colon = file.text.lastIndexOf(":", inherits[0]?.start);
    const start = inherits.findLast(stays)?.end ?? file.text.slice(0, colon).trimEnd().length;
    joined.remove({ start, end: inherits.at(-1)?.end ?? node.end }, reason);
  }
}
