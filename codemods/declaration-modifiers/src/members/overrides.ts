import { hasModifier, type Member, type Rule } from "@swift-codemods/core";
import { containersIn } from "../declarations.ts";
import { FINDINGS } from "../findings.ts";

export const forbiddenOverrides: Rule = ({ file, project, report }) => {
  const functions = containersIn(file).flatMap(({ members }) =>
    members.filter((node) => node.kind === "function"),
  );
  for (const declaration of functions.filter((node) => hasModifier(node, "override"))) {
    const [member] = project.membersOf(declaration);
    if (!member) continue;
    if (
      member.isStatic &&
      ["initialize()", "load()"].includes(member.fullName) &&
      overridden(member).length === 0
    )
      report(
        declaration.name,
        `Swift no longer lets a class override ${member.fullName}. Move its work to a static function, and call that at launch.`,
        FINDINGS["class-initialize"],
      );
    else if (narrowsSelf(member))
      report(
        declaration.name,
        `The overridden ${member.fullName} returns Self, and a subclass of this class would get another type. Return Self, or make the class final.`,
        FINDINGS["narrowed-self"],
      );
  }
};

function overridden({ owner, name, fullName, isStatic }: Member): Member[] {
  const inherited = owner?.superclass?.lookup(name) ?? [];
  return inherited.filter(
    (other) =>
      !other.isBuiltIn &&
      other.fullName === fullName &&
      other.isStatic === isStatic &&
      !other.hasModifier("override"),
  );
}

function narrowsSelf(member: Member): boolean {
  const resultOf = ({ function: node }: Member) =>
    node?.returns?.kind === "namedType" ? node.returns.name.text : undefined;
  const owner = member.owner?.declaration;
  if (!owner || hasModifier(owner, "final") || resultOf(member) !== owner.name.text) return false;
  const others = overridden(member);
  return others.length > 0 && others.every((other) => resultOf(other) === "Self");
}
