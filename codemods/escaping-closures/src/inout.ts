/** An escaping closure cannot capture an inout parameter, or the `self` that a method mutates (SE-0035). */
import {
  enclosing,
  hasModifier,
  type Identifier,
  type Node,
  type Output,
  type Project,
  type SwiftFile,
} from "@swift-codemods/core";
import type { Escapes } from "./escapes.ts";
import { routesOfCaptors, type Route } from "./fates.ts";
import { FINDINGS } from "./findings.ts";

export interface InoutCapture {
  readonly use: Identifier;
  readonly routes: readonly Route[];
}

export function inoutCapturesIn(file: SwiftFile, project: Project): InoutCapture[] {
  const scoped = [
    ...file
      .all("parameter")
      .filter(({ isInout }) => isInout)
      .flatMap((parameter) => project.usesOf(parameter).map((use) => ({ use, scope: parameter.parent }))),
    ...file.uses("self", "identifier").map((use) => ({ use, scope: mutatorAround(use, project) })),
  ];
  return scoped.flatMap(({ use, scope }) =>
    scope ? { use, routes: routesOfCaptors(use, scope, project) } : [],
  );
}

function mutatorAround(use: Identifier, project: Project): Node | undefined {
  let member: Node = use;
  const container = enclosing(use, "typeDeclaration", "extension");
  while (member.parent && member.parent !== container) member = member.parent;
  if (!container || member.kind !== "function") return undefined;
  const isValue = () => ["struct", "enum"].includes(project.nominalOf(container)?.kind ?? "");
  const mutates = hasModifier(member, "mutating") || (member.keyword === "init" && isValue());
  // `[self]` in a capture list is a copy.
  return mutates && project.referenceOf(use)?.kind !== "local" ? member : undefined;
}

/** Once for each closure and name. */
export function reportInoutCaptures(
  captures: readonly InoutCapture[],
  escapes: Escapes,
  { report }: Output,
): void {
  const reported = new Set<string>();
  for (const { use, routes } of captures) {
    const route = routes.find((each) => escapes.isCertain(each));
    const name = use.name.text;
    const key = `${name} ${route?.at.start ?? 0}`;
    if (!route || reported.has(key)) continue;
    reported.add(key);
    const what = name === "self" ? "the self that this code mutates" : `the inout parameter ${name}`;
    report(
      use,
      `An escaping closure cannot capture ${what}. Capture a local var that copies it, and assign that back before returning.`,
      FINDINGS["captured-inout"],
    );
  }
}
