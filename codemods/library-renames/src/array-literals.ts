/** The associated type of ExpressibleByArrayLiteral was `Element` until Sequence took that name in Swift 4. */
import { isOneOf, nominalsOf, type Rule } from "@swift-codemods/core";
import { isOwn, ownerOf } from "./associated-types.ts";

const LITERAL = ["ExpressibleByArrayLiteral", "ArrayLiteralConvertible"];

export const renameLiteralElements: Rule = ({ file, project, edit }) => {
  if (project.versionOf(file) > 3) return;
  for (const node of file.uses("Element", "namedType", "identifier", "member")) {
    const owner = ownerOf(node, project);
    const nominals = nominalsOf(owner);
    const isAbstract = owner.kind === "generic" || nominals[0]?.kind === "protocol";
    if (!isAbstract || isOneOf(owner, LITERAL) !== "yes") continue;
    const mayHaveElement = nominals.some(
      (nominal) =>
        nominal.isA("Sequence") ||
        nominal.isA("SetAlgebra") ||
        nominal.unknownSupertypes.some((name) => !LITERAL.includes(name)),
    );
    if (!mayHaveElement && !isOwn(node, owner, project))
      edit.replace(node.name, "ArrayLiteralElement", "an array literal's Element became ArrayLiteralElement");
  }
};

/** Code that was generic over such a protocol made literals of its `Element`, which is now the sequence's. */
export const tieLiteralElements: Rule = ({ file, project, edit }) => {
  if (project.versionOf(file) > 3 || file.uses("ArrayLiteralElement").length > 0) return;
  for (const { parent: protocol } of file.uses(LITERAL, "namedType")) {
    if (protocol?.kind !== "typeDeclaration" || protocol.keyword !== "protocol") continue;
    const nominal = project.nominalOf(protocol);
    const last = protocol.constraints.at(-1) ?? protocol.inherits.at(-1);
    if (!last || !nominal?.isA("Sequence") || nominal.isA("SetAlgebra")) continue;
    edit.insertAfter(
      last,
      `${protocol.constraints.length > 0 ? "," : " where"} ArrayLiteralElement == Element`,
      "Element named the array literal's element, and now names the sequence's",
    );
  }
};
