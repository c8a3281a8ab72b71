/** Members that are named and not called, in `#selector` and `#keyPath`. There a type stands for its instances. */
import {
  callOf,
  enclosing,
  labelsOf,
  nominalOf,
  receiverOf,
  rewriteMember,
  unwrapped,
  useOf,
  type FileContext,
  type Identifier,
  type MemberAccess,
  type Rule,
} from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";
import { FINDINGS } from "./findings.ts";
import { fullNameOf, reasonOf, renameOf } from "./renames.ts";

/** Answers whether the name is a former member's. */
export function renameInSelector(node: Identifier | MemberAccess, context: FileContext<unknown>): boolean {
  const { project, report } = context;
  const pound = enclosing(node, "pound");
  const nominal =
    pound && /^(selector|keyPath)$/.test(pound.name.text) && nominalOf(unwrapped(receiverOf(node, project)));
  const call = callOf(node);
  const labels = call && labelsOf(call).join();
  const fits = (signature: string) => labels === undefined || partsOf(signature).labels?.join() === labels;
  if (!nominal || nominal.lookup(node.name.text).some(({ fullName }) => fits(fullName))) return false;
  const matches = project.sdk
    .membersNamed(nominal, node.name.text, node)
    .filter(({ declaration, former }) => fits((former ?? declaration).signature));
  const rename = renameOf(matches, node, project);
  if (!rename || rename.former.template) return false;

  const { signature, objcName } = rename.declaration;
  const edit = context.edit.together(node);
  const namesakes = project.sdk
    .membersNamed(nominal, rename.name, node)
    .filter(({ declaration, former }) => !former && declaration.objcName !== objcName);
  const isAmbiguous = namesakes.some(({ declaration }) => declaration.signature === signature);
  if (isAmbiguous) {
    const { parameters, type } = rename.declaration;
    const list = parameters.map((parameter) => parameter.type).join(", ");
    report(
      node.name,
      `${reasonOf(rename)}, which has an overload. Write ${fullNameOf(rename)} as (${list}) -> ${type}, on an instance.`,
      FINDINGS["overloaded-selector"],
    );
    return true;
  }
  const needsLabels = namesakes.length > 0 && !signature.endsWith("()");
  if (call || needsLabels) rewriteMember(useOf(node), signature, edit);
  else edit.replace(node.name, rename.name, reasonOf(rename));
  return true;
}

/** A method that became a property is named by its getter. Swift 2's `#selector` could name no property. */
export const nameGetters: Rule = ({ file, project, edit }) => {
  if (!file.text.includes("#selector")) return;
  for (const pound of file.all("pound")) {
    const [argument] = pound.name.text === "selector" ? pound.arguments : [];
    const node = argument?.label ? undefined : argument?.value;
    if ((node?.kind !== "identifier" && node?.kind !== "member") || file.isUnreachable(node)) continue;
    const nominal = nominalOf(receiverOf(node, project));
    if (!nominal) continue;
    const name = node.name.text;
    const own = nominal.lookup(name);
    const matches = project.sdk.membersNamed(nominal, name, node);
    const wasMethod =
      project.versionOf(file) === 2 || matches.some(({ former }) => former?.signature.endsWith("()"));
    const isProperty =
      matches.length > 0 &&
      matches.every(({ declaration, former }) => declaration.kind === "property" && !former?.template) &&
      own.every((member) => !member.function);
    if (wasMethod && isProperty)
      edit.together(node).insertBefore(node, "getter: ", `${name}() became a property`);
  }
};
