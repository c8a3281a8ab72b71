/** `x.dynamicType` became `type(of: x)` (SE-0096). */
import {
  allowsTrailingClosure,
  callOf,
  endsChain,
  isOptionalChain,
  nominalOf,
  type Expression,
  type MemberAccess,
} from "@swift-codemods/core";
import type { Context, DraftRule } from "../context.ts";

const REASON = "dynamicType became type(of:)";

export const dynamicTypes: DraftRule = (context) => {
  const { file, project } = context;
  for (const node of file.members("dynamicType")) {
    const { base } = node;
    if (!base || (project.versionOf(file) > 2 && mayBeMember(node, base, context))) continue;
    const edit = context.edit.together(node);
    const dot = file.tokensIn({ start: base.end, end: node.end })[0]?.start ?? base.end;
    const hasComment = file.commentsIn({ start: base.end, end: dot }).length > 0;
    const suffix = { start: hasComment ? dot : base.end, end: node.end };
    const initializer = callOf(node) ? ".init" : "";
    if (isOptionalChain(base)) {
      const closure = allowsTrailingClosure(node) ? " { type(of: $0) }" : "({ type(of: $0) })";
      const mapped = `.map${closure}${endsChain(node) ? "" : "?"}${initializer}`;
      const isLink = base.kind === "postfix" && base.operator.text === "?";
      const optional = isLink ? base.operand : base;
      if (isOptionalChain(optional)) edit.wrap(optional, "(", ")", REASON);
      edit.replace(isLink ? { start: optional.end, end: node.end } : suffix, mapped, REASON);
    } else if (base.kind === "parenthesized") {
      edit.insertBefore(node, "type", REASON);
      edit.replace({ start: base.start, end: base.start + 1 }, "(of: ", REASON);
      edit.replace(suffix, initializer, REASON);
    } else {
      edit.insertBefore(node, "type(of: ", REASON);
      if (base.kind === "identifier" && base.name.text === "super") edit.replace(base, "self", REASON);
      edit.replace(suffix, `)${initializer}`, REASON);
    }
  }
};

/** Since Swift 3 it is a name like any other. */
function mayBeMember(node: MemberAccess, base: Expression, { project }: Context): boolean {
  const nominal = nominalOf(project.typeOf(base));
  return !nominal || nominal.unknownSupertypes.length > 0 || project.membersNamed(node.name.text).length > 0;
}
