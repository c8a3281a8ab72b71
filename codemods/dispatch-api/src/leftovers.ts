import { callOf, isWithin, type Span } from "@swift-codemods/core";
import { SPELLERS } from "./calls.ts";
import { freeNameOf, type Context } from "./context.ts";
import advice from "./data/advice.json" with { type: "json" };
import { FINDINGS } from "./findings.ts";
import { RENAMED } from "./names.ts";

const ADVICE = Object.entries(advice).map(([pattern, text]) => ({ pattern: new RegExp(pattern), text }));

function adviceFor(name: string): string | undefined {
  const known = ADVICE.find(({ pattern }) => pattern.test(name))?.text;
  return (
    known ??
    (SPELLERS.has(name) || RENAMED.has(name)
      ? "Use the method or type of Dispatch that does the same."
      : undefined)
  );
}

/** Reports each of libdispatch's names that is still there. */
export function reportLeftovers({ file, project, report, settled }: Context): void {
  const uses = file.uses(
    (name) => /^dispatch_/i.test(name) && adviceFor(name) !== undefined,
    "identifier",
    "namedType",
  );
  const reported: Span[] = [];
  for (const node of uses) {
    const { text } = node.name;
    const isLeft =
      node.kind === "identifier"
        ? !settled.has(node) && freeNameOf(node, project) !== undefined
        : !RENAMED.has(text) && !project.declaresType(text, node);
    if (!isLeft || file.isUnreachable(node) || reported.some((span) => isWithin(node, span))) continue;
    report(node, `${text} is gone. ${adviceFor(text) ?? ""}`, FINDINGS["c-api"]);
    // The constants among a call's arguments need no findings of their own.
    const call = node.kind === "identifier" ? callOf(node) : undefined;
    reported.push(...(call?.arguments.filter(({ value }) => value?.kind !== "closure") ?? []));
  }
}
