/** Calls whose result is chosen by their context. Under `try?` that may now be an optional too. */
import {
  descendantsOf,
  describeType,
  isOptionalChain,
  withoutParentheses,
  withParentheses,
  type Expression,
  type FileContext,
  type Member,
  type Prefix,
  type Project,
  type Type,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";

/** The library's protocols that an optional adopts where its value does. */
const ADOPTED_BY_OPTIONAL = new Set([
  "Any",
  "Equatable",
  "Hashable",
  "Decodable",
  "Encodable",
  "Codable",
  "Sendable",
]);

/** States the result that the old compiler inferred. Answers whether the call is of this kind. */
export function pinResult(node: Prefix, { project, edit, report }: FileContext<unknown>): boolean {
  const call = withoutParentheses(node.operand);
  if (call.kind !== "call" || isOptionalChain(call)) return false;
  const callees = project
    .viableCalleesOf(call)
    .filter((callee) => "declaration" in callee)
    .filter(({ isBuiltIn, kind }) => !isBuiltIn || kind !== "initializer");
  const plain = callees.filter(({ type }) => type.kind !== "optional");
  const isOverloaded = plain.length > 0 && plain.length < callees.length;
  if (!isOverloaded && !plain.some(mayInferOptional)) return false;

  const wanted = resultWantedBy(node, project);
  // Without a context both compilers choose alike, and one of two levels asks for the optional anyway.
  if (!wanted || wanted.kind === "optional") return true;
  const name = spellingOf(wanted);
  const change = isOverloaded ? "choose the overload that returns an optional" : "infer an optional result";
  if (name === undefined)
    report(
      node,
      `try? now flattens, so it may ${change}. State the result's type with as.`,
      FINDINGS["flattened-try"],
    );
  else edit.insertAfter(node.operand, ` as ${name}`, `try? now flattens, so it would ${change}`);
  return true;
}

/** A type as it can be written in a cast, if all of it has a name. */
function spellingOf(type: Type): string | undefined {
  const text = describeType(type).replaceAll("!", "?");
  return /\b(_|some)\b/.test(text) ? undefined : text;
}

/** Whether a function returns a generic parameter that no argument binds, and that an optional can stand for. */
function mayInferOptional({ type, function: declaration }: Member): boolean {
  if (type.kind !== "generic" || !declaration?.generics.some(({ name }) => name.text === type.name))
    return false;
  const isBound = declaration.parameters.some((parameter) =>
    [...descendantsOf(parameter)].some((part) => part.kind === "namedType" && part.name.text === type.name),
  );
  return !isBound && type.bounds.every((bound) => ADOPTED_BY_OPTIONAL.has(describeType(bound)));
}

/** The type under the one level that `try?` added. It is unknown if there is a context that cannot be read. */
function resultWantedBy(node: Expression, project: Project): Type | undefined {
  const place = withParentheses(node);
  const { parent } = place;
  if (parent?.kind === "binary" && parent.operator.text === "??" && parent.left === place) {
    const whole = project.expectedTypeOf(parent);
    const type = whole.kind === "unknown" ? project.typeOf(parent.right) : whole;
    return type.kind === "optional" ? type.wrapped : type;
  }
  const isInferred = parent?.kind === "binding" && !parent.type;
  const isDiscarded =
    parent?.kind === "binary" && parent.left.kind === "identifier" && parent.left.name.text === "_";
  if (isInferred || isDiscarded || parent?.kind === "block" || parent?.kind === "root") return undefined;
  const expected = project.expectedTypeOf(place);
  if (expected.kind === "optional") return expected.wrapped;
  return expected.kind === "unknown" ? { kind: "unknown" } : undefined;
}
