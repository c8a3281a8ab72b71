/** The pointer that an array or `&value` gives lasts for one call, even if that call is a pointer's initializer. */
import { isBuiltIn, labelsOf, type Call, type Rule } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";

const POINTERS = ["", "Mutable", "Raw", "MutableRaw"].flatMap((kind) => [
  `Unsafe${kind}Pointer`,
  `Unsafe${kind}BufferPointer`,
]);

export const reportKeptPointers: Rule = ({ file, project, report }) => {
  if (project.versionOf(file) === 5) return;
  for (const call of file.calls(POINTERS)) {
    const storage = call.arguments[0]?.value;
    if (!storage || !/^(_|mutating|start,count)$/.test(labelsOf(call).join()) || !isKept(call)) continue;
    const value = storage.kind === "prefix" && storage.operator.text === "&" ? storage.operand : undefined;
    const isArray = isBuiltIn(project.typeOf(value ?? storage), "Array");
    // A global or a static property may have one address for good, which is the idiom for a context or a key.
    const isLocal = value?.kind === "identifier" && project.referenceOf(value)?.kind === "local";
    if (!isArray && !isLocal) continue;
    const [noun, scope] = isArray
      ? ["array", "withUnsafeBufferPointer"]
      : ["variable", "withUnsafePointer(to:)"];
    report(
      call,
      `This pointer is used after the ${noun} may be gone. Use it inside ${scope} or withUnsafeBytes.`,
      FINDINGS["kept-pointer"],
    );
  }
};

/** Whether a pointer is stored, returned or read through. */
function isKept({ parent }: Call): boolean {
  return parent?.kind === "binary"
    ? parent.operator.text === "="
    : ["binding", "jump", "member"].includes(parent?.kind ?? "");
}
