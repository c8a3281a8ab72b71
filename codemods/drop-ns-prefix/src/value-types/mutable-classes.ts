import { enclosing, fileOf, type Expression, type Node, type Rule } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import type { Mention, Names } from "../names.ts";
import type { Conversion } from "./conversion.ts";
import { MUTABLE_CLASSES } from "./table.ts";

/** Code may rely on sharing such an object, so none is converted. It is reported where it goes to a place for the struct. */
export function reportMutableClassesThatMeet(conversion: Conversion): Rule {
  const meetings = meetingsIn(conversion);
  return ({ file, report }) => {
    for (const [place, meeting] of meetings)
      if (fileOf(place) === file)
        report(place, messageFor(place, meeting), FINDINGS["mutable-class-meets-struct"]);
  };
}

/** For a user who asks for the value types, each declaration is reported. */
export function reportMutableClasses(conversion: Conversion, names: Names): Rule {
  const meetings = meetingsIn(conversion);
  return ({ file, report }) => {
    const told = new Set<Node>();
    for (const mention of names.mentionsIn(file, (name) => MUTABLE_CLASSES.includes(name))) {
      const holder = enclosing(mention, "binding", "parameter", "block");
      const isDeclared = holder?.kind !== "block" && !told.has(holder ?? mention);
      if (isDeclared || meetings.has(mention))
        report(
          mention,
          messageFor(mention, meetings.get(mention)),
          meetings.has(mention) ? FINDINGS["mutable-class-meets-struct"] : FINDINGS["mutable-class"],
        );
      told.add(holder ?? mention);
    }
  };
}

function meetingsIn(conversion: Conversion): Map<Mention, Expression> {
  const meetings = new Map<Mention, Expression>();
  for (const {
    value,
    isMutable,
    origins: [origin],
    targets,
  } of [...conversion.files].flatMap((file) => conversion.factsOf(file).flows))
    if (isMutable && origin && !conversion.verdicts.isKept(targets) && !meetings.has(origin))
      meetings.set(origin, value);
  return meetings;
}

function messageFor({ name: { text: name } }: Mention, meeting: Expression | undefined): string {
  const struct = name.slice("NSMutable".length);
  const advice = `If nothing relies on a shared reference, use a variable of type ${struct}.`;
  return meeting
    ? `${name} no longer passes for ${struct}, as it must at ${fileOf(meeting).cite(meeting)}. ${advice} Otherwise pass a copy with "as ${struct}".`
    : `${name} has a value counterpart. ${advice}`;
}
