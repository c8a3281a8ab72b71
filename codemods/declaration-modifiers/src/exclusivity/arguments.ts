/** What a call modifies, through its receiver or an argument, its other arguments may not reach. */
import {
  calleeName,
  isBuiltIn,
  type Argument,
  type Call,
  type Expression,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { LENDING, POINTING } from "./closures.ts";
import { lendSelf } from "./lending.ts";
import { contains, inoutOperandOf, mayBeReference, storageOf, type Path } from "./storage.ts";
import { usesOf } from "./uses.ts";

export const overlappingArguments: Rule = ({ file, project, report }) => {
  if (project.versionOf(file) >= 5) return;
  for (const call of file.all("call")) {
    const operands = call.arguments.flatMap(({ value }) => inoutOperandOf(value) ?? []);
    if (operands.length === 0) continue;
    const modified = mutatedReceiverOf(call, project);
    for (const operand of operands) {
      const path = modifiedThrough(operand, project);
      if (!path) continue;
      const clash = modified.find((other) => contains(other, path) || contains(path, other));
      modified.push(path);
      if (clash)
        report(
          operand,
          `${calleeName(call) ?? "This call"} modifies ${clash.at(-1) ?? ""} in two ways at once, which Swift forbids now. Pass a local copy, and assign it back after the call.`,
          FINDINGS["overlapping-access"],
        );
    }
  }
};

/** `skip { count += 1 }`, where `skip` mutates the value that has `count`. */
export const overlappingClosures: Rule = (context) => {
  const { file, project, report } = context;
  if (project.versionOf(file) >= 5) return;
  const settled = lendSelf(context);
  for (const closure of file.all("closure")) {
    if (settled.has(closure)) continue;
    const argument = closure.parent;
    const call = argument?.parent;
    if (argument?.kind !== "argument" || call?.kind !== "call") continue;
    const name = calleeName(call) ?? "";
    const operands = call.arguments.flatMap(({ value }) => inoutOperandOf(value) ?? []);
    const mayMutate = project.membersNamed(name).some((member) => member.hasModifier("mutating"));
    const isLending = LENDING.includes(name) || POINTING.includes(name);
    if (isLending || (operands.length === 0 && !mayMutate) || mayEscape(argument, call, project)) continue;

    const passed = operands.map((operand) => modifiedThrough(operand, project));
    const [use] = [...mutatedReceiverOf(call, project), ...passed].flatMap((path) =>
      path ? usesOf(path, closure, project) : [],
    );
    if (use)
      report(
        use,
        `${name} has exclusive access to what it modifies while this closure runs, so the closure cannot use ${use.name.text}. Work on a local copy, or have ${name} pass the value to the closure.`,
        FINDINGS["overlapping-access"],
      );
  }
};

function mayEscape(argument: Argument, call: Call, project: Project): boolean {
  const index = call.arguments.indexOf(argument);
  const types = project
    .calleesOf(call)
    .map((callee) =>
      "declaration" in callee ? project.parametersFor(callee, call)?.[index]?.type : undefined,
    );
  return types.length === 0 || types.some((type) => type?.kind !== "functionType");
}

/** An element's access is one to its whole collection. */
function modifiedThrough(operand: Expression, project: Project): Path | undefined {
  if (operand.kind !== "subscript") return storageOf(operand, project);
  const isCollection = isBuiltIn(
    project.typeOf(operand.base),
    "Array",
    "ContiguousArray",
    "Dictionary",
    "Data",
  );
  return isCollection ? modifiedThrough(operand.base, project) : undefined;
}

function mutatedReceiverOf(call: Call, project: Project): Path[] {
  const { callee } = call;
  const callees = project.calleesOf(call);
  if (callees.length === 0 || !callees.every((each) => "declaration" in each && each.hasModifier("mutating")))
    return [];
  if (callee.kind === "identifier") return [["self"]];
  const base = callee.kind === "member" ? callee.base : undefined;
  const path = base && !mayBeReference(base, project) ? storageOf(base, project) : undefined;
  return path ? [path] : [];
}
