/** The interpolation that SE-0228 replaced. */
import { calleeName, labelsOf, type Rule } from "@swift-codemods/core";
import { after, before } from "./conversion.ts";
import { FINDINGS } from "./findings.ts";
import { isString } from "./string-types.ts";

export const interpolationCalls: Rule = ({ file, project, edit }) => {
  for (const argument of file.arguments(["stringInterpolationSegment", "stringInterpolation"])) {
    const { parent: call, label, value } = argument;
    if (call?.kind !== "call" || !label || !value || calleeName(call) !== "String") continue;
    if (project.declaresType("String", call) || labelsOf(call)[0] !== label.text) continue;
    const reason = `String has no init(${label.text}:) for this now`;
    const last = call.arguments.at(-1) ?? argument;
    if (label.text === "stringInterpolationSegment") edit.replace(label, "describing", reason);
    // Today's initializer of this label takes one DefaultStringInterpolation.
    else if (last !== argument || isString(project.typeOf(value))) {
      edit.together(call).replace(before(value, call), "[", reason);
      edit.together(call).replace(after(last, call), "].joined()", reason);
    }
  }
};

/** These still compile, as initializers that nothing calls. */
export const interpolationRequirements: Rule = ({ file, project, report }) => {
  if (!file.hasWord("stringInterpolation")) return;
  for (const declaration of file.declarations("init", "function")) {
    const [member] = project.membersOf(declaration);
    if (member?.fullName !== "init(stringInterpolation:)" || !declaration.parameters[0]?.isVariadic) continue;
    report(
      declaration.name,
      "Swift 5 never calls this initializer or init(stringInterpolationSegment:), and passes the whole text to init(stringLiteral:). To treat the segments apart, declare a StringInterpolation type with appendLiteral and appendInterpolation.",
      FINDINGS["old-interpolation"],
    );
  }
};
