/** SE-0112: a parameter that was an NSError is an Error, and the body may need the class. */
import {
  calleeName,
  endsChain,
  isBuiltIn,
  isNil,
  needsOptional,
  needsParentheses,
  unwrapped,
  type Editor,
  type Expression,
  type Project,
} from "@swift-codemods/core";
import type { Match } from "./matching.ts";

const REASON = "the parameter was an NSError, and is an Error now";

export function castErrorParameters({ member, mismatches }: Match, project: Project, edit: Editor): void {
  member.parameters.forEach((parameter, at) => {
    const written = member.parameterTypes[at];
    const fix = mismatches.find(({ fix }) => fix && fix.span === parameter.type)?.fix;
    if (!written || !fix || !isBuiltIn(unwrapped(written), "NSError") || !/^Error[?!]?$/.test(fix.text))
      return;
    for (const use of project.usesOf(parameter)) {
      if (!needsClass(use, member.name)) continue;
      const isOptional = fix.text !== "Error";
      if (!isOptional && use.parent?.kind === "postfix" && use.parent.operator.text === "!") {
        const isBare = endsChain(use.parent) && !needsParentheses(use.parent, "as");
        const cast = `${parameter.name.text} as NSError`;
        edit.replace(use.parent, isBare ? cast : `(${cast})`, REASON);
        continue;
      }
      // What was implicitly unwrapped stays so where a member is read, and what was optional stays optional.
      const isUnwrapped = use.parent?.kind === "member" && isOptional;
      const wasOptional = written.kind === "optional" && (!written.isImplicit || needsOptional(use));
      const cast = isUnwrapped ? "! as NSError" : ` as NSError${isOptional || wasOptional ? "?" : ""}`;
      const isAssigned = use.parent?.kind === "binary" && use.parent.operator.text === "=";
      if (!isAssigned && (!endsChain(use) || needsParentheses(use, "as")))
        edit.wrap(use, "(", `${cast})`, REASON);
      else edit.insertAfter(use, cast, REASON);
    }
  });
}

/** False where any Error will do. */
function needsClass(use: Expression, method: string): boolean {
  const { parent } = use;
  switch (parent?.kind) {
    case "postfix":
      return needsClass(parent, method);
    case "member":
      return parent.name.text !== "localizedDescription";
    case "binary":
      return ![parent.left, parent.right].some(isNil);
    case "argument":
      return (
        parent.parent?.kind !== "string" &&
        !(
          parent.parent?.kind === "call" &&
          ["print", "debugPrint", method].includes(calleeName(parent.parent) ?? "")
        )
      );
    default:
      return parent?.kind !== "jump" && parent?.kind !== "cast";
  }
}
