/** The components of a date are optional now, where the class had NSDateComponentUndefined. */
import {
  enclosing,
  fileOf,
  groupBy,
  isOptionalChain,
  needsOptional,
  needsParentheses,
  type Editor,
  type Expression,
  type Output,
  type Project,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { onStruct, valueClassOf } from "./table.ts";
import type { ValueUse } from "./uses.ts";

const NOT_COMPONENTS = /^(init|calendar|timeZone|date|desc|debug|hash|dynamic|(isV|v)alid|(isL|l)eap)/;

/** The uses of components that need a value. */
export function componentsAmong(uses: readonly ValueUse[], project: Project): ValueUse[] {
  return uses.filter(
    ({ node, className, signature }) =>
      className === "NSDateComponents" &&
      onStruct(className, signature) !== undefined &&
      !NOT_COMPONENTS.test(signature) &&
      !takesOptional(node, project),
  );
}

/** Answers false if it cannot, as in an optional chain. */
export function unwrapComponent(
  { node, base, signature }: ValueUse,
  project: Project,
  edit: Editor,
): boolean {
  if (isOptionalChain(node)) return false;
  const { parent } = node;
  if (parent?.kind === "prefix" && parent.operator.text === "&") return false;
  // Arithmetic on NSDateComponentUndefined, which is Int.max, overflowed or gave nonsense.
  const isChanged =
    parent?.kind === "binary" && parent.left === node && /^[-+*/%]=$/.test(parent.operator.text);
  if (isChanged || (base && wasRequested(signature, base, project))) {
    edit.insertAfter(node, "!", `${signature} is optional now, and has a value here`);
    return true;
  }
  const [open, close] = needsParentheses(node, "??") ? ["(", ")"] : ["", ""];
  const reason = `${signature} is nil now where it was NSDateComponentUndefined`;
  if (open) edit.wrap(node, open, ` ?? NSDateComponentUndefined${close}`, reason);
  else edit.insertAfter(node, " ?? NSDateComponentUndefined", reason);
  return true;
}

/** A calendar fills in each unit that it is asked for. */
function wasRequested(component: string, components: Expression, project: Project): boolean {
  const call = settledValueOf(components, project);
  if (call.kind !== "call" || !("name" in call.callee) || call.callee.name.text !== "components")
    return false;
  const units = call.arguments[0]?.value;
  return units !== undefined && unitsIn(units, project).includes(component.toLowerCase());
}

/** The units that a value certainly has, in lower case. */
function unitsIn(units: Expression, project: Project): string[] {
  const value = settledValueOf(units, project);
  if (value.kind === "member") return [value.name.text.toLowerCase()];
  if (value.kind === "array") return value.elements.flatMap((each) => unitsIn(each, project));
  if (value.kind !== "call" || value.callee.kind !== "member" || value.callee.name.text !== "union")
    return [];
  return [value.callee.base, value.arguments[0]?.value].flatMap((each) =>
    each ? unitsIn(each, project) : [],
  );
}

/** The value of a constant, or the expression itself. */
function settledValueOf(value: Expression, project: Project): Expression {
  const reference = value.kind === "identifier" ? project.referenceOf(value) : undefined;
  const holder =
    reference?.kind === "local"
      ? reference.local.parent
      : reference?.kind === "members"
        ? reference.members[0]?.binding
        : undefined;
  const isConstant =
    holder?.kind === "binding" && holder.parent?.kind === "variable" && holder.parent.keyword === "let";
  return (isConstant ? holder.value : undefined) ?? value;
}

/** Those that are read from one variable share a finding. */
export function reportComponents(
  reads: readonly ValueUse[],
  project: Project,
  report: Output["report"],
): void {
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
