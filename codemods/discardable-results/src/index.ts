import {
  defineCodemod,
  fileOf,
  isKnown,
  memoized,
  unwrapped,
  type Call,
  type Codemod,
  type Editor,
  type Expression,
  type FunctionDeclaration,
  type Member,
  type Project,
  type ProjectContext,
} from "@swift-codemods/core";
import { functionsCalledBy, operatorsCalledBy } from "./callees.ts";
import { ignoringStatementOf, isWorthUsing } from "./ignored.ts";

/** The library's functions that are called for their effect too, and whose result Swift 2 let go unused. */
const WARNING_SINCE_SWIFT_3 = new Set(
  `popLast popFirst next wait sync retain autorelease takeRetainedValue readLine withCString withExtendedLifetime
  withUnsafePointer withUnsafeMutablePointer withUnsafeBytes withUnsafeMutableBytes withUnsafeBufferPointer
  withUnsafeMutableBufferPointer withMemoryRebound withVaList`.split(/\s+/),
);

function keepResultsDiscardable({ project, outputFor }: ProjectContext<unknown>): void {
  const firstUses = new Map<FunctionDeclaration, Expression>();
  const note = (callees: readonly Member[], use: Expression) => {
    // As a statement, a call prefers the overload that has no result.
    if (!callees.every(({ type }) => isWorthUsing(type))) return;
    for (const { function: declaration, file } of callees)
      if (declaration && project.versionOf(file) === 2 && !firstUses.has(declaration))
        firstUses.set(declaration, use);
  };
  const isDeclared = memoized((operator: string) => project.operatorsNamed(operator).length > 0, false);

  for (const file of project.swiftFiles.filter((each) => project.versionOf(each) === 2)) {
    for (const call of file.all("call")) {
      const statement = ignoringStatementOf(call, project);
      if (!statement) continue;
      note(functionsCalledBy(call, project), call);
      if (needsAssignment(call, project))
        outputFor(file).edit.insertBefore(statement, "_ = ", "an unused result is a warning now");
    }
    for (const operation of [...file.all("binary"), ...file.all("prefix"), ...file.all("postfix")])
      if (isDeclared(operation.operator.text) && ignoringStatementOf(operation, project))
        note(operatorsCalledBy(operation, project), operation);
  }
  for (const [declaration, use] of firstUses) mark(declaration, use, outputFor(fileOf(declaration)).edit);
}

/** A function value and the library's functions cannot be marked. Objective-C's and C's results are all discardable. */
function needsAssignment(call: Call, project: Project): boolean {
  const callees = project.calleesOf(call);
  const isListed = (callee: (typeof callees)[number]) =>
    "declaration" in callee && callee.isBuiltIn && WARNING_SINCE_SWIFT_3.has(callee.name);
  const warns = callees.length > 0 ? callees.every(isListed) : callsValue(call, project);
  if (!warns) return false;
  const result = project.typeOf(call);
  return isKnown(result) && isWorthUsing(result);
}

function callsValue({ callee }: Call, project: Project): boolean {
  const name = callee.kind === "postfix" ? callee.operand : callee;
  const reference =
    name.kind === "identifier" || name.kind === "member" ? project.referenceOf(name) : undefined;
  const isVariable =
    reference?.kind === "local"
      ? reference.local.kind !== "function"
      : reference?.kind === "members" && reference.members.every(({ kind }) => kind === "property");
  return isVariable && unwrapped(project.typeOf(name)).kind === "function";
}

function mark(declaration: FunctionDeclaration, use: Expression, edit: Editor): void {
  const attributes = declaration.attributes.map(({ name }) => name.text);
  if (attributes.includes("discardableResult") || attributes.includes("warn_unused_result")) return;
  const file = fileOf(declaration);
  const indentation = file.indentationAt(declaration.start);
  const beginsLine = file.positionOf(declaration.start).column === indentation.length + 1;
  edit.insertBefore(
    declaration,
    `@discardableResult${beginsLine ? file.lineBreak + indentation : " "}`,
    `its result is ignored at ${fileOf(use).cite(use)}`,
  );
}

export const discardableResults: Codemod = defineCodemod({
  name: "discardable-results",
  summary: "Mark the functions whose results Swift 2 code ignores as @discardableResult.",
  proposal: "SE-0047",
  isUpgrade: true,
  writtenIn: 2,
  examples: [
    {
      before: "func save() -> Bool { return true }\nsave()",
      after: "@discardableResult\nfunc save() -> Bool { return true }\nsave()",
      from: 2,
    },
    {
      before: "var pages = [1, 2]\npages.popLast()",
      after: "var pages = [1, 2]\n_ = pages.popLast()",
      from: 2,
    },
  ],
  runOnProject: keepResultsDiscardable,
});

export default discardableResults;
