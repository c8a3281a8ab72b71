/** Where one function type is converted to another, the slots inside them must fit. */
import {
  callOf,
  groupBy,
  type Expression,
  type Node,
  type Parameter,
  type Project,
  type SwiftFile,
} from "@swift-codemods/core";
import { cite, type Escapes } from "./escapes.ts";
import { slotOf, slotsIn, type Slot } from "./slots.ts";

/** A function that keeps its argument fits only a function type that lets it. */
export function linkConversions(files: readonly SwiftFile[], project: Project, escapes: Escapes): void {
  const convert = (value: Expression, slots: readonly (Slot | undefined)[]) => {
    if (slots.every((slot) => !slot)) return;
    slotsIn(project.expectedTypeOf(value), project).forEach((wanted, at) => {
      const given = slots[at];
      if (given && wanted) escapes.markIf(given, wanted, `the function at ${cite(value)} keeps it`);
    });
  };
  const declarations = files.flatMap((file): Node[] => [
    ...file.all("function"),
    ...file.all("binding"),
    ...file.all("parameter"),
  ]);
  const names = groupBy(declarations, (node) => nameOfHigherOrder(node, project) ?? "");
  names.delete("");

  for (const file of files) {
    for (const closure of file.all("closure"))
      convert(
        closure,
        closure.parameters.map((parameter) => slotOf(parameter, project)),
      );
    for (const use of file.uses(names, "identifier", "member")) {
      const call = callOf(use);
      const isNamedWithLabels = call?.arguments.some(({ value }) => !value) === true;
      if (call && !isNamedWithLabels) convert(call, slotsIn(project.typeOf(call), project));
      else for (const slots of slotListsOf(use, project)) convert(call ?? use, slots);
    }
  }
}

/** The name of a function or a variable that takes a closure, or that gives a function which does. */
function nameOfHigherOrder(node: Node, project: Project): string | undefined {
  const hasSlots = (type: Parameter["type"]) => type && slotsIn(project.resolve(type), project).some(Boolean);
  if (node.kind === "parameter") return hasSlots(node.type) ? node.name.text : undefined;
  if (node.kind === "function") {
    const isSo = hasSlots(node.returns) === true || node.parameters.some((each) => slotOf(each, project));
    return isSo ? node.name.text : undefined;
  }
  if (node.kind !== "binding" || node.pattern.kind !== "namePattern") return undefined;
  const isSo = node.type
    ? hasSlots(node.type)
    : node.value?.kind === "closure" && node.value.parameters.some((each) => slotOf(each, project));
  return isSo ? node.pattern.name.text : undefined;
}

/** The slots of each function that a name may mean as a value. */
function slotListsOf(
  use: Expression & { kind: "identifier" | "member" },
  project: Project,
): (Slot | undefined)[][] {
  const reference = project.referenceOf(use);
  const meant =
    reference?.kind === "members"
      ? reference.members.map(({ node }) => node)
      : reference?.kind === "local"
        ? [reference.local]
        : [];
  const functions = meant.filter((node) => node.kind === "function");
  if (functions.length === 0) return [slotsIn(project.typeOf(use), project)];
  return functions.map(({ parameters }) => parameters.map((parameter) => slotOf(parameter, project)));
}
