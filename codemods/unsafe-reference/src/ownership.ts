import {
  isBuiltInGlobal,
  callOf,
  enclosing,
  groupBy,
  isBuiltIn,
  unwrapped,
  withoutParentheses,
  type Expression,
  type MemberAccess,
  type Node,
  type Output,
  type Project,
  type SwiftFile,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";

const CONSUMING = ["takeRetainedValue", "release", "autorelease"];
const COUNTING = [...CONSUMING, "takeUnretainedValue", "retain"];

/** Reports the uses that break Core Foundation's naming rules, and references that are consumed twice. */
export function checkOwnership(file: SwiftFile, project: Project, { report }: Output): void {
  const operations = file.members(COUNTING).filter((node) => node.base && callOf(node));
  if (operations.length === 0) return;
  const scopeOf = (node: Node) => enclosing(node, "function", "closure", "accessor");
  const subjectOf = (value: Expression | undefined) => {
    const name = value && bare(value);
    const reference = name?.kind === "identifier" ? project.referenceOf(name) : undefined;
    if (reference?.kind === "local") return reference.local;
    // A property is the same one within one body.
    const path = name && file.textOf(name).replace(/^self\.|[?!]/g, "");
    return name && path && /^[\w.]+$/.test(path) ? `${scopeOf(name)?.start ?? 0} ${path}` : value;
  };
  const assignments = groupBy(
    [
      ...file.all("binary").flatMap(({ left, operator }) => (operator.text === "=" ? left : [])),
      ...file.all("prefix").flatMap(({ operand, operator }) => (operator.text === "&" ? operand : [])),
    ],
    subjectOf,
  );

  for (const [subject, uses] of groupBy(operations, ({ base }) => subjectOf(base))) {
    // A variable's initial value may have been retained already.
    const initial =
      typeof subject === "object" && subject.parent?.kind === "binding" ? subject.parent.value : undefined;
    const related = [
      ...uses,
      ...(initial?.kind === "call" && initial.callee.kind === "member" ? [initial.callee] : []),
    ];
    const has = (...names: string[]) => related.some(({ name }) => names.includes(name.text));
    const writes = assignments.get(subject) ?? [];
    for (const use of uses) {
      const source = writes.length === 0 ? cFunctionBehind(use.base, project) : undefined;
      const isOwned = source !== undefined && /(Create|Copy)(?![a-z])/.test(source);
      if (isOwned && use.name.text === "takeUnretainedValue" && !has(...CONSUMING))
        report(
          use.name,
          `${source} returns a retained object, and nothing releases it: a leak. Use release() instead of object.`,
          FINDINGS.leak,
        );
      if (
        source &&
        !isOwned &&
        /Get(?![a-z])/.test(source) &&
        use.name.text === "takeRetainedValue" &&
        !has("retain")
      )
        report(
          use.name,
          `${source} does not retain its result, so this releases it once too often. Use object instead of release().`,
          FINDINGS["over-release"],
        );

      const earlier =
        CONSUMING.includes(use.name.text) && !has("retain")
          ? uses.find((other) => CONSUMING.includes(other.name.text) && alwaysPrecedes(other, use))
          : undefined;
      const isRefilled = writes.some(({ start }) => earlier && earlier.start < start && start < use.start);
      if (
        earlier &&
        !isRefilled &&
        (has("takeRetainedValue", "takeUnretainedValue") || isUnmanaged(use, project))
      )
        report(
          use.name,
          `This reference was consumed already at ${file.cite(earlier.name)}, so its object is released twice.`,
          FINDINGS["over-release"],
        );
    }
  }

  function alwaysPrecedes(first: MemberAccess, second: MemberAccess): boolean {
    const block = enclosing(first, "block", "root", "ternary");
    const isDeferred = block?.parent?.kind === "do" && file.text.startsWith("defer", block.parent.start);
    const reach = isDeferred ? enclosing(block.parent, "block", "root") : block;
    return (
      first.start < second.start &&
      reach?.kind !== "ternary" &&
      second.end <= (reach?.end ?? 0) &&
      scopeOf(first) === scopeOf(second) &&
      !file.areAlternatives(first, second)
    );
  }
}

function isUnmanaged({ base }: MemberAccess, project: Project): boolean {
  return base !== undefined && isBuiltIn(unwrapped(project.typeOf(base)), "Unmanaged");
}

function bare(value: Expression): Expression {
  const inner = withoutParentheses(value);
  return inner.kind === "postfix" ? bare(inner.operand) : inner;
}

/** The C function whose result a value is, directly, through `fromOpaque` or through a local variable. */
function cFunctionBehind(value: Expression | undefined, project: Project): string | undefined {
  const inner = value && bare(value);
  if (inner?.kind === "identifier") {
    const reference = project.referenceOf(inner);
    const holder = reference?.kind === "local" ? reference.local.parent : undefined;
    return holder?.kind === "binding" ? cFunctionBehind(holder.value, project) : undefined;
  }
  if (inner?.kind !== "call") return undefined;
  const { callee } = inner;
  if (callee.kind === "member")
    return callee.name.text === "fromOpaque"
      ? cFunctionBehind(inner.arguments[0]?.value, project)
      : undefined;
  if (callee.kind !== "identifier") return undefined;
  const reference = project.referenceOf(callee);
  return !reference || isBuiltInGlobal(reference) ? callee.name.text : undefined;
}
