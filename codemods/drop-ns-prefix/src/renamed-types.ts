import { memberUsedOn, nominalOf, rewriteMember, useOf, type FileContext } from "@swift-codemods/core";
import { renamedFoundationTypes } from "@swift-codemods/sdk";
import accessors from "./data/accessors.json" with { type: "json" };
import constants from "./data/constants.json" with { type: "json" };
import { rewriteOnSelf, type Names } from "./names.ts";

const ACCESSORS: Partial<Record<string, Partial<Record<string, string>>>> = accessors;
const CONSTANTS: Partial<Record<string, string>> = constants;
const ACCESSOR_SIGNATURES = new Set(Object.values(accessors).flatMap((members) => Object.keys(members)));
const ACCESSOR_NAMES = new Set(Array.from(ACCESSOR_SIGNATURES, (signature) => signature.replace(/\(.*/, "")));

/** The types that lost their prefix or moved into another, the accessors of their shared instances, and their keys. */
export function renameTypes(context: FileContext<unknown>, names: Names): void {
  const { file, edit } = context;
  const renamed = renamedFoundationTypes();
  for (const mention of names.mentionsIn(file, (name) => name in renamed || name in CONSTANTS)) {
    const old = mention.name.text;
    const name = renamed[old] ?? CONSTANTS[old] ?? old;
    const spelled = names.spell(name, mention);
    const note = spelled === name ? "" : `, and ${name.split(".")[0] ?? ""} means something else here`;
    // String is not Foundation's, so a qualifier must go.
    edit
      .together(mention)
      .replace(
        name.startsWith("String.") ? { start: mention.start, end: mention.name.end } : mention.name,
        spelled,
        `${old} became ${name}${note}`,
      );

    const use = mention.kind === "namedType" ? undefined : memberUsedOn(mention);
    const accessor = use && ACCESSORS[old]?.[use.signature];
    if (accessor) rewriteMember(use, accessor, edit.together(mention));
  }
  renameUnnamedAccessors(context);

  for (const node of file.all("import")) {
    const [, old = ""] = /\bFoundation\.(\w+)$/.exec(file.textOf(node)) ?? [];
    const name = renamed[old];
    if (name && !name.includes("."))
      edit.replace({ start: node.end - old.length, end: node.end }, name, `${old} became ${name}`);
  }
}

/** The accessors that are called without their class's name: on `self`, written or not, on a subclass, or after a leading dot. */
function renameUnnamedAccessors({ file, project, edit }: FileContext<unknown>): void {
  for (const node of file.uses(ACCESSOR_NAMES, "identifier", "member")) {
    const use = useOf(node);
    const base = node.kind === "member" ? node.base : undefined;
    if (!use.call || !ACCESSOR_SIGNATURES.has(use.signature)) continue;
    if (base && "name" in base && base.name.text in ACCESSORS) continue;
    const reference = project.referenceOf(node);
    if (
      reference?.kind === "local" ||
      (reference?.kind === "members" && reference.members.some((each) => !each.isBuiltIn))
    )
      continue;
    const receiver = base
      ? project.typeOf(base)
      : node.kind === "identifier"
        ? project.selfTypeAt(node)
        : undefined;
    if (receiver && receiver.kind !== "metatype") continue;
    const lineage = nominalOf(receiver?.instance ?? project.expectedTypeOf(use.node))?.lineage ?? [];
    const [to] = lineage.flatMap(({ sdk }) => (sdk && ACCESSORS[sdk.name]?.[use.signature]) ?? []);
    if (to && node.kind === "identifier") rewriteOnSelf(use, to, edit.together(node), project);
    else if (to) rewriteMember(use, to, edit.together(node));
  }
}
