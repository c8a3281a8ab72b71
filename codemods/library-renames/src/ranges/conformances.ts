/** A range and its countable twin are one type now, which can conform to a protocol only once. */
import type { Declaration, Extension, FileContext, Project } from "@swift-codemods/core";
import { extensionsOf } from "../extensions.ts";
import { FINDINGS } from "../findings.ts";

const PLAIN_NAMES = new Map([
  ["CountableRange", "Range"],
  ["CountableClosedRange", "ClosedRange"],
  ["CountablePartialRangeFrom", "PartialRangeFrom"],
]);

/** The extension that makes the plain twin of a countable range conform to a protocol. */
export function twinConformanceOf(
  countable: string,
  protocol: string,
  project: Project,
): Extension | undefined {
  const plain = PLAIN_NAMES.get(countable);
  if (plain === undefined) return undefined;
  return project.swiftFiles
    .flatMap((file) => extensionsOf(plain, file, project))
    .map(({ extension }) => extension)
    .find(({ inherits }) =>
      inherits.some((each) => each.kind === "namedType" && each.name.text === protocol),
    );
}

/** Answers with the extensions that only repeat their twin's conformances once `spare` has gone, and reports the others that repeat one. */
export function settleConformances(
  spare: ReadonlySet<Declaration>,
  { file, project, report }: FileContext<unknown>,
): Extension[] {
  return extensionsOf(PLAIN_NAMES, file, project).flatMap(({ name, extension }) => {
    const { inherits, members } = extension;
    const repeated = inherits.filter((protocol) => twinConformanceOf(name, file.textOf(protocol), project));
    const isSpare =
      repeated.length > 0 &&
      repeated.length === inherits.length &&
      members.every((member) => spare.has(member));
    if (isSpare) return extension;
    for (const protocol of repeated)
      report(
        protocol,
        `A ${name} is a ${PLAIN_NAMES.get(name) ?? ""} now, which conforms to ${file.textOf(protocol)} already. Merge the two extensions.`,
        FINDINGS["merged-ranges"],
      );
    return [];
  });
}
