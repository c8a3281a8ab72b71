/** An index of Swift 2 kept the collection that it came from. Today it moves in the collection as that is by then. */
import {
  callOf,
  descendantsOf,
  enclosing,
  fileOf,
  isWithin,
  type Expression,
  type NameUse,
  type Node,
  type Project,
} from "@swift-codemods/core";
import { isAssigned, mentionsOf, variableOf } from "../values.ts";

const CHANGES = /^(remove|replace|insert|pop)/;

/** The code in a place's file that gives a path of names another value, or other contents. */
export function changesOf(path: Expression, place: Expression, project: Project): Node[] {
  return [...descendantsOf(path)]
    .flatMap((part) => variableOf(part, project) ?? [])
    .flatMap((variable) => mentionsOf(variable, place, project))
    .flatMap((mention) => changeOf(mention) ?? []);
}

/**
 * What changes a collection, other than at its end, before an index of it is moved in the same function. An absent
 * collection is `self`, and `origins` are the places that made the index.
 */
export function changeBefore(
  move: Expression,
  origins: readonly Node[],
  collection: Expression | undefined,
  project: Project,
): Node | undefined {
  const file = fileOf(move);
  const scope = enclosing(move, "function", "accessor") ?? file.root;
  const code = collection ? file.textOf(collection) : "self";
  const isAppending = (change: Node) =>
    change.kind === "binary" && change.operator.text === "+=" && file.textOf(change.left) === code;
  const isInScope = (node: Node) => (enclosing(node, "function", "accessor") ?? fileOf(node).root) === scope;
  const changes = collection && code !== "self" ? changesOf(collection, move, project) : changesOfSelf(scope);
  return changes.find(
    (change) =>
      isInScope(change) && !isAppending(change) && intervenes(change, origins.filter(isInScope), move),
  );
}

function changesOfSelf(scope: Node): Node[] {
  return [...descendantsOf(scope)].flatMap((node) => {
    if (node.kind !== "identifier") return [];
    if (node.name.text === "self") return changeOf(node) ?? [];
    return (CHANGES.test(node.name.text) ? callOf(node) : undefined) ?? [];
  });
}

/** Whether a change can run between the last of some places that made an index, and a place that moves it. */
function intervenes(change: Node, origins: readonly Node[], move: Expression): boolean {
  if (isFinal(change, move)) return false;
  const isRenewed = origins.some(({ start }) => change.end <= start && start < move.end);
  if (change.end <= move.start && !isRenewed) return true;
  // The next pass of a loop moves the index that this pass left.
  for (let loop = loopAround(move); loop; loop = loopAround(loop)) {
    const span = loop.kind === "for" ? loop.body : loop;
    if (origins.some((origin) => isWithin(origin, span))) return false;
    if (isWithin(change, span) && isWithin(move, span)) return true;
  }
  return false;
}

/** Whether the block of a change returns or throws before it could come to a place. */
function isFinal(change: Node, place: Node): boolean {
  const block = enclosing(change, "block");
  const last = block?.statements.at(-1);
  if (!block || last?.kind !== "jump" || !["return", "throw"].includes(last.keyword)) return false;
  return !isWithin(place, block) || place.start < change.end;
}

function loopAround(node: Node) {
  return enclosing(node, "for", "while");
}

function changeOf(mention: NameUse): Node | undefined {
  const { parent } = mention;
  if (isAssigned(mention) || (parent?.kind === "prefix" && parent.operator.text === "&")) return parent;
  return parent?.kind === "member" && CHANGES.test(parent.name.text) ? callOf(parent) : undefined;
}
