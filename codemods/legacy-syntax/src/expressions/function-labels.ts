/** A function's type has no argument labels, so neither has the call of a function value (SE-0111). */
import {
  fileOf,
  unwrapped,
  withoutParentheses,
  type Call,
  type Expression,
  type Member,
  type Project,
} from "@swift-codemods/core";
import type { DraftRule } from "../context.ts";
import { tokensBetween } from "../layout.ts";

export const functionTypeLabels: DraftRule = ({ file, edit }) => {
  const reason = "a function type has no argument labels";
  for (const node of file.text.includes("->") ? file.all("functionType") : []) {
    const { parent } = node;
    const [input] = node.parameters;
    // In `change: inout T -> Void`, it is the function's parameter that is `inout`.
    if (input?.start === node.start && parent?.kind === "specifiedType" && parent.specifier === "inout")
      edit.wrap(
        { start: parent.start, end: input.end },
        "(",
        ")",
        "a function type's parameters need parentheses",
      );
    node.parameters.forEach((type, position) => {
      const from = node.parameters[position - 1]?.end ?? node.start;
      const words = tokensBetween(file, from, type.start).filter(({ text }) => !"(,".includes(text));
      if (words.pop()?.text !== ":") return;
      const joined = edit.together(type);
      const specifier = words[0]?.text === "inout" && words.length > 1 ? words.shift() : undefined;
      if (specifier) {
        joined.remove(file.withSpaceAfter(specifier), reason);
        joined.insertBefore({ start: type.start, end: node.end }, "inout ", reason);
      }
      const [label, name] = words;
      if (!label || label.text === "_") return;
      if (name) joined.replace(label, "_", reason);
      else joined.insertBefore(label, "_ ", reason);
    });
  }
};

export const functionValueCalls: DraftRule = ({ file, project, edit }) => {
  if (project.versionOf(file) > 2) return;
  for (const call of file.all("call")) {
    const labelled = call.arguments.filter(({ label, value, isTrailing }) => label && value && !isTrailing);
    if (labelled.length === 0 || !isFunctionValue(call.callee, call, project) || takesTuple(call, project))
      continue;
    for (const { start, label } of labelled) {
      const [colon] = tokensBetween(file, label?.end ?? start, call.end);
      const span = file.withSpaceAfter({ start, end: colon?.end ?? start });
      edit.together(call).remove(span, "a function value takes no argument labels");
    }
  }
};

/** In Swift 2 nothing else could be called through a variable: a metatype needed `.init`. */
function isFunctionValue(expression: Expression, call: Call, project: Project): boolean {
  const callee = withoutParentheses(expression);
  if (callee.kind === "postfix") return isFunctionValue(callee.operand, call, project);
  if (callee.kind === "call" || callee.kind === "subscript" || callee.kind === "closure") return true;
  if (callee.kind !== "identifier" && callee.kind !== "member") return false;
  // What `dynamicType` became may stand beside a variable named `type`.
  if (callee.name.text === "type" && call.arguments[0]?.label?.text === "of") return false;
  // Most calls are of methods, and looking each of them up would take long.
  const properties = project.membersNamed(callee.name.text).filter(({ kind }) => kind === "property");
  if (callee.kind === "member" && properties.length === 0) return false;

  const reference = project.referenceOf(callee);
  const holdsFunction = (member: Member) =>
    member.kind === "property" && unwrapped(member.type).kind === "function";
  if (reference?.kind === "local") {
    const { kind } = unwrapped(project.typeOf(callee));
    return reference.local.kind !== "function" && kind !== "nominal" && kind !== "metatype";
  }
  const isUntypedGlobal = ({ kind, container, type }: Member) =>
    kind === "property" && !container && type.kind === "unknown";
  if (reference)
    return (
      reference.kind === "members" &&
      reference.members.every((member) => holdsFunction(member) || isUntypedGlobal(member))
    );
  const isOwn =
    properties.length > 0 && isAlone(callee.name.text, project) && properties.every(holdsFunction);
  return isOwn && properties.some((property) => hasLabelsOf(call, property));
}

function isAlone(name: string, project: Project): boolean {
  return project.membersNamed(name).every(({ kind }) => kind === "property");
}

/** Where the receiver is not known, the labels show that a property of the project is meant. */
function hasLabelsOf(call: Call, property: Member): boolean {
  const type = unwrapped(property.type);
  const written = type.kind === "function" ? type.written : undefined;
  if (written?.parameters.length !== call.arguments.length) return false;
  const words = fileOf(written).tokensIn(written);
  return call.arguments.every(({ label }) => !label || words.some(({ text }) => text === label.text));
}

/** The labels are then those of the tuple's elements. */
function takesTuple(call: Call, project: Project): boolean {
  const type = unwrapped(project.typeOf(call.callee));
  return (
    type.kind === "function" &&
    type.parameters.length === 1 &&
    call.arguments.length > 1 &&
    type.parameters[0]?.kind === "tuple"
  );
}
