import {
  calleeName,
  descendantsOf,
  endsChain,
  isOptionalChain,
  labelsOf,
  type Call,
  type FileContext,
  type MemberAccess,
  type Node,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { after, before, between } from "../conversion.ts";
import { FINDINGS } from "../findings.ts";
import { usesOf } from "../flow/follow.ts";
import { annotationOf } from "../flow/variables.ts";
import {
  baseOf,
  isAssigned,
  isMutated,
  isNamed,
  isString,
  nameOf,
  receiverTypeOf,
  type Named,
} from "../string-types.ts";
import { forwarderAround } from "./forwarders.ts";
import { whyNotString } from "./stand-in.ts";
import { judgeCharacters } from "./view.ts";
import type { ViewType } from "./view-type.ts";

const REASON = "a String is a collection of its characters";

export function removeCharacters(type: ViewType): Rule {
  return (context) => {
    const { file, project, report } = context;
    for (const node of file.uses("characters", "identifier", "member")) {
      const verdict = judgeCharacters(node, project);
      if (verdict === "unsure")
        report(
          node.name,
          "If this is a String, remove .characters: a String is a collection itself.",
          FINDINGS["unknown-receiver"],
        );
      if (verdict !== "view" || forwarderAround(node, project)) continue;

      const cause = isAssigned(node) ? undefined : whyNotString(node, type, project);
      if (isFlattened(node, project))
        replaceWith("Array", node, "flatMap must still join these characters", context);
      else if (cause === undefined) useString(node, context);
      else if (!isMutated(node, project))
        replaceWith("Substring", node, `characters is gone, and ${cause}`, context);
      else
        report(
          node.name,
          `A String has no characters now, and cannot simply take their place: ${cause}. Change a Substring copy, and assign it back.`,
          FINDINGS["mutated-view"],
        );
    }
  };
}

export const reportMutableCharacters: Rule = ({ file, project, report }) => {
  for (const { callee } of file.calls("withMutableCharacters"))
    if (project.membersNamed("withMutableCharacters").length === 0)
      report(
        callee,
        "withMutableCharacters is gone. Do to the String itself what the closure does to its parameter.",
        FINDINGS["mutated-view"],
      );
};

/** Swift 3's `flatMap` joined the characters of a view, but took a String for one element. An array is plainly the former. */
function isFlattened(node: Named, project: Project): boolean {
  return usesOf(node, project).some(({ kind }) => kind === "flattened");
}

function replaceWith(
  type: "Substring" | "Array",
  node: Named,
  reason: string,
  context: FileContext<unknown>,
): void {
  const edit = context.edit.together(node);
  if (node.kind === "identifier") edit.replace(node, `${type}(self)`, reason);
  else if (isOptionalChain(node)) replaceSuffix(node, "[...]", reason, context);
  else {
    edit.insertBefore(node, `${type}(`, reason);
    replaceSuffix(node, ")", reason, context);
  }
}

function useString(node: Named, context: FileContext<unknown>): void {
  const { file, project } = context;
  const edit = context.edit.together(node);
  const copy = copyOf(node, project);
  if (copy) {
    edit.remove(before(node, copy), REASON);
    edit.remove(after(node, copy), REASON);
  }
  if (node.kind === "identifier") {
    const { parent } = node;
    const isAdjacent = parent?.kind === "member" && file.textOf(between(node, parent.name)) === ".";
    if (isAdjacent && canStandBare(parent)) edit.remove(before(parent.name, parent), REASON);
    else edit.replace(node, "self", REASON);
    return;
  }
  const { base } = node;
  if (base?.kind === "postfix" && base.operator.text === "?" && endsChain(node))
    edit.remove(after(base.operand, node), REASON);
  else if (!base || !wouldStayWrapped(node, project)) replaceSuffix(node, "", REASON, context);
  else if (annotationOf(base, project)) replaceSuffix(node, "!", REASON, context);
  else {
    // An imported value may be no optional at all, so it takes no `!`.
    edit.insertBefore(node, "String(", REASON);
    replaceSuffix(node, ")", REASON, context);
  }
}

/** Replaces `.characters`. A line break before it stays for a comment, or for a member that follows on its line. */
function replaceSuffix(
  node: MemberAccess,
  text: string,
  reason: string,
  context: FileContext<unknown>,
): void {
  const { file } = context;
  const edit = context.edit.together(node);
  const base = node.base ?? node;
  const gap = file.textOf(between(base, node.name));
  if (gap.includes("/") || (gap !== "." && file.text[node.end] === ".")) {
    if (text) edit.insertAfter(base, text, reason);
    edit.remove({ start: node.name.start - 1, end: node.end }, reason);
  } else edit.replace(after(base, node), text, reason);
}

/** The `String(…)` around the view of a whole String, which now copies that String. */
function copyOf(node: Named, project: Project): Call | undefined {
  const call = node.parent?.kind === "argument" ? node.parent.parent : undefined;
  if (call?.kind !== "call" || nameOf(call.callee) !== "String" || labelsOf(call).join() !== "_")
    return undefined;
  const receiver = receiverTypeOf(node, project);
  return receiver.kind === "nominal" && isString(receiver) && baseOf(node)?.kind !== "string"
    ? call
    : undefined;
}

/** `.characters` unwrapped a `String!`. With nothing after it, or with `map`, the value would stay an optional. */
function wouldStayWrapped(node: MemberAccess, project: Project): boolean {
  const { parent } = node;
  const isImplicit = receiverTypeOf(node, project).kind === "optional" && !isOptionalChain(node);
  if (!isImplicit || isAssigned(node) || parent?.kind === "for" || parent?.kind === "prefix") return false;
  const call = parent?.kind === "argument" ? parent.parent : undefined;
  if (call?.kind === "call" && ["Array", "Set", "String", "zip"].includes(calleeName(call) ?? ""))
    return false;
  return endsChain(node) || isNamed(parent, "map", "flatMap");
}

/** Whether a member of `self` needs no `self.` here: nothing in the same declaration has its name, and no closure is around it. */
function canStandBare(member: MemberAccess): boolean {
  let declaration: Node = member;
  while (declaration.parent && declaration.parent.kind !== "extension") {
    declaration = declaration.parent;
    if (declaration.kind === "closure") return false;
  }
  const declares = (node: Node) =>
    (node.kind === "namePattern" ||
      node.kind === "parameter" ||
      (node.kind === "function" && node !== declaration)) &&
    node.name.text === member.name.text;
  return ![...descendantsOf(declaration)].some(declares);
}
