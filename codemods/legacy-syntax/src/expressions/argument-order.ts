/** Swift 2 took the arguments that have defaults in any order (SE-0060). */
import {
  calleeName,
  hasNoEffects,
  nominalOf,
  type Argument,
  type Call,
  type Member,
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
    if (effects.length > 1) {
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
