/** A property of an AnyObject is implicitly unwrapped. In Swift 2, so was a variable that took its type from one. */
import { isBuiltIn, isOptionalChain } from "@swift-codemods/core";
import { valueOf } from "../types.ts";
import type { CastContext } from "./context.ts";

/** The getters of NSNumber and NSValue, which have one type in every class that has them. */
const TYPES = new Map([
  ["boolValue", "Bool"],
  ["doubleValue", "Double"],
  ["floatValue", "Float"],
  ["integerValue", "Int"],
  ["longLongValue", "Int64"],
  ["unsignedIntegerValue", "UInt"],
  ["CGPointValue", "CGPoint"],
  ["CGRectValue", "CGRect"],
  ["CGSizeValue", "CGSize"],
]);

export function annotateUnboxedValues({ file, project, edit }: CastContext): void {
  for (const node of file.members(TYPES)) {
    const value = node.parent?.kind === "call" && node.parent.arguments.length === 0 ? node.parent : node;
    const binding = value.parent;
    if (binding?.kind !== "binding" || binding.type || binding.parent?.kind !== "variable") continue;
    if (binding.pattern.kind !== "namePattern" || !node.base || isOptionalChain(node)) continue;
    if (isBuiltIn(valueOf(project.typeOf(node.base)), "Any", "AnyObject"))
      edit.insertAfter(
        binding.pattern,
        `: ${TYPES.get(node.name.text) ?? ""}!`,
        "without a type, this would be a plain optional now",
      );
  }
}
