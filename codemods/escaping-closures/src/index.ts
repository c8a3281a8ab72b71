import {
  defineCodemod,
  fileOf,
  isRequirement,
  type Codemod,
  type Parameter,
  type Project,
  type ProjectContext,
  type SwiftFile,
} from "@swift-codemods/core";
import {
  followGenericOriginals,
  followSdk,
  linkOverrides,
  markUnseenWitnesses,
  type Link,
} from "./agreement.ts";
import { linkConversions } from "./conversions.ts";
import { cite, Escapes } from "./escapes.ts";
import { FINDINGS } from "./findings.ts";
import { inoutCapturesIn, reportInoutCaptures } from "./inout.ts";
import {
  holderOf,
  markCaptureLists,
  markReentrant,
  routesOf,
  untypedHoldersIn,
  type Holder,
} from "./parameters.ts";
import { hasAttributeOn, slotOf, slotsIn, withoutSpecifiers } from "./slots.ts";

type Context = ProjectContext<unknown>;

function markEscapingClosures(context: Context): void {
  const { project, outputFor } = context;
  const files = project.swiftFiles.filter((file) => project.versionOf(file) === 2);
  const escapes = new Escapes(project);
  const follow = (holder: Holder) => {
    markCaptureLists(holder, escapes);
    for (const route of routesOf(holder, project)) escapes.follow(holder.slot, route);
  };

  const isHigherOrder = files.some((file) => hasSlotInFunctionType(file, project));
  const holders = files.flatMap((file) => [
    ...file.all("parameter").flatMap((parameter) => holderOf(parameter, project) ?? []),
    ...(isHigherOrder ? file.all("closure").flatMap((closure) => untypedHoldersIn(closure, project)) : []),
  ]);
  holders.forEach(follow);
  if (isHigherOrder) linkConversions(files, project, escapes);
  const takesFunction = ({ type }: Parameter) => type && project.resolve(type).kind !== "nominal";
  const methods = project.membersInFiles(files).filter(({ parameters }) => parameters.some(takesFunction));
  const links = linkOverrides(methods, project, escapes);
  const implemented = new Set(links.map(({ original }) => original));
  for (const method of methods) {
    followSdk(method, project, escapes);
    followGenericOriginals(method, project, escapes);
    if (isRequirement(method)) markUnseenWitnesses(method, implemented, project, escapes);
  }
  // A dependency may be Swift 2 as well, so its bodies tell what its declarations do not.
  for (const slot of escapes.consulted) {
    const isForeign = escapes.mayChange(slot) && project.versionOf(fileOf(slot)) !== 2;
    const holder =
      isForeign && slot.parent?.kind === "parameter" ? holderOf(slot.parent, project) : undefined;
    if (holder) follow(holder);
  }
  markReentrant(holders, escapes);

  for (const [slot, { reason }] of escapes.causes)
    if (project.versionOf(fileOf(slot)) === 2 && !hasAttributeOn(slot, "@noescape"))
      outputFor(fileOf(slot)).edit.insertBefore(withoutSpecifiers(slot), "@escaping ", reason);
  for (const link of links) reportFixedOriginal(link, escapes, context);
  for (const file of context.files) {
    reportInoutCaptures(inoutCapturesIn(file, project), escapes, outputFor(file));
    for (const parameter of file.all("parameter")) reportUnknownType(parameter, escapes, context);
  }
}

function hasSlotInFunctionType(file: SwiftFile, project: Project): boolean {
  return file.all("functionType").some((type) => slotsIn(project.resolve(type), project).some(Boolean));
}

function reportFixedOriginal({ slot, original }: Link, escapes: Escapes, { outputFor }: Context): void {
  if (!escapes.causeOf(slot)?.isCertain || escapes.causeOf(original)) return;
  outputFor(fileOf(slot)).report(
    slot,
    `This closure escapes, but the declaration at ${cite(original)} takes one that does not. Mark that @escaping, or do not keep the closure.`,
    FINDINGS["cannot-escape"],
  );
}

/** The last words of the names that function types are given. */
const FUNCTION_NAME = /(Handler|Block|Callback|Closure|Completion|Function)$|_block_t$/;

function reportUnknownType(parameter: Parameter, escapes: Escapes, { project, outputFor }: Context): void {
  const { type, parent: scope, name, isInout, isVariadic } = parameter;
  if (type?.kind !== "namedType" || !FUNCTION_NAME.test(type.name.text) || isInout || isVariadic) return;
  if (!scope || project.resolve(type).kind !== "unknown" || slotOf(parameter, project)) return;
  const routes = routesOf({ scope, uses: project.usesOf(parameter) }, project);
  if (routes.some((route) => route.fate === "unknown" || escapes.isCertain(route)))
    outputFor(fileOf(type)).report(
      type,
      `${name.text} may escape, and ${type.name.text} is not declared here. If it is a function type, write @escaping before it.`,
      FINDINGS["unknown-parameter-type"],
    );
}

export const escapingClosures: Codemod = defineCodemod({
  name: "escaping-closures",
  summary: "Mark the closure parameters of Swift 2 code that escape as @escaping.",
  proposal: "SE-0103",
  isUpgrade: true,
  writtenIn: 2,
  findings: FINDINGS,
  examples: [
    {
      before: "var jobs: [() -> Void] = []\nfunc later(_ job: () -> Void) { jobs.append(job) }",
      after: "var jobs: [() -> Void] = []\nfunc later(_ job: @escaping () -> Void) { jobs.append(job) }",
      from: 2,
    },
  ],
  runOnProject: markEscapingClosures,
});

export default escapingClosures;
