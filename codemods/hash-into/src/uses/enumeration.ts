/**
 * Before CaseIterable, code listed an enum by reading 0, 1, 2… as cases until `hashValue` no longer matched. Today
 * that finds no case at all.
 */
import {
  calleeName,
  descendantsOf,
  enclosing,
  isLiteral,
  type Block,
  type Node,
  type Project,
  type ProjectContext,
  type Rule,
  type SwiftFile,
  type TypeNode,
} from "@swift-codemods/core";
import calls from "../data/calls.json" with { type: "json" };
import { FINDINGS } from "../findings.ts";
import type { Plan, Use } from "../plan.ts";
import { makeIterable } from "./iterable.ts";

const REASON = "hashes no longer tell where an enum's cases end, and CaseIterable does";
/** How each kind of result is made of `allCases`. */
const RESULTS: Partial<Record<string, (cases: string) => string>> = {
  AnyIterator: (cases) => `AnyIterator(${cases}.makeIterator())`,
  AnySequence: (cases) => `AnySequence(${cases})`,
  Array: (cases) => `Array(${cases})`,
};
const HARMLESS_CALLS = new Set([...calls.reinterpreting, ...Object.keys(RESULTS), "load", "append"]);

export function enumeratesCases({ node, receiver, source }: Use, project: Project): boolean {
  const isCompared = node.parent?.kind === "binary" && ["==", "!="].includes(node.parent.operator.text);
  if (!receiver || !isCompared || !["ordinal", "unknown"].includes(source.kind)) return false;
  const reference = receiver.kind === "identifier" ? project.referenceOf(receiver) : undefined;
  const origin = reference?.kind === "local" ? enclosing(reference.local, "block") : receiver;
  return [...descendantsOf(origin ?? receiver)].some(
    (each) => each.kind === "call" && calls.reinterpreting.includes(calleeName(each) ?? ""),
  );
}

export const enumeration =
  (plan: Plan, context: ProjectContext<unknown>): Rule =>
  ({ file, project, edit, report }) => {
    for (const use of plan.usesIn(file).filter((each) => enumeratesCases(each, project))) {
      const listing = listingAround(use.node, file);
      const key = listing && makeIterable(listing.element, listing.declaration, context);
      const [first, last] = [listing?.body.statements[0], listing?.body.statements.at(-1)];
      if (listing && key && first && last)
        edit.together(key).replace({ start: first.start, end: last.end }, `return ${listing.result}`, REASON);
      else
        report(
          use.node.name,
          "This lists an enum's cases by their hashes, and finds none since Swift 4.2. Conform the enum to CaseIterable and use allCases.",
          FINDINGS["case-enumeration"],
        );
    }
  };

interface Listing {
  readonly declaration: Node;
  readonly body: Block;
  readonly element: TypeNode;
  readonly result: string;
}

/** The function or property around a place, if it does nothing but give all cases in order. */
function listingAround(place: Node, file: SwiftFile): Listing | undefined {
  const scope = enclosing(place, "function", "accessor");
  const declaration = scope?.kind === "accessor" ? scope.parent : scope;
  const type =
    declaration?.kind === "binding"
      ? declaration.type
      : scope?.kind === "function"
        ? scope.returns
        : undefined;
  if (!scope?.body || !declaration || !onlyCounts(scope.body, file)) return undefined;
  const [name, element] =
    type?.kind === "arrayType"
      ? ["Array", type.element]
      : type?.kind === "namedType"
        ? [type.name.text, type.typeArguments[0]]
        : [];
  const result = element && RESULTS[name ?? ""]?.(`${file.textOf(element)}.allCases`);
  return element && result ? { declaration, body: scope.body, element, result } : undefined;
}

/** One test, which is that of the hash, and a counter that goes up from 0 by 1. */
function onlyCounts(body: Block, file: SwiftFile): boolean {
  const nodes = [...descendantsOf(body)];
  const operators = nodes.flatMap((node) => (node.kind === "binary" ? node.operator.text : []));
  return (
    operators.filter((text) => text !== "=" && text !== "+=").length === 1 &&
    nodes.every((node) => {
      if (node.kind === "call")
        return node.callee.kind === "array" || HARMLESS_CALLS.has(calleeName(node) ?? "");
      if (node.kind === "binding" && node.value && isLiteral(node.value))
        return file.textOf(node.value) === "0";
      if (node.kind === "binary" && node.operator.text === "+=") return file.textOf(node.right) === "1";
      return !["switch", "for", "bindingCondition"].includes(node.kind);
    })
  );
}
