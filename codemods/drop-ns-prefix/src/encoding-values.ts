/** Which values become a `String.Encoding`. To the model they are all numbers, so that goes by how their types are written. */
import {
  append,
  callOf,
  descendantsOf,
  enclosing,
  fileOf,
  isBuiltIn,
  namesIn,
  nominalOf,
  unwrapped,
  type Expression,
  type FunctionDeclaration,
  type NamePattern,
  type Node,
  type Parameter,
  type Project,
  type SwiftFile,
} from "@swift-codemods/core";
import encodings from "./data/encodings.json" with { type: "json" };
import type { Mention, Names } from "./names.ts";

export const ENCODINGS: Partial<Record<string, string>> = encodings;

export const TYPE_NAME = "NSStringEncoding";
const MAXIMUM_DEPTH = 20;
const OLD_NAMES = new Set([TYPE_NAME, ...Object.keys(ENCODINGS)]);

type Holder = NamePattern | Parameter | FunctionDeclaration;

/** The names of the variables and functions that give a `String.Encoding` now, as each file may use them. */
export function encodingVariableNames(project: Project, names: Names): (file: SwiftFile) => string[] {
  const shared = new Set<string>();
  const locals = new Map<SwiftFile, string[]>();
  const searches = [{ files: project.swiftFiles, wanted: OLD_NAMES }];
  for (const { files, wanted } of searches) {
    const sources = files.flatMap((file) => file.uses(wanted, "namedType", "identifier", "member"));
    for (const holder of sources.flatMap(holdersTypedBy)) {
      if (!holdsEncodings(holder, project, names)) continue;
      const [file, name] = [fileOf(holder), holder.name.text];
      const isLocal = holder.kind === "parameter" || enclosing(holder, "block", "closure") !== undefined;
      if (shared.has(name) || (isLocal && locals.get(file)?.includes(name))) continue;
      if (isLocal) append(locals, file, name);
      else shared.add(name);
      searches.push({ files: isLocal ? [file] : project.swiftFiles, wanted: new Set([name]) });
    }
  }
  return (file) => [...shared, ...(locals.get(file) ?? [])];
}

/** What is declared with a type, or takes its type from a value. */
function holdersTypedBy(source: Mention): Holder[] {
  const whole = source.kind === "namedType" ? undefined : choiceAround(callOf(source) ?? source);
  let holder = (whole ?? source).parent;
  while (holder && (holder.kind.endsWith("Type") || ["array", "subscript", "member"].includes(holder.kind)))
    holder = holder.parent;
  if (holder?.kind === "for") return namesIn(holder.pattern);
  if (holder?.kind === "binding") return whole && holder.type ? [] : namesIn(holder.pattern);
  return !whole && (holder?.kind === "parameter" || holder?.kind === "function") ? [holder] : [];
}

/** The largest expression that may have a value as its own: through parentheses, `!`, `??` and `? :`. */
export function choiceAround(value: Expression): Expression {
  const parent = value.parent as Expression | undefined;
  return parent && alternativesOf(parent).includes(value) ? choiceAround(parent) : value;
}

function alternativesOf(value: Expression): Expression[] {
  if (value.kind === "parenthesized") return [value.value];
  if (value.kind === "ternary") return [value.then, value.otherwise];
  if (value.kind === "postfix" && value.operator.text === "!") return [value.operand];
  return value.kind === "binary" && value.operator.text === "??" ? [value.left, value.right] : [];
}

/** The values that a choice is between. An unwrapped one counts with its `!`. */
export function leavesOf(value: Expression): Expression[] {
  const alternatives = value.kind === "postfix" ? [] : alternativesOf(value);
  return alternatives.length > 0 ? alternatives.flatMap(leavesOf) : [value];
}

/** Whether a value was a number that this codemod turns into a `String.Encoding`. */
export function isOldEncoding(value: Expression, project: Project, names: Names): boolean {
  if (!holdsEncodings(value, project, names)) return false;
  const type = unwrapped(project.typeOf(value));
  return type.kind === "unknown" || type.kind === "imported" || isBuiltIn(type, "UInt", "Encoding");
}

/** Whether a value goes to one of the project's declarations that becomes a `String.Encoding`, or is matched against one. */
export function isForEncoding(value: Expression, project: Project, names: Names): boolean {
  const holds = (node: Node | undefined) => holdsEncodings(node, project, names);
  const { parent } = value;
  switch (parent?.kind) {
    case "array":
      return isForEncoding(parent, project, names);
    case "dictionary": {
      const type = parent.parent?.kind === "binding" ? parent.parent.type : undefined;
      return holds(
        type?.kind === "dictionaryType" ? (parent.keys.includes(value) ? type.key : type.value) : undefined,
      );
    }
    case "binding":
    case "parameter":
      return !parent.type || holds(parent.type);
    case "jump":
    case "block": {
      const scope = enclosing(value, "function", "closure", "binding");
      return holds(scope?.kind === "binding" ? scope.type : scope?.returns);
    }
    case "binary":
      return holds(parent.left === value ? parent.right : parent.left);
    case "expressionPattern":
      return holds(enclosing(parent, "switch")?.subject);
    case "argument": {
      const call = parent.parent;
      if (call?.kind === "subscript") return holds(call.base);
      if (call?.kind !== "call") return false;
      const position = call.arguments.indexOf(parent);
      const own = project
        .calleesOf(call)
        .filter((callee) => "declaration" in callee)
        .filter(({ isBuiltIn }) => !isBuiltIn);
      if (own.length > 0) return own.some((callee) => holds(project.parametersFor(callee, call)?.[position]));
      const made = project.typeMadeBy(call.callee);
      // A struct's memberwise initializer, or a method of a collection
      if (made)
        return (
          nominalOf(made)
            ?.membersNamed(parent.label?.text ?? "")
            .some(({ node, isBuiltIn }) => !isBuiltIn && holds(node)) ?? false
        );
      return call.callee.kind === "member" ? holds(call.callee.base) : holds(call.callee);
    }
    default:
      return false;
  }
}

/** Whether a value, a declaration or a written type has the old type in it, alone or in a collection. */
function holdsEncodings(node: Node | undefined, project: Project, names: Names, depth = 0): boolean {
  if (!node || depth > MAXIMUM_DEPTH) return false;
  const through = (next: Node | undefined) => holdsEncodings(next, project, names, depth + 1);
  if (node.kind.endsWith("Type"))
    return [...descendantsOf(node)].some(
      (each) => each.kind === "namedType" && each.name.text === TYPE_NAME && names.isFoundations(each),
    );
  switch (node.kind) {
    case "parenthesized":
    case "ternary":
    case "binary":
      return alternativesOf(node).some(through);
    case "postfix":
      return through(node.operand);
    case "array":
      return node.elements.some(through);
    case "subscript":
      return through(node.base);
    case "call":
      return through(node.callee);
    case "namePattern":
      return through(node.parent);
    case "for":
      return through(node.sequence);
    case "binding":
      return through(node.type ?? node.value);
    case "parameter":
    case "cast":
    case "typeExpression":
      return through(node.type);
    case "function":
      return through(node.returns);
    case "identifier":
    case "member": {
      if (node.name.text in ENCODINGS) return names.isFoundations(node);
      const reference = project.referenceOf(node);
      if (reference?.kind === "local") return through(reference.local);
      const [member] = reference?.kind === "members" ? reference.members : [];
      if (member && !member.isBuiltIn) return through(member.node);
      return node.kind === "member" && ["first", "last"].includes(node.name.text) && through(node.base);
    }
    default:
      return false;
  }
}
