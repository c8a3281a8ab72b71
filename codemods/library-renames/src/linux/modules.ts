import type {
  FileContext,
  Identifier,
  MemberAccess,
  NamedTypeNode,
  Project,
  Rule,
} from "@swift-codemods/core";
import modules from "../data/modules.json" with { type: "json" };
import { FINDINGS } from "../findings.ts";
import { mayBuildOnLinux } from "./packages.ts";

type Mention = NamedTypeNode | Identifier | MemberAccess;

/** Since Swift 5.1, Linux has Foundation's XML and networking in modules of their own. */
export const importMovedTypes: Rule = (context) => {
  const { file, project, edit, report } = context;
  const qualifierOf = (node: Mention) =>
    node.kind === "identifier" || !node.base ? undefined : file.textOf(node.base);
  for (const [module, names] of Object.entries(modules)) {
    const uses = file
      .uses(names, "namedType", "identifier", "member")
      .filter((node) => mayBuildOnLinux(node, context));
    const qualified = uses.filter((node) => qualifierOf(node) === "Foundation");
    const hidden = qualified.find((node) => isHidden(node, project));
    for (const { start, name } of hidden ? [] : qualified)
      edit.remove({ start, end: name.start }, `${name.text} is in ${module} on Linux`);
    if (hidden)
      report(
        hidden,
        `On Linux this is ${module}.${hidden.name.text}. Declare an alias for it under #if canImport(${module}), and use that throughout this file.`,
        FINDINGS["linux-module"],
      );
    const bare = uses.find(
      (node) =>
        node.kind !== "member" &&
        qualifierOf(node) === undefined &&
        !project.declaresType(node.name.text, node),
    );
    const use = bare ?? qualified[0];
    if (use && !file.imports.includes(module)) addImport(module, use, context);
  }
};

/** `SwiftGlibc` is the C module behind `Glibc`, and no longer has the parts that old code imported. */
export const importGlibc: Rule = ({ file, edit }) => {
  for (const node of file.all("import"))
    if (file.textOf(node).startsWith("import SwiftGlibc."))
      edit.replace({ start: node.module.start, end: node.end }, "Glibc", "SwiftGlibc has no parts to import");
};

/** Whether a type's bare name would mean something of the project's. */
function isHidden(node: Mention, project: Project): boolean {
  const name = node.name.text;
  const reference = project.lookup(name, node);
  return (
    project.typeDeclarationsNamed(name).length > 0 || (reference !== undefined && reference.kind !== "type")
  );
}

function addImport(module: string, use: Mention, { file, edit, report }: FileContext<unknown>): void {
  const imports = file.all("import").filter((node) => file.isBuiltWith(node, use.start));
  const anchor = imports.find((node) => node.module.text === "Foundation") ?? imports.at(-1);
  const condition = `#if canImport(${module})`;
  const reason = `${use.name.text} is in ${module} on Linux`;
  if (!anchor) {
    report(use, `${reason}. Import it under ${condition}.`, FINDINGS["linux-module"]);
    return;
  }

  const lineStart = file.lineBreak + file.indentationAt(anchor.start);
  const end = anchor.end + file.text.slice(anchor.end).search(/[\r\n]|$/);
  const lines = [condition, `import ${module}`, "#endif"];
  edit.insertAfter({ start: anchor.start, end }, lines.map((line) => lineStart + line).join(""), reason);
}
