import { descendantsOf, enclosing, type FileContext, type TypeDeclaration } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";

const BASE = "NonObjectiveCBase";
const REASON = `${BASE} is gone, and isKnownUniquelyReferenced takes any class`;

export function removeBaseClass(context: FileContext<unknown>): void {
  const { file, project, edit, report } = context;
  for (const node of file.uses(BASE, "namedType", "identifier")) {
    if (project.declaresType(BASE, node)) continue;
    const { parent } = node;
    if (parent?.kind === "typeDeclaration" && parent.keyword === "class") makeRootClass(parent, context);
    else if (node.kind === "namedType" && parent?.kind !== "extension")
      edit.replace(node, "AnyObject", REASON);
    else report(node, `${BASE} is gone. Declare a class of your own for this.`, FINDINGS["base-class"]);
  }
}

function makeRootClass(declaration: TypeDeclaration, { file, edit: separately }: FileContext<unknown>): void {
  const edit = separately.together(declaration);
  const [base, next] = declaration.inherits;
  if (!base) return;
  const colon = file.text.slice(0, file.text.lastIndexOf(":", base.start)).trimEnd().length;
  edit.remove(next ? { start: base.start, end: next.start } : { start: colon, end: base.end }, REASON);

  for (const member of declaration.members) {
    if (member.kind !== "function" || member.keyword !== "init") continue;
    const override = member.modifiers.find(({ text }) => text === "override");
    if (override) edit.remove(file.withSpaceAfter(override), "there is no superclass to override");
    for (const node of descendantsOf(member)) {
      const isSuperInit = node.kind === "call" && /^super\s*\.init$/.test(file.textOf(node.callee));
      if (!isSuperInit || enclosing(node, "typeDeclaration") !== declaration) continue;
      const reason = "there is no superclass to initialize";
      // A case must have a statement.
      const isWholeCase =
        node.parent?.kind === "block" &&
        node.parent.statements.length === 1 &&
        node.parent.parent?.parent?.kind === "switch";
      if (isWholeCase) edit.replace(node, "break", reason);
      else edit.remove(file.asStatement(node), reason);
    }
  }
}
