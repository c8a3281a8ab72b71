/** The project's own implementations of requirements that were renamed. */
import {
  enclosing,
  groupBy,
  isOneOf,
  nominalsOf,
  type Editor,
  type FileContext,
  type FunctionDeclaration,
  type Member,
  type Nominal,
  type Rule,
} from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";
import { between } from "../values.ts";
import { ROWS, type Row } from "./rows.ts";

/** Their uses are rewritten with those of indices. */
export const STRIDE_ROWS: readonly Row[] = [
  { on: ["Strideable"], from: "advancedBy(_:)", to: "advanced(by:)", isRequirement: true },
  { on: ["Strideable"], from: "distanceTo(_:)", to: "distance(to:)", isRequirement: true },
];

const REQUIREMENTS = groupBy(
  [...ROWS, ...STRIDE_ROWS].filter(({ isRequirement }) => isRequirement),
  ({ from }) => partsOf(from).name,
);

export function isWitness(member: Member, row: Row): boolean {
  const { name, labels } = partsOf(row.from);
  const { owner, parameters } = member;
  if (!row.isRequirement || member.name !== name || member.isStatic || !member.function) return false;
  // What a project adds to the library's own types is an overload.
  if (!owner || owner.isBuiltIn || isOneOf(owner.type, row.on) !== "yes") return false;
  const labelAt = (at: number) => (at === 0 ? (parameters[0]?.externalName?.text ?? "_") : member.labels[at]);
  return parameters.length === labels?.length && labels.every((label, at) => label === labelAt(at));
}

export const renameWitnesses: Rule = ({ file, project, edit }) => {
  for (const declaration of file.declarations(REQUIREMENTS, "function")) {
    const [member] = project.membersOf(declaration);
    const row = member && REQUIREMENTS.get(member.name)?.find((each) => isWitness(member, each));
    if (row?.to)
      rename(
        declaration,
        row.to,
        edit.together(declaration),
        `the requirement ${row.from} became ${row.to}`,
        file,
      );
  }
};

function rename(
  declaration: FunctionDeclaration,
  to: string,
  edit: Editor,
  reason: string,
  file: FileContext<unknown>["file"],
): void {
  const { name, labels } = partsOf(to);
  const { returns, parameters, body } = declaration;
  edit.replace(declaration.name, name, reason);
  if (!labels && returns) {
    const keyword = file.text.lastIndexOf("func", declaration.name.start);
    edit.replace({ start: keyword, end: keyword + "func".length }, "var", reason);
    edit.replace(between(declaration.name, returns), ": ", reason);
    if (!body) edit.insertAfter(returns, " { get }", reason);
  }
  parameters.forEach(({ externalName, name: internal }, at) => {
    const label = labels?.[at] ?? "_";
    if (externalName && label === internal.text)
      edit.remove({ start: externalName.start, end: internal.start }, reason);
    else if (externalName) edit.replace(externalName, label, reason);
    else if (label !== internal.text) edit.insertBefore(internal, `${label} `, reason);
  });
}

/** A sequence's alias `Generator` named its associated type. A nested type of that name can stay. */
export const renameGeneratorAliases: Rule = ({ file, project, edit }) => {
  const reason = "a sequence's Generator became its Iterator";
  const hasAlias = ({ declaration, extensions }: Nominal, name: string, kind?: string) =>
    [declaration, ...extensions].some((container) =>
      container?.members.some(
        (node) => "name" in node && node.name.text === name && (kind ?? node.kind) === node.kind,
      ),
    );
  const isRenamed = (nominal: Nominal) =>
    !nominal.isBuiltIn &&
    nominal.isA("Sequence") &&
    hasAlias(nominal, "Generator", "typeAlias") &&
    !hasAlias(nominal, "Iterator") &&
    !project.declaresType("Iterator", nominal.declaration ?? file.root);

  for (const node of [
    ...file.declarations("Generator", "typeAlias"),
    ...file.uses("Generator", "namedType", "identifier", "member"),
  ]) {
    const container = enclosing(node, "typeDeclaration", "extension");
    const base = "base" in node ? node.base : undefined;
    const outer =
      node.kind === "namedType" && node.base
        ? project.resolve(node.base)
        : node.kind === "member" && node.base
          ? project.typeMadeBy(node.base)
          : undefined;
    const owners = base
      ? nominalsOf(outer ?? { kind: "unknown" })
      : container
        ? [project.nominalOf(container) ?? []].flat()
        : [];
    if (owners.some(({ supertypes }) => supertypes.some(isRenamed)))
      edit.together("Generator").replace(node.name, "Iterator", reason);
  }
};
