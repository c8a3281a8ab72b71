/** A public default argument is compiled into its callers, as an inlinable body is (SE-0193). */
import {
  callOf,
  descendantsOf,
  fileOf,
  hasAttribute,
  nominalOf,
  withOwners,
  type Call,
  type Declaration,
  type Identifier,
  type Member,
  type MemberAccess,
  type Node,
  type Project,
  type ProjectContext,
} from "@swift-codemods/core";
import { declarationsIn, isInEveryBuild } from "../declarations.ts";
import { Exposure } from "./exposure.ts";
import { exposeImplicitInitializers } from "./implicit-initializers.ts";
import { isUsableFromInline } from "./levels.ts";
import { aliasMeantBy } from "./signatures.ts";

const INLINED = ["inlinable", "_inlineable", "_transparent"];

/** Answers with the declarations whose level it raised. `visible` are those that are public by now. */
export function exposeToInlinedCode(context: ProjectContext<unknown>, visible: ReadonlySet<Declaration>) {
  const { project, files } = context;
  const exposure = new Exposure(context, visible);
  for (const declaration of files.flatMap(declarationsIn)) {
    const code = inlinedCodeOf(declaration);
    if (code.length > 0 && withOwners(declaration, project).every(isUsableFromInline))
      exposure.pending.push(...code);
  }
  const calls: Call[] = [];
  for (const code of exposure.pending)
    for (const node of descendantsOf(code)) {
      for (const declaration of declarationsNamedBy(node, project)) exposure.expose(declaration, node);
      if (node.kind === "call") calls.push(node);
    }
  exposeImplicitInitializers(calls, context);
  return exposure.raised;
}

function inlinedCodeOf(declaration: Declaration): Node[] {
  const isInlined = hasAttribute(declaration, ...INLINED);
  if (declaration.kind === "variable")
    return isInlined ? declaration.bindings.flatMap(({ accessors }) => accessors) : [];
  if (declaration.kind !== "function") return [];
  const { parameters, body, accessors } = declaration;
  const defaults = parameters.flatMap(({ defaultValue }) => defaultValue ?? []);
  return isInlined ? [...defaults, ...(body ? [body] : accessors)] : defaults;
}

function declarationsNamedBy(node: Node, project: Project): Declaration[] {
  if (node.kind === "call") return certain(calleesOf(node, project), node, project);
  if (node.kind !== "identifier" && node.kind !== "member" && node.kind !== "namedType") return [];
  const reference = node.kind === "namedType" ? undefined : project.referenceOf(node);
  if (reference?.kind === "members")
    return node.kind !== "namedType" && isCalled(node, reference.members)
      ? []
      : certain(reference.members, node, project);
  const type =
    node.kind === "namedType"
      ? project.resolve(node)
      : reference?.kind === "type"
        ? reference.type
        : undefined;
  const alias = type && node.kind !== "member" ? aliasMeantBy(node, project) : undefined;
  const nominal = type && nominalOf(type);
  return alias ? [alias] : nominal?.origin === "swift" && nominal.declaration ? [nominal.declaration] : [];
}

function isCalled(name: Identifier | MemberAccess, members: readonly Member[]): boolean {
  return (
    callOf(name) !== undefined && members.some(({ kind }) => kind === "method" || kind === "initializer")
  );
}

function calleesOf(call: Call, project: Project): Member[] {
  const callees = project.calleesOf(call);
  return callees.every((callee) => "declaration" in callee) ? callees : [];
}

/** Nothing is exposed if the name may mean something that is visible already. */
function certain(members: readonly Member[], use: Node, project: Project): Declaration[] {
  const isVisible = ({ isBuiltIn, declaration }: Member) =>
    isBuiltIn || withOwners(declaration, project).every(isUsableFromInline);
  // The SDK has more initializers than are known here, and Swift 4 refused the project's own already.
  const mayBeTheSdks = ({ kind, owner }: Member) =>
    kind === "initializer" && owner?.origin !== "swift" && project.versionOf(fileOf(use)) >= 4;
  // Where one system lacks a function of the C library, a clause for that system declares it.
  const isStandIn = ({ file, declaration }: Member) =>
    !isInEveryBuild(declaration) && file !== fileOf(use) && project.versionOf(file) >= 4;
  if (members.some((member) => isVisible(member) || mayBeTheSdks(member) || isStandIn(member))) return [];
  return members.map(({ declaration }) => declaration);
}
