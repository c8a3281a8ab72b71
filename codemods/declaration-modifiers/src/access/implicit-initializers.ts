/** The initializers that Swift writes are internal, and have no declaration to mark. */
import {
  calleeName,
  fileOf,
  groupBy,
  hasModifier,
  nominalOf,
  type Call,
  type Nominal,
  type Project,
  type ProjectContext,
  type TypeDeclaration,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { reasonFor } from "./exposure.ts";

/** `calls` are in code that other modules compile. */
export function exposeImplicitInitializers(calls: readonly Call[], context: ProjectContext<unknown>): void {
  const { project, outputFor } = context;
  for (const [nominal, uses] of groupBy(calls, (call) => implicitlyMadeBy(call, project))) {
    if (!nominal?.declaration || !uses[0]) continue;
    // A struct loses its memberwise initializer to one that is written out.
    if (!isMadeMemberwise(nominal, project)) addInitializer(nominal.declaration, uses[0], context);
    else
      for (const use of uses)
        outputFor(fileOf(use)).report(
          use,
          `Other modules compile this code, and ${nominal.name}'s implicit initializer is internal. Write it out, as public or @usableFromInline.`,
          FINDINGS["implicit-initializer"],
        );
  }
}

/** The project's type, if a call means an initializer that it has without declaring it. */
function implicitlyMadeBy(call: Call, project: Project): Nominal | undefined {
  const made = calleeName(call) === "init" ? project.typeOf(call) : project.typeMadeBy(call.callee);
  const nominal = made && nominalOf(made);
  if (nominal?.origin !== "swift" || !hasImplicitInitializers(nominal)) return undefined;
  // A protocol's extension may give it one, as `OptionSet` does.
  const isDeclared = nominal
    .lookup("init")
    .some(
      (each) =>
        project.parametersFor(each, call) && (each.owner === nominal || each.container?.kind === "extension"),
    );
  return isDeclared ? undefined : nominal;
}

function hasImplicitInitializers({ kind, declaration, superclass, unknownSuperclass }: Nominal): boolean {
  const isRoot = kind === "struct" || (kind === "class" && !superclass && unknownSuperclass === undefined);
  const initializers = declaration?.members.filter(
    (node) => node.kind === "function" && node.keyword === "init",
  );
  return isRoot && (initializers ?? []).every((node) => hasModifier(node, "convenience"));
}

function isMadeMemberwise(nominal: Nominal, project: Project): boolean {
  const isMemberwise = (call: Call) =>
    call.arguments.length > 0 && implicitlyMadeBy(call, project) === nominal;
  return project.swiftFiles.some((file) => file.calls(nominal.name, "init").some(isMemberwise));
}

function addInitializer(
  declaration: TypeDeclaration,
  use: Call,
  { outputFor }: ProjectContext<unknown>,
): void {
  const file = fileOf(declaration);
  const [first] = declaration.members;
  const outer = file.indentationAt(declaration.start);
  const own = first ? file.indentationAt(first.start) : outer;
  const inner = own === outer ? `${outer}    ` : own;
  const brace = declaration.end - 1;
  const space = { start: file.text.slice(0, brace).trimEnd().length, end: brace };
  const lines = [...(first ? ["", ""] : [""]), `${inner}@usableFromInline init() {}`, outer];
  outputFor(file).edit.replace(space, lines.join(file.lineBreak), reasonFor(use));
}
