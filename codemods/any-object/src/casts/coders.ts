/**
 * NSCoder's `encodeObject`, `encodeInteger`, `encodeDouble` and their kin are all `encode(_:forKey:)` today, and the
 * value's type chooses among them. An archive keeps an NSNumber apart from a scalar, and one scalar from another.
 */
import {
  calleeName,
  descendantsOf,
  isBuiltIn,
  isLiteral,
  isNil,
  labelsOf,
  nominalOf,
  type Call,
  type Expression,
  type Project,
} from "@swift-codemods/core";
import { valueOf } from "../types.ts";
import { addSuffix, type CastContext } from "./context.ts";

const SCALARS = new Map([
  ["encodeInteger", "Int"],
  ["encodeInt32", "Int32"],
  ["encodeInt64", "Int64"],
  ["encodeBool", "Bool"],
  ["encodeFloat", "Float"],
  ["encodeDouble", "Double"],
]);

export function keepArchivedForms({ file, project, edit }: CastContext): void {
  for (const call of file.calls("encodeObject", ...SCALARS.keys())) {
    const value = call.arguments[0]?.value;
    if (!value || labelsOf(call).join() !== "_,forKey" || !isOnCoder(call, project)) continue;
    if (isNil(value)) continue;
    const scalar = SCALARS.get(calleeName(call) ?? "");
    const type = project.typeOf(value);
    const keep = (suffix: string, form: string) =>
      addSuffix(value, suffix, edit, `the archive has ${form} for this key`);

    if (scalar === undefined) {
      const isScalar = isBuiltIn(valueOf(type), ...SCALARS.values());
      if (isScalar && type.kind !== "optional") keep(" as NSNumber", "an NSNumber");
      else if (isScalar && type.kind === "optional" && type.isImplicit) keep(" as NSNumber?", "an NSNumber");
      else if (type.kind === "imported" || (type.kind === "unknown" && !type.name))
        keep(" as Any?", "an object");
    } else if (type.kind === "optional") keep("!", `a scalar ${scalar}`);
    else if (isLiteral(value) && scalar !== "Bool" && scalar !== defaultTypeOf(value))
      keep(` as ${scalar}`, `a scalar ${scalar}`);
  }
}

function defaultTypeOf(number: Expression): string {
  return [...descendantsOf(number)].some((part) => part.kind === "literal" && part.literal === "float")
    ? "Double"
    : "Int";
}

function isOnCoder(call: Call, project: Project): boolean {
  if (project.calleesOf(call).some((callee) => "declaration" in callee && !callee.isBuiltIn)) return false;
  const base = call.callee.kind === "member" ? call.callee.base : undefined;
  const receiver = base ? project.typeOf(base) : project.selfTypeAt(call);
  return nominalOf(receiver)?.isA("NSCoder") ?? (receiver.kind === "unknown" && !receiver.name);
}
