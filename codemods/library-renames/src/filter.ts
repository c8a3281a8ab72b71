import {
  calleeName,
  callOf,
  isBuiltIn,
  isOptionalChain,
  meansOwnValue,
  nominalOf,
  ownMembersOf,
  receiverOf,
  unwrapped,
  type Expression,
  type NameUse,
  type Project,
  type Rule,
  type Type,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";

/** What gives the same on an array as on the collection that it was filtered from. */
const ALIKE = new Set(
  "compactMap contains count enumerated first flatMap forEach isEmpty joined makeIterator map max min reduce reversed sorted".split(
    " ",
  ),
);
/** What no array has, so the code is not Swift 3's after all. */
const NOT_OF_ARRAYS = new Set(
  "keys values mapValues merging union intersection subtracting isSubset".split(" "),
);

/** SE-0165 and SE-0174: `filter` returned an array in Swift 3, and now returns its receiver's type unless told otherwise. */
export const keepFilteredArrays: Rule = ({ file, project, edit, report }) => {
  if (project.versionOf(file) > 3) return;
  for (const node of file.uses("filter", "identifier", "member")) {
    const call = callOf(node);
    if (call?.arguments.length !== 1 || call.arguments[0]?.label || meansOwnValue(node, project)) continue;
    const receiver = unwrapped(receiverOf(node, project));
    if (!filtersToItself(receiver) || ownMembersOf(receiver, "filter", project).length > 0) continue;
    if (!needsArray(call, project) || isOnFiltered(node, project)) continue;
    const reason = `filter on a ${nominalOf(receiver)?.name ?? ""} returned an array in Swift 3`;
    if (isOptionalChain(call))
      report(
        node.name,
        `The result is no array any more: ${reason}. Give it the type of an array.`,
        FINDINGS["filter-result"],
      );
    else edit.wrap(call, "Array(", ")", reason);
  }
};

function filtersToItself(type: Type): boolean {
  const nominal = nominalOf(type);
  return (
    isBuiltIn(type, "Dictionary", "Set", "Data") ||
    (nominal?.isBuiltIn === false && nominal.isA("RangeReplaceableCollection"))
  );
}

/** Whether the receiver is a variable that holds the result of another `filter`, and so becomes an array itself. */
function isOnFiltered(node: NameUse, project: Project): boolean {
  const base = node.kind === "member" ? node.base : undefined;
  const reference = base?.kind === "identifier" ? project.referenceOf(base) : undefined;
  const binding = reference?.kind === "local" ? reference.local.parent : undefined;
  if (binding?.kind !== "binding" || binding.value?.kind !== "call") return false;
  return calleeName(binding.value) === "filter" && needsArray(binding.value, project);
}

/** A place that asks for an array gets the old overload, so only one that takes what it is given needs an edit. */
function needsArray(call: Expression, project: Project): boolean {
  const { parent } = call;
  switch (parent?.kind) {
    case "parenthesized":
    case "prefix":
    case "ternary":
      return needsArray(parent, project);
    case "binding": {
      if (parent.type) return isBuiltIn(project.resolve(parent.type), "Any");
      const { pattern } = parent;
      if (pattern.kind !== "namePattern" || pattern.name.text === "_") return false;
      const uses = project.usesOf(pattern);
      if (uses.some((use) => use.parent?.kind === "member" && NOT_OF_ARRAYS.has(use.parent.name.text)))
        return false;
      const isLocal = parent.parent?.parent?.kind === "block" || parent.parent?.kind === "bindingCondition";
      return !isLocal || !uses.every(isAlike);
    }
    case "member":
      // Another filter is looked at in its own turn, and a member that only arrays have asks for one.
      return parent.name.text === "description";
    case "subscript":
      return parent.base === call;
    case "argument":
      return parent.parent?.kind === "string" || isBuiltIn(project.expectedTypeOf(call), "Any");
    case "cast":
      return parent.operator.text !== "as";
    case "block":
      return parent.parent?.kind === "closure" && !parent.parent.returns && isMapped(parent.parent);
    default:
      return false;
  }
}

function isMapped({ parent }: Expression): boolean {
  return parent?.parent?.kind === "call" && calleeName(parent.parent) === "map";
}

function isAlike(use: Expression): boolean {
  const { parent } = use;
  return (
    (parent?.kind === "for" && parent.sequence === use) ||
    (parent?.kind === "member" && ALIKE.has(parent.name.text))
  );
}
