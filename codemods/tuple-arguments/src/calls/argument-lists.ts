import {
  calleeName,
  isBuiltIn,
  unwrapped,
  type Call,
  type Expression,
  type Project,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { editorFor, type TupleContext } from "../signatures.ts";
import { candidatesFor, GENERIC_IN_LIBRARY, type Callee } from "./callees.ts";

/** What reactive libraries call the cases and the methods that take one value of any type. */
const VALUE_CASES = ["success", "next"];
const VALUE_METHODS = ["onNext", "just"];

/** A call's arguments no longer make up a tuple, and a tuple no longer stands for them. */
export function argumentLists(context: TupleContext): void {
  const { file, report } = context;
  for (const call of file.all("call").filter(mayMisfit)) {
    const count = call.arguments.length;
    if (count === 1 && !isTuple(call.arguments[0]?.value, context.project)) continue;
    const callees = candidatesFor(call, context);
    const hasAsMany = callees.some(({ parameters }) => parameters.length === count);
    const isAtFault = callees.length > 0 ? count === 0 || !hasAsMany : mayLackVoid(call, context);
    // Choosing among overloads is slow, so it comes last.
    if (!isAtFault || context.project.calleesOf(call).length > 0) continue;
    if (hasAsMany) removeEmptyPayload(call, context);
    else if (count === 1) spreadArgument(call, callees, context);
    else if (callees.length > 0) gatherArguments(call, callees, context);
    else
      report(
        call,
        `If its value is Void, that must now be passed: .${calleeName(call) ?? ""}(())`,
        FINDINGS["missing-void"],
      );
  }
}

/** With labels, only the calls that mostly take a tuple are looked at, such as `append(key: key, value: value)`. */
function mayMisfit(call: Call): boolean {
  const [first, ...others] = call.arguments;
  if (call.arguments.some(({ isTrailing, value }) => isTrailing || !value)) return false;
  if (first?.label) return others.length > 0 && GENERIC_IN_LIBRARY.has(calleeName(call) ?? "");
  return !first || others.length > 0 || ["tuple", "identifier", "member"].includes(first.value?.kind ?? "");
}

/** That is quicker to tell than what is called. An implicit member is never one. */
function isTuple(value: Expression | undefined, project: Project): boolean {
  return !!value && (value.kind !== "member" || !!value.base) && project.typeOf(value).kind === "tuple";
}

/** `.success()` or `subject.onNext()`, of a dependency that is not in the tree. */
function mayLackVoid(call: Call, { file, project }: TupleContext): boolean {
  const { callee } = call;
  if (call.arguments.length > 0 || callee.kind !== "member" || project.versionOf(file) > 3) return false;
  const names = callee.base ? VALUE_METHODS : VALUE_CASES;
  return names.includes(callee.name.text);
}

/** `done()` becomes `done(())`, and `append(x, y)` becomes `append((x, y))`. */
function gatherArguments(call: Call, callees: readonly Callee[], { edit }: TupleContext): void {
  const count = call.arguments.length;
  const callee = callees.find((each) => takesTuple(each, call));
  if (!callee) return;
  const reason = count === 0 ? "a parameter of type Void needs an argument" : "the parameter is one tuple";
  const list = { start: call.callee.end, end: call.end };
  editorFor(edit, call, callee).wrap(list, "(", ")", reason);
}

function takesTuple({ parameters, labels, isOnlyCandidate, isCase }: Callee, call: Call): boolean {
  const [only, ...others] = parameters;
  if (!only || others.length > 0 || labels[0] !== undefined) return false;
  const type = unwrapped(only);
  const written = call.arguments.map(({ label }) => label?.text);
  if (type.kind === "tuple")
    return (
      type.elements.length === written.length &&
      written.every((label, position) => label === undefined || label === (type.labels[position] ?? label))
    );
  // Labels suggest another overload, and a case has none.
  if (!isOnlyCandidate || (!isCase && written.some((label) => label !== undefined))) return false;
  if (type.kind === "generic") return type.bounds.length === 0;
  // What has no name is a generic parameter that could not be bound.
  return type.kind === "unknown" ? type.name === undefined : isBuiltIn(type, "Any");
}

/** `move((x, y))` becomes `move(x, y)`, `move(point)` becomes `move(point.0, point.1)`, and `done(())` `done()`. */
function spreadArgument(call: Call, callees: readonly Callee[], context: TupleContext): void {
  const { file, project } = context;
  const value = call.arguments[0]?.value;
  if (!value) return;
  const type = project.typeOf(value);
  const count = type.kind === "tuple" ? type.elements.length : undefined;
  const callee = callees.find(({ parameters }) => parameters.length === count);
  if (!callee || isParameterOfClosure(value, project)) return;

  const edit = editorFor(context.edit, call, callee);
  const reason =
    count === 0 ? "the function takes no parameters" : "a tuple is no longer a list of arguments";
  const labelAt = (position: number) => (callee.labels[position] ? `${callee.labels[position]}: ` : "");
  if (value.kind === "tuple") {
    edit.remove({ start: value.start, end: value.start + 1 }, reason);
    edit.remove({ start: value.end - 1, end: value.end }, reason);
    for (const [position, element] of value.elements.entries())
      if (!element.label && labelAt(position)) edit.insertBefore(element, labelAt(position), reason);
  } else if (isPath(value)) {
    const elements = callee.parameters.map(
      (_, position) => `${labelAt(position)}${file.textOf(value)}.${position}`,
    );
    edit.replace(value, elements.join(", "), reason);
  } else
    context.report(
      value,
      "A tuple is no longer a list of arguments. Pass each of its elements.",
      FINDINGS["tuple-as-arguments"],
    );
}

/** The rule for closures may spread such a parameter itself. */
function isParameterOfClosure(value: Expression, project: Project): boolean {
  const reference = value.kind === "identifier" ? project.referenceOf(value) : undefined;
  if (reference?.kind !== "local") return false;
  const closure = reference.local.kind === "parameter" ? reference.local.parent : reference.local;
  if (closure?.kind !== "closure") return false;
  const expected = unwrapped(project.expectedTypeOf(closure));
  return expected.kind === "function" && expected.parameters.length > Math.max(1, closure.parameters.length);
}

function isPath(value: Expression | undefined): boolean {
  return value?.kind === "identifier" || (value?.kind === "member" && isPath(value.base));
}

/** `.idle()`, for a case that has no values. */
function removeEmptyPayload(call: Call, { project, edit }: TupleContext): void {
  const reference = call.callee.kind === "member" ? project.referenceOf(call.callee) : undefined;
  const members = reference?.kind === "members" ? reference.members : [];
  if (members.length > 0 && members.every(({ kind }) => kind === "case"))
    edit.remove({ start: call.callee.end, end: call.end }, "a case without values has no parentheses");
}
