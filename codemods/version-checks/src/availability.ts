/** `@available(swift …)`, which hides a declaration from some language modes (SE-0141). */
import {
  callOf,
  enclosing,
  type Attribute,
  type Identifier,
  type Member,
  type MemberAccess,
  type Node,
  type Project,
  type ProjectContext,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { isUpTo } from "./versions.ts";

/** An obsoleted declaration stays, since it tells the module's clients what to do. The project must stop using it. */
export function obsoletedUses({ project }: ProjectContext<unknown>): Rule[] {
  const declaring = project.swiftFiles.filter((file) => file.mentions(["obsoleted"]));
  const globals = declaring.flatMap(({ root }) =>
    root.statements.flatMap((node) =>
      node.kind === "function" || node.kind === "variable" ? project.membersOf(node) : [],
    ),
  );
  const obsoleted = [...globals, ...project.membersInFiles(declaring)].filter(isObsoletedMember);
  const names = new Set(obsoleted.map(({ name }) => name));
  const rule: Rule = ({ file, report }) => {
    for (const use of file.uses(names, "identifier", "member")) {
      const members = membersMeantBy(use, project);
      const [first] = members;
      if (!first || !members.every(isObsoletedMember) || isInObsoleted(use)) continue;
      const advice = first.declaration.attributes
        .map((attribute) => /\brenamed\s*:\s*"([^"]+)"/.exec(availabilityOf(attribute))?.[1])
        .find((name) => name !== undefined);
      report(
        use.name,
        `${first.fullName} is obsoleted in Swift 5 mode, at ${first.file.cite(first.declaration)}. Use ${advice ?? "its replacement"}, or remove that attribute.`,
        FINDINGS["obsoleted-member"],
      );
    }
  };
  return names.size > 0 ? [rule] : [];
}

function membersMeantBy(use: Identifier | MemberAccess, project: Project): readonly Member[] {
  const call = callOf(use);
  const reference = project.referenceOf(use);
  if (reference?.kind !== "members") return [];
  return reference.members.filter(
    (member) => !call || !member.function || project.parametersFor(member, call),
  );
}

function availabilityOf({ name, argumentText = "" }: Attribute): string {
  return name.text === "available" ? argumentText : "";
}

function isObsoleted({ attributes }: { readonly attributes: readonly Attribute[] }): boolean {
  return attributes.some((attribute) => {
    const version = /^swift\s*,[^"]*\bobsoleted\s*:\s*([\d.]+)/.exec(availabilityOf(attribute))?.[1];
    return version !== undefined && isUpTo(5, version);
  });
}

function isObsoletedMember({ declaration, container }: Member): boolean {
  return isObsoleted(declaration) || (container !== undefined && isObsoleted(container));
}

function isInObsoleted(node: Node): boolean {
  const around = enclosing(node, "function", "variable", "extension", "typeDeclaration");
  return around !== undefined && (isObsoleted(around) || isInObsoleted(around));
}
