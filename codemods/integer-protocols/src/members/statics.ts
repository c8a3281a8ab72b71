/** `allZeros`, `NaN` and the static `abs`. */
import { callOf, isBuiltIn, libraryName, unwrapped, type Rule, type Type } from "@swift-codemods/core";
import names from "../data/names.json" with { type: "json" };
import { FINDINGS } from "../findings.ts";
import { isFloat, isInteger, isUntyped, originOf, receiverTypeOf } from "../numbers.ts";
import { INTEGER_PROTOCOLS } from "../protocols/bounds.ts";

const SUCCESSORS = new Map(Object.entries(names.statics));

export const renamedStatics: Rule = ({ file, project, edit, report }) => {
  for (const node of file.uses(SUCCESSORS, "identifier", "member")) {
    const { name } = node;
    const successor = SUCCESSORS.get(name.text) ?? "";
    if (originOf(node, project) === "project") continue;
    const type = instanceOf(receiverTypeOf(node, project));
    const isZero = name.text === "allZeros";
    const isNumber = isZero
      ? isInteger(type) || type.kind === "generic" || isBuiltIn(type, ...INTEGER_PROTOCOLS)
      : isFloat(type);
    if (isNumber) edit.replace(name, successor, `${name.text} became ${successor}`);
    else if (isZero && type.kind === "unknown") {
      // An implicit member has no other owner if the project declares none.
      const isImplicit = node.kind === "member" && !node.base && project.membersNamed(name.text).length === 0;
      if (isImplicit) edit.replace(name, successor, `${name.text} became ${successor}`);
      else report(name, "If this is an integer's allZeros, write zero.", FINDINGS["unknown-receiver"]);
    }
  }
};

export const staticAbs: Rule = ({ file, project, edit }) => {
  for (const node of file.members("abs")) {
    const receiver = node.base && project.typeOf(node.base);
    if (receiver?.kind !== "metatype" || originOf(node, project) !== "library") continue;
    const type = receiver.instance;
    if (!isFloat(type) && !isInteger(type) && type.kind !== "generic") continue;

    const reason = "the static abs became the function";
    const [argument] = callOf(node)?.arguments ?? [];
    const joined = edit.together(node);
    joined.replace(node, libraryName("abs", node, project), reason);
    if (argument?.value && node.base && isUntyped(argument.value))
      joined.insertAfter(argument, ` as ${file.textOf(node.base)}`, reason);
  }
};

function instanceOf(type: Type): Type {
  return type.kind === "metatype" ? type.instance : unwrapped(type);
}
