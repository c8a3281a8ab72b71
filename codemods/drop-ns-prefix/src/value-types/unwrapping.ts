import {
  needsOptional,
  optionalLinkOf,
  type Expression,
  type FindingKind,
  type Node,
  type Output,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { onStruct, VALUE_TYPES } from "./table.ts";
import type { ValueUse } from "./uses.ts";

/** Removes the `!` or `?` after each member that was optional on the class, and is not on the struct. */
export function removeUnwrapping(uses: readonly ValueUse[], outputFor: (use: ValueUse) => Output): void {
  const plain = uses.filter(({ className, signature }) =>
    VALUE_TYPES[className]?.noLongerOptional.includes(signature),
  );
  const nodes = new Set(plain.map(({ node }) => node));
  for (const use of plain) {
    const { edit, report } = outputFor(use);
    const subject = `${use.className.slice(2)}'s ${onStruct(use.className, use.signature) ?? ""}`;
    // In `(url?.path!)!` the first operator is the member's, and the second the chain's.
    const staysInChain = hasChainLeft(use.node, nodes);
    let parent: Node | undefined = use.node.parent;
    for (; parent; parent = parent.parent) {
      if (parent.kind === "postfix" && ["!", "?"].includes(parent.operator.text))
        edit.remove(parent.operator, `${subject} is not optional`);
      else if (parent.kind !== "parenthesized" || staysInChain) break;
    }
    const advice = staysInChain ? undefined : adviceAround(use.node, parent);
    if (advice) report(use.node, `${subject} is not optional, ${advice.text}`, advice.kind);
  }
}

/** What to do where the code around a value still takes it for an optional. */
function adviceAround(
  value: Expression,
  parent: Node | undefined,
): { text: string; kind: FindingKind } | undefined {
  if (parent?.parent?.kind === "bindingCondition")
    return {
      text: "so it cannot be bound here. Use it directly.",
      kind: FINDINGS["bound-though-not-optional"],
    };
  if (parent !== value.parent) return undefined;
  if (parent?.kind === "member" && ["map", "flatMap"].includes(parent.name.text))
    return {
      text: `so this ${parent.name.text} would go over its elements. Use it directly.`,
      kind: FINDINGS["map-over-elements"],
    };
  const fallback = parent?.kind === "binary" && parent.operator.text === "??" ? parent.right : undefined;
  const isEmptyFallback =
    fallback?.kind === "string"
      ? fallback.value === ""
      : fallback?.kind === "array" && fallback.elements.length === 0;
  return parent?.kind === "binary" && parent.operator.text !== "=" && needsOptional(value) && !isEmptyFallback
    ? {
        text: "and is empty where the class's was nil. Test isEmpty instead, or drop the test.",
        kind: FINDINGS["empty-for-nil"],
      }
    : undefined;
}

/** Whether a `?` remains in the chain that leads up to a link, once those after `plain` are gone. */
function hasChainLeft(link: Expression, plain: ReadonlySet<Expression>): boolean {
  const last = optionalLinkOf(link);
  return last !== undefined && (!plain.has(last.operand) || hasChainLeft(last.operand, plain));
}
