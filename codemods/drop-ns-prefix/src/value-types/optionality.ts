/** Members whose type on the struct is another than on the class. */
import {
  enclosing,
  fileOf,
  groupBy,
  isShownOptional,
  needsOptional,
  type Expression,
  type Output,
  type Project,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { onStruct, VALUE_TYPES, valueClassOf } from "./table.ts";
import type { ValueUse } from "./uses.ts";

const NOT_COMPONENTS = /^(init|calendar|timeZone|date|desc|debug|hash|dynamic|(isV|v)alid)/;

export function reportOptionality(use: ValueUse, project: Project, report: Output["report"]): void {
  const { node, className, signature } = use;
  const to = onStruct(className, signature);
  if (to === undefined) return;
  const subject = `${className.slice(2)}'s ${to}`;
  const { parent } = node;
  const assigned =
    parent?.kind === "binary" && parent.left === node && parent.operator.text === "="
      ? parent.right
      : undefined;

  if (VALUE_TYPES[className]?.noLongerOptional.includes(signature)) {
    if (assigned && mayBeNil(assigned, project))
      report(
        node,
        `${subject} is not optional, and is empty where the class's was nil. Assign the value ?? "".`,
        FINDINGS["no-longer-optional"],
      );
    const variable =
      parent?.kind === "binding" && !parent.type && parent.parent?.kind === "variable"
        ? parent.pattern
        : undefined;
    const isInChain = use.base !== undefined && use.base.kind === "postfix" && use.base.operator.text === "?";
    if (variable?.kind === "namePattern" && !isInChain && project.usesOf(variable).some(isShownOptional))
      report(
        node,
        `${subject} is not optional, but ${variable.name.text} is unwrapped later. Use it directly there.`,
        FINDINGS["no-longer-optional"],
      );
  }
  const next = parent?.kind === "postfix" ? parent.parent : parent;
  if (signature === "port" && next?.kind === "member" && next.name.text.endsWith("Value"))
    report(
      node,
      `${subject} is an Int, where the class had an NSNumber. Use it without ${next.name.text}.`,
      FINDINGS["port-is-int"],
    );
}

/** The components of a date are optional now. Those that are read from one variable share a finding. */
export function reportComponents(
  uses: readonly ValueUse[],
  project: Project,
  report: Output["report"],
): void {
  const reads = uses.filter(
    ({ node, className, signature }) =>
      className === "NSDateComponents" &&
      onStruct(className, signature) !== undefined &&
      !NOT_COMPONENTS.test(signature) &&
      !takesOptional(node, project),
  );
  const ownerOf = ({ base, node }: ValueUse) => {
    const reference = base?.kind === "identifier" ? project.referenceOf(base) : undefined;
    return reference?.kind === "local" ? reference.local : (enclosing(node, "function", "binding") ?? node);
  };
  for (const [first, ...others] of groupBy(reads, ownerOf).values()) {
    if (!first) continue;
    const file = fileOf(first.node);
    const more =
      others.length > 0 ? ` here and in ${others.length} more ${others.length > 1 ? "places" : "place"}` : "";
    const silent = [first, ...others].filter(({ node }) => node.parent?.parent?.kind === "string");
    const places = [...new Set(silent.map(({ node }) => file.cite(node)))].join(", ");
    report(
      first.node,
      `DateComponents's ${first.signature} is optional, where the class had NSDateComponentUndefined. Unwrap the components${more}.` +
        (places && ` These compile without, and print "Optional(…)": ${places}.`),
      places ? FINDINGS["optional-components-in-text"] : FINDINGS["optional-components"],
    );
  }
}

function mayBeNil(value: Expression, project: Project): boolean {
  const type = project.typeOf(value);
  return (
    (value.kind === "literal" && value.literal === "nil") || (type.kind === "optional" && !type.isImplicit)
  );
}

/** Whether a place means the same with an optional: it unwraps it, compares it for equality, or hands it to another component. */
function takesOptional(place: Expression, project: Project): boolean {
  const { parent } = place;
  if (needsOptional(place)) return true;
  if (parent?.kind !== "binary") return false;
  if (parent.operator.text === "=" && parent.left === place) return true;
  const other = parent.left === place ? parent.right : parent.left;
  if (["==", "!="].includes(parent.operator.text))
    return !("name" in other && other.name.text.includes("Undefined"));
  const owner = parent.operator.text === "=" && other.kind === "member" ? other.base : undefined;
  return owner !== undefined && valueClassOf(project.typeOf(owner)) === "NSDateComponents";
}
