/** A keyed archive keeps a scalar apart from an NSNumber, and `encode(_:forKey:)` chooses between them by the value's type. */
import {
  argumentLabelled,
  calleeName,
  describeType,
  enclosing,
  fileOf,
  groupBy,
  isBuiltIn,
  nominalOf,
  unwrapped,
  type Call,
  type Expression,
  type Project,
  type Rule,
  type Type,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";

/** The types that have an overload of their own. Any other number is boxed. */
const DECODERS = new Map([
  ["Int", "decodeInteger"],
  ["Int32", "decodeInt32"],
  ["Int64", "decodeInt64"],
  ["Bool", "decodeBool"],
  ["Float", "decodeFloat"],
  ["Double", "decodeDouble"],
]);

const BOXED = ["NSNumber", "CGFloat", "Int8", "Int16", "UInt", "UInt8", "UInt16", "UInt32", "UInt64"];

export const mismatchedCoding: Rule = ({ file, project, report }) => {
  const decodings = file
    .calls("decodeObject", ...DECODERS.values())
    .filter((call) => isKeyedCoding(call, project));
  for (const [container, calls] of groupBy(decodings, (call) =>
    enclosing(call, "typeDeclaration", "extension"),
  )) {
    const owner = container && project.nominalOf(container);
    if (!owner) continue;
    const files = new Set([file, ...[owner.declaration ?? [], owner.extensions].flat().map(fileOf)]);
    const encodings = [...files]
      .flatMap((each) => each.calls("encode"))
      .filter((call) => {
        const around = enclosing(call, "typeDeclaration", "extension");
        return around && project.nominalOf(around) === owner && isKeyedCoding(call, project);
      });
    const encodingsByKey = groupBy(encodings, (call) => keyOf(call, project));
    for (const [key, alike] of groupBy(calls, (call) => keyOf(call, project))) {
      // Code that tries both reads the archives of an earlier version too.
      if (new Set(alike.map(decodesObject)).size > 1) continue;
      for (const call of alike) {
        const messages = (encodingsByKey.get(key) ?? []).map((encoding) =>
          mismatchOf(encoding, call, project),
        );
        const [message] = messages;
        if (message && messages.every(Boolean)) report(call, message, FINDINGS["coder-mismatch"]);
      }
    }
  }
};

function decodesObject(call: Call): boolean {
  return calleeName(call) === "decodeObject";
}

function isKeyedCoding(call: Call, project: Project): boolean {
  const base = call.callee.kind === "member" ? call.callee.base : undefined;
  if (!base || !argumentLabelled(call, "forKey")) return false;
  return nominalOf(project.typeOf(base))?.isA("NSCoder") ?? false;
}

/** A key's text if it is a literal or a constant for one, and otherwise its code. */
function keyOf(call: Call, project: Project): string {
  const key = argumentLabelled(call, "forKey")?.value ?? call;
  const reference = key.kind === "identifier" || key.kind === "member" ? project.referenceOf(key) : undefined;
  const [member] = reference?.kind === "members" ? reference.members : [];
  const value: Expression = (member && !member.isSettable && member.binding?.value) || key;
  return fileOf(value).textOf(value.kind === "string" ? value : key);
}

function mismatchOf(encoding: Call, decoding: Call, project: Project): string | undefined {
  const [argument] = encoding.arguments;
  if (!argument?.value || argument.label) return undefined;
  const type = project.typeOf(argument.value);
  const subject = `${fileOf(encoding).cite(encoding)} encodes this key's ${describeType(type)}`;
  const decoder = isBuiltIn(type, ...DECODERS.keys()) ? DECODERS.get(describeType(type)) : undefined;
  if (decodesObject(decoding))
    return decoder && `${subject} as a scalar, for which decodeObject gives nil. Call ${decoder}(forKey:).`;
  return isBoxed(type)
    ? `${subject} as an object, for which ${calleeName(decoding) ?? ""} raises an exception. Call decodeObject(forKey:) and cast the result.`
    : undefined;
}

function isBoxed(type: Type): boolean {
  if (type.kind !== "optional") return isBuiltIn(type, ...BOXED);
  return isBuiltIn(unwrapped(type), ...BOXED, ...(type.isImplicit ? [] : DECODERS.keys()));
}
