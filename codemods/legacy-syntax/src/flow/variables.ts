/** What can read or change a variable while some code runs. */
import {
  calleeName,
  callOf,
  enclosing,
  hasModifier,
  isAssignment,
  isBuiltIn,
  nominalOf,
  unwrapped,
  type Call,
  type Expression,
  type NamePattern,
  type Node,
  type Parameter,
  type Postfix,
  type Prefix,
  type Project,
} from "@swift-codemods/core";

export type Increment = (Prefix | Postfix) & { readonly operator: { readonly text: "++" | "--" } };

export function isIncrement(node: Node | undefined): node is Increment {
  return (node?.kind === "prefix" || node?.kind === "postfix") && ["++", "--"].includes(node.operator.text);
}

/** The local variable or parameter that an expression names. */
export function localOf(expression: Expression, project: Project): NamePattern | Parameter | undefined {
  const reference = expression.kind === "identifier" ? project.referenceOf(expression) : undefined;
  const local = reference?.kind === "local" ? reference.local : undefined;
  return local?.kind === "namePattern" || local?.kind === "parameter" ? local : undefined;
}

/** The library's functions that are done with a closure when they return. */
const SYNCHRONOUS = new Set(
  "forEach reduce sort sortInPlace contains indexOf autoreleasepool dispatch_sync".split(" "),
);

/** These are done with it only on some types: a lazy sequence, a signal or a promise keeps the closure. */
const TRANSFORMS = new Set(["map", "flatMap", "filter"]);
const EAGER_TYPES = ["Array", "ArraySlice", "Dictionary", "Set", "String", "Range", "ClosedRange"];

function isSynchronous(call: Call, project: Project): boolean {
  const name = calleeName(call) ?? "";
  if (project.membersNamed(name).length > 0) return false;
  if (!TRANSFORMS.has(name)) return SYNCHRONOUS.has(name);
  const receiver = call.callee.kind === "member" ? call.callee.base : undefined;
  const type = receiver && project.typeOf(receiver);
  return type !== undefined && isBuiltIn(unwrapped(type), ...EAGER_TYPES);
}

/** Whether a use of a local is in a function or closure that may run at another time. */
export function isCaptured(use: Node, local: Node, project: Project): boolean {
  let around = enclosing(use, "closure", "function", "accessor");
  for (
    ;
    around && around.start > local.start;
    around = enclosing(around, "closure", "function", "accessor")
  ) {
    const call = around.parent?.kind === "argument" ? around.parent.parent : undefined;
    if (call?.kind !== "call" || !isSynchronous(call, project)) return true;
  }
  return false;
}

/** Whether only the code that names a local can read or change it. */
export function isPrivateLocal(local: NamePattern | Parameter, project: Project): boolean {
  const binding = local.kind === "namePattern" ? enclosing(local, "binding") : undefined;
  if ((binding?.accessors.length ?? 0) > 0 || binding?.parent?.parent?.kind === "root") return false;
  return !project.usesOf(local).some((use) => isCaptured(use, local, project));
}

const READING_METHODS = new Set(
  "successor predecessor advancedBy distanceTo enumerate reverse indexOf contains map flatMap filter reduce forEach joinWithSeparator".split(
    " ",
  ),
);

/** Whether a use may change the value that it names. Writing an element of an array does not count: its size stays. */
export function mayChange(use: Expression, project: Project): boolean {
  const { parent } = use;
  switch (parent?.kind) {
    case "binary":
      return (
        parent.left === use &&
        (isAssignment(parent.operator.text) || takesInout(parent.operator.text, project))
      );
    case "prefix":
      return ["&", "++", "--"].includes(parent.operator.text) || takesInout(parent.operator.text, project);
    case "postfix":
      return (
        ["++", "--"].includes(parent.operator.text) ||
        takesInout(parent.operator.text, project) ||
        mayChange(parent, project)
      );
    case "parenthesized":
      return mayChange(parent, project);
    case "argument":
      return parent.parent?.kind === "tuple" && mayChange(parent.parent, project);
    case "subscript": {
      const [index] = parent.arguments;
      const isElement =
        isBuiltIn(project.typeOf(use), "Array") &&
        index?.value &&
        isBuiltIn(project.typeOf(index.value), "Int");
      return !isElement && mayChange(parent, project);
    }
    case "member": {
      const call = callOf(parent);
      if (!call) return mayChange(parent, project);
      if (nominalOf(project.typeOf(use))?.kind === "class") return false;
      const callees = project.calleesOf(call);
      if (callees.length === 0) return !READING_METHODS.has(parent.name.text);
      return callees.some((callee) => "declaration" in callee && hasModifier(callee.declaration, "mutating"));
    }
    default:
      return false;
  }
}

function takesInout(operator: string, project: Project): boolean {
  return project.operatorsNamed(operator).some((member) => member.function?.parameters[0]?.isInout);
}
