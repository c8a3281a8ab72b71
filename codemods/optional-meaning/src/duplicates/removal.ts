import {
  fileOf,
  groupBy,
  removeDeclarations,
  type Declaration,
  type ProjectContext,
  type Rule,
  type SwiftFile,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { LONG_NAME } from "../implicit/places.ts";
import { NOT_A_TYPE } from "../implicit/types.ts";
import { duplicateExtensionsIn, extensionsOf } from "./extensions.ts";
import { duplicateOverloadsIn } from "./overloads.ts";

/** A declaration that repeats another. It is removed, unless there is a finding that leaves it to a person. */
export interface Duplicate {
  readonly node: Declaration;
  readonly finding?: string;
}

type Duplicates = ReadonlyMap<string, readonly Duplicate[]>;

export function findDuplicates({ project, isEditable }: ProjectContext<unknown>): Duplicates {
  const all: Duplicate[] = [];
  project.forEachFile((file) => {
    if (isEditable(file))
      all.push(...duplicateOverloadsIn(file, project), ...duplicateExtensionsIn(file, project));
  });
  return groupBy(all, ({ node }) => fileOf(node).path);
}

export function removeDuplicates(duplicates: Duplicates): Rule {
  return ({ file, project, edit, report }) => {
    const own = duplicates.get(file.path) ?? [];
    for (const { node, finding } of own)
      if (finding !== undefined) report(node, finding, FINDINGS["duplicate-declaration"]);
    removeDeclarations(
      removedIn(file, duplicates),
      edit,
      "T! and T? are one type now, so another declaration says the same",
    );
    for (const extension of extensionsOf(LONG_NAME, file))
      if (
        !own.some(({ node }) => node.start === extension.start) &&
        !project.declaresType(LONG_NAME, extension)
      )
        edit.replace(extension.extended, "Optional", NOT_A_TYPE);
  };
}

export function removedIn(file: SwiftFile, duplicates: Duplicates): Declaration[] {
  return (duplicates.get(file.path) ?? [])
    .filter(({ finding }) => finding === undefined)
    .map(({ node }) => node);
}
