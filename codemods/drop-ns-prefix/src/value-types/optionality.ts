/** Members whose type on the struct is another than on the class. */
import { isNil, isShownOptional, type Expression, type Output, type Project } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { onStruct, VALUE_TYPES } from "./table.ts";
import type { ValueUse } from "./uses.ts";

export function reportOptionality(use: ValueUse, project: Project, report: Output["report"]): void {
  const { node, className, signature } = use;
  const to = onStruct(className, signature);
  if (to === undefined) return;
  const subject = `${className.slice(2)}'s ${to}`;
  const { parent } = node;
  const assigned =
    parent?.kind === "binary" && parent.left === node && parent.operator.text === "="
      ? parent.right
      : undefined;

  if (VALUE_TYPES[className]?.noLongerOptional.includes(signature)) {
    if (assigned && mayBeNil(assigned, project))
      report(
        node,
        `${subject} is not optional, and is empty where the class's was nil. Assign the value ?? "".`,
        FINDINGS["no-longer-optional"],
      );
    const variable =
      parent?.kind === "binding" && !parent.type && parent.parent?.kind === "variable"
        ? parent.pattern
        : undefined;
    const isInChain = use.base !== undefined && use.base.kind === "postfix" && use.base.operator.text === "?";
    if (variable?.kind === "namePattern" && !isInChain && project.usesOf(variable).some(isShownOptional))
      report(
        node,
        `${subject} is not optional, but ${variable.name.text} is unwrapped later. Use it directly there.`,
        FINDINGS["no-longer-optional"],
      );
  }
  const next = parent?.kind === "postfix" ? parent.parent : parent;
  if (signature === "port" && next?.kind === "member" && next.name.text.endsWith("Value"))
    report(
      node,
      `${subject} is an Int, where the class had an NSNumber. Use it without ${next.name.text}.`,
      FINDINGS["port-is-int"],
    );
}

function mayBeNil(value: Expression, project: Project): boolean {
  const type = project.typeOf(value);
  return isNil(value) || (type.kind === "optional" && !type.isImplicit);
}
