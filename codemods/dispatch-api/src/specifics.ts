/** A queue's values were found by the address of a variable, and now by a `DispatchSpecificKey`. */
import { fileOf, isNil, type Expression } from "@swift-codemods/core";
import { callTaking, usesOf, variableOf, type Context, type DispatchCall } from "./context.ts";
import type { Piece } from "./templates.ts";

export function specific(call: DispatchCall, context: Context): Piece[] | undefined {
  const [first, second, value, destructor] = call.values;
  if (destructor && !isNil(destructor)) return undefined;
  const key = keyOf(second ?? first, call, context);
  if (!first || !key) return undefined;
  if (!second) return ["DispatchQueue.getSpecific(key: ", key, ")"];
  return value
    ? [first, ".setSpecific(key: ", key, ", value: ", value, ")"]
    : [first, ".getSpecific(key: ", key, ")"];
}

/** The `name` of `&name`, if it is only ever a key. Its declaration changes too. */
function keyOf(
  address: Expression | undefined,
  call: DispatchCall,
  { file, project, edit }: Context,
): Expression | undefined {
  if (address?.kind !== "prefix" || address.operator.text !== "&") return undefined;
  const variable = variableOf(address.operand, project);
  const binding = variable?.parent;
  if (!variable || binding?.kind !== "binding" || fileOf(variable) !== file) return undefined;
  const isKey = ({ parent }: Expression) => {
    const user =
      parent?.kind === "prefix" && fileOf(parent) === file ? callTaking(parent, project) : undefined;
    if (!user?.name.endsWith("_specific")) return false;
    const [first, second, , destructor] = user.values;
    return (second ?? first) === parent && (!destructor || isNil(destructor));
  };
  if (!usesOf(variable, project).every(isKey)) return undefined;
  const rest = { start: variable.end, end: binding.end };
  const text = " = DispatchSpecificKey<UnsafeMutableRawPointer>()";
  edit.together(call.node, variable).replace(rest, text, "a queue's value is found by a DispatchSpecificKey");
  return address.operand;
}
