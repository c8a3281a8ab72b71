import type { Editor, Rule } from "@swift-codemods/core";
import { after, before, convert } from "../conversion.ts";
import { FINDINGS } from "../findings.ts";
import { usesOf } from "../flow/follow.ts";
import type { Use } from "../flow/use.ts";
import { baseOf, isBeforeSwift4 } from "../string-types.ts";
import { asksForWholeView, printedBy, PROPERTIES, SCALARS, startsSlices, viewSlicesIn } from "./questions.ts";
import { isBesideSliceView } from "./scalar-type.ts";

/** `var rest = text.utf8`, which is later assigned a slice, begins as a Substring's view. */
export const slicedVariables: Rule = ({ file, project, edit }) => {
  const reason = "the variable must have the type of its slices";
  for (const view of file.uses(PROPERTIES, "identifier", "member")) {
    if (!startsSlices(view, project)) continue;
    const base = baseOf(view);
    if (base) edit.wrap(base, "Substring(", ")", reason);
    else edit.insertBefore(view, "Substring(self).", reason);
  }
};

/** `scanner` is the place that makes the project's views of scalars those of Substrings. */
export function viewSlices(scanner: string | undefined): Rule {
  return ({ file, project, edit, report }) => {
    for (const { node, view } of viewSlicesIn(file, project)) {
      const uses = usesOf(node, project);
      if (isBeforeSwift4(node, project)) for (const use of uses) keepText(use, view, edit);
      if (!uses.some((use) => asksForWholeView(use, project) && !isBesideSliceView(use, project))) continue;
      // A copy of code units could cut a scalar in two.
      if (view !== "UnicodeScalarView")
        report(
          node,
          `A slice of this view is a Substring.${view} now. Declare what receives it with that type, and begin with Substring(text).${view.slice(0, -4).toLowerCase()}.`,
          FINDINGS["view-slice"],
        );
      else if (scanner === undefined)
        convert(edit, node, SCALARS, "a slice of the view has another type now");
    }
  };
}

/** The view printed as its text. The slice prints as a struct, and has no `description`. */
function keepText(use: Use, view: string, edit: Editor): void {
  const whole = printedBy(use);
  if (!whole) return;
  const [open, close] =
    view === "UnicodeScalarView"
      ? ["String(", ")"]
      : ["String(decoding: ", `, as: ${view.slice(0, -4)}.self)`];
  const reason = "a slice of a view no longer prints as its text";
  if (whole === use.place) {
    edit.wrap(whole, open, close, reason);
    return;
  }
  const together = edit.together(whole);
  if (whole.start < use.place.start) together.replace(before(use.place, whole), open, reason);
  else together.insertBefore(whole, open, reason);
  together.replace(after(use.place, whole), close, reason);
}
