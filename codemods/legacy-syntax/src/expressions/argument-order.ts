/** Swift 2 took the arguments that have defaults in any order (SE-0060). */
import {
  calleeName,
  descendantsOf,
  hasNoEffects,
  nominalOf,
  type Argument,
  type Call,
  type Member,
  type Node,
  type Project,
} from "@swift-codemods/core";
import type { DraftRule } from "../context.ts";
import { FINDINGS } from "../findings.ts";

export const argumentOrder: DraftRule = ({ file, project, edit, draft, report }) => {
  if (project.versionOf(file) > 2) return;
  for (const call of file.all("call").toSorted((one, other) => one.end - other.end)) {
    const labelled = call.arguments.filter(({ label, value }) => label && value);
    const candidates = labelled.length > 1 ? candidatesFor(call, project) : [];
    const [order, ...others] = candidates.flatMap((member) => {
      const sorted = inDeclaredOrder(labelled, member);
      return sorted ? [sorted] : [];
    });
    if (!order || others.length > 0 || candidates.some((member) => project.parametersFor(member, call)))
      continue;

    const moved = labelled.filter((argument, position) => order[position] !== argument);
    const effects = moved.filter(({ value }) => value && value.kind !== "closure" && !hasNoEffects(value));
    const reads = moved.filter((each) => !effects.includes(each) && readsVariable(each, project));
    if (effects.length > 1 || (effects.length === 1 && reads.length > 0)) {
      const labels = order.map(({ label }) => `${label?.text ?? ""}:`).join(" ");
      report(
        call,
        `The arguments must be in the order ${labels} now, which changes the order of their effects.`,
        FINDINGS["argument-order"],
      );
      continue;
    }
    const texts = new Map(moved.map((argument) => [argument, draft.take(argument)]));
    for (const argument of moved) {
      const text = texts.get(order[labelled.indexOf(argument)] ?? argument) ?? "";
      edit.together(call).replace(argument, text, "arguments follow the order of their parameters");
    }
  }
};

/** Whether another argument's effects could change this one's value. */
function readsVariable({ value }: Argument, project: Project): boolean {
  if (!value || value.kind === "closure") return false;
  return [...descendantsOf(value)].some((node) => {
    const reference =
      node.kind === "identifier" || node.kind === "member" ? project.referenceOf(node) : undefined;
    if (reference?.kind === "members")
      return reference.members.some(
        ({ isBuiltIn, declaration }) =>
          !isBuiltIn && declaration.kind === "variable" && declaration.keyword === "var",
      );
    return reference?.kind === "local" && mayBeAssigned(reference.local);
  });
}

function mayBeAssigned(local: Node): boolean {
  if (local.kind === "parameter") return local.isInout;
  const declaration = local.parent?.parent;
  return declaration?.kind === "variable" && declaration.keyword === "var";
}

function candidatesFor(call: Call, project: Project): readonly Member[] {
  const name = calleeName(call) ?? "";
  const type = project.typeDeclarationsNamed(name).length > 0 ? project.typeMadeBy(call.callee) : undefined;
  return (
    (type && nominalOf(type)?.lookup("init")) ?? [...project.membersNamed(name), ...globalsFor(call, project)]
  );
}

function globalsFor(call: Call, project: Project): readonly Member[] {
  const reference =
    call.callee.kind === "identifier" ? project.lookup(call.callee.name.text, call) : undefined;
  return reference?.kind === "members" ? reference.members.filter(({ owner }) => !owner) : [];
}

/** Nothing, unless only arguments with defaults are out of place. */
function inDeclaredOrder(
  list: readonly Argument[],
  { labels, parameters, isBuiltIn }: Member,
): Argument[] | undefined {
  const positionOf = ({ label }: Argument) => labels.indexOf(label?.text ?? "");
  if (isBuiltIn || list.some((argument) => positionOf(argument) < 0)) return undefined;
  const sorted = list.toSorted((one, other) => positionOf(one) - positionOf(other));
  const moved = sorted.filter((argument, position) => list[position] !== argument);
  return moved.length > 0 && moved.every((argument) => parameters[positionOf(argument)]?.defaultValue)
    ? sorted
    : undefined;
}
