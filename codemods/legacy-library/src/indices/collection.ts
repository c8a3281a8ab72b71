/** Finds the collection that an index belongs to, since only that can move it now (SE-0065). */
import {
  argumentLabelled,
  calleeName,
  callOf,
  fileOf,
  isBuiltIn,
  isOneOf,
  unwrapped,
  type Expression,
  type FileContext,
  type Node,
  type Project,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { baseOf, coreOf, initialValueOf, isAssigned, mentionsOf, nameOf, variableOf } from "../values.ts";
import { changeBefore, changesOf } from "./changes.ts";

/** A collection as some code names it. An absent one is the `self` of that place. */
interface Candidate {
  readonly collection: Expression | undefined;
  readonly place: Expression;
}

const MAXIMUM_STEPS = 8;
const MOVES = /^(successor|predecessor|advancedBy)$/;
const BOUNDS = /^((start|end)Index|(lower|upper)Bound)$/;
/** By Swift 2's names and by today's, since some rules run after the renames. */
const GIVES_INDEX = /^(index(Of|ForKey)?|firstIndex|(range|lineRange|paragraphRange)((Of|For)[A-Z]\w*)?)$/;
const TAKES_INDEX =
  /^(substring\w*|remove(AtIndex|Range|Subrange)|replace(Range|Subrange)|insert(ContentsOf)?|prefix(UpTo|Through)|suffixFrom|stringByReplacingCharactersInRange)$/;

/**
 * The code for the collection that is to move some indices, or a range of them, as it can be written at a place. It is
 * reported if its contents may no longer be those that an index came from.
 */
export function collectionToAsk(
  indices: readonly Expression[],
  place: Expression,
  { file, project, report }: FileContext<unknown>,
): string | undefined {
  const found = collectionOf(indices, place, project);
  if (!found) return undefined;
  const code = spellingOf(found, place, project);
  const [change] = indices.flatMap((index) => {
    const origins = [...sourcesOf(index, project, MAXIMUM_STEPS), ...assignedSourcesOf(index, project)];
    return (
      changeBefore(
        place,
        origins.map((each) => each.place),
        found.collection,
        project,
      ) ?? []
    );
  });
  if (change)
    report(
      place,
      `This index moved in its own copy of ${code}, and now moves in what is left after the change at ${file.cite(change)}.`,
      FINDINGS["stale-index"],
    );
  return code;
}

function collectionOf(
  indices: readonly Expression[],
  place: Expression,
  project: Project,
): Candidate | undefined {
  const spell = (candidate: Candidate) => spellingOf(candidate, place, project);
  const agree = (candidates: readonly Candidate[]) => new Set(candidates.map(spell)).size === 1;
  const sources = indices.flatMap((index) => sourcesOf(index, project, MAXIMUM_STEPS));
  const source = sources.find((each) => spell(each) && !isChangedSince(each, place, project));
  // A variable may be given the indices of several collections.
  const later = indices.flatMap((index) => assignedSourcesOf(index, project)).filter(spell);
  if (source && agree([source, ...later])) return source;
  // The nearest use decides first: that of the result, and then any of the indices.
  for (const starts of [[place], indices]) {
    const seen = new Set<Node>();
    const users = starts.flatMap((index) => usersOf(index, project, seen)).filter(spell);
    if (users.length > 0) return agree(users) ? users[0] : undefined;
  }
  return undefined;
}

/** Whether a value is a range, which had a `startIndex` as collections do. */
export function isRange(value: Expression, project: Project): boolean {
  const type = unwrapped(project.typeOf(value));
  if (isBuiltIn(type, "Range", "ClosedRange", "NSRange")) return true;
  const origin = coreOf(initialValueOf(coreOf(value), project) ?? value);
  return type.kind === "unknown" && origin.kind === "call" && /^rangeOf[A-Z]/.test(calleeName(origin) ?? "");
}

/** The collections that gave an index. */
function sourcesOf(index: Expression | undefined, project: Project, steps: number): Candidate[] {
  if (!index || steps === 0) return [];
  const next = (inner: Expression | undefined) => sourcesOf(inner, project, steps - 1);
  const place = coreOf(index);
  if (place.kind === "binary") return [...next(place.left), ...next(place.right)];
  if (place.kind === "call") {
    const name = calleeName(place) ?? "";
    const first = place.arguments[0]?.value;
    const within = name === "samePositionIn" ? first : argumentLabelled(place, "within")?.value;
    if (within) return [{ collection: within, place }];
    if (name === "Range") return next(first);
    if (MOVES.test(name) || name === "reverse") return next(baseOf(place.callee));
    return GIVES_INDEX.test(name) ? [{ collection: baseOf(place.callee), place }] : [];
  }
  const base = baseOf(place);
  const variable = variableOf(place, project);
  if (variable?.parent?.kind === "for") return next(variable.parent.sequence);
  const initial = initialValueOf(place, project);
  if (variable && !BOUNDS.test(nameOf(place))) return next(initial);
  if (
    variable &&
    !base &&
    variable.parent?.parent?.parent?.kind !== "typeDeclaration" &&
    variable.parent?.parent?.parent?.kind !== "extension"
  )
    return next(initial);
  if (!BOUNDS.test(nameOf(place)) && nameOf(place) !== "indices") return [];
  return base && isRange(base, project) ? next(base) : [{ collection: base, place }];
}

function assignedSourcesOf(index: Expression, project: Project): Candidate[] {
  const value = coreOf(index);
  const inner = value.kind === "call" && MOVES.test(nameOf(value.callee)) ? baseOf(value.callee) : undefined;
  if (inner) return assignedSourcesOf(inner, project);
  const variable = variableOf(value, project);
  return (variable ? mentionsOf(variable, value, project) : []).flatMap((mention) =>
    isAssigned(mention) && mention.parent?.kind === "binary"
      ? sourcesOf(mention.parent.right, project, MAXIMUM_STEPS)
      : [],
  );
}

/** The collections that an index is used with, also through the variables that hold it. */
function usersOf(index: Expression, project: Project, seen: Set<Node>): Candidate[] {
  if (seen.has(index)) return [];
  seen.add(index);
  const next = (outer: Expression | undefined) => (outer ? usersOf(outer, project, seen) : []);
  const { parent } = index;
  const holder =
    parent?.kind === "binding" && parent.pattern.kind === "namePattern" ? parent.pattern : undefined;
  const found = [variableOf(index, project), holder].flatMap((variable) => {
    if (!variable || seen.has(variable)) return [];
    seen.add(variable);
    // The property of another instance belongs to that one's collection.
    const ownerOf = (node: Node) =>
      fileOf(node)
        .textOf(baseOf(node) ?? { start: 0, end: 0 })
        .replace(/^self$/, "");
    return mentionsOf(variable, index, project)
      .filter((each) => variable === holder || ownerOf(each) === ownerOf(index))
      .flatMap(next);
  });
  const base = baseOf(index);
  if (base && BOUNDS.test(nameOf(index)) && isRange(base, project)) found.push(...next(coreOf(base)));
  if (index.kind === "call" && MOVES.test(nameOf(index.callee))) found.push(...next(baseOf(index.callee)));

  if (parent?.kind === "parenthesized" || parent?.kind === "postfix") found.push(...next(parent));
  else if (parent?.kind === "member")
    found.push(
      ...next(
        MOVES.test(parent.name.text) ? callOf(parent) : BOUNDS.test(parent.name.text) ? parent : undefined,
      ),
    );
  else if (parent?.kind === "binary") {
    const other = parent.left === index ? parent.right : parent.left;
    if (/^\.\.[.<]$/.test(parent.operator.text)) found.push(...next(parent));
    if (parent.operator.text === "=" && parent.right === index) found.push(...next(other));
    if (/^(\.\.[.<]|[<>=!]=?)$/.test(parent.operator.text))
      found.push(...sourcesOf(other, project, MAXIMUM_STEPS));
  } else if (parent?.kind === "argument") {
    const call = parent.parent;
    if (call?.kind === "subscript") found.push({ collection: call.base, place: index });
    else if (call?.kind === "call" && calleeName(call) === "Range") found.push(...next(call));
    else if (call?.kind === "call" && TAKES_INDEX.test(calleeName(call) ?? ""))
      found.push({ collection: baseOf(call.callee), place: index });
  }
  return found;
}

function spellingOf(
  { collection, place: origin }: Candidate,
  place: Expression,
  project: Project,
): string | undefined {
  // A type of the project's may have a subscript that takes another's indices.
  const type = unwrapped(collection ? project.typeOf(collection) : project.selfTypeAt(origin));
  if (type.kind === "nominal" && !type.nominal.isBuiltIn && isOneOf(type, ["Collection"]) === "no")
    return undefined;
  if (!collection) return isInSameType(origin, place, project) ? "self" : undefined;
  // A String has the indices of its characters.
  if (nameOf(collection) === "characters" && !variableOf(collection, project))
    return spellingOf({ collection: baseOf(collection), place: origin }, place, project);
  if (collection.kind === "parenthesized")
    return spellingOf({ collection: collection.value, place: origin }, place, project);
  return meansSameAt(collection, place, project) ? fileOf(collection).textOf(collection) : undefined;
}

function isInSameType(one: Node, other: Node, project: Project): boolean {
  const [first, second] = [one, other].map((node) => project.selfTypeAt(node));
  return first?.kind === "nominal" && second?.kind === "nominal"
    ? first.nominal === second.nominal
    : (first?.kind === "generic" && second?.kind === "generic") ||
        one.parent === other.parent ||
        (other.start <= one.start && one.end <= other.end);
}

/** Whether an expression is a path of names, which gives the same value at another place. */
function meansSameAt(path: Expression, place: Expression, project: Project): boolean {
  const isSame = (part: Expression | undefined) => part !== undefined && meansSameAt(part, place, project);
  if (path.kind === "literal") return true;
  if (path.kind === "postfix") return path.operator.text === "!" && isSame(path.operand);
  if (path.kind === "subscript")
    return isSame(path.base) && path.arguments.every(({ value }) => isSame(value));
  // That name is itself about to change.
  if (path.kind === "member")
    return !/^(memory|(lower|upper)caseString)$/.test(path.name.text) && isSame(path.base);
  if (path.kind !== "identifier" || fileOf(path) !== fileOf(place)) return false;
  const [there, here] = [path, place].map((node) => project.lookup(path.name.text, node));
  if (there?.kind === "local" || here?.kind === "local")
    return there?.kind === "local" && here?.kind === "local" && there.local === here.local;
  return (
    (there?.kind === "members" && !there.receiver) ||
    isInSameType(path, place, project) ||
    (!there && !here && path.name.text !== "self")
  );
}

/** Whether the code for the collection that gave an index has come to mean another, or other contents. */
function isChangedSince({ collection }: Candidate, place: Expression, project: Project): boolean {
  if (!collection || fileOf(collection) !== fileOf(place)) return false;
  return changesOf(collection, place, project).some(
    ({ start, end }) => start > collection.end && end <= place.start,
  );
}
