/** Closures that took all their parameters as one tuple. */
import type { Closure, Identifier, Node, Parameter } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import type { TupleContext } from "../signatures.ts";
import { areTupleUses, isCaptured, spreadUses, unlabelled, usedNames } from "../spreading.ts";
import { addParameters, parameterListOf, removeParameters } from "./header.ts";

/** `{ _ in }`, `{ Void in }` and the like, for a function without parameters. */
export function dropParameter(closure: Closure, { project, edit, report }: TupleContext): void {
  const [parameter] = closure.parameters;
  const reason = "the closure takes no parameters";
  if (!parameter) {
    report(
      closure,
      "This closure takes no parameters, so its $0 is gone. Write () in its place.",
      FINDINGS["closure-parameters"],
    );
    return;
  }
  // A parameter with a type of its own is for an overload that is not known.
  const type = parameter.type && project.resolve(parameter.type);
  if (type && type.kind !== "tuple") return;
  removeParameters(closure, edit, reason);
  if (parameter.name.text !== "Void")
    for (const use of project.usesOf(parameter)) edit.replace(use, "()", reason);
}

/** `{ pair in pair.0 + pair.1 }`, for a function with several parameters. */
export function spreadParameter(
  closure: Closure,
  parameter: Parameter,
  count: number,
  context: TupleContext,
): void {
  const { file, project, edit } = context;
  const { type } = parameter;
  const tuple = type?.kind === "tupleType" && type.elements.length === count ? type : undefined;
  const resolved = type && project.resolve(type);
  if (resolved && (resolved.kind !== "tuple" || resolved.elements.length !== count)) return;
  const labels = resolved?.labels ?? unlabelled(count);
  const uses = project.usesOf(parameter);
  if (!areTupleUses(uses, labels) || isCaptured(parameter.name.text, closure)) {
    askForNames(parameter, count, context);
    return;
  }

  const reason = `the closure takes ${count} parameters, not one tuple`;
  const names = context.names.forElements(labels, parameter.name.text, closure);
  const declared = usedNames(names, uses, labels).map((name, position) => {
    const element = tuple?.elements[position];
    return element ? `${name}: ${file.textOf(element)}` : name;
  });
  const list = declared.join(", ");
  const needsParentheses = tuple && !parameterListOf(closure).isParenthesized;
  edit.replace(parameter, needsParentheses ? `(${list})` : list, reason);
  spreadUses({ uses, labels, names, reason }, edit, context);
}

/** `{ $0.0 + $0.1 }`, for a function with several parameters. */
export function spreadShorthand(
  closure: Closure,
  uses: readonly Identifier[],
  count: number,
  context: TupleContext,
): void {
  const { edit } = context;
  const reason = `the closure takes ${count} parameters, not one tuple`;
  const labels = unlabelled(count);
  if (!areTupleUses(uses, labels)) {
    askForNames(closure, count, context);
    return;
  }
  const named = context.names.forElements(labels, undefined, closure);
  const declared = usedNames(named, uses, labels);
  // Shorthand names only count up to the last one that is used.
  const needsNames = declared.at(-1) === "_";
  if (needsNames) addParameters(closure, declared, edit, reason);
  const names = needsNames ? named : named.map((_, position) => `$${position}`);
  spreadUses({ uses, labels, names, reason }, edit, context);
}

/** In later code, a member that no tuple has shows that the closure is for an overload that is not known. */
function askForNames(place: Node, count: number, { file, project, report }: TupleContext): void {
  if (project.versionOf(file) <= 3)
    report(
      place,
      `This closure takes ${count} parameters, not one tuple. Give each a name.`,
      FINDINGS["closure-parameters"],
    );
}
