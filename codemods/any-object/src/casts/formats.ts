/** A format's argument was bridged to an object if it was no C value. Today a Bool is one, and `%@` crashes on it. */
import { calleeName, describeType, isBuiltIn, type Call, type Project } from "@swift-codemods/core";
import { NUMBERS, valueOf } from "../types.ts";
import { classFor } from "./bridges.ts";
import { addSuffix, type CastContext } from "./context.ts";

const FORMATTERS = [
  "NSLog",
  "NSPredicate",
  "NSExpression",
  "String",
  "NSString",
  "NSMutableString",
  "localizedStringWithFormat",
  "stringByAppendingFormat",
  "appendingFormat",
  "appendFormat",
];

/** These are arguments as they stand. */
const PASSED = ["String", "Array", "Dictionary", "Set", ...NUMBERS.filter((name) => name !== "Bool")];

export function bridgeFormatArguments({ file, project, edit, retyping }: CastContext): void {
  for (const call of file.calls(FORMATTERS).filter((each) => takesFormat(each, project))) {
    const [format, ...values] = call.arguments;
    const text = format?.value?.kind === "string" ? format.value.value : undefined;
    for (const { label, value } of values) {
      if (!value || label) continue;
      const type = retyping.today(project.typeOf(value));
      const object = isBuiltIn(valueOf(type), ...PASSED) ? undefined : classFor(valueOf(type), project);
      if (!object || (isBuiltIn(object, "NSNumber") && text?.includes("%@") === false)) continue;
      addSuffix(value, ` as ${describeType(object)}`, edit, "a format took this value as an object");
    }
  }
}

function takesFormat(call: Call, project: Project): boolean {
  if (project.calleesOf(call).some((callee) => "declaration" in callee && !callee.isBuiltIn)) return false;
  const name = calleeName(call) ?? "";
  return name === "NSLog" || name.endsWith("Format") || call.arguments[0]?.label?.text === "format";
}
