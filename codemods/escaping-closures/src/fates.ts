/** Where a use of a value takes it: through the expression around it, and through the closures that capture it. */
import {
  fileOf,
  type Argument,
  type Expression,
  type FunctionDeclaration,
  type Node,
  type Project,
} from "@swift-codemods/core";
import { fatesOfArgument, fatesOfOperand, parametersTaking, type Fate } from "./arguments.ts";
import { hasAttributeOn, slotOf } from "./slots.ts";

/** One way in which a function may escape. */
export interface Route {
  readonly fate: Fate;
  /** The function, or the closure that captures it, where it is handed over. */
  readonly at: Node;
}

/** Where the function that an expression gives goes. */
export function routesOfValue(value: Expression, project: Project): Route[] {
  return fatesOf(value, project).map((fate) => ({ fate, at: value }));
}

function fatesOf(value: Expression, project: Project): Fate[] {
  const { parent } = value;
  switch (parent?.kind) {
    case "parenthesized":
      return fatesOf(parent, project);
    case "call":
      return [];
    case "argument": {
      const holder = parent.parent;
      if (holder?.kind === "call" || holder?.kind === "subscript")
        return fatesOfArgument(parent, holder, project);
      return ["kept"];
    }
    case "binary":
      if (parent.operator.text !== "=") return fatesOfOperand(value, parent, project);
      return fileOf(value).textOf(parent.left) === "_" ? [] : ["kept"];
    default:
      return ["kept"];
  }
}

/** Where the closures and local functions go that lie between a use and the scope that declares what it names. */
export function routesOfCaptors(use: Node, scope: Node, project: Project, seen = new Set<Node>()): Route[] {
  const routes: Route[] = [];
  for (let node = use.parent; node && node !== scope; node = node.parent) {
    if (node.kind === "closure") routes.push(...routesOfValue(node, project));
    else if (node.kind === "argument") routes.push(...routesOfAutoclosure(node, project));
    else if (node.kind === "function") routes.push(...routesOfLocalFunction(node, project, seen));
  }
  return routes;
}

function routesOfAutoclosure(argument: Argument, project: Project): Route[] {
  const call = argument.parent;
  if (call?.kind !== "call") return [];
  return parametersTaking(argument, call, project)
    .flatMap((parameter) => slotOf(parameter, project) ?? [])
    .filter((slot) => hasAttributeOn(slot, "@autoclosure"))
    .map((fate) => ({ fate, at: argument }));
}

function routesOfLocalFunction(local: FunctionDeclaration, project: Project, seen: Set<Node>): Route[] {
  const block = local.parent;
  if (seen.has(local) || !block) return [];
  seen.add(local);
  return fileOf(local)
    .uses(local.name.text, "identifier")
    .filter((use) => {
      const isInBlock = block.start <= use.start && use.end <= block.end;
      const reference = isInBlock ? project.referenceOf(use) : undefined;
      return reference?.kind === "local" && reference.local.parent === block;
    })
    .flatMap((use) => [...routesOfValue(use, project), ...routesOfCaptors(use, block, project, seen)]);
}
