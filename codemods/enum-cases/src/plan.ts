/** Decides which enums are renamed. Enums that one use may mean share their fate. */
import { append, connect, type Member, type ProjectContext } from "@swift-codemods/core";
import { collisionIn } from "./collisions.ts";
import { cite, enumsIn, isWithinReach, type Obstacle, type OldEnum } from "./enums.ts";
import { FINDINGS } from "./findings.ts";
import { namesInText } from "./text/reach.ts";
import { useChecker } from "./use-obstacles.ts";
import { usesIn, type Use } from "./uses.ts";

export interface Plan {
  /** Each enum that is renamed, with its uses. A use may stand under several. */
  readonly renamed: ReadonlyMap<OldEnum, readonly Use[]>;
  readonly left: ReadonlyMap<OldEnum, Obstacle>;
}

export function planOf(context: ProjectContext<unknown>): Plan {
  const { project, files } = context;
  const enums = files
    .flatMap((file) => enumsIn(file, project))
    .filter(({ capitalized }) => capitalized.length > 0);
  if (enums.length === 0) return { renamed: new Map(), left: new Map() };
  const byCase = new Map(enums.flatMap((old) => old.capitalized.map(({ node }) => [node, old] as const)));
  const enumsOf = ({ members }: Use) => members.flatMap(({ node }) => byCase.get(node) ?? []);
  const names = new Set(enums.flatMap(({ capitalized }) => capitalized.map(({ name }) => name)));
  const uses = project.swiftFiles
    .flatMap((file) => usesIn(file, names, project))
    .filter((use) => enumsOf(use).length > 0);

  const left = namesInText(enums, project);
  const leave = (old: OldEnum, obstacle: Obstacle | undefined) => {
    if (obstacle && !left.has(old)) left.set(old, obstacle);
  };
  for (const old of enums) leave(old, collisionIn(old, project) ?? unparsedUseOf(old, context));
  const obstacleTo = useChecker(context, ({ node }: Member) => byCase.has(node));
  for (const use of uses) for (const old of enumsOf(use)) leave(old, obstacleTo(use));

  const shared = uses.filter((use) => enumsOf(use).length > 1);
  for (const group of connect(shared, enumsOf))
    if (group.flatMap(enumsOf).some((old) => left.has(old)))
      for (const use of group) for (const old of enumsOf(use)) leave(old, sharedWith(use, old, enumsOf(use)));

  const renamed = new Map<OldEnum, Use[]>(enums.filter((old) => !left.has(old)).map((old) => [old, []]));
  for (const use of uses) for (const old of enumsOf(use)) if (!left.has(old)) append(renamed, old, use);
  return { renamed, left };
}

function sharedWith({ node }: Use, old: OldEnum, candidates: readonly OldEnum[]): Obstacle {
  const other = candidates.find((each) => each !== old)?.nominal.qualifiedName ?? "";
  return {
    kind: FINDINGS["use-in-doubt"],
    cause: `${node.name.text} at ${cite(node)} may also be a case of ${other}, which keeps its names`,
  };
}

function unparsedUseOf({ capitalized }: OldEnum, { project }: ProjectContext<unknown>): Obstacle | undefined {
  const names = capitalized.map(({ name }) => name);
  for (const file of project.swiftFiles) {
    const [region] = file.unparsedUsing(names);
    if (region && capitalized.some((member) => isWithinReach(member, file, project)))
      return {
        kind: FINDINGS["use-out-of-reach"],
        cause: `the code at ${file.cite(region)} may use a case, and could not be parsed`,
      };
  }
  return undefined;
}
