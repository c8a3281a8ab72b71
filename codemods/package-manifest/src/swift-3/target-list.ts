/** The new `targets:` argument, with the comments of the lists that it replaces. */
import { isWithin, type Span, type SwiftFile } from "@swift-codemods/core";
import { isOnLineOf } from "./layout.ts";
import { needsOf } from "./needs.ts";
import type { Plan } from "./plan.ts";
import { listLines, targetLines } from "./spelling.ts";

/** Each of `comments` stays with the target that it was about, or else goes above the list. */
export function targetListLines(
  plan: Plan,
  comments: readonly Span[],
  file: SwiftFile,
  step: string,
): string[] {
  const entries = plan.entries.filter(({ name }) => plan.targets.some((target) => target.name === name));
  const follows = (comment: Span) =>
    entries.findLast(({ node }) => node.end <= comment.start && isOnLineOf(file, node, comment));
  const subjectOf = (comment: Span) =>
    follows(comment) ??
    entries.find(({ node }) => comment.end <= node.end && isWithin(comment, node.parent ?? node));
  const textsOf = (list: readonly Span[]) => list.map((comment) => file.textOf(comment).trimEnd());

  const body = plan.targets.flatMap((target) => {
    const own = comments.filter((comment) => subjectOf(comment)?.name === target.name);
    const trailing = own.filter(follows).slice(-1);
    const always = needsOf(target, plan).flatMap(({ name, condition }) => (condition ? [] : name));
    const lines = targetLines(target, always, step);
    const last = [...lines.slice(-1), ...textsOf(trailing)].join(" ");
    return [...textsOf(own.filter((comment) => !trailing.includes(comment))), ...lines.slice(0, -1), last];
  });
  const above = textsOf(comments.filter((comment) => !subjectOf(comment)));
  return [...above, ...listLines("targets", body, step)];
}
