/**
 * Scanners keep what is left of their input in a `String.UnicodeScalarView`. Copying each slice into one would take
 * quadratic time and shift its indices, so such a project gets `Substring.UnicodeScalarView` wherever it writes the type.
 */
import {
  isOptionalChain,
  type Expression,
  type Node,
  type Project,
  type Rule,
  type SwiftFile,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { usesOf } from "../flow/follow.ts";
import type { Use } from "../flow/use.ts";
import { isStringType } from "../indices/index-types.ts";
import {
  baseOf,
  isAssigned,
  isLibraryType,
  isMutated,
  isNamed,
  isOwn,
  isText,
  receiverTypeOf,
} from "../string-types.ts";
import {
  asksForWholeView,
  becomesSliceView,
  cuts,
  SCALARS,
  startsSlices,
  viewSlicesIn,
} from "./questions.ts";

/** Where the project first keeps a slice as the whole view of scalars, if it does. */
export function findScanner(project: Project): string | undefined {
  const isWritten = project.swiftFiles.some((file) => mentionsIn(file, project).length > 0);
  let place: string | undefined;
  if (isWritten) project.forEachFile((file) => (place ??= scannerIn(file, project)));
  return place;
}

function mentionsIn(file: SwiftFile, project: Project): Node[] {
  const isIndex = ({ parent }: Node) =>
    (parent?.kind === "namedType" || parent?.kind === "member") && parent.name.text === "Index";
  return file
    .uses("UnicodeScalarView")
    .filter((node) => isStringType(node, ["UnicodeScalarView"], project) && !isIndex(node));
}

function scannerIn(file: SwiftFile, project: Project): string | undefined {
  const kept = viewSlicesIn(file, project).find(
    ({ node, view }) =>
      view === "UnicodeScalarView" &&
      usesOf(node, project).some(
        (use) =>
          asksForWholeView(use, project) && !isStoredInString(use.place) && !isBesideSliceView(use, project),
      ),
  );
  return kept && file.cite(kept.node);
}

/** Whether a value is the right side of `text.unicodeScalars = …`. */
export function isStoredInString(value: Expression): boolean {
  const { parent } = value;
  return (
    parent?.kind === "binary" &&
    parent.operator.text === "=" &&
    parent.right === value &&
    isNamed(parent.left, "unicodeScalars")
  );
}

/** Whether a use asks for the whole view only because of a variable that stops being one. */
export function isBesideSliceView(use: Use, project: Project): boolean {
  return use.kind === "beside" && (startsSlices(use.other, project) || becomesSliceView(use.other, project));
}

export function useSubstringScalars(scanner: string): Rule {
  const reason = `the view must have the type of its slices at ${scanner}`;
  return ({ file, project, edit: editor, report }) => {
    const edit = editor.together(scanner);
    for (const node of mentionsIn(file, project)) edit.replace(node, "Substring.UnicodeScalarView", reason);
    for (const view of file.uses("unicodeScalars", "identifier", "member")) {
      if (!isText(receiverTypeOf(view, project)) || isOwn(view, project) || startsSlices(view, project))
        continue;
      const { parent } = view;
      if (isAssigned(view)) {
        if (parent?.kind === "binary" && isStoredInString(parent.right))
          edit.wrap(parent.right, `${SCALARS}(`, ")", reason);
        continue;
      }
      if (!usesOf(view, project).some((use) => meetsScanner(use, view, project))) continue;
      const base = baseOf(view);
      if (isMutated(view, project))
        report(
          view.name,
          "What changes this view takes a Substring.UnicodeScalarView now. Change a copy, and assign it back.",
          FINDINGS["mutated-view"],
        );
      else if (!base) edit.insertBefore(view, "Substring(self).", reason);
      else if (isOptionalChain(view)) edit.insertAfter(base, "[...]", reason);
      else edit.wrap(base, "Substring(", ")", reason);
    }
  };
}

function meetsScanner(use: Use, view: Expression, project: Project): boolean {
  if (use.kind !== "receiver")
    return !isStoredInString(use.place) && (asksForWholeView(use, project) || cuts(use, project));
  const reference = project.referenceOf(use.member);
  const isAdded =
    reference?.kind === "members" &&
    reference.members.some(
      ({ isBuiltIn, owner }) => !isBuiltIn && owner && isLibraryType(owner.type, SCALARS),
    );
  return isAdded || (use.place !== view && cuts(use, project));
}
