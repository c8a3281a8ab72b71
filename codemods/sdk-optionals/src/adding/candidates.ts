/** Finds by their names the few places where optionality may have changed, so that no other needs a type. */
import {
  callOf,
  descendantsOf,
  enclosing,
  type Accessor,
  type Expression,
  type Node,
  type Project,
  type SwiftFile,
} from "@swift-codemods/core";
import { SWIFT_2_WORDS } from "../swift-2-types.ts";
import words from "./changed-words.json" with { type: "json" };

const CHANGED = new Set<string>([...words, ...SWIFT_2_WORDS]);

/** The names and calls that may mean a declaration whose optionality changed. */
export function changedUsesIn(file: SwiftFile): Expression[] {
  const named = file.uses(CHANGED, "identifier", "member").map((use) => callOf(use) ?? use);
  const labelled = file.arguments(CHANGED).flatMap(({ parent }) => (parent?.kind === "call" ? parent : []));
  return [...new Set([...named, ...labelled])];
}

/** The getters of the properties that may override one. */
export function changedGettersIn(file: SwiftFile): Accessor[] {
  return file
    .declarations(CHANGED, "namePattern")
    .flatMap(({ parent }) => (parent?.kind === "binding" ? parent.accessors : []))
    .filter(({ keyword }) => keyword === "get");
}

/** The variables and parameters that may take their type from one. */
function holdersIn(file: SwiftFile): Node[] {
  const methods = file.declarations(CHANGED, "function");
  const around = changedUsesIn(file).flatMap((use): Node[] => [
    ...(use.parent?.kind === "binding" ? [use.parent.pattern] : []),
    ...(use.kind === "call" ? use.arguments : []).flatMap(({ value }) =>
      value?.kind === "closure" ? value.parameters : [],
    ),
  ]);
  return [...methods.flatMap(({ parameters }) => parameters), ...around];
}

function namesOf(holders: readonly Node[]): string[] {
  return holders.flatMap((node) =>
    node.kind === "namePattern" || node.kind === "parameter" ? node.name.text : [],
  );
}

/** The names of those that other files can see. */
export function changedPropertiesOf(project: Project): string[] {
  const names: string[] = [];
  const isProperty = (node: Node) => node.kind === "namePattern" && !enclosing(node, "block");
  project.forEachFile((file) => names.push(...namesOf(holdersIn(file).filter(isProperty))));
  return names;
}

export function candidatesIn(file: SwiftFile, properties: readonly string[]): Expression[] {
  const uses = changedUsesIn(file);
  const anonymous = uses
    .flatMap((use) => (use.kind === "call" ? use.arguments : []))
    .flatMap(({ value }) =>
      value?.kind === "closure" && value.parameters.length === 0 ? [...descendantsOf(value)] : [],
    )
    .filter((node) => node.kind === "identifier")
    .filter(({ name }) => name.text.startsWith("$"));
  const held = file.uses([...properties, ...namesOf(holdersIn(file))], "identifier", "member");
  return [...new Set([...uses, ...held, ...anonymous])];
}
