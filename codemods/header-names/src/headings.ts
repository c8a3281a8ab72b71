/** Gives an override or a witness today's name and labels. */
import { isKeyword, type Editor, type Output, type Project } from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";
import { reasonOf } from "./catalog.ts";
import { FINDINGS } from "./findings.ts";
import { retype } from "./heading-types.ts";
import type { Heir } from "./originals.ts";

export const escaped = (name: string): string => (isKeyword(name) ? `\`${name}\`` : name);

export function rewriteHeading(heir: Heir, project: Project, output: Output): void {
  const { member, original, obstacle } = heir;
  if (obstacle) {
    const isSilent = original.member?.isOptional === true && !member.hasModifier("override");
    output.report(
      member.nameSpan,
      `${reasonOf(original)}${original.isSure ? "" : ", most likely"}. ${obstacle.text}${isSilent ? " Under its old name this is never called." : ""}`,
      FINDINGS[isSilent ? "lost-witness" : obstacle.kind],
    );
    return;
  }
  const edit = output.edit.together(member.declaration);
  retype(heir, project, edit);
  if (member.fullName === original.today) return;

  const reason = reasonOf(original);
  const { name, labels = [] } = partsOf(original.today);
  if (name !== member.name) edit.replace(member.nameSpan, escaped(name), reason);
  if (heir.isForSubclass && member.kind === "method") keepSelector(heir, edit);
  member.parameters.forEach(({ externalName, name: internal }, at) => {
    const label = labels[at];
    if (label === undefined || label === member.labels[at]) return;
    const text = label === "inout" ? escaped(label) : label;
    if (!externalName) edit.insertBefore(internal, `${text} `, reason);
    else if (
      label === internal.text &&
      member.file.commentsIn({ start: externalName.end, end: internal.start }).length === 0
    )
      edit.remove({ start: externalName.start, end: internal.start }, reason);
    else edit.replace(externalName, text, reason);
  });
}

function keepSelector({ member: { declaration }, original }: Heir, edit: Editor): void {
  const attribute = declaration.attributes.find(({ name }) => name.text === "objc");
  const reason = `a subclass is called as ${original.owner} by this selector`;
  if (!attribute) edit.insertBefore(declaration, `@objc(${original.objcName}) `, reason);
  else if (attribute.argumentText === undefined)
    edit.insertAfter(attribute, `(${original.objcName})`, reason);
}
