/** SE-0107: a pointer to Void is a raw pointer, and no initializer changes a pointer's pointee. */
import {
  callOf,
  describeType,
  isBuiltIn,
  isKnown,
  isNil,
  isSameType,
  isVoid,
  labelsOf,
  takesSuffix,
  unwrapped,
  type Call,
  type Expression,
  type FileContext,
  type NameUse,
  type Project,
  type Rule,
  type Type,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { isLibraryType, spellingAt, type Mention } from "../types.ts";
import { commentsOf, coreOf, initialValueOf, nameOf, restOf } from "../values.ts";

const RAW = new Map([
  ["UnsafePointer", "UnsafeRawPointer"],
  ["UnsafeMutablePointer", "UnsafeMutableRawPointer"],
]);

/** A pointer whose pointee is absent is raw. */
interface Pointer {
  readonly isMutable: boolean;
  readonly pointee?: Type;
}

export const migratePointerTypes: Rule = (context) => {
  const { file, project, edit } = context;
  for (const node of file.uses(RAW, "namedType", "identifier")) {
    if (!isLibraryType(node, project)) continue;
    const call = node.kind === "identifier" ? callOf(node) : undefined;
    if (node.kind === "identifier" && call && isNull(call)) continue;
    if (node.kind === "identifier" && call && labelsOf(call).join() === "_" && convert(call, node, context))
      continue;
    if (!isOfVoid(node, project)) continue;
    const raw = RAW.get(node.name.text) ?? "";
    edit.replace(
      { start: node.name.start, end: node.end },
      spellingAt(node, raw, project),
      `a pointer to Void became ${raw}`,
    );
  }
};

/** `UnsafePointer<T>()` and `UnsafePointer<T>(nil)`. */
export function isNull({ arguments: [first, ...others] }: Call): boolean {
  return (
    !first ||
    (others.length === 0 && (first.label?.text ?? "nilLiteral") === "nilLiteral" && isNil(first.value))
  );
}

export function isOfVoid({ typeArguments: [pointee] }: Mention, project: Project): boolean {
  return pointee !== undefined && isVoid(project.resolve(pointee));
}

function asPointer(optional: Type): Pointer | undefined {
  const type = unwrapped(optional);
  if (type.kind !== "nominal" || !isBuiltIn(type, ...RAW.keys(), ...RAW.values())) return undefined;
  const isMutable = type.nominal.name.includes("Mutable");
  const pointee = RAW.has(type.nominal.name) ? (type.typeArguments[0] ?? { kind: "unknown" }) : undefined;
  return { isMutable, pointee: pointee && isVoid(pointee) ? undefined : pointee };
}

/** What an expression points to. The model has no types for C's functions, nor for the sums of pointers to Void. */
function sourceOf(expression: Expression, project: Project, steps = 4): Pointer | undefined {
  const value = coreOf(expression);
  if (value.kind === "binary" && /^[-+]$/.test(value.operator.text))
    return sourceOf(value.left, project, steps);
  const type = project.typeOf(value);
  if (unwrapped(type).kind === "nominal") return asPointer(type);
  const name = nameOf(value.kind === "call" ? value.callee : value);
  if (/^(mutableBytes|[mc]alloc|realloc|toOpaque)$/.test(name)) return { isMutable: true };
  if (name === "bytes") return { isMutable: false };
  const initial = steps > 0 ? initialValueOf(value, project) : undefined;
  return initial && sourceOf(initial, project, steps - 1);
}

/** Answers false if the initializer stays. */
function convert(call: Call, callee: NameUse, context: FileContext<unknown>): boolean {
  const { file, project, report } = context;
  const value = call.arguments[0]?.value;
  if (!value) return false;
  const [written] = callee.typeArguments;
  const isMutable = callee.name.text.includes("Mutable");
  const source = sourceOf(value, project);
  const expected = asPointer(project.expectedTypeOf(call));
  const pointee = written ? project.resolve(written) : expected ? expected.pointee : source?.pointee;
  const isRaw = written ? isOfVoid(callee, project) : (expected ?? source) !== undefined && !pointee;
  const raw = RAW.get(callee.name.text) ?? "";
  const gainsWriting = isMutable && source?.isMutable === false;

  const edit = context.edit.together(call);
  const reason = "an initializer no longer converts between kinds of pointer";
  const replaceHead = (text: string) => {
    const head = { start: call.start, end: value.start };
    edit.replace(head, commentsOf(head, call) + text, reason);
  };
  const isArray = isBuiltIn(unwrapped(project.typeOf(value)), "Array", "String");
  const label = gainsWriting || (isMutable && isArray) ? "mutating: " : "";
  const isOpaque = value.kind === "call" && /^(toOpaque|unsafeAddressOf)$/.test(nameOf(value.callee));
  if (isRaw && (written || expected || isOpaque)) {
    replaceHead(`${raw}(${label}`);
    return true;
  }
  const isSame =
    source?.pointee &&
    pointee &&
    (!isKnown(pointee) || !isKnown(source.pointee) || isSameType(source.pointee, pointee));
  if (isArray || isSame) {
    if (label) edit.insertBefore({ start: value.start, end: call.end }, label, reason);
    return false;
  }
  const name = written
    ? file.textOf(written)
    : pointee && isKnown(pointee)
      ? describeType(pointee)
      : undefined;
  if (!source || name === undefined) {
    if (!isBuiltIn(unwrapped(project.typeOf(value)), "OpaquePointer"))
      report(
        callee,
        `${callee.name.text}(…) no longer changes a pointer's pointee. If this call does, bind the memory instead.`,
        FINDINGS["pointer-conversion"],
      );
    return false;
  }

  const binding = `.assumingMemoryBound(to: ${/^[\w.<>[\]]+$/.test(name) ? name : `(${name})`}.self)`;
  const isReady = !source.pointee && source.isMutable === isMutable;
  const isBare = isReady && takesSuffix(value);
  replaceHead(isBare ? "" : isReady ? "(" : `${raw}(${label}`);
  edit.replace(
    restOf(call, value),
    `${commentsOf(restOf(call, value), call)}${isBare ? "" : ")"}${binding}`,
    reason,
  );
  return true;
}

/** An Unmanaged's opaque pointer is a raw pointer now. */
export const passRawPointers: Rule = ({ file, project, edit }) => {
  for (const call of file.calls("fromOpaque")) {
    const wrapper = call.arguments[0]?.value;
    const value =
      wrapper?.kind === "call" && nameOf(wrapper.callee) === "COpaquePointer"
        ? wrapper.arguments[0]?.value
        : undefined;
    if (
      wrapper?.kind === "call" &&
      value &&
      labelsOf(wrapper).join() === "_" &&
      !project.declaresType("COpaquePointer", call)
    )
      edit.replace(wrapper.callee, "UnsafeRawPointer", "fromOpaque takes a raw pointer");
  }
};
