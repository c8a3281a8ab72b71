import { defineCodemod, type Codemod, type ProjectContext } from "@swift-codemods/core";
import { Catalog } from "./catalog.ts";
import { FINDINGS } from "./findings.ts";
import { rewriteHeading } from "./headings.ts";
import { reportHiddenGlobals } from "./hidden-globals.ts";
import { Meanings } from "./meanings.ts";
import { findHeirs } from "./originals.ts";
import { renameUses } from "./uses.ts";

function followHeaders({ project, files, options, outputFor, isEditable }: ProjectContext<unknown>): void {
  const catalog = new Catalog(project);
  if (catalog.isEmpty) return;
  const swift2Files = project.swiftFiles.filter((file) => project.versionOf(file) === 2);
  const heirs = findHeirs(swift2Files, catalog, project);
  for (const heir of heirs.values())
    if (isEditable(heir.member.file)) rewriteHeading(heir, project, outputFor(heir.member.file));
  const meanings = new Meanings(catalog, heirs, project);
  const reportGlobals = reportHiddenGlobals(catalog, project);
  for (const file of files) {
    const context = { file, project, options, ...outputFor(file) };
    renameUses(context, catalog, meanings);
    reportGlobals(context);
  }
}

export const headerNames: Codemod = defineCodemod({
  name: "header-names",
  summary:
    "Give what Swift 2 code uses from the project's Objective-C headers the names that it is imported under today.",
  description:
    "Swift 3 began to leave out the words that repeat a type, to make a first label at a preposition, and to lower-case cases and initialisms. This works out those names from the project's own headers and its pods', for calls, properties, cases, selectors, overrides and delegate methods.",
  proposal: "SE-0005",
  isUpgrade: true,
  writtenIn: 2,
  findings: FINDINGS,
  runOnProject: followHeaders,
});

export default headerNames;
