import { nominalOf, type FileContext, type MemberAccess, type Name, type Type } from "@swift-codemods/core";
import cases from "./data/cases.json" with { type: "json" };
import { FINDINGS } from "./findings.ts";

const CASES: Partial<Record<string, Partial<Record<string, string>>>> = cases;

const isOldName = (name: string) => /^[A-Z]/.test(name) && !["RawValue", "Type", "Element"].includes(name);

/** The cases and options of the renamed types, wherever the type is written or expected. */
export function renameCases({ file, project, edit, report }: FileContext<unknown>): void {
  const rename = (name: Name, type: Type) => {
    const nominal = nominalOf(type.kind === "metatype" ? type.instance : type);
    if (!nominal?.sdk || nominal.kind !== "enum" || nominal.name === nominal.sdk.name) return;
    const renamed = CASES[nominal.sdk.name]?.[name.text];
    if (renamed) edit.replace(name, renamed, `${nominal.name}'s ${name.text} became ${renamed}`);
    else if (nominal.lookup(name.text).length === 0)
      report(
        name,
        `${nominal.name} no longer has ${name.text}. Use its new name, or [] for an empty set of options.`,
        FINDINGS["removed-case"],
      );
  };
  // On an optional, `.None` and `.Some` are the optional's own.
  const isOptionals = (name: Name, type: Type) =>
    type.kind === "optional" && ["None", "Some"].includes(name.text);

  for (const node of file.members(isOldName)) {
    const type = ownerOf(node);
    if (!isOptionals(node.name, type)) rename(node.name, type);
  }
  for (const pattern of file.uses(isOldName, "enumPattern")) {
    const type = pattern.type ? project.resolve(pattern.type) : project.typeMatchedBy(pattern);
    if (!isOptionals(pattern.name, type)) rename(pattern.name, type);
  }

  function ownerOf(node: MemberAccess): Type {
    if (node.base) return project.typeOf(node.base);
    const expected = project.expectedTypeOf(node);
    const call = node.parent?.parent;
    // An option set's own methods, such as `contains`, take more of its options.
    const set =
      expected.kind === "unknown" && call?.kind === "call" && call.callee.kind === "member"
        ? call.callee
        : undefined;
    return set?.base && /^(contains|insert|remove|union|intersect)/.test(set.name.text)
      ? project.typeOf(set.base)
      : expected;
  }
}
