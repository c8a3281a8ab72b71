import { type Rule } from "@swift-codemods/core";
import { sdkTypesNamed } from "@swift-codemods/sdk";
import { unhidden } from "../spelling.ts";

const isReference = (word: string) =>
  word.endsWith("Ref") && sdkTypesNamed(word.slice(0, -3)).some(({ kind }) => kind === "opaque");

/** A Core Foundation class had a second name in Swift 2, with the `Ref` of C. */
export const dropRefSuffixes: Rule = ({ file, project, edit }) => {
  for (const node of file.uses(isReference, "namedType", "identifier")) {
    const old = node.name.text;
    if (project.declaresType(old, node) || project.lookup(old, node)?.kind === "local") continue;
    if (node.kind === "namedType" && node.base) continue;
    edit.replace(node.name, unhidden(old.slice(0, -3), node, project), `${old} lost its suffix`);
  }
};
