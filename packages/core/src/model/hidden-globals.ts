/** Inside a type, any member hides a global of its base name, whatever its labels and types. */
import { groupBy, lazy } from "../support/collections.ts";
import type { Identifier, Node } from "../syntax/ast/index.ts";
import { callOf } from "../syntax/expressions.ts";
import type { SwiftFile } from "../syntax/swift-file.ts";
import { enclosing } from "../syntax/tree.ts";
import type { Member } from "./member.ts";
import type { Nominal } from "./nominal.ts";
import type { Project } from "./project.ts";
import { isVisible } from "./visibility.ts";

/** Today's signature of a type's member that has a use's name now, and had another when the use was written. */
type Gain = (owner: Nominal, use: Identifier) => string | undefined;

/**
 * Finds a file's uses of the project's globals that a renamed member has come to hide, each with what to do. They get
 * no edit, since a second run could not tell them from the uses of the member that the first one renamed.
 */
export function hiddenGlobals(
  project: Project,
  gainOf: Gain,
): (file: SwiftFile) => { readonly use: Identifier; readonly message: string }[] {
  const globals = lazy(() => groupBy(globalsOf(project), ({ name }) => name));
  return (file) =>
    file.uses(globals(), "identifier").flatMap((use) => {
      const owners = typesAround(use, project);
      const [gained] = owners.flatMap((owner) => gainOf(owner, use) ?? []);
      if (gained === undefined || file.isUnreachable(use)) return [];
      const name = use.name.text;
      const isOwnMember = (member: Member) => !member.isBuiltIn && fits(member, use, project);
      const reference = project.referenceOf(use);
      if (reference?.kind === "local" && enclosing(reference.local, "typeDeclaration", "extension"))
        return [];
      if (owners.some((owner) => owner.lookup(name).some(isOwnMember))) return [];
      const global = globals()
        .get(name)
        ?.find((each) => isVisible(each.declaration, file, project.modules) && fits(each, use, project));
      if (!global) return [];
      const module = project.modules.of(global.file)[0]?.name;
      const advice = module ? `Write ${module}.${name}` : "Put the module's name before it";
      const message = `This meant the global at ${global.file.cite(global.node)}, which the member ${gained} now hides. ${advice}, or rename the global.`;
      return { use, message };
    });
}

function globalsOf(project: Project): Member[] {
  return project.swiftFiles
    .filter((file) => !project.modules.isDependency(file))
    .flatMap((file) => file.root.statements)
    .flatMap((node) => (node.kind === "function" || node.kind === "variable" ? project.membersOf(node) : []));
}

function typesAround(place: Node, project: Project): Nominal[] {
  const container = enclosing(place, "typeDeclaration", "extension");
  if (!container) return [];
  const nominal = project.nominalOf(container);
  return [...(nominal ? [nominal] : []), ...typesAround(container, project)];
}

function fits(member: Member, use: Identifier, project: Project): boolean {
  const call = callOf(use);
  return !call || !member.function || project.parametersFor(member, call) !== undefined;
}
