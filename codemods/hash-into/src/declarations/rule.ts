import type { FileContext, Member, Rule } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import type { Plan } from "../plan.ts";
import { overrideHash } from "./objects.ts";
import { indentUnitOf, signatureFor } from "./rewriting.ts";

const ACCESS_LEVELS = new Set(["open", "public", "package", "internal", "fileprivate"]);

/** Gives each type that meets Hashable with `hashValue` a `hash(into:)`. */
export const declarations =
  (plan: Plan): Rule =>
  (context) => {
    for (const { member, role, family, replacements } of plan.declarationsIn(context.file)) {
      // An override only works if the superclass changes with it.
      const edit = context.edit.together(family);
      if (role === "objectOverride") overrideHash(member, context);
      else if (role === "unknownOverride")
        context.report(
          member.nameSpan,
          "If the superclass descends from NSObject, override hash instead. If not, override hash(into:) once it has one.",
          FINDINGS["unknown-superclass"],
        );
      else if (replacements)
        for (const { text, ...span } of replacements)
          edit.replace(span, text, "Hashable requires hash(into:) instead of hashValue");
      else if (role !== "unrelated" && !member.hasModifier("override"))
        addHashInto(member, plan.whyKept(member), context);
    }
  };

function addHashInto(member: Member, why: string, { file, project, edit }: FileContext<unknown>): void {
  const { declaration } = member;
  const access = declaration.modifiers.filter(({ text }) => ACCESS_LEVELS.has(text)).map(({ text }) => text);
  const lines = [
    `${[...access, signatureFor(member, "hasher", project)].join(" ")} {`,
    `${indentUnitOf(member)}hasher.combine(hashValue)`,
    "}",
  ];
  const newLine = file.lineBreak + file.indentationAt(declaration.start);
  const comment = /^[ \t]*\/\/[^\r\n]*/.exec(file.text.slice(declaration.end))?.[0] ?? "";
  edit.insertAfter(
    { start: declaration.start, end: declaration.end + comment.length },
    file.lineBreak + newLine + lines.join(newLine),
    `Hashable requires hash(into:), and hashValue stays because ${why}`,
  );
}
