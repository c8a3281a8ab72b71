import { memoized, type Member, type ProjectContext } from "@swift-codemods/core";
import { isAppleModule } from "@swift-codemods/sdk";
import { cite, type Obstacle } from "./enums.ts";
import { FINDINGS } from "./findings.ts";
import { lowered } from "./names.ts";
import type { Use } from "./uses.ts";

/** Tells why a use cannot be renamed, if it cannot. */
export function useChecker(
  { project, isEditable }: ProjectContext<unknown>,
  isRenamable: (member: Member) => boolean,
): (use: Use) => Obstacle | undefined {
  const present = new Set(
    project.swiftFiles.flatMap((file) => project.modules.of(file).map(({ name }) => name)),
  );
  const isAbsent = memoized((module: string) => !present.has(module) && !isAppleModule(module), false);
  const outOfReach = (cause: string) => ({ kind: FINDINGS["use-out-of-reach"], cause });
  const inDoubt = (cause: string) => ({ kind: FINDINGS["use-in-doubt"], cause });

  return ({ node, file, members, certainty, mayBeOptional }) => {
    const name = node.name.text;
    const place = `${name} at ${cite(node)}`;
    if (!isEditable(file)) return outOfReach(`${place} is in a file that is only read`);
    if (project.versionOf(file) !== 2) return outOfReach(`${place} is in code of a later Swift`);

    const rival = members.find((member) => !isRenamable(member));
    if (rival) return inDoubt(`${place} may be the one at ${cite(rival.node)}, which keeps its name`);
    // The SDK's and Optional's cases are lowered alike, but nothing is known of a dependency that is not there.
    const module = certainty === "open" ? file.imports.find(isAbsent) : undefined;
    if (module) return inDoubt(`the type of ${place} is not known, and may be one of ${module}`);

    // `.None` was the optional's own case already, so `.none` means the same.
    const renamed = lowered(name);
    const becomesOptionals = (renamed === "none" || renamed === "some") && name.slice(1) !== renamed.slice(1);
    return mayBeOptional && becomesOptionals
      ? { kind: FINDINGS["name-taken"], cause: `${place} would become the optional's own .${renamed}` }
      : undefined;
  };
}
