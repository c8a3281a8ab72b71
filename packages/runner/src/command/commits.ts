/** `--commit`. The run is written once, as any other, and the commits are then made from each codemod's texts. */
import type { Codemod } from "@swift-codemods/core";
import { causeOf } from "../errors.ts";
import { encode } from "../files/encoding.ts";
import type { Commits, Report } from "../report.ts";
import { commitMessageOf, subjectOf } from "./commit-message.ts";
import type { Manifest } from "./flags.ts";
import { GitError, type Repository } from "./repository.ts";

/** `order` has the codemods as they run. Projects with different config files run different ones. */
function stagesOf({ files }: Report, order: readonly Codemod[]) {
  return order.flatMap((codemod) => {
    const contents = files.flatMap(({ absolutePath, encoding, edits, stages }) => {
      const stage = stages?.findLast((each) => each.codemod === codemod.name);
      // A file that could not be written has no edits left.
      return stage && edits.length > 0 ? { absolutePath, bytes: encode(stage.text, encoding) } : [];
    });
    return contents.length > 0 ? { codemod, contents } : [];
  });
}

export function plannedCommits(report: Report, order: readonly Codemod[]): Commits {
  return { list: stagesOf(report, order).map(({ codemod }) => ({ subject: subjectOf(codemod) })) };
}

/** Stops at the first commit that fails. The edits that are not committed by then stay in the work tree. */
export function makeCommits(
  repository: Repository,
  report: Report,
  order: readonly Codemod[],
  tool: Manifest,
): Commits {
  const base = repository.head;
  const list: { subject: string; hash: string }[] = [];
  const stages = stagesOf(report, order);
  for (const stage of stages) {
    const { codemod, contents } = stage;
    try {
      const isAsStaged = repository.commit(contents, commitMessageOf(codemod, report, tool));
      list.push({ subject: subjectOf(codemod), hash: repository.head });
      // The next commit would take the hook's work back.
      if (!isAsStaged && stage !== stages.at(-1))
        return {
          base,
          list,
          failure: { cause: `a hook changed the commit for ${codemod.name}`, output: "" },
        };
    } catch (error) {
      const output = error instanceof GitError ? error.message : causeOf(error);
      return { base, list, failure: { cause: `git refused the commit for ${codemod.name}`, output } };
    }
  }
  return { base, list };
}
