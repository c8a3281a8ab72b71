/** A non-escaping parameter may not be called with another one, nor with a closure that captures one (SE-0176). */
import {
  calleeName,
  closureAround,
  descendantsOf,
  withoutParentheses,
  type Call,
  type Expression,
  type Identifier,
  type Parameter,
  type Project,
  type Rule,
  type TypeNode,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";

export const reentrantCalls: Rule = ({ file, project, edit, report }) => {
  for (const parameter of file.all("parameter")) {
    if (!takesClosure(parameter.type) || !isNonEscaping(parameter, project)) continue;
    for (const use of project.usesOf(parameter)) {
      const call = use.parent;
      if (call?.kind !== "call" || call.callee !== use) continue;
      const names = new Set(nonEscapingIn(call, project).map(({ name }) => name.text));
      if (names.size === 0) continue;
      const reason = `a non-escaping parameter cannot be passed to ${use.name.text}, which is another`;
      const wrappers = [...names].flatMap((name) => {
        const argument = { text: name, closureLabel: "do" };
        const wrapper = closureAround(
          call,
          { callee: "withoutActuallyEscaping", argument, parameter: name },
          project,
        );
        return wrapper ? [wrapper] : [];
      });
      if (wrappers.length === 0)
        report(
          call,
          `${use.name.text} is a non-escaping parameter, and cannot take another. Pass ${[...names].join(" and ")} through withoutActuallyEscaping.`,
          FINDINGS["non-escaping-argument"],
        );
      else
        edit.wrap(
          call,
          wrappers.map(([open]) => open).join(""),
          wrappers.map(([, close]) => close).join(""),
          reason,
        );
    }
  }
};

function withoutTypeParentheses(type: TypeNode | undefined): TypeNode | undefined {
  const isParenthesized = type?.kind === "tupleType" && type.elements.length === 1;
  return isParenthesized ? withoutTypeParentheses(type.elements[0]) : type;
}

function takesClosure(written: TypeNode | undefined): boolean {
  const type = withoutTypeParentheses(written);
  return type?.kind === "functionType" && type.parameters.some((part) => part.kind === "functionType");
}

function isNonEscaping(parameter: Parameter, project: Project): boolean {
  if (parameter.isInout || parameter.isVariadic) return false;
  const type = withoutTypeParentheses(parameter.type ?? expectedTypeOf(parameter, project));
  return type?.kind === "functionType";
}

/** A closure's parameter without a type is as the function that takes the closure spells it. */
function expectedTypeOf(parameter: Parameter, project: Project): TypeNode | undefined {
  const closure = parameter.parent;
  if (closure?.kind !== "closure") return undefined;
  const lender = closure.parent?.parent;
  if (lender?.kind === "call" && calleeName(lender) === "withoutActuallyEscaping") return undefined;
  const expected = project.expectedTypeOf(closure);
  const written = expected.kind === "function" ? expected.written : undefined;
  return written?.parameters[closure.parameters.indexOf(parameter)];
}

/** The non-escaping parameters from outside a call that it passes, or that the closures among its arguments capture. */
function nonEscapingIn(call: Call, project: Project): Identifier[] {
  return call.arguments
    .flatMap(({ value }) => (value ? passedBy(withoutParentheses(value)) : []))
    .filter((node) => {
      const reference = project.referenceOf(node);
      const local = reference?.kind === "local" ? reference.local : undefined;
      return local?.kind === "parameter" && local.start < call.start && isNonEscaping(local, project);
    });
}

function passedBy(value: Expression): Identifier[] {
  const nodes = value.kind === "closure" ? [...descendantsOf(value.body)] : [value];
  return nodes.filter((node) => node.kind === "identifier");
}
