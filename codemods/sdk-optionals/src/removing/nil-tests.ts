/** Comparisons with nil whose answer is now known. */
import {
  hasNoEffects,
  isNil,
  withoutParentheses,
  withParentheses,
  type Binary,
  type Expression,
} from "@swift-codemods/core";
import { comparedWithNil } from "../expressions.ts";
import { FINDINGS } from "../findings.ts";
import { replace } from "../pass.ts";
import type { Removal } from "./operators.ts";

export interface Outcome {
  readonly isTrue: boolean;
  readonly reason: string;
}

export function outcomeOf(condition: Expression, pass: Removal): Outcome | undefined {
  const test = withoutParentheses(condition);
  if (test.kind !== "binary") return undefined;
  const value = comparedWithNil(test);
  if (value) {
    const plain = hasNoEffects(value) ? pass.values.formerOptional(value) : undefined;
    return plain && { isTrue: test.operator.text === "!=", reason: plain.reason };
  }
  if (test.operator.text !== "&&" && test.operator.text !== "||") return undefined;
  const left = outcomeOf(test.left, pass);
  return left && left.isTrue === outcomeOf(test.right, pass)?.isTrue ? left : undefined;
}

/** Drops a settled test from the `&&`, `||` or `?:` around it. A statement's condition is left to that statement. */
export function removeNilTest(test: Binary, pass: Removal): void {
  const { draft, findings, file } = pass;
  const outcome = outcomeOf(test, pass);
  if (!outcome) return;
  const place = withParentheses(test);
  const { parent } = place;
  if (parent?.kind === "binary" && outcomeOf(parent, pass)) return;
  const kept = parent && file.commentsIn(parent).length === 0 ? whatRemains(place, outcome) : undefined;
  if (parent && kept) replace(draft, test, parent, draft.textOf(kept), outcome.reason);
  else
    findings.report(
      test,
      `${outcome.reason}, so this test is always ${outcome.isTrue}. Remove it.`,
      FINDINGS["needless-nil-test"],
    );
}

function whatRemains(place: Expression, { isTrue }: Outcome): Expression | undefined {
  const { parent } = place;
  if (parent?.kind === "binary" && parent.operator.text === (isTrue ? "&&" : "||"))
    return parent.left === place ? parent.right : parent.left;
  if (parent?.kind !== "ternary" || parent.condition !== place) return undefined;
  // With a nil in it, the result is optional.
  const hasNil = [parent.then, parent.otherwise].some(isNil);
  return hasNil ? undefined : isTrue ? parent.then : parent.otherwise;
}
