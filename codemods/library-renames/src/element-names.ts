/** Swift 3's Sequence had no `Element`, so a sequence was free to mean something else by that name. */
import { describeType, isKnown, isSameType, type Nominal, type Rule, type Type } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";

export const reportElementNames: Rule = ({ file, project, report }) => {
  if (project.versionOf(file) > 3) return;
  const generics = file.all("typeDeclaration").flatMap((node) => node.generics);
  const named = [...file.declarations("Element", "typeAlias"), ...generics];
  for (const node of named.filter(({ name }) => name.text === "Element")) {
    const { parent } = node;
    const isMember = parent?.kind === "typeDeclaration" || parent?.kind === "extension";
    const nominal = isMember ? project.nominalOf(parent) : undefined;
    const element =
      nominal?.isA("Collection") && nominal.kind !== "protocol" ? elementOf(nominal) : undefined;
    const meant = element && project.typeNamed("Element", node);
    if (element && meant && isPlain(element) && isPlain(meant) && !isSameType(element, meant))
      report(
        node.name,
        `A collection's Element must now be what its subscript gives, which is ${describeType(element)}. Rename this one, and the associated types that it stands for.`,
        FINDINGS["element-name"],
      );
  }
};

/** Swift 2's cases are left to `enum-cases`, which writes them in lower case. */
export const reportElementCases: Rule = ({ file, project, report }) => {
  if (project.versionOf(file) !== 3 || !file.hasWord("Element")) return;
  for (const declaration of file.all("typeDeclaration").filter(({ keyword }) => keyword === "enum")) {
    const element = declaration.members
      .flatMap((member) => (member.kind === "enumCase" ? member.elements : []))
      .find(({ name, payload }) => name.text === "Element" && payload.length > 0);
    if (element && project.nominalOf(declaration)?.isA("Sequence"))
      report(
        element.name,
        "A sequence has a type named Element now, so .Element(…) may be read as that type's initializer. Rename the case, for example to element.",
        FINDINGS["element-name"],
      );
  }
};

/** What the only subscript by an index gives. */
function elementOf(collection: Nominal): Type | undefined {
  const [start] = collection.membersNamed("startIndex");
  const [only, other] = collection.members.filter(
    ({ function: declaration, parameters: [first, second], parameterTypes: [type] }) =>
      declaration?.keyword === "subscript" &&
      !second &&
      (first?.externalName?.text ?? "_") === "_" &&
      start !== undefined &&
      type !== undefined &&
      isSameType(type, start.type),
  );
  const type = other ? undefined : only?.type;
  return type?.kind === "function" ? type.returns : type;
}

/** An associated type may be another spelling of anything. */
function isPlain(type: Type): boolean {
  return isKnown(type) && !(type.kind === "generic" && /\.|^Self$/.test(type.name));
}
