/** One finding for each group of mentions that stays a class, if there is something to know or to do. */
import {
  append,
  enclosing,
  fileOf,
  type Expression,
  type FindingKind,
  type Rule,
  type SwiftFile,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import type { Mention } from "../names.ts";
import type { Conversion } from "./conversion.ts";
import type { Flow } from "./flows.ts";
import { isStruct } from "./table.ts";
import type { Group } from "./verdicts.ts";

export function reportKeptClasses(conversion: Conversion, policy: "auto" | "always"): Rule {
  const { files, verdicts } = conversion;
  const meetings = new Map<Group, Expression>();
  for (const flow of [...files].flatMap((file) => conversion.factsOf(file).flows))
    for (const group of keptSideOf(flow, conversion).map((mention) => verdicts.groupOf(mention)))
      if (!meetings.has(group)) meetings.set(group, flow.value);

  const findings = new Map<SwiftFile, { place: Mention; message: string; kind: FindingKind }[]>();
  for (const group of verdicts.keptGroups) {
    const { reason, cause } = group;
    const own = group.mentions.filter((mention) => files.has(fileOf(mention)));
    const declarations = own.filter(isDeclared);
    const place =
      declarations.find((mention) => mention === cause) ??
      declarations[0] ??
      own.find((mention) => mention === cause) ??
      own[0];
    const meeting = meetings.get(group);
    const isAsked = reason?.told === "asked" || (reason?.told === "declared" && declarations.length > 0);
    const isTold =
      reason?.told === "always" || reason?.told === "foreign" ? !reason.use : isAsked && policy === "always";
    if (!reason || !place || !(isTold || meeting)) continue;
    const name = place.name.text;
    const example = meeting ? `, as at ${fileOf(meeting).cite(meeting)}` : "";
    const message = `${name} stays a class, because ${reason.why}. Bridge with "as" where it meets ${name.slice(2)}${example}.`;
    const kind = FINDINGS[meeting ? "class-meets-struct" : "kept-class"];
    append(findings, fileOf(place), { place, message, kind });
  }
  return ({ file, report }) => {
    for (const { place, message, kind } of findings.get(file) ?? []) report(place, message, kind);
  };
}

/** The mentions on the side of a flow that stays a class, if the other side is the struct and no cast is written. */
function keptSideOf(flow: Flow, conversion: Conversion): readonly Mention[] {
  const { value, isMutable, origins, targets } = flow;
  const { project, verdicts } = conversion;
  if (isMutable || conversion.isBridged(flow)) return [];
  if (verdicts.isKept(origins)) return verdicts.isKept(targets) ? [] : origins;
  return verdicts.isKept(targets) && isStruct(project.typeOf(value)) ? targets : [];
}

/** Whether other code than one function's sees the type. */
function isDeclared(mention: Mention): boolean {
  const holder = enclosing(mention, "block", "closure");
  return (
    holder === undefined && (mention.kind === "namedType" || enclosing(mention, "variable") !== undefined)
  );
}
