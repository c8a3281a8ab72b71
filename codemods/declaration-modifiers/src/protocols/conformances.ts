/** The library has since gained conformances that projects used to add, and protocols have been merged. */
import {
  fileOf,
  nominalOf,
  removeDeclarations,
  removeFromList,
  type FileContext,
  type Nominal,
  type Project,
  type Rule,
  type TypeNode,
} from "@swift-codemods/core";
import lateConformances from "../data/late-conformances.json" with { type: "json" };
import { containersIn, isInEveryBuild, isProtocol, partsOfType, type Container } from "../declarations.ts";
import { FINDINGS } from "../findings.ts";

/** Only recent versions of Apple's systems have these, so a project still needs its own. */
const LATE = new Map(Object.entries(lateConformances));

/** The library gained these in Swift 6, so an extension may be of an imported module's namesake. */
const RECENT_TYPES = ["Int128", "UInt128"];

export const redundantConformances: Rule = (context) => {
  const { file, project, report } = context;
  for (const container of containersIn(file).filter(({ inherits }) => inherits.length > 0)) {
    const owner = isProtocol(container) ? undefined : project.nominalOf(container);
    if (!owner) continue;
    // A clause may be there for a system whose library lacks the conformance.
    const given =
      owner.origin === "library" && isInEveryBuild(container) ? libraryProtocolsOf(owner, project) : [];
    const isGiven = (type: TypeNode) =>
      given.some((protocol) => protocol === nominalOf(project.resolve(type)));
    const redundant = container.inherits.filter(
      (type) => isGiven(type) || isRestated(type, container, owner, project),
    );
    if (redundant.length > 0) removeConformances(container, redundant, context);

    const [ignored] = container.members.length > 0 ? redundant.filter(isGiven) : [];
    if (ignored)
      report(
        ignored,
        `The library makes ${owner.name} ${file.textOf(ignored)} itself now, so generic code no longer calls this extension's members. Remove those that only served the conformance.`,
        FINDINGS["ignored-conformance"],
      );
  }
};

function libraryProtocolsOf(owner: Nominal, project: Project): Nominal[] {
  if (RECENT_TYPES.includes(owner.name)) return [];
  return partsOfType(owner)
    .filter((part) => project.files.get(fileOf(part).path) !== fileOf(part))
    .flatMap(({ inherits }) => inherits)
    .flatMap((type) => nominalOf(project.resolve(type))?.supertypes ?? [])
    .filter(({ kind, name }) => kind === "protocol" && !LATE.get(owner.name)?.includes(name));
}

/** Whether the same file states it earlier, for every build that has this statement. */
function isRestated(type: TypeNode, container: Container, owner: Nominal, project: Project): boolean {
  const file = fileOf(container);
  const isUnconstrained = (part: Container) => part.kind !== "extension" || part.constraints.length === 0;
  return [...new Set([container, ...(owner.origin === "swift" ? partsOfType(owner) : [])])]
    .filter(
      (part) =>
        part === container ||
        (fileOf(part) === file && isUnconstrained(part) && file.isBuiltWith(part, type.start)),
    )
    .flatMap(({ inherits }) => inherits)
    .some(
      (other) =>
        other.start < type.start &&
        file.textOf(other) === file.textOf(type) &&
        nominalOf(project.resolve(other))?.kind === "protocol",
    );
}

function removeConformances(
  container: Container,
  gone: readonly TypeNode[],
  { file, edit }: FileContext<unknown>,
) {
  const { inherits } = container;
  const reason = `it conforms to ${gone.map((type) => file.textOf(type)).join(" and ")} already`;
  if (gone.length < inherits.length || container.kind !== "extension")
    removeFromList(inherits, gone, edit.together(container), reason);
  else if (container.members.length === 0 && file.commentsIn(container).length === 0)
    removeDeclarations([container], edit, reason);
  else
    edit.remove(
      { start: container.extended.end, end: inherits.at(-1)?.end ?? container.extended.end },
      reason,
    );
}
