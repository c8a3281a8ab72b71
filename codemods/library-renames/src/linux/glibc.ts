import {
  calleeName,
  enclosing,
  takesSuffix,
  type Expression,
  type FileContext,
  type Rule,
  type Span,
} from "@swift-codemods/core";
import glibc from "../data/glibc.json" with { type: "json" };
import { FINDINGS } from "../findings.ts";
import { mayBuildOnLinux } from "./packages.ts";

/** By function, the positions of the pointers that Glibc now declares non-null. */
const CRASH_ON_NULL = new Map<string, readonly number[]>(Object.entries(glibc.crashOnNull));
const NON_NULL = new Map<string, readonly number[]>([
  ...CRASH_ON_NULL,
  ...Object.entries(glibc.toleratedNull),
]);

/** An optional is forced only where nil crashed in C too, on every system, or has been ruled out. */
export const unwrapPointers: Rule = (context) => {
  const { file, project, edit, report } = context;
  for (const call of file.calls(NON_NULL)) {
    const { callee } = call;
    if (callee.kind !== "identifier" || project.referenceOf(callee) || !mayBuildOnLinux(call, context))
      continue;
    const name = callee.name.text;
    for (const position of NON_NULL.get(name) ?? []) {
      const value = call.arguments[position]?.value;
      if (!value || !isOptional(value, context)) continue;
      const reason = `Glibc's ${name} takes no optional any more`;
      if (takesSuffix(value) && (CRASH_ON_NULL.has(name) || isCheckedForNil(value, context)))
        edit.insertAfter(value, "!", reason);
      else if (value.kind === "identifier" && call.arguments.length === 1 && isStatement(call))
        edit.wrap(call, `if let ${value.name.text} = ${value.name.text} { `, " }", reason);
      else
        report(
          value,
          `${reason}. Unwrap this, and skip the call if it is nil.`,
          FINDINGS["nil-for-c-function"],
        );
    }
  }
};

/** The only expression of a body may be its result. */
function isStatement({ parent }: Expression): boolean {
  if (parent?.kind !== "block") return false;
  const owner = parent.parent;
  const mayGiveResult =
    owner?.kind === "closure" ||
    owner?.kind === "accessor" ||
    (owner?.kind === "function" && owner.returns !== undefined);
  return parent.statements.length > 1 || !mayGiveResult;
}

function isOptional(value: Expression, { project }: FileContext<unknown>): boolean {
  const type = project.typeOf(value);
  if (type.kind === "optional") return !type.isImplicit;
  const reference =
    value.kind === "identifier" || value.kind === "member" ? project.referenceOf(value) : undefined;
  const local = reference?.kind === "local" ? reference.local.parent : undefined;
  const binding = reference?.kind === "members" ? reference.members[0]?.binding : local;
  if (binding?.kind !== "binding" || binding.parent?.kind !== "variable" || binding.type) return false;
  return (
    binding.value?.kind === "call" &&
    binding.value.callee.kind === "identifier" &&
    glibc.mayReturnNull.includes(calleeName(binding.value) ?? "")
  );
}

/** Whether an earlier `guard x != nil`, or an `if x == nil` that leaves, stands in a block around it. */
function isCheckedForNil(value: Expression, { file }: FileContext<unknown>): boolean {
  const isTest = (condition: Span, operator: string) =>
    file.textOf(condition).replace(/\s/g, "") === `${file.textOf(value)}${operator}nil`;
  for (let block = enclosing(value, "block"); block; block = enclosing(block, "block")) {
    const { parent } = block;
    if (
      parent?.kind === "if" &&
      parent.body === block &&
      parent.conditions.some((each) => isTest(each, "!="))
    )
      return true;
    const isChecked = block.statements.some((statement) => {
      if (statement.end > value.start) return false;
      if (statement.kind === "guard") return statement.conditions.some((each) => isTest(each, "!="));
      return (
        statement.kind === "if" &&
        statement.conditions.every((each) => isTest(each, "==")) &&
        statement.body.statements.at(-1)?.kind === "jump"
      );
    });
    if (isChecked) return true;
  }
  return false;
}
