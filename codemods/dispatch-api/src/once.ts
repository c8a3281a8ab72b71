/** `dispatch_once` is gone: Swift runs the initializer of a static or global constant once. */
import {
  descendantsOf,
  enclosing,
  fileOf,
  hasModifier,
  isWithin,
  type Binding,
  type Closure,
  type Expression,
  type Identifier,
  type Project,
  type Reference,
  type VariableDeclaration,
} from "@swift-codemods/core";
import { asCall, usesOf, variableOf, type Context, type DispatchCall } from "./context.ts";
import { FINDINGS } from "./findings.ts";
import { reindented } from "./indentation.ts";
import { rewriteSingleton } from "./singletons.ts";

const REASON = "dispatch_once was removed, and a lazy value is made once";

export interface Once {
  readonly call: DispatchCall;
  /** What follows the `&`. */
  readonly token: Expression;
  readonly binding: Binding;
  readonly declaration: VariableDeclaration;
  readonly block: Closure;
}

export function rewriteOnce(context: Context): void {
  const { file, project, report } = context;
  const calls = file.calls("dispatch_once").flatMap((node) => asCall(node, project) ?? []);
  for (const call of calls.toSorted((one, other) => one.node.end - other.node.end)) {
    if (file.isUnreachable(call.node)) continue;
    const once = onceOf(call, context);
    const obstacle = typeof once === "string" ? once : obstacleTo(once, context);
    if (typeof once !== "string" && obstacle === undefined) {
      if (!rewriteSingleton(once, context)) moveToToken(once, context);
    } else {
      const message = `dispatch_once is gone, and its block cannot become the initializer of a constant: ${obstacle ?? ""}.`;
      report(call.callee, message, FINDINGS.once);
    }
  }
}

function onceOf(call: DispatchCall, { file, project }: Context): Once | string {
  const [address, block] = call.values;
  const token = address?.kind === "prefix" ? address.operand : undefined;
  const variable = token && variableOf(token, project);
  const binding = variable?.parent;
  const declaration = binding?.parent;
  if (
    !token ||
    !variable ||
    binding?.kind !== "binding" ||
    declaration?.kind !== "variable" ||
    fileOf(variable) !== file
  )
    return "its token is not declared in this file";
  if (block?.kind !== "closure") return "it is not written here";
  if (declaration.bindings.length > 1) return "its token is declared together with other variables";
  if (usesOf(variable, project).length > 1) return "its token is used elsewhere too";
  return { call, token, binding, declaration, block };
}

function isPerInstance({ declaration }: Once): boolean {
  return declaration.parent?.kind === "typeDeclaration" && !hasModifier(declaration, "static");
}

function obstacleTo(once: Once, { file, project }: Context): string | undefined {
  const { declaration, block, token } = once;
  const { parent } = declaration;
  if (parent?.kind === "block") return "its token is a local variable";
  const isOnSelf =
    token.kind === "identifier" ||
    (token.kind === "member" && token.base && file.textOf(token.base) === "self");
  if (
    isPerInstance(once) &&
    (!isOnSelf || (parent?.kind === "typeDeclaration" && parent.keyword !== "class"))
  )
    return "its token is a property of another value";
  if (block.captures.length > 0) return "it has a capture list";
  const stranger = [...descendantsOf(block)].find((node) => {
    if (node.kind === "namedType")
      return (
        !node.base &&
        project.declaresType(node.name.text, node) &&
        !project.declaresType(node.name.text, declaration)
      );
    if (node.kind === "pound") return file.textOf(node) === "#function";
    return node.kind === "identifier" && !meansSameAtToken(node, once, project);
  });
  return stranger && `it uses ${file.textOf(stranger)}`;
}

function meansSameAtToken(use: Identifier, once: Once, project: Project): boolean {
  const name = use.name.text;
  if (name === "self" || name === "super") return name === "self" && isPerInstance(once);
  const here = project.referenceOf(use);
  if (here?.kind === "local")
    return (
      isWithin(here.local, once.block) ||
      (enclosing(here.local, "block") === undefined && here.local.kind === "namePattern")
    );
  if (here?.kind === "type" && here.type.kind === "generic") return false;
  // A static initializer has no `self`, so it would pass over a subclass's override.
  const isOfClass = here?.kind === "members" && here.members.some((member) => member.hasModifier("class"));
  const isOverridden = () =>
    project.membersNamed(name).some((member) => member.isStatic && member.hasModifier("override"));
  if (isOfClass && isOverridden()) return false;
  return meaningOf(here) === meaningOf(project.lookup(name, once.binding.value ?? once.binding));
}

function meaningOf(reference: Reference | undefined): unknown {
  if (reference?.kind === "type")
    return reference.type.kind === "nominal" ? reference.type.nominal : reference.type.kind;
  if (reference?.kind === "members") return reference.members[0]?.node;
  return reference?.kind;
}

/** The token becomes a lazy value that runs the block, and the call reads it. */
function moveToToken(once: Once, context: Context): void {
  const { file, draft, report } = context;
  const { call, token, binding, declaration, block } = once;
  const edit = context.edit.together(call.node);
  const keyword = file.tokensIn({ start: declaration.start, end: binding.start }).at(-1) ?? binding;
  const body = reindented(draft.take(block), call.node, declaration, file);
  const rest = { start: binding.pattern.end, end: binding.end };
  // A global of main.swift is made when its line is reached, so there the constant needs a type around it.
  if (declaration.parent?.kind === "root" && /(^|\/)main\.swift$/.test(file.path)) {
    edit.replace(keyword, "enum", REASON);
    edit.replace(rest, ` { static let once: Void = ${body}() }`, REASON);
    edit.replace(call.node, `_ = ${file.textOf(token)}.once`, REASON);
    return;
  }
  edit.replace(keyword, isPerInstance(once) ? "lazy var" : "let", REASON);
  edit.replace(rest, `: Void = ${body}()`, REASON);
  edit.replace(call.node, `_ = ${file.textOf(token)}`, REASON);
  if (!isPerInstance(once)) return;
  const message = `${file.textOf(token)} is now a lazy property. If several threads can get here at once, read it under a lock.`;
  report(call.callee, message, FINDINGS["once-per-instance"]);
}
