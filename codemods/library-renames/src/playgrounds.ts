/** SE-0198: a playground shows a plain value now, where it took a case of `PlaygroundQuickLook`. */
import {
  valuesReturnedBy,
  type Binding,
  type Expression,
  type FileContext,
  type NamedTypeNode,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";

const PROTOCOL = "CustomPlaygroundQuickLookable";
const PROPERTY = "customPlaygroundQuickLook";
const REASON = `${PROTOCOL} became CustomPlaygroundDisplayConvertible`;

/** The cases whose one payload is shown as it is. They are in lower case here, since Swift 2 had capitals. */
const PLAIN_CASES = new Set(
  "text int uint float double bool image color view sprite bezierpath attributedstring".split(" "),
);

export const describeForPlaygrounds: Rule = (context) => {
  const { file, project, report } = context;
  for (const node of file.uses(PROTOCOL, "namedType")) {
    if (project.declaresType(PROTOCOL, node) || convert(node, context)) continue;
    report(
      node.name,
      `${PROTOCOL} is gone. Conform to CustomPlaygroundDisplayConvertible, and return the value to show from playgroundDescription.`,
      FINDINGS["playground-quick-look"],
    );
  }
};

/** Answers whether the conformance and its witness could be rewritten. */
function convert(node: NamedTypeNode, context: FileContext<unknown>): boolean {
  const { pattern, type, accessors = [] } = witnessOf(node, context) ?? {};
  const body = accessors.length === 1 ? accessors[0]?.body : undefined;
  if (!pattern || !type || !body) return false;
  const results = valuesReturnedBy(body).map((result) => ({ result, payload: payloadOf(result) }));
  if (results.some(({ payload }) => !payload)) return false;

  const edit = context.edit.together(node);
  edit.replace(node.name, "CustomPlaygroundDisplayConvertible", REASON);
  edit.replace(pattern, "playgroundDescription", REASON);
  edit.replace(type, "Any", REASON);
  for (const { result, payload = result } of results) {
    edit.remove({ start: result.start, end: payload.start }, REASON);
    edit.remove({ start: payload.end, end: result.end }, REASON);
  }
  return true;
}

/** The property that meets the conformance, unless other code reads or overrides it. */
function witnessOf({ parent }: NamedTypeNode, { file, project }: FileContext<unknown>): Binding | undefined {
  const nominal = parent && "members" in parent && "inherits" in parent && project.nominalOf(parent);
  if (!nominal || nominal.kind === "protocol") return undefined;
  const isShared =
    project.swiftFiles.some((other) => other.uses(PROPERTY, "identifier", "member").length > 0) ||
    project.membersNamed(PROPERTY).some((member) => member.hasModifier("override"));
  const witness = nominal.lookup(PROPERTY).find((member) => member.file === file)?.node.parent;
  return !isShared && witness?.kind === "binding" ? witness : undefined;
}

function payloadOf(result: Expression): Expression | undefined {
  if (result.kind !== "call" || result.callee.kind !== "member" || result.arguments.length !== 1)
    return undefined;
  const payload = result.arguments[0]?.value;
  // Without the case, nothing would give `.red` its type.
  const isImplicit = payload?.kind === "member" && !payload.base;
  return PLAIN_CASES.has(result.callee.name.text.toLowerCase()) && !isImplicit ? payload : undefined;
}
