/** `sort()` became `sorted()`, which a sequence's code finds before the project's global of that name. */
import {
  callOf,
  groupBy,
  hiddenGlobals,
  isOneOf,
  type Identifier,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";
import { FINDINGS } from "../findings.ts";
import { ROWS } from "./rows.ts";

const ROWS_BY_NEW_NAME = groupBy(
  ROWS.filter(({ on, from, to }) => on.length > 0 && to && partsOf(to).name !== partsOf(from).name),
  ({ to = "" }) => partsOf(to).name,
);

export function reportHiddenGlobals(project: Project): Rule {
  const hiddenIn = hiddenGlobals(project, (owner, use) => {
    const row = ROWS_BY_NEW_NAME.get(use.name.text)?.find(({ on }) => isOneOf(owner.type, on) === "yes");
    return row && !meansOldMember(use, project) ? row.to : undefined;
  });
  return ({ file, report }) => {
    for (const { use, message } of hiddenIn(file)) report(use, message, FINDINGS["hidden-global"]);
  };
}

/** Some of the new names were in use already, as `append(_:)` was beside `appendContentsOf(_:)`. */
function meansOldMember(use: Identifier, project: Project): boolean {
  const reference = callOf(use) && project.referenceOf(use);
  const rows = ROWS_BY_NEW_NAME.get(use.name.text) ?? [];
  return (
    reference?.kind === "members" &&
    reference.members.some(({ owner, fullName }) => owner && !rows.some(({ to }) => to === fullName))
  );
}
