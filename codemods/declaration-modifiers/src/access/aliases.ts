/** Swift 3 looked through a type alias when it checked a signature's access. Swift 4 checks the alias itself. */
import {
  containerOf,
  fileOf,
  isAtLeast,
  type Access,
  type Declaration,
  type ProjectContext,
  type TypeAlias,
} from "@swift-codemods/core";
import { declarationsIn, isProtocol } from "../declarations.ts";
import { FINDINGS } from "../findings.ts";
import { effectiveLevelOf, levelOf, reachOf, setLevel } from "./levels.ts";
import { isPrivateWithNamesake } from "./namesakes.ts";
import { aliasMeantBy, signatureOf } from "./signatures.ts";

/** Answers with the aliases that it raised. */
export function raiseAliases({ project, files, outputFor }: ProjectContext<unknown>): Set<Declaration> {
  const declarations = files.filter((file) => project.versionOf(file) < 4).flatMap(declarationsIn);
  const narrow = declarations
    .filter((node) => node.kind === "typeAlias")
    .filter((alias) => levelOf(alias) !== "public");
  const names = new Set(narrow.map(({ name }) => name.text));
  const needs = new Map<TypeAlias, { level: Access; user: Declaration }>();

  const require = (user: Declaration, level: Access) => {
    for (const type of signatureOf(user, project)) {
      const alias = names.has(type.name.text) ? aliasMeantBy(type, project) : undefined;
      if (!alias || !narrow.includes(alias) || isProtocol(containerOf(alias))) continue;
      if (isAtLeast(needs.get(alias)?.level ?? reachOf(alias), level)) continue;
      needs.set(alias, { level, user });
      require(alias, level);
    }
  };
  for (const user of names.size > 0 ? declarations : []) require(user, effectiveLevelOf(user, project));

  for (const [alias, { level, user }] of needs) {
    const { edit, report } = outputFor(fileOf(alias));
    const reason = `the ${level} declaration at ${fileOf(user).cite(user)} names it`;
    if (isAtLeast(level, "internal") && isPrivateWithNamesake(alias, project))
      report(
        alias.name,
        `This alias must be ${level}, since ${reason}, but another file has its name too. Rename it and make it ${level}, or write its type out there.`,
        FINDINGS["private-namesake"],
      );
    else setLevel(alias, level, edit, reason);
  }
  return new Set(needs.keys());
}
