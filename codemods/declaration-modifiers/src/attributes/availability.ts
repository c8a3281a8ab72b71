import { containerOf, hasAttribute, type Attribute, type FileContext, type Rule } from "@swift-codemods/core";
import { isProtocol, withItsSpace } from "../declarations.ts";
import { FINDINGS } from "../findings.ts";

/** The arguments of `@available`. The tree has them as text. */
const ARGUMENT = /(?:"(?:\\.|[^"\\])*"|[^,"])+/g;

export const availability: Rule = (context) => {
  for (const attribute of context.file.all("attribute")) {
    if (attribute.name.text !== "available") continue;
    const { argumentText } = attribute;
    if (!argumentText?.startsWith("*")) continue;
    const list = argumentText.match(ARGUMENT) ?? [];
    removeVersions(attribute, list, context);
    if (list.some((argument) => argument.trim() === "unavailable")) reportUnavailable(attribute, context);
  }
};

/** Libraries wrote their own releases after `*`, which stands for every platform and so has no versions. */
function removeVersions(
  attribute: Attribute,
  list: readonly string[],
  { file, edit }: FileContext<unknown>,
): void {
  const isUnavailable = list.some((argument) => argument.trim() === "unavailable");
  const kept = list.flatMap((argument) => {
    const [, space = "", label] =
      /^(\s*)(introduced|deprecated|obsoleted)\s*:\s*[\d.]+\s*$/.exec(argument) ?? [];
    if (label === "introduced" || (label && isUnavailable)) return [];
    return label === "deprecated" ? space + label : argument;
  });
  const reason = "@available takes no version for *";
  if (kept.join() === list.join()) return;
  if (kept.length === 1) edit.remove(withItsSpace(file, attribute), reason);
  else edit.replace({ start: attribute.name.end, end: attribute.end }, `(${kept.join()})`, reason);
}

function reportUnavailable(attribute: Attribute, { report }: FileContext<unknown>): void {
  const { parent } = attribute;
  const container = parent && containerOf(parent);
  if (!parent || !container) return;
  if (
    container.kind === "typeDeclaration" &&
    container.keyword === "protocol" &&
    !hasAttribute(container, "objc")
  )
    report(
      attribute,
      "A protocol's requirement cannot be unavailable. Move it to an extension, with a body that traps.",
      FINDINGS["cannot-be-unavailable"],
    );
  if (parent.kind !== "variable" || isProtocol(container)) return;
  const isStored = parent.bindings.some(({ accessors }) =>
    accessors.every(({ keyword }) => keyword.endsWith("Set")),
  );
  if (isStored && !parent.modifiers.some(({ text }) => text === "static" || text === "class"))
    report(
      attribute,
      "A stored property cannot be unavailable. Give it a getter that traps, or remove it.",
      FINDINGS["cannot-be-unavailable"],
    );
}
