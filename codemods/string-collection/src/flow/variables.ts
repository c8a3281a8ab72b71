/** How a value passes through the variables whose type it decides. */
import {
  bindingOf,
  declarationOf,
  enclosing,
  fileOf,
  type Closure,
  type Expression,
  type NamePattern,
  type Parameter,
  type Pattern,
  type Project,
  type TypeNode,
} from "@swift-codemods/core";
import type { Named } from "../string-types.ts";
import { inside, movesTo, withoutOptional, type Holder, type Step } from "./use.ts";

/** The type that is written for what an expression names, or for the result of what it calls. */
export function annotationOf(expression: Expression, project: Project): TypeNode | undefined {
  const declaration = declarationOf(expression.kind === "call" ? expression.callee : expression, project);
  if (declaration?.kind === "function") return declaration.returns;
  return declaration?.kind === "parameter" ? declaration.type : bindingOf(expression, project)?.type;
}

/** The first value of a variable that takes its type from it. */
export function initialValueOf(expression: Expression, project: Project): Expression | undefined {
  const binding = bindingOf(expression, project);
  // Only a property or a global can be part of its own value.
  const isCircular = binding && fileOf(binding) === fileOf(expression) && expression.start < binding.end;
  return binding && !binding.type && !isCircular ? binding.value : undefined;
}

/** The places in its file that name a variable or a parameter. */
export function mentionsOf(declaration: NamePattern | Parameter, project: Project): Named[] {
  const scope = enclosing(declaration, "closure", "function", "accessor") ?? fileOf(declaration).root;
  return fileOf(declaration)
    .uses(declaration.name.text, "identifier", "member")
    .filter(({ start, end }) => scope.start <= start && end <= scope.end)
    .filter((node) => declarationOf(node, project) === declaration);
}

/** The steps of a value that is bound to a pattern. */
export function intoPattern(pattern: Pattern, { place, layers }: Holder, project: Project): Step[] {
  if (pattern.kind === "tuplePattern" && typeof layers[0] === "number") {
    const element = pattern.elements[layers[0]];
    if (element) return intoPattern(element, { place, layers: layers.slice(1) }, project);
  }
  if (pattern.kind === "optionalPattern")
    return intoPattern(pattern.pattern, { place, layers: withoutOptional(layers) }, project);
  if (pattern.kind !== "namePattern") return [{ kind: "unknown", place, layers }];
  if (pattern.name.text === "_") return [{ kind: "read", place, layers }];

  const steps = mentionsOf(pattern, project).map((mention) => movesTo(mention, layers));
  const holder = enclosing(pattern, "variable", "bindingCondition", "for");
  // Other files can use a property or a global.
  const isShared = holder?.kind === "variable" && holder.parent?.kind !== "block";
  return isShared ? [...steps, { kind: "unknown", place, layers }] : steps;
}

/** The steps of a value that a closure is called with. */
export function intoClosure(
  closure: Closure,
  position: number,
  { place, layers }: Holder,
  project: Project,
): Step[] {
  // A closure may take a tuple spread out.
  if (typeof layers[0] === "number") return [{ kind: "unknown", place, layers }];
  const parameter = closure.parameters[position];
  if (parameter?.type) return [typedAs(parameter.type, { place, layers }, project)];
  const mentions = parameter
    ? mentionsOf(parameter, project)
    : fileOf(closure)
        .uses(`$${position}`, "identifier")
        .filter((node) => enclosing(node, "closure") === closure);
  return mentions.map((mention) => movesTo(mention, layers));
}

export function typedAs(written: TypeNode, { place, layers }: Holder, project: Project): Step {
  return { kind: "typed", type: inside(project.resolve(written), layers), written, place, layers };
}
