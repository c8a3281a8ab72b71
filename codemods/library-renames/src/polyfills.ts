/** The project's own versions of what the library gained. They hide the library's, so a rename may reach them. */
import {
  enclosing,
  isOneOf,
  ownMembersOf,
  receiverOf,
  removeDeclarations,
  unwrapped,
  valuesReturnedBy,
  type Declaration,
  type Editor,
  type Expression,
  type FileContext,
  type Member,
  type NameUse,
  type Rule,
} from "@swift-codemods/core";
import { reportRival } from "./rivals.ts";
import { baseNameOf, labelsIn, ROWS } from "./rows.ts";

const RENAMES = [
  ...ROWS.flatMap(({ on, from, to }) => (to && baseNameOf(to) !== baseNameOf(from) ? { on, from, to } : [])),
  { on: ["Sequence"], from: "flatMap(_:)", to: "compactMap(_:)" },
];
const NEW_NAMES = new Set(RENAMES.map(({ to }) => baseNameOf(to)));

/** The one expression that a member's body consists of, without `try`. */
export function soleExpressionIn(member: Member): Expression | undefined {
  const [accessor, ...others] = (member.function ?? member.binding)?.accessors ?? [];
  const body = member.function?.body ?? accessor?.body;
  const [result] = body?.statements.length === 1 && others.length === 0 ? valuesReturnedBy(body) : [];
  return result?.kind === "prefix" && result.operator.text === "try" ? result.operand : result;
}

/** Whether a method does nothing but hand its parameters to another of `self`. */
export function forwardsTo(member: Member, name: string): boolean {
  const call = soleExpressionIn(member);
  if (call?.kind !== "call" || call.arguments.length !== member.parameters.length) return false;
  return (
    [name, `self.${name}`].includes(member.file.textOf(call.callee)) &&
    call.arguments.every(
      ({ value }, at) => value?.kind === "identifier" && value.name.text === member.parameters[at]?.name.text,
    )
  );
}

/** Whether a member gives one of the library's types its new name by calling the old. */
function isForwardingPolyfill(member: Member): boolean {
  const { owner } = member;
  return RENAMES.some(
    ({ on, from, to }) =>
      member.fullName === to &&
      owner?.isBuiltIn &&
      isOneOf(owner.type, on) === "yes" &&
      forwardsTo(member, baseNameOf(from)),
  );
}

/** Renaming its one call would make such a polyfill call itself, and the library has it now. */
export const removePolyfills: Rule = ({ file, project, edit }) => {
  const polyfills: Declaration[] = file
    .declarations(NEW_NAMES, "function")
    .filter((declaration) => project.membersOf(declaration).some(isForwardingPolyfill));
  removeDeclarations(polyfills, edit, "the library has this method now");
};

/**
 * The editor with which a use may get a new name, or nothing if that name would mean a member of the project's. Where
 * a local hides the name, the use gets `self.` too.
 */
export function editorForRename(
  node: NameUse,
  to: string,
  on: readonly string[],
  context: FileContext<unknown>,
): Editor | undefined {
  const { file, project, edit } = context;
  const name = baseNameOf(to);
  const labels = labelsIn(to)?.join();
  const receiver = unwrapped(receiverOf(node, project));
  const polyfills = ownMembersOf(receiver, name, project).filter(
    ({ owner, labels: own, function: method }) =>
      (method ? own.join() : undefined) === labels && owner && isOneOf(owner.type, on) === "yes",
  );
  const around = enclosing(node, "function");
  if (polyfills.some((member) => member.declaration === around && isForwardingPolyfill(member)))
    return undefined;
  const rival = polyfills.find((member) => !isForwardingPolyfill(member));
  if (rival) {
    reportRival(node.name, { from: node.name.text, to }, rival, context);
    return undefined;
  }
  const joined = edit.together(node);
  const isHidden = node.kind === "identifier" && project.lookup(name, node)?.kind === "local";
  if (isHidden) joined.insertBefore(node, "self.", `a local in ${file.cite(node)} hides ${name}`);
  return joined;
}
