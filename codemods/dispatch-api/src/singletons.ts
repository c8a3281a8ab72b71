/**
 * The getter that declares `struct Static { static var token, instance }`, fills the instance once and returns it, is a
 * `static let`.
 */
import { descendantsOf, enclosing, hasModifier, isWithin, type Expression } from "@swift-codemods/core";
import { usesOf, variableOf, type Context } from "./context.ts";
import { reindented } from "./indentation.ts";
import type { Once } from "./once.ts";

export function rewriteSingleton({ call, declaration, block }: Once, context: Context): boolean {
  const { file, project, draft } = context;
  const getter = call.node.parent?.parent;
  const binding = getter?.parent;
  const property = binding?.parent;
  if (getter?.kind !== "accessor" || binding?.kind !== "binding" || property?.kind !== "variable")
    return false;
  const [holder, , result, ...rest] = getter.body?.statements ?? [];
  const [assignment, ...others] = block.body.statements;
  if (holder?.kind !== "typeDeclaration" || holder !== declaration.parent || holder.members.length !== 2)
    return false;
  if (
    result?.kind !== "jump" ||
    !result.value ||
    rest.length + others.length > 0 ||
    binding.accessors.length > 1
  )
    return false;
  if (assignment?.kind !== "binary" || assignment.operator.text !== "=" || !binding.type) return false;

  const instance = variableOf(assignment.left, project);
  if (!instance || !isWithin(instance, holder) || variableOf(unforced(result.value), project) !== instance)
    return false;
  const isOverridden = project
    .membersNamed(file.textOf(binding.pattern))
    .some((member) => member.hasModifier("override"));
  const owner = enclosing(property, "typeDeclaration", "extension");
  const isStorable =
    owner && project.nominalOf(owner)?.isGeneric === false && project.nominalOf(owner)?.kind !== "protocol";
  const accessors = { start: binding.type.end, end: property.end };
  const namesHolder = [...descendantsOf(assignment.right)].some(
    (node) => node.kind === "identifier" && node.name.text === holder.name.text,
  );
  if (!hasModifier(property, "class", "static") || !isStorable || isOverridden || namesHolder) return false;
  if (usesOf(instance, project).length > 2 || file.commentsIn(accessors).length > 0) return false;

  const reason = "dispatch_once was removed, and a static constant is made once";
  const edit = context.edit.together(call.node);
  for (const token of file.tokensIn({ start: property.start, end: binding.start })) {
    if (token.text === "class") edit.replace(token, "static", reason);
    else if (token.text === "var") edit.replace(token, "let", reason);
    else if (token.text === "final") edit.remove(file.withSpaceAfter(token), reason);
  }
  const value = reindented(draft.take(assignment.right), assignment, property, file);
  draft.take(accessors);
  const isEvident =
    assignment.right.kind === "call" && file.textOf(assignment.right.callee) === file.textOf(binding.type);
  edit.replace(isEvident ? { ...accessors, start: binding.pattern.end } : accessors, ` = ${value}`, reason);
  return true;
}

function unforced(value: Expression): Expression {
  return value.kind === "postfix" && value.operator.text === "!" ? value.operand : value;
}
