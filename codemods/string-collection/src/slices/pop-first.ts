import { needsParentheses, type Rule } from "@swift-codemods/core";
import { isCharacters, isInViewExtension, viewOriginOf } from "../characters/view.ts";
import { after, isPath } from "../conversion.ts";
import { FINDINGS } from "../findings.ts";
import { baseOf, isLibraryType, isNamed, isOwn, isString, receiverTypeOf } from "../string-types.ts";
import { becomesSliceView, SCALARS, VIEWS } from "../views/questions.ts";

/** Only a collection that is its own slice has `popFirst`. The view was one, and String is not. */
export const popFirst =
  (scanner: string | undefined): Rule =>
  ({ file, project, edit, report }) => {
    for (const call of file.calls("popFirst")) {
      const { callee, parent } = call;
      if (callee.kind !== "identifier" && callee.kind !== "member") continue;
      const base = baseOf(callee);
      const isOnCharacters = base !== undefined && isCharacters(base, project);
      const type = receiverTypeOf(callee, project);
      const isOnView = isLibraryType(type, ...VIEWS);
      if (!isOnCharacters && (!(isString(type) || isOnView) || isOwn(callee, project))) continue;
      // A variable that held the view becomes a Substring, which has the method.
      if (!isOnCharacters && (base ? viewOriginOf(base, project) : isInViewExtension(call, project)))
        continue;

      if (scanner !== undefined && isLibraryType(type, SCALARS) && !isNamed(base, "unicodeScalars")) continue;
      if (isOnView && base && becomesSliceView(base, project)) continue;
      if (isLibraryType(type, "String.UTF8View", "String.UTF16View")) {
        report(
          callee.name,
          "Only a slice has popFirst(). Keep these code units as a view of a Substring, such as Substring(text).utf8.",
          FINDINGS["pop-first"],
        );
        continue;
      }

      const reason = "only a slice has popFirst()";
      const together = edit.together(call);
      const receiver = isOnCharacters ? baseOf(base) : base;
      const isEmpty = receiver ? `${file.textOf(receiver)}.isEmpty` : "isEmpty";
      if (parent?.kind === "postfix" && parent.operator.text === "!")
        together.remove(after(call, parent), reason);
      else if (receiver && !isPath(receiver)) {
        report(
          callee.name,
          "A String has no popFirst(). Test isEmpty and call removeFirst(), or keep the text in a Substring.",
          FINDINGS["pop-first"],
        );
        continue;
      } else if (parent?.kind === "block" && parent.statements.length > 1)
        together.wrap(call, `if !${isEmpty} { `, " }", reason);
      else if (needsParentheses(call, "||")) together.wrap(call, `(${isEmpty} ? nil : `, ")", reason);
      else together.insertBefore(call, `${isEmpty} ? nil : `, reason);
      together.replace(callee.name, "removeFirst", reason);
    }
  };
