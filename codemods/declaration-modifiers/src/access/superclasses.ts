/** Before Swift 5, a class could be more visible than its generic superclass. */
import { fileOf, isAtLeast, type Declaration, type Nominal, type ProjectContext } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { effectiveLevelOf, setLevel } from "./levels.ts";

/** Answers with the classes that it raised. Their members stay as they are, so clients gain only a name. */
export function raiseSuperclasses({ project, files, outputFor }: ProjectContext<unknown>): Set<Declaration> {
  const raised = new Set<Declaration>();
  const classes = files
    .filter((file) => project.versionOf(file) < 5)
    .flatMap((file) => file.all("typeDeclaration"))
    .filter(
      ({ keyword, inherits: [first] }) =>
        keyword === "class" && first?.kind === "namedType" && first.typeArguments.length > 0,
    )
    .map((node) => ({ node, level: effectiveLevelOf(node, project) }))
    .sort(
      (one, other) => Number(isAtLeast(other.level, one.level)) - Number(isAtLeast(one.level, other.level)),
    );

  for (const { node, level } of classes)
    for (const superclass of project.nominalOf(node)?.lineage.slice(1) ?? []) {
      const declaration = superclass.origin === "swift" ? superclass.declaration : undefined;
      if (!declaration || raised.has(declaration) || isAtLeast(effectiveLevelOf(declaration, project), level))
        break;
      raised.add(declaration);
      const { edit, report } = outputFor(fileOf(declaration));
      setLevel(declaration, level, edit, `its subclass at ${fileOf(node).cite(node)} is ${level}`);
      if (level === "public" && hasHiddenWitness(superclass))
        report(
          declaration.name,
          `${superclass.name} is public now, as its subclass is. Make the members that satisfy its public protocols public too.`,
          FINDINGS["hidden-witness"],
        );
    }
  return raised;
}

function hasHiddenWitness(nominal: Nominal): boolean {
  const isPublicRequirement = (name: string, fullName: string) =>
    nominal
      .lookup(name)
      .some(
        (each) =>
          each.owner?.kind === "protocol" &&
          each.container?.kind === "typeDeclaration" &&
          each.fullName === fullName &&
          isAtLeast(each.effectiveAccess, "public"),
      );
  return nominal.members.some(
    ({ access, name, fullName }) => !isAtLeast(access, "public") && isPublicRequirement(name, fullName),
  );
}
