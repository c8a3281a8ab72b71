/** A closure may not touch a variable that the call around it is modifying. */
import {
  argumentLabelled,
  calleeName,
  callOf,
  descendantsOf,
  enclosing,
  endsChain,
  isOptionalChain,
  isUnwrapping,
  nominalOf,
  type Call,
  type Closure,
  type Expression,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { capture, type Read } from "./captures.ts";
import { inoutOperandOf, isModified, mayBeReference, storageOf, type Path } from "./storage.ts";
import { usesOf } from "./uses.ts";

/** These lend a collection's elements, and cannot change how many it has. */
export const LENDING = ["withUnsafeMutableBytes", "withUnsafeMutableBufferPointer", "sort", "partition"];
export const POINTING = [
  "withUnsafePointer",
  "withUnsafeMutablePointer",
  "withUnsafeBytes",
  "withUnsafeMutableBytes",
];
const MEASURES = ["size", "stride", "alignment"];
const EXTENT = ["count", "isEmpty", "startIndex", "endIndex"];

export const closuresDuringAccess: Rule = (context) => {
  const { file, project, edit, report } = context;
  for (const call of file.calls([...LENDING, ...POINTING])) {
    const closure = call.arguments.at(-1)?.value;
    const path = closure?.kind === "closure" ? modifiedBy(call, project) : undefined;
    if (closure?.kind !== "closure" || !path) continue;
    const all = usesOf(path, closure, project);
    const pointer = pointerOf(call, closure);
    // The closure may write through the pointer, even one that is not mutable, so a copy would not do.
    const pointees = all.filter(
      (use) =>
        pointer &&
        !fixedValueAt(use, path, call) &&
        enclosing(use, "closure") === closure &&
        use.name.text === path.at(-1) &&
        (calleeName(call) === "withUnsafeMutablePointer" || !isModified(use, project)),
    );
    const uses = all.filter((use) => !pointees.includes(use));
    const reads = uses.map((use) => fixedValueAt(use, path, call));
    const blocking = uses.find((_, index) => !reads[index]);
    if (blocking) {
      report(
        blocking,
        `${calleeName(call) ?? ""} has exclusive access to ${path.at(-1) ?? ""} while this closure runs. Use the closure's parameter, or copy what is needed into a constant before the call.`,
        FINDINGS["overlapping-access"],
      );
      continue;
    }
    for (const use of pointees)
      edit.replace(use, `${pointer ?? ""}.pointee`, "only the pointer may reach it while the closure runs");
    const fixed = reads.filter((read) => read !== undefined);
    if (fixed.length > 0) capture(fixed, closure, context);
  }
};

/** The name under which a closure has a typed pointer to the variable. */
function pointerOf(call: Call, closure: Closure): string | undefined {
  const operand = inoutOperandOf(argumentLabelled(call, "to")?.value);
  if (!operand || isUnwrapping(operand)) return undefined;
  const name = closure.parameters[0]?.name.text ?? "$0";
  const isRedeclared = [...descendantsOf(closure.body)].some(
    (node) => node.kind === "namePattern" && node.name.text === name,
  );
  return name === "_" || isRedeclared ? undefined : name;
}

function modifiedBy(call: Call, project: Project): Path | undefined {
  const name = calleeName(call) ?? "";
  const passed = inoutOperandOf(argumentLabelled(call, "to", "of")?.value);
  if (passed)
    return POINTING.includes(name) && !mayBeReference(passed, project)
      ? storageOf(passed, project)
      : undefined;
  const isOwn = project
    .calleesOf(call)
    .some((callee) => "declaration" in callee && !callee.isBuiltIn && !callee.hasModifier("mutating"));
  if (!LENDING.includes(name) || isOwn || call.arguments.length > 1) return undefined;
  const { callee } = call;
  if (callee.kind === "identifier")
    return nominalOf(project.selfTypeAt(call))?.kind === "struct" ? ["self"] : undefined;
  return callee.kind === "member" && callee.base && !mayBeReference(callee.base, project)
    ? storageOf(callee.base, project)
    : undefined;
}

/** The expression around a use whose value is the same before the call as during it. */
function fixedValueAt(use: Expression, path: Path, call: Call): Read | undefined {
  const { parent } = use;
  if (use.kind === "identifier" && use.name.text !== path.at(-1))
    return EXTENT.includes(use.name.text) ? { node: use, name: use.name.text } : undefined;
  const measure = parent?.kind === "argument" && parent.label?.text === "ofValue" ? parent.parent : undefined;
  const quantity =
    measure?.kind === "call" ? MEASURES.find((name) => name === calleeName(measure)) : undefined;
  if (measure?.kind === "call" && quantity) return { node: measure, name: quantity };

  const member = isUnwrapping(parent) ? parent.parent : parent;
  if (member?.kind !== "member" || !EXTENT.includes(member.name.text) || callOf(member)) return undefined;
  // In an optional chain, the access begins before the arguments are evaluated.
  if (isOptionalChain(call.callee)) return undefined;
  const isWhole = !isOptionalChain(member) || endsChain(member);
  return isWhole && call.arguments.length === 1 ? { node: member, name: member.name.text } : undefined;
}
