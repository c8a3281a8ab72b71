import {
  isBuiltIn,
  isOneOf,
  isOptionalChain,
  nominalOf,
  valuesReturnedBy,
  withoutParentheses,
  type Expression,
  type Project,
  type Type,
} from "@swift-codemods/core";

/** What a function returns, as far as that chooses between the overloads of `flatMap`. */
export type Result =
  "optional" | "sequence" | "string" | "implicitString" | "substring" | "single" | "unknown";

/** Objective-C's collections are sequences through Swift's overlay. */
const SEQUENCES =
  "Sequence NSFastEnumeration NSArray NSDictionary NSEnumerator NSIndexSet NSOrderedSet NSSet".split(" ");

/** The result of a closure, or of a function or an initializer that is passed by its name. */
export function resultOfTransform(transform: Expression, project: Project): Result {
  const value = withoutParentheses(transform);
  if (value.kind === "closure") {
    if (value.returns) return classify(project.resolve(value.returns));
    return resultOfAny(valuesReturnedBy(value.body), project);
  }
  // `Square.init(rawValue:)` is a call whose arguments have no values.
  const isCompoundName =
    value.kind === "call" && value.arguments.length > 0 && value.arguments.every((each) => !each.value);
  const name = isCompoundName ? value.callee : value;
  if (name.kind === "member" && name.name.text === "init")
    return resultOfInitializer(name, isCompoundName ? value : undefined, project);
  const reference =
    name.kind === "identifier" || name.kind === "member" ? project.referenceOf(name) : undefined;
  const methods = reference?.kind === "members" ? reference.members.filter((member) => member.function) : [];
  // A function that is passed by its name has no default arguments.
  const unary = methods.filter(({ parameters }) => parameters.length === 1);
  if (methods.length > 1)
    return agreed((unary.length > 0 ? unary : methods).map(({ type }) => classify(type)));
  const type = project.typeOf(name);
  return type.kind === "function" ? classify(type.returns) : "unknown";
}

function resultOfInitializer(name: Expression, compound: Expression | undefined, project: Project): Result {
  const made = project.typeMadeBy(name);
  const result = made ? classify(made) : "unknown";
  const isRaw = compound?.kind === "call" && compound.arguments[0]?.label?.text === "rawValue";
  if (isRaw && result !== "sequence") return "optional";
  // A sequence's initializer may be failable.
  return result === "sequence" && made && !isBuiltIn(made, "Array", "Set") ? "unknown" : result;
}

/** The one result that some alternatives share. */
function resultOfAny(alternatives: readonly Expression[], project: Project): Result {
  const results = alternatives.map((value) => resultOf(value, project));
  return results.includes("optional") ? "optional" : agreed(results);
}

function resultOf(expression: Expression, project: Project): Result {
  const value = withoutParentheses(expression);
  switch (value.kind) {
    case "literal":
      return value.literal === "nil" ? "optional" : "single";
    case "array":
    case "dictionary":
      return "sequence";
    case "tuple":
      return "single";
    case "ternary":
      return resultOfAny([value.then, value.otherwise], project);
    case "prefix":
      if (value.operator.text === "try?") return "optional";
      return /^(try|await)/.test(value.operator.text)
        ? resultOf(value.operand, project)
        : classify(project.typeOf(value));
    default: {
      if (isOptionalChain(value)) return "optional";
      const type = project.typeOf(value);
      // In Swift 3 a slice was a String, unless it was taken from the view of characters.
      return value.kind === "subscript" && isBuiltIn(type, "Substring") ? "substring" : classify(type);
    }
  }
}

function classify(type: Type): Result {
  if (type.kind === "optional") {
    if (!type.isImplicit) return "optional";
    // An implicitly unwrapped sequence fits both overloads.
    const wrapped = classify(type.wrapped);
    if (wrapped === "string") return "implicitString";
    return wrapped === "single" ? wrapped : "unknown";
  }
  if (isBuiltIn(type, "String")) return "string";
  const verdict = isOneOf(type, SEQUENCES);
  if (verdict === "maybe" && hasOnlyOwnBounds(type)) return "single";
  return verdict === "yes" ? "sequence" : verdict === "no" ? "single" : "unknown";
}

/** A generic parameter is only what its bounds say. */
function hasOnlyOwnBounds(type: Type): boolean {
  const bounds = type.kind === "generic" ? type.bounds : [];
  return (
    bounds.length > 0 &&
    bounds.every((bound) => nominalOf(bound)?.isBuiltIn === false && isOneOf(bound, SEQUENCES) === "no")
  );
}

/** All results of one function have one type, so one that is a sequence speaks for those that are unknown. */
function agreed(results: readonly Result[]): Result {
  const [first = "unknown"] = results;
  if (results.every((result) => result === first)) return first;
  return results.every((result) => result === "sequence" || result === "unknown") ? "sequence" : "unknown";
}
