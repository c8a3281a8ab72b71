/** Finds the string that an index belongs to, which moving or making an index now takes. */
import {
  argumentLabelled,
  calleeName,
  callOf,
  declarationOf,
  fileOf,
  withoutParentheses,
  type Expression,
  type Project,
} from "@swift-codemods/core";
import { isPath } from "../conversion.ts";
import { usesOf } from "../flow/follow.ts";
import type { Use } from "../flow/use.ts";
import { initialValueOf } from "../flow/variables.ts";
import { wasString } from "../slices/origins.ts";
import {
  baseOf,
  isAssigned,
  isLibraryType,
  isMutated,
  isString,
  isSubstring,
  nameOf,
  type Named,
} from "../string-types.ts";

/** Code for the string and for its UTF-16 view. The string is absent where only the view is at hand. */
export interface Owner {
  readonly string?: string;
  readonly utf16: string;
}

const VIEWS = ["utf8", "utf16", "unicodeScalars", "characters"];
const MAXIMUM_STEPS = 8;

/** A collection, where an absent one is `self`. */
interface Candidate {
  readonly collection: Expression | undefined;
}

export function ownerOf(index: Expression, project: Project): Owner | undefined {
  const spell = ({ collection }: Candidate) => ownerAt(collection, index, project) ?? [];
  const [source] = sourceOf(index, project, MAXIMUM_STEPS).flatMap(spell);
  if (source) return source;
  const users = usersOf(index, project, MAXIMUM_STEPS).flatMap(spell);
  return users.every(({ utf16 }) => utf16 === users[0]?.utf16) ? users[0] : undefined;
}

export function comesFromCollection(index: Expression, project: Project): boolean {
  return sourceOf(index, project, MAXIMUM_STEPS).length > 0;
}

/** The collection that gave an index. */
function sourceOf(index: Expression, project: Project, steps: number): Candidate[] {
  const node = withoutParentheses(index);
  const next = (inner: Expression | undefined) =>
    inner && steps > 0 ? sourceOf(inner, project, steps - 1) : [];
  if (node.kind === "postfix") return next(node.operand);
  if (node.kind === "binary") return next(node.left);
  if (node.kind === "call") {
    const name = calleeName(node);
    const within = argumentLabelled(node, name === "samePosition" ? "in" : "within")?.value;
    if (within) return [{ collection: within }];
    if (name === "advanced") return next(baseOf(node.callee));
    return /^(index|firstIndex|lastIndex|range|rangeOfCharacter)$/.test(name ?? "")
      ? [{ collection: baseOf(node.callee) }]
      : [];
  }
  if (declarationOf(node, project)) return next(initialValueOf(node, project));
  if (/^(lower|upper)Bound$/.test(nameOf(node))) return next(baseOf(node));
  return /^(start|end)Index$/.test(nameOf(node)) ? [{ collection: baseOf(node) }] : [];
}

/** The collections that an index is used with. */
function usersOf(index: Expression, project: Project, steps: number): Candidate[] {
  const next = (outer: Expression | undefined) =>
    outer && steps > 0 ? usersOf(outer, project, steps - 1) : [];
  return usesOf(index, project).flatMap((use: Use): Candidate[] => {
    if (use.kind === "operand")
      return /^(\.\.[.<]|[-+])$/.test(use.binary.operator.text) ? next(use.binary) : [];
    if (use.kind === "receiver") {
      const call = callOf(use.member);
      const within = call && use.member.name.text === "samePosition" ? call.arguments[0]?.value : undefined;
      return within ? [{ collection: within }] : use.member.name.text === "advanced" ? next(call) : [];
    }
    if (use.kind !== "argument") return [];
    if (use.call.kind === "subscript") return [{ collection: use.call.base }];
    const within = argumentLabelled(use.call, "within")?.value;
    if (within) return [{ collection: within }];
    return /^(index|distance|substring)$/.test(calleeName(use.call) ?? "")
      ? [{ collection: baseOf(use.call.callee) }]
      : [];
  });
}

function ownerAt(collection: Expression | undefined, place: Expression, project: Project): Owner | undefined {
  if (!collection) {
    const own = project.selfTypeAt(place);
    if (isString(own)) return { string: "self", utf16: "self.utf16" };
    return isLibraryType(own, "String.UTF16View") ? { utf16: "self" } : undefined;
  }
  if (!isPath(collection) || !meansSameAt(collection, place, project)) return undefined;
  if (isChangedBetween(collection, place, project)) return undefined;
  const text = fileOf(collection).textOf(collection);
  if (VIEWS.includes(nameOf(collection)) && !declarationOf(collection, project)) {
    const base = baseOf(collection);
    // The offsets of a Substring's indices count from the start of its whole.
    if (base && isSubstring(project.typeOf(base)) && !wasString(base, project)) return undefined;
    const string = base ? fileOf(base).textOf(base) : "self";
    return { string, utf16: base ? `${string}.utf16` : "utf16" };
  }
  const type = project.typeOf(collection);
  if (isString(type)) return { string: text, utf16: `${text}.utf16` };
  return isLibraryType(type, "String.UTF16View") ? { utf16: text } : undefined;
}

/** Whether a variable gets another text between one mention and a place, so that the index is of the other one. */
function isChangedBetween(collection: Expression, place: Expression, project: Project): boolean {
  const variable = (VIEWS.includes(nameOf(collection)) ? baseOf(collection) : undefined) ?? collection;
  const declaration = declarationOf(variable, project);
  if (!declaration) return false;
  const [start, end] = [Math.min(variable.end, place.end), Math.max(variable.start, place.start)];
  // An assignment takes effect after its right side.
  const isBetween = ({ parent }: Named) => parent !== undefined && start <= parent.start && parent.end <= end;
  return fileOf(place)
    .uses(nameOf(variable), "identifier", "member")
    .filter((mention) => isBetween(mention) && declarationOf(mention, project) === declaration)
    .some((mention) => isAssigned(mention) || isMutated(mention, project));
}

/** Whether the first name of a path is in scope at another place, and not hidden there. */
function meansSameAt(path: Expression, place: Expression, project: Project): boolean {
  if (path.kind === "postfix") return meansSameAt(path.operand, place, project);
  if (path.kind === "member") return path.base !== undefined && meansSameAt(path.base, place, project);
  const localAt = (node: Expression) => {
    const reference = project.lookup(nameOf(path), node);
    return reference?.kind === "local" ? reference.local : undefined;
  };
  return fileOf(path) === fileOf(place) && localAt(path) === localAt(place);
}
