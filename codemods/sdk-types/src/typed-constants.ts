/** Makes values and declarations fit the SDK's typed constants. */
import {
  calleeName,
  enclosing,
  fileOf,
  type Node,
  type Output,
  type ProjectContext,
  type SwiftFile,
} from "@swift-codemods/core";
import { isAppleModule, mayInvolveTypedConstants } from "@swift-codemods/sdk";
import { Fitting } from "./edits/fitting.ts";
import { respell } from "./edits/operations.ts";
import { FINDINGS } from "./findings.ts";
import type { Ends } from "./flow/ends.ts";
import { Graph, type Flow } from "./flow/graph.ts";
import { settled, type Declaring, type Holder, type Value } from "./flow/holder.ts";
import { leavesOf } from "./flow/parts.ts";
import { retype } from "./flow/retyping.ts";
import { areAlike } from "./forms.ts";
import { helperCallOf, helpersIn, isHelperName, migratorCommentOn } from "./migrator-helpers.ts";

const BASE_MODULES = new Set([
  "Foundation",
  "CoreFoundation",
  "Darwin",
  "Dispatch",
  "Glibc",
  "PackageDescription",
  "Swift",
  "XCTest",
]);

const isOfInterest = (word: string) => mayInvolveTypedConstants(word) || isHelperName(word);

/** The values in a file that may be typed constants or be passed as such. */
function valuesIn(file: SwiftFile): Value[] {
  const isOfInitializer = ({ parent }: Node) =>
    parent?.kind === "call" && /^([A-Z]|init$)/.test(calleeName(parent) ?? "");
  const labelled = file
    .arguments(isOfInterest)
    .filter(isOfInitializer)
    .flatMap(({ value }) => value ?? []);
  return [...file.uses(isOfInterest, "identifier", "member", "enumPattern"), ...labelled];
}

/** The declarations in a file that are written with a type of constants, which may once have been an alias of a number. */
function holdersIn(file: SwiftFile, ends: Ends): Holder[] {
  return file.uses(mayInvolveTypedConstants, "namedType").flatMap((type) => {
    const user = enclosing(type, "binding", "parameter", "function", "closure", "cast", "block");
    const node = user?.kind === "binding" ? user.pattern : user;
    const isDeclaring =
      node && ["namePattern", "parameter", "function", "closure", "cast"].includes(node.kind);
    const holder = isDeclaring ? ends.holders.of(node as Declaring) : undefined;
    return holder?.form.constants ? holder : [];
  });
}

/** The calls of the cases whose values are typed constants. */
function caseCallsFor(file: SwiftFile, { project }: ProjectContext<unknown>): Value[] {
  const names = file
    .uses(mayInvolveTypedConstants, "namedType")
    .flatMap((type) => enclosing(type, "enumElement")?.name.text ?? []);
  return names.length > 0 ? project.swiftFiles.flatMap((each) => each.calls(names)) : [];
}

/** Without a framework beyond Foundation, typed constants are met only in files that name one of its classes. */
function filesToSearch({ files, project }: ProjectContext<unknown>): readonly SwiftFile[] {
  const isFramework = (name: string) => !BASE_MODULES.has(name) && isAppleModule(name);
  const hasFrameworks =
    project.objcFiles.length > 0 || project.swiftFiles.some(({ imports }) => imports.some(isFramework));
  return hasFrameworks ? files : files.filter((file) => file.mentions([/\b(NS|UI)[A-Z]/]));
}

export function fitTypedConstants(context: ProjectContext<unknown>): void {
  const { outputFor } = context;
  const files = filesToSearch(context);
  const graph = new Graph(context);
  const { ends } = graph;
  graph.explore(
    files.flatMap((file) => [...valuesIn(file), ...caseCallsFor(file, context)]),
    files.flatMap((file) => holdersIn(file, ends)),
  );

  const changes = new Map(retype(graph).flatMap((group) => group.map((holder) => [holder, group] as const)));
  const outputAt = (node: Node, holders: readonly (Holder | undefined)[]): Output => {
    const { edit, report } = outputFor(fileOf(node));
    const keys = holders
      .map((holder) => holder && changes.get(holder))
      .filter((group) => group !== undefined);
    return { edit: edit.together(node, ...keys), report };
  };
  for (const holder of changes.keys()) changeType(holder, outputAt(holder.node, [holder]).edit, context);
  for (const operation of graph.operations) respell(operation, ends, outputAt(operation, []));
  for (const flow of graph.flows.values()) {
    const around = enclosing(flow.value, "function");
    if (around && isHelperName(around.name.text) && helpersIn(fileOf(around)).includes(around)) continue;
    const sources = leavesOf(flow.value, context.project).map((leaf) => ends.of(leaf)?.holder);
    const output = outputAt(flow.value, [flow.sink.holder, ...sources]);
    if (!removeShadow(flow, ends, output)) new Fitting(flow, ends, output).apply();
  }
}

function changeType(
  { written, target, doubts, node }: Holder,
  edit: Output["edit"],
  { outputFor }: ProjectContext<unknown>,
): void {
  if (!target) return;
  if (written) edit.replace(written, target.name, `its values are the SDK's ${target.name} now`);
  for (const use of doubts.filter((each) => isWorthAWord(each, node)))
    outputFor(fileOf(use)).report(
      use,
      `If this is the declaration at ${fileOf(node).cite(node)}, its dictionary has keys of ${target.name} now. Check that this use fits.`,
      FINDINGS["changed-keys"],
    );
}

/** Many types have a `value`. Such a name suggests the declaration only if it is subscripted, or in a file that names its type. */
function isWorthAWord(use: Node, declaration: Node): boolean {
  if (use.kind !== "member" || /[a-z][A-Z]/.test(use.name.text)) return true;
  const owner = enclosing(declaration, "typeDeclaration");
  const whole = use.parent?.kind === "postfix" ? use.parent : use;
  const isSubscripted = whole.parent?.kind === "subscript" && whole.parent.base === whole;
  return !owner || isSubscripted || fileOf(use).hasWord(owner.name.text);
}

/** Removes the migrator's `let info = convertFrom…(info)` if the variable can have the type of the one that it hides. */
function removeShadow({ value, sink }: Flow, ends: Ends, { edit }: Output): boolean {
  const argument = helperCallOf(value, ends.project)?.argument;
  const binding = value.parent?.kind === "binding" ? value.parent : undefined;
  const declaration = binding?.parent;
  const given = argument && ends.of(argument);
  if (argument?.kind !== "identifier" || binding?.pattern.kind !== "namePattern" || !given) return false;
  if (declaration?.kind !== "variable" || declaration.keyword !== "let" || declaration.bindings.length > 1)
    return false;
  if (binding.pattern.name.text !== argument.name.text || !areAlike(settled(given), settled(sink)))
    return false;
  const file = fileOf(value);
  const { start } = migratorCommentOn(declaration) ?? declaration;
  const lines = file.asStatement({ start, end: declaration.end });
  const blank = /^[ \t]*(\r\n?|\n)/.exec(file.text.slice(lines.end, lines.end + 200))?.[0] ?? "";
  edit.remove(
    { start: lines.start, end: lines.end + blank.length },
    "Xcode's migrator added this conversion, which is not needed",
  );
  return true;
}
