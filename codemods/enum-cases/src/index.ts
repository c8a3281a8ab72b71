import { defineCodemod, type Codemod, type Node, type ProjectContext } from "@swift-codemods/core";
import { caseNamedBy, lacksDot, mayStayBare, NEEDS_DOT, qualify } from "./bare-names.ts";
import { reasonFor, renameDeclarations } from "./declarations.ts";
import { enumsIn } from "./enums.ts";
import { FINDINGS } from "./findings.ts";
import { lowered } from "./names.ts";
import { planOf, type Plan } from "./plan.ts";

export const enumCases: Codemod = defineCodemod({
  name: "enum-cases",
  summary: "Write the cases of Swift 2's enums in lower case, with all their uses.",
  description:
    "Raw values and Objective-C names stay. An enum is left as it is where a case's name reaches text, where a new " +
    "name is taken, or where a use cannot be told from another type's.",
  proposal: "SE-0006",
  isUpgrade: true,
  writtenIn: 2,
  findings: FINDINGS,
  examples: [
    {
      from: 2,
      before: "enum Method: String { case GET, Default }\nlet method: Method = .GET",
      after: 'enum Method: String { case get = "GET", `default` = "Default" }\nlet method: Method = .get',
    },
  ],

  runOnProject(context) {
    const plan = planOf(context);
    qualifyBareNames(context, rename(plan, context));
    for (const [{ file, declaration }, { kind, cause }] of plan.left)
      context
        .outputFor(file)
        .report(
          declaration.name,
          `The cases of ${declaration.name.text} keep their names, since ${cause}.`,
          kind,
        );
  },
});

/** Answers with the uses that it renamed. */
function rename({ renamed }: Plan, { project, outputFor }: ProjectContext<unknown>): Set<Node> {
  const done = new Set<Node>();
  for (const [old, uses] of renamed) {
    renameDeclarations(old, project, outputFor(old.file).edit.together(old.nominal));
    for (const { node, file, members } of uses) {
      if (done.has(node)) continue;
      done.add(node);
      const edit = outputFor(file).edit.together(...members.map(({ owner }) => owner));
      const name = node.name.text;
      if (node.kind === "identifier" && members[0]) qualify(node, members[0], lowered(name), project, edit);
      else edit.replace(node.name, lowered(name), reasonFor(name));
    }
  }
  return done;
}

/** A case that keeps its name needs the dot too. */
function qualifyBareNames(
  { project, files, outputFor }: ProjectContext<unknown>,
  done: ReadonlySet<Node>,
): void {
  const cases = files.flatMap((file) => enumsIn(file, project)).flatMap((old) => old.cases);
  const names = new Set(cases.map(({ name }) => name));
  for (const file of files)
    for (const use of file.uses(names)) {
      if (lacksDot(use)) outputFor(file).edit.insertBefore(use.name, ".", NEEDS_DOT);
      if (use.kind !== "identifier") continue;
      const member = done.has(use) ? undefined : caseNamedBy(use, project);
      if (member && !mayStayBare(use, project))
        qualify(use, member, member.name, project, outputFor(file).edit);
    }
}

export default enumCases;
