/** Where an enum's values are, found by the names that hold them. */
import {
  callOf,
  descendantsOf,
  enclosing,
  namesIn,
  type Expression,
  type Node,
  type Project,
} from "@swift-codemods/core";
import type { OldEnum } from "../enums.ts";
import { partsOf } from "./sinks.ts";

/** The names of the variables, parameters and functions whose declarations mention an enum. */
export function carriersOf({ nominal }: OldEnum, project: Project): Set<string> {
  const mentions = project.swiftFiles.flatMap((file) => file.uses(nominal.name, "namedType", "identifier"));
  return new Set(mentions.flatMap(namesDeclaredWith));
}

function namesDeclaredWith(mention: Node): string[] {
  const holder = enclosing(mention, "binding", "parameter", "function", "block", "argument");
  if (holder?.kind === "binding") {
    const access =
      mention.parent?.kind === "member" ? (callOf(mention.parent) ?? mention.parent) : mention.parent;
    // `Suit.Hearts.rawValue` is no suit.
    if (mention.kind === "identifier" && access?.parent?.kind === "member") return [];
    return namesIn(holder.pattern).map(({ name }) => name.text);
  }
  return holder?.kind === "parameter" || holder?.kind === "function" ? [holder.name.text] : [];
}

/** The expressions that name a case or a carrier, and whose types hold the enum. */
export function valuesOf(old: OldEnum, carriers: ReadonlySet<string>, project: Project): Expression[] {
  const names = [...carriers, ...old.cases.map(({ name }) => name), old.nominal.name];
  const selves = [old.declaration, ...old.nominal.extensions]
    .flatMap((container) => [...descendantsOf(container)])
    .flatMap((node) => (node.kind === "identifier" && node.name.text === "self" ? node : []));
  return [...project.swiftFiles.flatMap((file) => file.uses(names, "identifier", "member")), ...selves]
    .map((name) => callOf(name) ?? name)
    .filter((value) =>
      partsOf(project.typeOf(value)).some((part) => part.kind === "nominal" && part.nominal === old.nominal),
    );
}

/** For a value of an unknown type, the name that it is read from, through the variables that pass it on. */
export function sourceNameOf(value: Expression, project: Project): string | undefined {
  switch (value.kind) {
    case "parenthesized":
      return sourceNameOf(value.value, project);
    case "postfix":
      return sourceNameOf(value.operand, project);
    case "subscript":
      return sourceNameOf(value.base, project);
    case "call":
      return sourceNameOf(value.callee, project);
    case "member":
      return project.referenceOf(value) ? undefined : value.name.text;
    case "identifier": {
      const reference = project.referenceOf(value);
      const holder = reference?.kind === "local" ? reference.local.parent : undefined;
      if (holder?.kind !== "for" && (holder?.kind !== "binding" || holder.type)) return undefined;
      const source = holder.kind === "for" ? holder.sequence : holder.value;
      return source && source.end <= value.start ? sourceNameOf(source, project) : undefined;
    }
    default:
      return undefined;
  }
}
