/** `Int.addWithOverflow(a, b)` is `a.addingReportingOverflow(b)`, and so on. */
import {
  callOf,
  describeType,
  isLiteral,
  withoutParentheses,
  type Call,
  type Expression,
  type FileContext,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import names from "../data/names.json" with { type: "json" };
import { replaceGap } from "../comments.ts";
import { FINDINGS } from "../findings.ts";
import { ambiguity, asReceiver, needsType, originOf } from "../numbers.ts";

const METHODS = new Map(Object.entries(names.overflow));

export const overflow: Rule = (context) => {
  const { file, project, edit, report } = context;
  for (const node of file.uses(METHODS, "identifier", "member")) {
    const { name } = node;
    const method = METHODS.get(name.text) ?? "";
    const origin = originOf(node, project);
    if (origin === "unknown")
      report(name, ambiguity(name.text, `a.${method}b)`), FINDINGS["unknown-receiver"]);
    if (origin !== "library") continue;

    const base = node.kind === "member" ? node.base : undefined;
    const type = base ? (base.kind === "call" ? undefined : nameOf(file.textOf(base))) : "Self";
    const reason = `${name.text} became ${method.replace(/\(.*/, "")}`;
    const call = callOf(node);
    const [left, right] = call?.arguments.map(({ value }) => value) ?? [];
    if (!call && type) edit.replace(node, `{ ($0 as ${type}).${method}$1) }`, reason);
    else if (!call || !left || !right || (!type && needsType(left)))
      report(name, `${name.text} is gone. Write a.${method}b).`, FINDINGS["removed-member"]);
    else {
      const joined = edit.together(call);
      const [before, after] = asReceiver(left, type ?? "");
      replaceGap(file, { start: call.start, end: left.start }, before, joined, reason);
      replaceGap(file, { start: left.end, end: right.start }, `${after}.${method}`, joined, reason);
      keepLabels(call, context);
      if (/^(divide|remainder)/.test(name.text) && mayReadFailedResult(call, right, context))
        report(
          name,
          "When a division overflows or the divisor is 0, the value is now the dividend, not 0. Check the flag first.",
          FINDINGS["failed-division"],
        );
    }
  }
};

function nameOf(type: string): string {
  return type === "self" ? "Self" : type.replace(/IntMax$/, "Int64");
}

/** The first element had no label, and so fitted any. Now it is `partialValue`. */
function keepLabels(call: Call, { project, edit }: FileContext<unknown>): void {
  const wanted = project.expectedTypeOf(call);
  const [label] = wanted.kind === "tuple" ? wanted.labels : [];
  const type = wanted.kind === "tuple" && wanted.elements[0] ? describeType(wanted.elements[0]) : "_";
  if (label !== undefined && label !== "partialValue")
    edit
      .together(call)
      .insertAfter(
        call,
        ` as (${nameOf(type)}, Bool)`,
        "the result's first element has the label partialValue",
      );
}

function mayReadFailedResult(
  call: Call,
  divisor: Expression,
  { file, project }: FileContext<unknown>,
): boolean {
  const value = withoutParentheses(divisor);
  if (isLiteral(value) && Number(file.textOf(value)) > 0) return false;
  return !readsFlag(call, project);
}

function readsFlag({ parent }: Expression, project: Project): boolean {
  if (parent?.kind === "member") return ["overflow", "1"].includes(parent.name.text);
  if (parent?.kind !== "binding") return false;
  const { pattern } = parent;
  if (pattern.kind === "namePattern") return project.usesOf(pattern).some((use) => readsFlag(use, project));
  const flag = pattern.kind === "tuplePattern" ? pattern.elements[1] : undefined;
  return flag?.kind === "namePattern" && flag.name.text !== "_";
}
