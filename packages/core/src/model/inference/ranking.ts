/** Which overload Swift prefers. One drops out only if another certainly beats it. */
import { Member } from "../member.ts";
import type { TypeIndex } from "../type-index.ts";
import { describe, UNKNOWN, type Type } from "../types.ts";
import { conversionCost, COST } from "./conversions.ts";
import { compareOwners } from "./members.ts";
import type { Solution } from "./solutions.ts";

const DISFAVOUR = 10;

export function isViable({ costs, holds }: Solution): boolean {
  return holds !== false && !costs.includes(COST.never);
}

export function best(solutions: readonly Solution[], index: TypeIndex): readonly Solution[] {
  if (solutions.length < 2) return solutions;
  // A number has dozens of initializers, and the one that beat the last mostly beats the next.
  let winner: Solution | undefined;
  const unbeaten = solutions.filter((one) => {
    const beatsIt = (other: Solution) => other !== one && beats(other, one, index);
    const rival = winner && beatsIt(winner) ? winner : solutions.find(beatsIt);
    winner = rival ?? winner;
    return !rival;
  });
  return unbeaten.length > 0 ? unbeaten : solutions;
}

function beats(one: Solution, other: Solution, index: TypeIndex): boolean {
  if (!one.holds && !hasSameConditions(one, other)) return false;
  let margin = disfavourOf(other) - disfavourOf(one);
  for (const [position, cost] of one.costs.entries()) {
    const rival = other.costs[position] ?? COST.exact;
    if (!Number.isNaN(cost) && !Number.isNaN(rival)) margin += rival - cost;
    // Whatever the argument is, it fits the same type equally well.
    else if (Number.isNaN(cost) ? !isSameParameter(one, other, position) : cost > COST.exact) return false;
  }
  return margin === 0 ? compareDeclarations(one, other, index) > 0 : margin > 0;
}

function disfavourOf({ overload: { member } }: Solution): number {
  return member instanceof Member && member.hasAttribute("_disfavoredOverload") ? DISFAVOUR : 0;
}

function parameterAt({ overload }: Solution, position: number): Type {
  return overload.parameterTypes[position] ?? UNKNOWN;
}

function isSameParameter(one: Solution, other: Solution, position: number): boolean {
  const spelling = (solution: Solution) =>
    describe(solution.bindings.close(parameterAt(solution, position))).replace(" throws", "");
  return spelling(one) === spelling(other);
}

/** If what cannot be told of one is asked of the other too, it does not stand between them. */
function hasSameConditions(one: Solution, other: Solution): boolean {
  const spelling = ({ overload: { member, requirements } }: Solution) => [
    ...requirements.map(({ subject, type }) => `${describe(subject)} ${describe(type)}`),
    ...(member instanceof Member
      ? (member.container?.constraints ?? []).map((node) => member.file.textOf(node))
      : []),
  ];
  const others = spelling(other);
  return other.holds === undefined && spelling(one).every((condition) => others.includes(condition));
}

/** Positive if the first is the more specialized. */
function compareDeclarations(one: Solution, other: Solution, index: TypeIndex): number {
  const [a, b] = [one.overload.member, other.overload.member];
  // A memberwise initializer is the type's own.
  if (!a || !b) return Number(!a) - Number(!b);
  // Of two imported ones, that which leaves fewer parameters to their defaults.
  if (!(a instanceof Member && b instanceof Member))
    return "match" in a && "match" in b ? b.parameters.length - a.parameters.length : 0;
  const fewer = (count: (member: Member) => number | boolean | undefined) =>
    Number(count(b) ?? 0) - Number(count(a) ?? 0);
  const takesAllOf = (wide: Solution, narrow: Solution) =>
    wide.costs.every(
      (_, at) => conversionCost(parameterAt(narrow, at), parameterAt(wide, at), index) < COST.legacy,
    );
  const isRequirement = ({ container }: Member) =>
    container?.kind === "typeDeclaration" && container.keyword === "protocol";
  return (
    fewer((member) => member.isBuiltIn && member.hasAttribute("available")) ||
    Number(takesAllOf(other, one)) - Number(takesAllOf(one, other)) ||
    compareOwners(a, b, index) ||
    fewer(({ isBuiltIn }) => isBuiltIn) ||
    fewer((member) => member.function?.generics.length) ||
    -fewer(({ container }) => (container?.kind === "extension" ? container.constraints.length : 0)) ||
    one.overload.requirements.length - other.overload.requirements.length ||
    fewer(({ parameters }) => parameters.some(({ isVariadic }) => isVariadic)) ||
    fewer(({ parameters }) => parameters.length) ||
    fewer((member) => member.function?.isFailable) ||
    -fewer(isRequirement)
  );
}
