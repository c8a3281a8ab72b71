import { callOf, isShownOptional, nominalOf, unwrapped, withParentheses } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { isMemberOfOptional } from "../needs-value.ts";
import { implicitValuesIn, type ImplicitRule } from "./survey.ts";

/** Before Swift 4.2 a member of a `T!` was the wrapped value's. Now Optional's own `map` comes first. */
export const sharedMembers: ImplicitRule = (context, survey) => {
  const { file, project, edit, report } = context;
  if (project.versionOf(file) > 4) return;
  for (const value of implicitValuesIn(context, survey)) {
    const access = withParentheses(value).parent;
    if (access?.kind !== "member") continue;
    const name = access.name.text;
    if (name === "self" || !isMemberOfOptional(name, project)) continue;
    // A sequence's `map` and `flatMap` give no optional.
    const call = callOf(access);
    if (call && isShownOptional(call) && nominalOf(project.typeOf(value))?.isA("Sequence")) continue;

    const type = project.typeOf(value);
    const wrapped = nominalOf(type);
    const hasIt =
      wrapped &&
      (wrapped.lookup(name).length > 0 || (name === "debugDescription" && wrapped.isA("NSObject")));
    if (hasIt) edit.insertAfter(value, "!", `without it, ${name} would now be Optional's`);
    else if (unwrapped(type).kind === "unknown")
      report(
        access.name,
        `This may now be Optional's ${name}. Unwrap the value if its own ${name} is meant.`,
        FINDINGS["member-of-optional"],
      );
  }
};
