/** `IntMax`, `UIntMax` and the conversions to them. */
import {
  allowsTrailingClosure,
  calleeName,
  callOf,
  isBuiltIn,
  isOptionalChain,
  libraryName,
  type Call,
  type Expression,
  type FileContext,
  type Node,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import names from "../data/names.json" with { type: "json" };
import { replaceGap } from "../comments.ts";
import { FINDINGS } from "../findings.ts";
import { ambiguity, originOf } from "../numbers.ts";

const ALIASES = new Map(Object.entries(names.aliases));
const CONVERSIONS = new Map(Object.entries(names.widest));
const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="];
const DISTANCE = "the distance between indices is an Int";

export const widestTypes: Rule = ({ file, project, edit }) => {
  for (const node of file.uses(ALIASES, "identifier", "member", "namedType")) {
    const { name } = node;
    const isLibrarys =
      node.kind === "identifier" || (node.kind === "namedType" && !node.base)
        ? !project.declaresType(name.text, node) && !isValue(node, project)
        : node.base !== undefined && file.textOf(node.base) === "Swift";
    const successor = ALIASES.get(name.text);
    if (!isLibrarys || !successor) continue;

    const call = node.kind === "namedType" ? undefined : callOf(node);
    const [argument] = call?.arguments ?? [];
    const value = argument?.label ? undefined : argument?.value;
    if (!call || !value || !isDistance(call, project))
      edit.replace(
        name,
        "base" in node && node.base ? successor : libraryName(successor, node, project),
        `${name.text} became ${successor}`,
      );
    else if (isBuiltIn(project.typeOf(value), "Int") && value.kind !== "binary" && value.kind !== "ternary") {
      edit.together(call).remove({ start: call.start, end: value.start }, DISTANCE);
      edit.together(call).remove({ start: value.end, end: call.end }, DISTANCE);
    } else edit.replace(name, libraryName("Int", node, project), DISTANCE);
  }
};

function isValue(node: Node, project: Project): boolean {
  const kind = node.kind === "identifier" ? project.referenceOf(node)?.kind : undefined;
  return kind === "local" || kind === "members";
}

/** The distances of `AnyCollection` were `IntMax`. Integers of any two types can be compared. */
function isDistance(value: Expression, project: Project): boolean {
  const isOffset = ({ parent }: Expression) =>
    parent?.kind === "argument" && parent.label?.text === "offsetBy";
  const { parent } = value;
  if (parent?.kind !== "binding" || parent.type || parent.pattern.kind !== "namePattern")
    return isOffset(value);
  const uses = project.usesOf(parent.pattern);
  const isCompared = (use: Expression) =>
    use.parent?.kind === "binary" && COMPARISONS.includes(use.parent.operator.text);
  return uses.some(isOffset) && uses.every((use) => isOffset(use) || isCompared(use));
}

/** Both conversions trap on a value that does not fit, as the methods did. */
export const widestConversions: Rule = (context) => {
  const { file, project, report } = context;
  for (const node of file.uses(CONVERSIONS, "identifier", "member")) {
    const { name } = node;
    const call = callOf(node);
    const type = call && isDistance(call, project) ? "Int" : (CONVERSIONS.get(name.text) ?? "");
    const origin = originOf(node, project);
    if (origin === "project" || (call?.arguments.length ?? 0) > 0) continue;
    if (origin === "unknown")
      report(name, ambiguity(name.text, `${type}(value)`), FINDINGS["unknown-receiver"]);
    else if (call)
      convert(
        call,
        node.kind === "member" ? node.base : undefined,
        libraryName(type, node, project),
        context,
      );
    else
      report(
        name,
        `${name.text} is gone. Pass a closure that calls ${type}(_:).`,
        FINDINGS["removed-member"],
      );
  }
};

function convert(
  call: Call,
  receiver: Expression | undefined,
  type: string,
  context: FileContext<unknown>,
): void {
  const edit = context.edit.together(call);
  const reason = `the conversion to the widest integer is ${type}(_:)`;
  if (!receiver) {
    edit.replace(call, `${type}(self)`, reason);
  } else if (isOptionalChain(receiver)) {
    const value = receiver.kind === "postfix" && receiver.operator.text === "?" ? receiver.operand : receiver;
    const map = allowsTrailingClosure(call) ? `.map { ${type}($0) }` : `.map({ ${type}($0) })`;
    const goesOn = call.parent?.kind === "member" ? "?" : "";
    if (isOptionalChain(value)) edit.insertBefore(value, "(", reason);
    edit.replace(
      { start: value.end, end: call.end },
      (isOptionalChain(value) ? ")" : "") + map + goesOn,
      reason,
    );
  } else {
    const [before, after] = receiver.kind === "parenthesized" ? [type, ""] : [`${type}(`, ")"];
    const isNeedless = isConvertedToInt(call) && type === "Int64";
    if (!isNeedless) edit.insertBefore(call, before, reason);
    replaceGap(context.file, { start: receiver.end, end: call.end }, isNeedless ? "" : after, edit, reason);
  }
}

/** `Int(_:)` takes any integer now, and traps where the two conversions did. */
function isConvertedToInt({ parent }: Call): boolean {
  const call = parent?.kind === "argument" && !parent.label ? parent.parent : undefined;
  return call?.kind === "call" && call.arguments.length === 1 && calleeName(call) === "Int";
}
