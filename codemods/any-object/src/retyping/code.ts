/** What a file's code asks of the mentions. */
import {
  calleeName,
  isBuiltIn,
  nominalsOf,
  type Call,
  type Cast,
  type CastPattern,
  type Project,
  type SwiftFile,
  type Type,
} from "@swift-codemods/core";
import { lookupsIn } from "../lookups.ts";
import type { Place } from "../places.ts";
import { argumentsOf, isCollection, valueOf } from "../types.ts";
import type { Graph } from "./graph.ts";

/** In a file that is not edited, no cast can make up for a type that changed. */
export function readCode(
  file: SwiftFile,
  places: readonly Place[],
  isEdited: boolean,
  graph: Graph,
  project: Project,
): void {
  const mentionAt = (type: Type) => graph.mentionOf(valueOf(type));
  for (const { value, given, wanted } of places) {
    const isInout = value.kind === "prefix" && value.operator.text === "&";
    const held = isInout ? project.typeOf(value.operand) : given;
    const isPointed = isInout && nominalsOf(valueOf(wanted)).some(({ name }) => name.endsWith("Pointer"));
    if (isPointed) for (const mention of graph.mentionsWithin(held)) graph.pin(mention);
    // A value that is cast already is better cast to what its place wants.
    const tie = isInout ? "equal" : isEdited && value.kind !== "cast" ? "castable" : "direct";
    graph.flow(held, wanted, tie, () => file.cite(value));
  }
  for (const loop of file.all("for"))
    if (loop.type) {
      const element = project.memberTypeOf(valueOf(project.typeOf(loop.sequence)), "Element");
      graph.flow(element, project.resolve(loop.type), "direct", () => file.cite(loop));
    }
  for (const cast of [...file.all("cast"), ...file.all("castPattern")]) readCast(cast, file, graph, project);

  for (const { left, right } of file.operations(["===", "!=="]))
    for (const side of [left, right]) graph.pin(mentionAt(project.typeOf(side)));
  for (const { base } of lookupsIn(file)) {
    const mention = mentionAt(project.typeOf(base));
    if (!mention || (isEdited && mention.node.name.text === "NSError")) continue;
    if (isEdited && mention.node.name.text === "AnyObject") graph.countLookup(mention);
    else graph.pin(mention);
  }
  for (const call of file.all("call")) {
    const mentions = call.arguments.map(({ value }) => value && mentionAt(project.typeOf(value)));
    for (const [at, mention] of mentions.entries())
      if (mention?.node.name.text === "AnyObject" && needsObject(call, at, project)) graph.pin(mention);
  }
}

/** What is cast to a collection comes out of an Any today, and is bridged to values on the way. */
function readCast(cast: Cast | CastPattern, file: SwiftFile, graph: Graph, project: Project): void {
  if (cast.kind === "cast" && cast.operator.text === "as") return;
  const target = valueOf(project.resolve(cast.type));
  if (!isCollection(target) || graph.mentionsWithin(target).length === 0) return;
  const subject = valueOf(cast.kind === "cast" ? project.typeOf(cast.value) : project.typeMatchedBy(cast));
  const place = () => file.cite(cast);
  for (const mention of graph.mentionsWithin(target)) {
    if (mention.node.name.text === "NSError") continue;
    const sources = graph.mentionsWithin(subject);
    for (const source of sources) graph.link(source, mention, "castable");
    const isOfObjects =
      isBuiltIn(subject, "AnyObject") || argumentsOf(subject).some((part) => isBuiltIn(part, "AnyObject"));
    if (sources.length === 0 && !isOfObjects)
      graph.seed(mention, `it is cast from values of any type at ${place()}`);
  }
}

const TAKING_OBJECTS = [
  "ObjectIdentifier",
  "unsafeAddressOf",
  "unsafeBitCast",
  "unsafeDowncast",
  "passRetained",
  "passUnretained",
];

function needsObject(call: Call, position: number, project: Project): boolean {
  if (TAKING_OBJECTS.includes(calleeName(call) ?? "")) return true;
  return project.calleesOf(call).some((callee) => {
    const written =
      "declaration" in callee ? project.parametersFor(callee, call)?.[position]?.type : undefined;
    const type = written && valueOf(project.resolve(written));
    return type?.kind === "generic" && nominalsOf(type).some(({ name }) => name === "AnyObject");
  });
}
