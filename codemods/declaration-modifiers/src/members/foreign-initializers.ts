/** An initializer in another module than its struct must begin with one of the struct's own (SE-0189). */
import {
  descendantsOf,
  hasModifier,
  type Block,
  type Extension,
  type FileContext,
  type Node,
  type Rule,
} from "@swift-codemods/core";
import cStructs from "../data/c-structs.json" with { type: "json" };
import { FINDINGS } from "../findings.ts";

export const foreignInitializers: Rule = (context) => {
  const { file, project, edit, report } = context;
  for (const extension of file.all("extension"))
    for (const node of extension.members) {
      if (node.kind !== "function" || node.keyword !== "init" || hasModifier(node, "convenience")) continue;
      const name = extension.extended.kind === "namedType" ? extension.extended.name.text : "";
      const isFromC = cStructs.includes(name) && !project.declaresType(name, extension);
      if ((!isFromC && !isOtherModulesStruct(extension, context)) || !node.body || delegates(node.body))
        continue;
      const [first] = node.body.statements;
      if (!first || ![...descendantsOf(node.body)].some(isAssignment)) continue;

      if (isFromC) {
        const startsLine = file.positionOf(first.start).line > file.positionOf(node.body.start).line;
        const separator = startsLine ? file.lineBreak + file.indentationAt(first.start) : "; ";
        const [comment] = startsLine ? file.commentsIn({ start: node.body.start, end: first.start }) : [];
        const place = comment && file.withItsLine(comment).end > comment.end ? comment : first;
        edit.insertBefore(
          place,
          `self.init()${separator}`,
          `${name} is another module's, and its init() zeroes it`,
        );
      } else
        report(
          node.name,
          `${name} is another module's, so this initializer must call one of its own with self.init(…) before it sets a property.`,
          FINDINGS["foreign-initializer"],
        );
    }
};

function isOtherModulesStruct(extension: Extension, { file, project }: FileContext<unknown>): boolean {
  const nominal = project.nominalOf(extension);
  if (nominal?.kind !== "struct") return false;
  if (nominal.origin !== "swift" || !nominal.file) return true;
  const [own, theirs] = [project.modules.of(file), project.modules.of(nominal.file)];
  return own.length > 0 && theirs.length > 0 && !own.some((module) => theirs.includes(module));
}

function isAssignment(node: Node): boolean {
  return node.kind === "binary" && node.operator.text === "=";
}

function delegates(body: Block): boolean {
  const isSelf = (node: Node | undefined): boolean =>
    node?.kind === "tuple"
      ? node.elements.some(({ value }) => isSelf(value))
      : node?.kind === "identifier" && node.name.text === "self";
  return [...descendantsOf(body)].some(
    (node) =>
      (node.kind === "member" && node.name.text === "init" && isSelf(node.base)) ||
      (node.kind === "binary" && isAssignment(node) && isSelf(node.left)),
  );
}
