import {
  callOf,
  isBuiltIn,
  nominalOf,
  ownMembersOf,
  receiverOf,
  unwrapped,
  type Closure,
  type Expression,
  type FileContext,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";

const BUFFERS = ["UnsafeRawBufferPointer", "UnsafeMutableRawBufferPointer"];
const ACCESSORS = new Map([
  ["withUnsafeBytes", "UnsafeRawBufferPointer"],
  ["withUnsafeMutableBytes", "UnsafeMutableRawBufferPointer"],
]);

/** In Swift 3 a slice of a raw buffer was a buffer that counted from zero. Now it is a Slice, with its base's indices. */
export const rebaseSlices: Rule = ({ file, project, edit }) => {
  if (project.versionOf(file) > 3 || file.uses([...BUFFERS, ...ACCESSORS.keys()]).length === 0) return;
  for (const slice of file.all("subscript")) {
    const { parent } = slice;
    const isAssigned = parent?.kind === "binary" && parent.operator.text === "=" && parent.left === slice;
    const isRebased = parent?.kind === "argument" && parent.label?.text === "rebasing";
    if (isAssigned || isRebased || parent?.kind === "for" || !isRange(slice.arguments[0]?.value, project))
      continue;
    const type = project.typeOf(slice.base);
    if (isBuiltIn(type, ...BUFFERS))
      edit.wrap(
        slice,
        `${nominalOf(type)?.name ?? ""}(rebasing: `,
        ")",
        "a slice of a raw buffer counted from zero in Swift 3",
      );
  }
};

function isRange(index: Expression | undefined, project: Project): boolean {
  if (index?.kind === "binary" && ["..<", "..."].includes(index.operator.text)) return true;
  return index?.kind === "identifier" && isBuiltIn(project.typeOf(index), "Range", "ClosedRange");
}

/** Data's closures take a raw buffer since Swift 5. The overloads with a typed pointer are deprecated. */
export const takeRawBuffers: Rule = (context) => {
  const { file, project, report } = context;
  for (const node of file.uses(ACCESSORS, "identifier", "member")) {
    const closure = callOf(node)?.arguments[0]?.value;
    const receiver = unwrapped(receiverOf(node, project));
    if (closure?.kind !== "closure" || callOf(node)?.arguments.length !== 1) continue;
    if (!isBuiltIn(receiver, "Data") || ownMembersOf(receiver, node.name.text, project).length > 0) continue;
    const type = closure.parameters[0]?.type;
    const isTyped =
      type?.kind === "namedType" && ["UnsafePointer", "UnsafeMutablePointer"].includes(type.name.text);
    const buffer = ACCESSORS.get(node.name.text) ?? "";
    if (isTyped && !retype(closure, buffer, context))
      report(
        node.name,
        `The overload with a typed pointer is deprecated. Take an ${buffer} and use bindMemory(to:).baseAddress, which can be nil for empty data.`,
        FINDINGS["typed-data-pointer"],
      );
  }
};

/** `&pointer[0]` is the address of the memory, but a raw buffer would give that of a copy of one byte. */
function isIndexed(pointer: Expression): boolean {
  const { parent } = pointer;
  if (parent?.kind !== "subscript" || parent.base !== pointer) return false;
  return parent.parent?.kind !== "prefix" || parent.parent.operator.text !== "&";
}

/** A raw buffer can stand in where the pointer is only read through, or indexed as bytes. */
function retype(
  { parameters: [parameter] }: Closure,
  buffer: string,
  { file, project, edit }: FileContext<unknown>,
): boolean {
  const [pointee] = parameter?.type?.kind === "namedType" ? parameter.type.typeArguments : [];
  if (!parameter?.type || !pointee) return false;
  const uses = project.usesOf(parameter);
  const isByte = isBuiltIn(project.resolve(pointee), "UInt8");
  const loads = uses.flatMap(({ parent }) =>
    parent?.kind === "member" && parent.name.text === "pointee" && buffer === "UnsafeRawBufferPointer"
      ? parent
      : [],
  );
  const bytes = isByte ? uses.filter(isIndexed) : [];
  if (loads.length + bytes.length < uses.length) return false;

  const reason = "Data's closures take a raw buffer";
  const joined = edit.together(parameter);
  joined.replace(parameter.type, buffer, reason);
  for (const { name } of loads)
    joined.replace(name, `loadUnaligned(as: ${file.textOf(pointee)}.self)`, reason);
  return true;
}
