import {
  withParentheses,
  type Condition,
  type FileContext,
  type NamePattern,
  type Prefix,
} from "@swift-codemods/core";
import { needsValue } from "../needs-value.ts";

/** `if let found = try? find(), let item = found` becomes one binding. Answers whether it did. */
export function mergeBindings(node: Prefix, { file, project, edit }: FileContext<unknown>): boolean {
  const place = withParentheses(node);
  const first = place.parent?.parent;
  const statement = first?.parent;
  if (first?.kind !== "bindingCondition" || !statement || !("conditions" in statement)) return false;
  const second = statement.conditions[statement.conditions.indexOf(first) + 1];
  const [outer, inner] = [variableOf(first), variableOf(second)];
  if (!outer || !inner || second?.kind !== "bindingCondition" || second.keyword !== first.keyword)
    return false;
  const [use, ...others] = project.usesOf(outer);
  const removed = { start: first.binding.end, end: second.end };
  if (!use || use !== second.binding.value || others.length > 0 || file.commentsIn(removed).length > 0)
    return false;

  const reason = "try? now flattens, so one binding unwraps it";
  const joined = edit.together(node);
  if (outer.name.text !== inner.name.text) joined.replace(outer.name, file.textOf(inner.name), reason);
  joined.remove(removed, reason);
  // What is left must not read as old code that binds an optional, or a second run would keep that meaning.
  const { operand } = node;
  const isCast = operand.kind === "cast" && operand.operator.text === "as?";
  // A cast to a generic parameter would no longer look through the optional.
  if (isCast && place === node && project.resolve(operand.type).kind !== "generic")
    joined.wrap({ start: node.start, end: operand.value.end }, "(", ")", reason);
  else if (!project.usesOf(inner).some((each) => needsValue(each, project))) {
    const [before, after] = place === node ? ["(", ")"] : ["", ""];
    joined.wrap(place, before, `${after} ?? nil`, reason);
  }
  return true;
}

function variableOf(condition: Condition | undefined): NamePattern | undefined {
  if (condition?.kind !== "bindingCondition" || condition.keyword === "case") return undefined;
  const { pattern, type } = condition.binding;
  return pattern.kind === "namePattern" && !type ? pattern : undefined;
}
