import {
  calleeName,
  defineCodemod,
  groupBy,
  HeaderApi,
  type Call,
  type Codemod,
  type Member,
  type ProjectContext,
} from "@swift-codemods/core";
import { hasHeadersName, hasTodaysName, isCalledWithLabel, isCalledWithoutLabel } from "./evidence.ts";
import { familiesAmong, type Family } from "./families.ts";

type Context = ProjectContext<unknown> & { readonly headers: () => HeaderApi };

function keepFirstLabels(given: ProjectContext<unknown>): void {
  const { project } = given;
  let headers: HeaderApi | undefined;
  const context = { ...given, headers: () => (headers ??= new HeaderApi(project.objcFiles)) };
  const files = project.swiftFiles.filter((file) => project.versionOf(file) === 2);
  const functions = files
    .flatMap((file) => file.all("function"))
    .filter(({ keyword, parameters }) => keyword === "func" && parameters.length > 0)
    .flatMap((declaration) => project.membersOf(declaration))
    .filter(({ isOperator }) => !isOperator);
  const byName = groupBy(functions, ({ name }) => name);
  const calls = groupBy(
    files.flatMap((file) => file.calls(byName)),
    calleeName,
  );
  for (const [name, namesakes] of byName)
    for (const family of familiesAmong(namesakes, project)) migrate(family, calls.get(name) ?? [], context);
}

function migrate(family: Family, calls: readonly Call[], context: Context): void {
  const { project } = context;
  const { members, label, isExplicit } = family;
  if (isExplicit && members.some(({ parameters }) => parameters[0]?.name.text !== label)) return;
  const isRequired = members.some(
    (member) => hasTodaysName(member, project) || hasHeadersName(member, project, context.headers),
  );
  // A method may have the name of a later requirement by chance, and must not become its witness.
  const isByChance = () =>
    !isExplicit &&
    members.every((member) => !member.hasModifier("override")) &&
    isCalledWithoutLabel(family, calls, project);
  const isMeant = (isRequired && !isByChance()) || isCalledWithLabel(family, calls, project);

  // `x x:` becomes `x:` only where the same evidence keeps a later run from giving it `_`.
  if (isExplicit && isMeant && members.every(({ file }) => context.isEditable(file)))
    for (const member of members) dropRepeatedName(member, family, context);
  if (!isExplicit && !isMeant) for (const member of members) addUnderscore(member, context);
}

function addUnderscore({ file, parameters: [first], name }: Member, { outputFor }: Context): void {
  if (first) outputFor(file).edit.insertBefore(first.name, "_ ", `${name} had no first label in Swift 2`);
}

function dropRepeatedName({ file, parameters: [first] }: Member, family: Family, context: Context): void {
  if (!first?.externalName) return;
  const { externalName, name } = first;
  const comment = file.commentsIn({ start: externalName.end, end: name.start })[0];
  context
    .outputFor(file)
    .edit.together(family)
    .remove(
      { start: externalName.start, end: (comment ?? name).start },
      "a first parameter's name is its label now",
    );
}

export const firstLabels: Codemod = defineCodemod({
  name: "first-labels",
  summary: "Give the first parameter of a Swift 2 function _, so that its calls and its selector stay.",
  proposal: "SE-0046",
  isUpgrade: true,
  writtenIn: 2,
  examples: [
    { before: "func chime(times: Int) {}", after: "func chime(_ times: Int) {}", from: 2 },
    {
      before: "func ring(times times: Int) {}\nring(times: 2)",
      after: "func ring(times: Int) {}\nring(times: 2)",
      from: 2,
    },
  ],
  runOnProject: keepFirstLabels,
});

export default firstLabels;
