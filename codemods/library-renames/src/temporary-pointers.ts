/** The pointer that `&array` gives lasts for one call, and in `&array + offset` that call is the `+`. */
import {
  calleeName,
  closureAround,
  descendantsOf,
  enclosing,
  groupBy,
  isBuiltIn,
  type Call,
  type Expression,
  type FileContext,
  type Node,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";

interface Temporary {
  /** `&array` or `UnsafePointer(array)` */
  readonly pointer: Expression;
  readonly storage: Expression;
  readonly isMutable: boolean;
}

const EXTENT = ["count", "isEmpty", "startIndex", "endIndex"];
const REASON = "the pointer must outlive the + that offsets it";

export const scopeTemporaryPointers: Rule = (context) => {
  const { file, project, report } = context;
  if (project.versionOf(file) === 5) return;
  const temporaries = file.operations(["+"]).flatMap((sum) => temporaryOf(sum.left, project) ?? []);
  for (const [call, [first, ...others]] of groupBy(temporaries, ({ pointer }) => callTaking(pointer))) {
    if (!first || (call && others.length === 0 && lend(first, call, context))) continue;
    for (const { pointer } of [first, ...others])
      report(
        pointer,
        "This pointer does not outlive the + that offsets it. Use it inside withUnsafeMutableBufferPointer, or withUnsafeMutablePointer for a single value.",
        FINDINGS["dangling-pointer"],
      );
  }
};

function temporaryOf(pointer: Expression, project: Project): Temporary | undefined {
  if (pointer.kind === "prefix" && pointer.operator.text === "&")
    return { pointer, storage: pointer.operand, isMutable: true };
  if (pointer.kind !== "call" || calleeName(pointer) !== "UnsafePointer") return undefined;
  const [only, ...others] = pointer.arguments;
  const storage = only?.label || others.length > 0 ? undefined : only?.value;
  return storage && isBuiltIn(project.typeOf(storage), "Array")
    ? { pointer, storage, isMutable: false }
    : undefined;
}

function callTaking(pointer: Expression): Call | undefined {
  let sum: Node = pointer;
  while (
    sum.parent?.kind === "binary" &&
    sum.parent.left === sum &&
    ["+", "-"].includes(sum.parent.operator.text)
  )
    sum = sum.parent;
  const call = sum.parent?.kind === "argument" ? sum.parent.parent : undefined;
  // A pointer that is only converted goes on to be used elsewhere.
  return call?.kind === "call" && !calleeName(call)?.includes("Pointer") ? call : undefined;
}

/** Answers whether the call could move into the array's closure. */
function lend(
  { pointer, storage, isMutable }: Temporary,
  call: Call,
  context: FileContext<unknown>,
): boolean {
  const { file, project, edit } = context;
  const type = project.typeOf(storage);
  const [element] = type.kind === "nominal" && isBuiltIn(type, "Array") ? type.typeArguments : [];
  // With wider elements, the offset counted bytes or elements by the overload of `+` that was chosen.
  if (!element || !isBuiltIn(element, "UInt8", "Int8") || !isLocal(storage, project)) return false;

  const array = file.textOf(storage);
  const uses = [...descendantsOf(call)].filter(
    (node) => node !== storage && node.kind === "identifier" && node.name.text === array,
  );
  const isExtent = (use: Node) =>
    use.parent?.kind === "member" &&
    EXTENT.includes(use.parent.name.text) &&
    enclosing(use, "closure") === enclosing(call, "closure");
  const callee = `${array}.withUnsafe${isMutable ? "Mutable" : ""}BufferPointer`;
  const wrapper = uses.every(isExtent) && closureAround(call, { callee }, project);
  if (!wrapper) return false;

  const together = edit.together(call);
  together.wrap(call, (isDiscarded(call, project) ? "_ = " : "") + wrapper[0], wrapper[1], REASON);
  // An array's buffer has an address even when it is empty.
  together.replace(pointer, "$0.baseAddress!", REASON);
  for (const use of uses) together.replace(use, "$0", REASON);
  return true;
}

/** The callee could read a property or a global while the closure has exclusive access to it. */
function isLocal(storage: Expression, project: Project): boolean {
  return storage.kind === "identifier" && project.referenceOf(storage)?.kind === "local";
}

/** A C function's result may be ignored, but not that of the array's method. */
function isDiscarded(call: Call, project: Project): boolean {
  const block = call.parent;
  if (block?.kind !== "block" || (block.parent?.kind === "closure" && block.statements.length === 1))
    return false;
  const result = project.typeOf(call);
  return result.kind !== "tuple" || result.elements.length > 0;
}
