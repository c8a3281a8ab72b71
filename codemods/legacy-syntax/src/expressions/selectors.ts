/** A selector is written with `#selector`, which the compiler checks (SE-0022, SE-0064). */
import {
  calleeName,
  descendsFromObjc,
  hasModifier,
  isBuiltIn,
  nominalOf,
  unwrapped,
  type Expression,
  type Member,
  type StringLiteral,
} from "@swift-codemods/core";
import type { Context, DraftRule } from "../context.ts";

const SELECTOR = /^[A-Za-z_]\w*(?::(?:\w+:)*)?$/;
const SELECTOR_LABEL = /^(action|selector|\w+Selector)$/;
const TAKES_SELECTOR = /^(respondsToSelector|performSelector\w*|instancesRespondToSelector)$/;

export const selectorStrings: DraftRule = (context) => {
  const { file, project, edit } = context;
  if (project.versionOf(file) > 2 || !file.mentions([/[aA]ction|[sS]elector/])) return;
  for (const literal of file.all("string")) {
    if (!SELECTOR.test(literal.value ?? "")) continue;
    const call = literal.parent?.kind === "argument" ? literal.parent.parent : undefined;
    const isWrapped = call?.kind === "call" && calleeName(call) === "Selector";
    if (isWrapped ? project.declaresType("Selector", call) : !isSelector(literal, context)) continue;
    const method = methodNamedBy(literal, context);
    const reason = "a selector is no longer written as a string";
    if (method && (!isWrapped || file.commentsIn(call).length === 0))
      edit.replace(isWrapped ? call : literal, `#selector(${method})`, reason);
    else if (!isWrapped && isBuiltIn(unwrapped(project.expectedTypeOf(literal)), "Selector"))
      edit.wrap(literal, "Selector(", ")", reason);
  }
};

function isSelector(literal: Expression, { project }: Context): boolean {
  const { parent } = literal;
  const call = parent?.kind === "argument" && parent.parent?.kind === "call" ? parent.parent : undefined;
  const isNamed =
    parent?.kind === "argument"
      ? parent.label
        ? SELECTOR_LABEL.test(parent.label.text)
        : call?.arguments[0] === parent && TAKES_SELECTOR.test(calleeName(call) ?? "")
      : parent?.kind === "binary" &&
        parent.left.kind === "member" &&
        /[aA]ction$/.test(parent.left.name.text);
  const isAnnotated = parent?.kind === "binding" && parent.type !== undefined;
  if (!isNamed && !isAnnotated) return false;
  const expected = unwrapped(project.expectedTypeOf(literal));
  if (expected.kind !== "unknown" && expected.kind !== "imported") return isBuiltIn(expected, "Selector");
  // An `action:` of a function that is not known may be any text, unless the call has a target too.
  const hasTarget = call?.arguments.some(
    ({ value }) => value?.kind === "identifier" && value.name.text === "self",
  );
  return call !== undefined && (hasTarget === true || TAKES_SELECTOR.test(calleeName(call) ?? ""));
}

/** Any method with the selector will do, since only the name is kept. Those of `self` are at hand. */
function methodNamedBy(literal: StringLiteral, { file, project }: Context): string | undefined {
  const [name = "", ...pieces] = (literal.value ?? "").split(":");
  const labels = pieces.length > 0 ? ["_", ...pieces.slice(0, -1)] : [];
  const self = project.selfTypeAt(literal);
  const type = nominalOf(self.kind === "metatype" ? self.instance : self);
  const namesakes = type?.lookup(name) ?? [];
  const [method, ...others] = namesakes.filter((member) => hasLabels(member, labels));
  if (!method?.owner || others.length > 0 || (labels.length === 0 && namesakes.length > 1)) return undefined;
  const { declaration, owner } = method;
  const objc = declaration.attributes.find((attribute) => attribute.name.text === "objc");
  const isHidden = hasModifier(declaration, "private") && (!objc || method.file !== file);
  // The name of an override may yet change with the SDK's.
  if (isHidden || objc?.argumentText !== undefined || hasModifier(declaration, "override")) return undefined;
  if (owner.kind !== "class" || owner.isGeneric || (!objc && descendsFromObjc(owner).answer === "no"))
    return undefined;
  const list = labels.length > 0 ? `(${labels.map((label) => `${label}:`).join("")})` : "";
  return `${owner.qualifiedName}.${name}${list}`;
}

/** Swift 2's first parameter had no label unless it had two names. */
function hasLabels({ function: node, isBuiltIn: isLibrarys }: Member, labels: readonly string[]): boolean {
  if (isLibrarys || node?.keyword !== "func" || node.throws || node.parameters.length !== labels.length)
    return false;
  return node.parameters.every(
    ({ externalName, name }, at) => (externalName?.text ?? (at === 0 ? "_" : name.text)) === labels[at],
  );
}

export const getterSelectors: DraftRule = ({ file, project, edit }) => {
  if (project.versionOf(file) > 2) return;
  for (const { arguments: list } of file.pounds("#selector")) {
    const value = list[0]?.label ? undefined : list[0]?.value;
    const reference =
      value?.kind === "member" || value?.kind === "identifier" ? project.referenceOf(value) : undefined;
    if (value && reference?.kind === "members" && reference.members.every(({ kind }) => kind === "property"))
      edit.insertBefore(value, "getter: ", "a property's selector names its getter");
  }
};
