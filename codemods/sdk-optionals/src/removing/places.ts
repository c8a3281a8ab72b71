/** Visits each place that takes a value for an optional, from the inside out. */
import {
  describeType,
  fileOf,
  isKnown,
  isNil,
  isUnwrapping,
  optionalLinkOf,
  unwrapped,
  withoutParentheses,
  withParentheses,
  type Binding,
  type Expression,
  type MemberAccess,
  type Node,
  type Switch,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { editorAt, replace, type Pass } from "../pass.ts";
import { variableDeclaredBy, variableMeantBy } from "../variables.ts";
import { removeSettledConditions } from "./conditions.ts";
import { outcomeOf, removeNilTest } from "./nil-tests.ts";
import { removeFallback, removeIdleCast, removeMark, settleCast, type Removal } from "./operators.ts";
import { PlainValues } from "./plain-values.ts";

const KINDS = ["postfix", "binary", "cast", "binding", "switch", "if", "guard", "while"] as const;

export function removeUnwrapping(outer: Pass): void {
  const pass = { ...outer, values: new PlainValues(outer) };
  const places: Node[] = [
    ...KINDS.flatMap((kind): readonly Node[] => pass.file.all(kind)),
    ...pass.file.members(["map", "flatMap"]),
  ];
  // A nil test rewrites the operation around it, so it waits for the other operands.
  const extentOf = (node: Node) => {
    const around = node.kind === "binary" && outcomeOf(node, pass) ? withParentheses(node).parent : undefined;
    const { start, end } = around?.kind === "binary" || around?.kind === "ternary" ? around : node;
    return end - start;
  };
  const extents = new Map(places.map((node) => [node, extentOf(node)]));
  for (const node of places.sort((a, b) => (extents.get(a) ?? 0) - (extents.get(b) ?? 0))) visit(node, pass);
}

function visit(node: Node, pass: Removal): void {
  if (isUnwrapping(node)) removeMark(node, pass);
  else if (node.kind === "binary" && node.operator.text === "??") removeFallback(node, pass);
  else if (node.kind === "binary") removeNilTest(node, pass);
  else if (node.kind === "cast") removeIdleCast(node, pass);
  else if (node.kind === "binding") keepVariableOptional(node, pass);
  else if (node.kind === "member") reportMapping(node, pass);
  else if (node.kind === "switch") removeOptionalPatterns(node, pass);
  else if (node.kind === "if" || node.kind === "guard" || node.kind === "while")
    removeSettledConditions(node, pass);
}

function keepVariableOptional(binding: Binding, pass: Removal): void {
  const { draft, findings, project, values } = pass;
  const { value, parent } = binding;
  if (value && parent?.kind === "bindingCondition" && parent.keyword !== "case") {
    reportUnknownEnd(value, pass);
    return;
  }
  const variable = variableDeclaredBy(binding);
  const plain = variable && !variable.isConstant ? values.formerOptional(variable.value) : undefined;
  if (!variable || !plain || plain.cast || !values.needsToStayOptional(variable)) return;
  const type = unwrapped(project.typeOf(variable.value));
  const reason = `${plain.reason}, but ${variable.pattern.name.text} is later given what may be nil`;
  if (isKnown(type) && type.kind === "nominal")
    editorAt(binding, draft).insertAfter(variable.pattern, `: ${describeType(type)}?`, reason);
  else
    findings.report(
      variable.pattern,
      `${reason}. Declare it with an optional type.`,
      FINDINGS["variable-needs-optional"],
    );
}

/** A chain loses its last `?`, and ends in a member whose type is not known. */
function reportUnknownEnd(value: Expression, { values, project, findings }: Removal): void {
  const chain = withoutParentheses(value);
  const mark = optionalLinkOf(chain);
  const plain = mark && values.of(mark.operand);
  if (plain && project.typeOf(chain).kind === "unknown" && !values.of(chain))
    findings.report(
      chain,
      `${plain.reason}. Unless this chain ends in an optional, declare its value with a plain let.`,
      FINDINGS["no-longer-optional"],
    );
}

/** On a string or a collection, these go on compiling with another meaning. */
function reportMapping({ base, name }: MemberAccess, { values, sources, findings, project }: Removal): void {
  if (!base) return;
  const version = project.versionOf(fileOf(base));
  const plain = version < 4 ? values.ofLink(base) : undefined;
  if (!plain) return;
  const origin = withoutParentheses(variableMeantBy(base, project)?.value ?? base);
  const formerType = sources.of(origin)?.formerType ?? "";
  // Since Swift 3, a variable that is made from a `T!` is a true optional.
  const wasMadeOptional = version === 3 && origin !== withoutParentheses(base) && formerType.endsWith("!");
  if (formerType.endsWith("?") || wasMadeOptional || (origin !== base && optionalLinkOf(origin)))
    findings.report(
      name,
      `${plain.reason}, so this is no longer Optional's ${name.text}. Apply the closure to the value itself.`,
      FINDINGS["map-over-elements"],
    );
}

function removeOptionalPatterns({ subject, clauses }: Switch, pass: Removal): void {
  const patterns = clauses.flatMap((clause) => clause.patterns);
  const optional = patterns.filter(
    (pattern) =>
      pattern.kind === "optionalPattern" ||
      (pattern.kind === "expressionPattern" &&
        isUnwrapping(pattern.value) &&
        pattern.value.operator.text === "?"),
  );
  const hasOthers = patterns.some((pattern) =>
    pattern.kind === "enumPattern"
      ? pattern.name.text === "some" && pattern.payload.length === 1
      : pattern.kind === "expressionPattern" && isNil(pattern.value),
  );
  const plain = optional.length > 0 || hasOthers ? pass.values.of(subject) : undefined;
  if (!plain) return;
  if (hasOthers) {
    pass.findings.report(
      subject,
      `${plain.reason}. Match the value itself, and drop the case for nil.`,
      FINDINGS["no-longer-optional"],
    );
    return;
  }
  settleCast(plain, pass);
  for (const { end } of optional) replace(pass.draft, subject, { start: end - 1, end }, "", plain.reason);
}
