import { fileOf, groupBy, type Member, type Rule } from "@swift-codemods/core";
import { containersIn } from "../declarations.ts";
import { FINDINGS } from "../findings.ts";

/** `private` reaches a type's extensions in the same file (SE-0169), so two of them cannot each have their own. */
export const redeclarations: Rule = ({ file, project, report }) => {
  if (project.versionOf(file) >= 4) return;
  const members = containersIn(file).flatMap((container) => project.membersIn(container));
  for (const namesakes of groupBy(members, ({ fullName }) => fullName).values())
    namesakes.forEach((member, index) => {
      const earlier = namesakes.slice(0, index).find((other) => collide(member, other));
      if (earlier)
        report(
          member.nameSpan,
          `A private member is now seen by all of its type's extensions in the file, so this redeclares the ${member.fullName} at ${file.cite(earlier.declaration)}. Rename one, or keep only one.`,
          FINDINGS["private-redeclaration"],
        );
    });
};

function collide(one: Member, other: Member): boolean {
  return (
    one.container !== other.container &&
    [one, other].some(({ access }) => access === "private") &&
    one.isStatic === other.isStatic &&
    one.owner !== undefined &&
    one.owner === other.owner &&
    signatureOf(one) === signatureOf(other) &&
    !one.file.areAlternatives(one.declaration, other.declaration)
  );
}

function signatureOf({ container, function: node, declaration }: Member): string {
  const constraints = container?.kind === "extension" ? container.constraints : [];
  const own = node
    ? [...node.generics, ...node.constraints, ...node.parameters.map(({ type }) => type), node.returns]
    : [];
  return [...constraints, ...own]
    .map((part) => part && fileOf(declaration).textOf(part).replace(/\s/g, ""))
    .join();
}
