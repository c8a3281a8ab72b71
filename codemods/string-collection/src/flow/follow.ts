/**
 * Follows a value whose type changes to every place that can tell. Types are inferred from values, so the change
 * travels through variables with no annotation, optionals, collections and the results of closures.
 */
import {
  bindingOf,
  calleeName,
  enclosing,
  endsChain,
  isOptionalChain,
  type Argument,
  type Binary,
  type Binding,
  type Expression,
  type Node,
  type Project,
} from "@swift-codemods/core";
import containers from "../data/containers.json" with { type: "json" };
import { outOfClosure, throughMember } from "./containers.ts";
import { inside, movesTo, withoutOptional, type Holder, type Layer, type Step, type Use } from "./use.ts";
import { annotationOf, intoPattern, typedAs } from "./variables.ts";

/** No real value is nested this deep, but `a = [a]` would be. */
const MAXIMUM_LAYERS = 6;

export function usesOf(value: Expression, project: Project, layers: readonly Layer[] = []): Use[] {
  const uses: Use[] = [];
  const seen = new Set<Expression>();
  const pending = [movesTo(value, layers)];
  for (let step = pending.pop(); step; step = pending.pop()) {
    if (step.kind !== "moves") uses.push(step);
    else if (step.layers.length > MAXIMUM_LAYERS) uses.push({ ...step, kind: "unknown" });
    else if (!seen.has(step.place)) {
      seen.add(step.place);
      pending.push(...stepsFrom(withChain(step), project));
    }
  }
  return uses;
}

/** The value of an optional chain is optional where the chain ends. */
function withChain({ place, layers }: Holder): Holder {
  const isWrapped = endsChain(place) && isOptionalChain(place);
  return { place, layers: isWrapped ? ["optional", ...withoutOptional(layers)] : layers };
}

function stepsFrom(holder: Holder, project: Project): Step[] {
  const { place, layers } = holder;
  const { parent } = place;
  const beside = (others: readonly Expression[]) =>
    others.filter((other) => other !== place).map((other): Step => ({ kind: "beside", other, ...holder }));
  switch (parent?.kind) {
    case "parenthesized":
      return [movesTo(parent, layers)];
    case "prefix":
      if (parent.operator.text === "try?") return [movesTo(parent, ["optional", ...withoutOptional(layers)])];
      return /^(try|await|&$)/.test(parent.operator.text) ? [movesTo(parent, layers)] : [unknown(holder)];
    case "postfix":
      return /^[!?]$/.test(parent.operator.text)
        ? [movesTo(parent, withoutOptional(layers))]
        : [unknown(holder)];
    case "ternary":
      return [...beside([parent.then, parent.otherwise]), movesTo(parent, layers)];
    case "array":
      return [...beside(parent.elements), movesTo(parent, ["element", ...layers])];
    case "dictionary": {
      const side = parent.keys.includes(place) ? "key" : "value";
      return [...beside(side === "key" ? parent.keys : parent.values), movesTo(parent, [side, ...layers])];
    }
    case "member":
      return layers.length === 0
        ? [{ kind: "receiver", member: parent, ...holder }]
        : throughMember(parent, holder, project);
    case "subscript": {
      if (layers.length === 0) return [{ kind: "subscripted", subscript: parent, ...holder }];
      if (layers[0] !== "element") return [unknown(holder)];
      const position = parent.arguments[0]?.value;
      const isRange = position && "operator" in position && position.operator.text.startsWith("..");
      return [movesTo(parent, isRange ? layers : layers.slice(1))];
    }
    case "argument":
      return [asArgument(parent, holder)];
    case "binary":
      return asOperand(parent, holder, project);
    case "binding":
      return intoBinding(parent, holder, project);
    case "cast":
      return parent.operator.text === "as" ? [typedAs(parent.type, holder, project)] : [unknown(holder)];
    case "parameter":
      return parent.type ? [typedAs(parent.type, holder, project)] : [unknown(holder)];
    case "for":
      if (layers.length === 0) return [{ kind: "read", ...holder }];
      if (layers[0] !== "element") return [unknown(holder)];
      return intoPattern(parent.pattern, { place, layers: layers.slice(1) }, project);
    case "switch":
      return parent.clauses
        .flatMap(({ patterns }) => patterns)
        .flatMap((pattern) =>
          pattern.kind === "expressionPattern"
            ? beside([pattern.value])
            : intoPattern(pattern, holder, project),
        );
    case "jump":
      return parent.keyword === "return" ? asResult(parent, holder, project) : [unknown(holder)];
    case "block": {
      const isSole =
        parent.statements.length === 1 && /^(closure|function|accessor)$/.test(parent.parent?.kind ?? "");
      return isSole ? asResult(parent, holder, project) : [{ kind: "read", ...holder }];
    }
    default:
      return [unknown(holder)];
  }
}

function unknown(holder: Holder): Step {
  return { kind: "unknown", ...holder };
}

function asArgument(argument: Argument, holder: Holder): Step {
  const { parent } = argument;
  const { layers } = holder;
  if (parent?.kind === "string") return { kind: "interpolated", ...holder };
  if (parent?.kind === "tuple") return movesTo(parent, [parent.elements.indexOf(argument), ...layers]);
  if (parent?.kind !== "call" && parent?.kind !== "subscript") return unknown(holder);
  const isCopied = parent.kind === "call" && containers.holdsElements.includes(calleeName(parent) ?? "");
  if (isCopied && layers[0] === "element") return movesTo(parent, layers);
  return { kind: "argument", call: parent, argument, ...holder };
}

function asOperand(binary: Binary, holder: Holder, project: Project): Step[] {
  const { place, layers } = holder;
  const other = place === binary.left ? binary.right : binary.left;
  if (binary.operator.text === "??") {
    const inner = place === binary.left ? withoutOptional(layers) : layers;
    return [{ kind: "beside", other, place, layers: inner }, movesTo(binary, inner)];
  }
  if (binary.operator.text !== "=") return [{ kind: "operand", binary, other, ...holder }];
  if (place === binary.left) return [{ kind: "beside", other, ...holder }];
  if (other.kind === "identifier" && other.name.text === "_") return [{ kind: "read", ...holder }];

  // All that is assigned to a variable with no annotation shares the type of its first value.
  const binding = bindingOf(other, project);
  if (binding?.value && !binding.type)
    return [
      { kind: "beside", other: binding.value, ...holder },
      ...intoPattern(binding.pattern, holder, project),
    ];
  const written = annotationOf(other.kind === "subscript" ? other.base : other, project);
  return [
    { kind: "typed", type: inside(project.typeOf(other), layers), ...(written && { written }), ...holder },
  ];
}

function intoBinding(binding: Binding, holder: Holder, project: Project): Step[] {
  if (binding.type) return [typedAs(binding.type, holder, project)];
  const isUnwrapped = binding.parent?.kind === "bindingCondition" && binding.parent.keyword !== "case";
  const layers = isUnwrapped ? withoutOptional(holder.layers) : holder.layers;
  return intoPattern(binding.pattern, { ...holder, layers }, project);
}

function asResult(statement: Node, holder: Holder, project: Project): Step[] {
  const scope = enclosing(statement, "function", "closure", "accessor");
  if (scope?.kind === "closure") return outOfClosure(scope, holder, project);
  const owner = scope?.kind === "accessor" ? scope.parent : scope;
  const written =
    owner?.kind === "binding" ? owner.type : owner?.kind === "function" ? owner.returns : undefined;
  return [written ? typedAs(written, holder, project) : { kind: "read", ...holder }];
}
