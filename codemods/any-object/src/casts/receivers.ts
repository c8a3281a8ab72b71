/** Members of an object that are asked of what is an Any or an Error today. */
import {
  calleeName,
  isBuiltIn,
  nominalOf,
  withoutParentheses,
  wrapReceiver,
  type Expression,
  type Project,
  type Type,
} from "@swift-codemods/core";
import { lookupsIn, type Lookup } from "../lookups.ts";
import { valueOf } from "../types.ts";
import { editorFor, type CastContext } from "./context.ts";
import { isDeclaredImplicit } from "./optionals.ts";
import { initialValueOf, readParsedData } from "./parsed-data.ts";

export function castReceivers(context: CastContext): void {
  const { file, project, retyping } = context;
  const done = readParsedData(context);
  for (const lookup of lookupsIn(file)) {
    const { node, base } = lookup;
    if (done.has(node)) continue;
    const type = project.typeOf(base);
    const today = retyping.today(type);
    const isDynamic =
      isBuiltIn(valueOf(today), "Any") || (type.kind === "unknown" && isDynamicResult(base, project));
    const name = isDynamic
      ? "AnyObject"
      : isOnlyOnNSError(lookup, valueOf(today), project)
        ? "NSError"
        : undefined;
    if (
      !name ||
      (node.kind === "member" && today.kind === "optional" && isOptionals(node.name.text, project))
    )
      continue;
    const mark = today.kind === "optional" && isDynamic && isDeclaredImplicit(base, project) ? "!" : "";
    const reason = isDynamic
      ? "only an AnyObject has the members of every class"
      : "this is a member of NSError, and the value is an Error";
    wrapReceiver(
      editorFor(context, type),
      base,
      { plain: ["(", `${mark} as ${name})`], optional: ["(", ` as ${name}?)`] },
      reason,
    );
  }
}

function isOptionals(name: string, project: Project): boolean {
  return project.membersNamed(name).some(({ owner }) => owner?.isA("Optional"));
}

function isOnlyOnNSError({ node }: Lookup, type: Type, project: Project): boolean {
  if (node.kind !== "member" || !isBuiltIn(type, "Error")) return false;
  const name = node.name.text;
  const object = nominalOf(project.builtIn("NSError"));
  if (!object || name === "localizedDescription" || nominalOf(type)?.lookup(name).length) return false;
  return object.lookup(name).length > 0 || project.sdk.membersNamed(object, name, node).length > 0;
}

const RETURNING_ANY = ["objectForKey", "valueForKey", "valueForKeyPath", "objectAtIndex", "object", "value"];

/** Whether a value is what a getter of an AnyObject gave, which was an AnyObject too. */
function isDynamicResult(written: Expression, project: Project): boolean {
  const value = withoutParentheses(written);
  const isDynamic = (base: Expression | undefined) =>
    base !== undefined &&
    (isBuiltIn(valueOf(project.typeOf(base)), "Any", "AnyObject") || isDynamicResult(base, project));
  switch (value.kind) {
    case "postfix":
      return isDynamicResult(value.operand, project);
    case "subscript":
      return isDynamic(value.base);
    case "call": {
      const name = calleeName(value) ?? "";
      // Every object has the getters of key-value coding.
      if (name.startsWith("valueForKey") && project.membersNamed(name).length === 0) return true;
      return RETURNING_ANY.includes(name) && value.callee.kind === "member" && isDynamic(value.callee.base);
    }
    case "identifier": {
      const source = initialValueOf(value, project);
      return source !== undefined && isDynamicResult(source, project);
    }
    default:
      return false;
  }
}
