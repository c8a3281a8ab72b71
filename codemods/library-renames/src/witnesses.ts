import {
  describeType,
  hasModifier,
  isOneOf,
  nominalsOf,
  type Extension,
  type FileContext,
  type Member,
  type Nominal,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { baseNameOf, labelsIn, newSpellingOf, ROWS } from "./rows.ts";

const GONE = ROWS.filter(({ isDeprecated }) => !isDeprecated);
const OWNERS = new Set(GONE.flatMap(({ on }) => on));
const NAMES = new Set(GONE.map(({ from }) => baseNameOf(from)).filter((name) => name !== "init"));

/** A member that is gone may have been the witness of a requirement in one of the project's protocols. */
export const restoreWitnesses: Rule = (context) => {
  const { file, project } = context;
  for (const { parent } of file.uses(OWNERS, "namedType")) {
    const owner =
      parent?.kind === "extension" && parent.inherits.length > 0 ? project.nominalOf(parent) : undefined;
    if (parent?.kind !== "extension" || !owner?.isBuiltIn) continue;
    const protocols = parent.inherits
      .flatMap((type) => nominalsOf(project.resolve(type)))
      .flatMap(({ supertypes }) => supertypes);
    const requirements = [...new Set(protocols)].flatMap(({ declaration, isBuiltIn }) =>
      declaration && !isBuiltIn ? project.membersIn(declaration) : [],
    );
    for (const requirement of requirements) restoreWitness(requirement, owner, parent, context);
  }
};

function restoreWitness(
  requirement: Member,
  owner: Nominal,
  extension: Extension,
  context: FileContext<unknown>,
): void {
  const { file, edit, report } = context;
  const row = GONE.find(
    ({ on, from, given }) => from === requirement.fullName && !given && isOneOf(owner.type, on) === "yes",
  );
  if (!row || hasWitness(requirement, owner)) return;
  const reason = `${owner.name}'s ${row.from} is gone, and ${requirement.file.cite(requirement.node)} requires it`;
  const labels = labelsIn(row.to ?? "");
  if (!labels || !requirement.function) {
    report(extension.extended, `${reason}. Implement it in this extension.`, FINDINGS["lost-witness"]);
    return;
  }

  const parameters = requirement.parameters.map((parameter) => requirement.file.textOf(parameter)).join(", ");
  const values = requirement.parameters.map(
    ({ name }, at) => (labels[at] === "_" ? "" : `${labels[at] ?? ""}: `) + name.text,
  );
  const { keyword, returns } = requirement.function;
  const result = returns ? ` -> ${requirement.file.textOf(returns)}` : "";
  const access = requirement.container && hasModifier(requirement.container, "public") ? "public " : "";
  const head = `${access}${requirement.isStatic ? "static " : ""}${keyword === "init" ? "init" : `func ${requirement.name}`}`;
  const outer = file.indentationAt(extension.start);
  const [first] = extension.members;
  const step = (first ? file.indentationAt(first.start).slice(outer.length) : "") || "    ";
  const lines = [
    `${step}${head}(${parameters})${result} {`,
    `${step}${step}self.${baseNameOf(row.to ?? "")}(${values.join(", ")})`,
    `${step}}`,
  ];
  const text = lines.map((line) => file.lineBreak + outer + line).join("") + file.lineBreak;
  const brace = file.text.indexOf("{", (extension.constraints.at(-1) ?? extension.inherits.at(-1))?.end);
  edit.insertAfter(
    { start: brace, end: brace + 1 },
    brace + 2 === extension.end ? text + outer : text,
    reason,
  );
}

function hasWitness(requirement: Member, owner: Nominal): boolean {
  const typesOf = ({ parameterTypes }: Member) => parameterTypes.map(describeType).join();
  return owner
    .lookup(requirement.name)
    .filter(
      (member) =>
        !member.isBuiltIn &&
        member.container?.kind === "extension" &&
        member.fullName === requirement.fullName,
    )
    .some((member) => typesOf(member) === typesOf(requirement) || member.function?.generics.length);
}

/** An override of a member that is gone overrides nothing. */
export const reportOverrides: Rule = ({ file, project, report }) => {
  for (const declaration of file.declarations(NAMES, "function")) {
    const [member] = hasModifier(declaration, "override") ? project.membersOf(declaration) : [];
    const owner = member?.owner;
    const row =
      owner && GONE.find(({ on, from }) => from === member.fullName && isOneOf(owner.type, on) === "yes");
    const isOld = member?.parameterTypes.every((type, at) =>
      [undefined, describeType(type)].includes(row?.given?.[member.labels[at] ?? ""]),
    );
    const now = row && newSpellingOf(row);
    if (row && now && isOld)
      report(
        declaration.name,
        `${row.from} is used as ${now} now. Change this override to match.`,
        FINDINGS["renamed-override"],
      );
  }
};
