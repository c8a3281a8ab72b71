/** A closure of one expression may drop its value where no result is wanted. That once held with `return` too. */
import { isKnown, unwrapped, isVoid, type Rule } from "@swift-codemods/core";

export const discardedResults: Rule = ({ file, project, edit }) => {
  if (project.versionOf(file) >= 5) return;
  for (const closure of file.all("closure")) {
    const [only, other] = closure.body.statements;
    if (other || closure.returns || only?.kind !== "jump" || only.keyword !== "return" || !only.value)
      continue;
    const wanted = unwrapped(project.expectedTypeOf(closure));
    if (wanted.kind !== "function" || !isVoid(wanted.returns)) continue;
    const given = project.typeOf(only.value);
    if (!isVoid(given) && (isKnown(given) || given.kind === "nominal"))
      edit.remove({ start: only.start, end: only.value.start }, "this closure has no result");
  }
};
