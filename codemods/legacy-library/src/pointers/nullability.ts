/** SE-0055: only an optional pointer can be null. One that is implicitly unwrapped keeps all its uses as they are. */
import {
  callOf,
  hasModifier,
  isBuiltIn,
  isNil,
  valuesReturnedBy,
  type Expression,
  type NamedTypeNode,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { isLibraryType } from "../types.ts";
import { mentionsOf, nameOf, type Variable } from "../values.ts";
import { isNull, isOfVoid } from "./conversions.ts";

const POINTERS = [
  "UnsafePointer",
  "UnsafeMutablePointer",
  "AutoreleasingUnsafeMutablePointer",
  "COpaquePointer",
];
const RAW_POINTERS = ["UnsafeRawPointer", "UnsafeMutableRawPointer"];
const REASON = "only an optional pointer can be null";

export const makeNullPointersOptional: Rule = ({ file, project, edit }) => {
  for (const node of file.uses(POINTERS, "namedType", "identifier")) {
    if (!isLibraryType(node, project)) continue;
    if (node.kind === "namedType") {
      if (holdsNull(node, project)) edit.insertAfter(node, "!", REASON);
      continue;
    }
    const call = callOf(node);
    if (!call || !isNull(call)) continue;
    const { parent } = call;
    const joined = edit.together(call);
    joined.replace(call, "nil", REASON);
    const type = isOfVoid(node, project)
      ? node.name.text.replace("Pointer", "RawPointer")
      : file.textOf(node);
    if (parent?.kind === "binding" && !parent.type) joined.insertAfter(parent.pattern, `: ${type}!`, REASON);
  }
};

function isNullValue(value: Expression | undefined): boolean {
  if (value?.kind === "ternary") return isNullValue(value.then) || isNullValue(value.otherwise);
  return isNil(value) || (value?.kind === "call" && POINTERS.includes(nameOf(value.callee)) && isNull(value));
}

/** Whether what is declared with a type is given nil, or is compared with it. */
function holdsNull(type: NamedTypeNode, project: Project): boolean {
  const { parent } = type;
  if (parent?.kind === "binding")
    return (
      isNullValue(parent.value) ||
      (parent.pattern.kind === "namePattern" && meetsNull(parent.pattern, project))
    );
  const declaration = parent?.kind === "parameter" ? parent.parent : parent;
  // An override has the types of what it overrides.
  if (declaration?.kind !== "function" || hasModifier(declaration, "override")) return false;
  if (parent?.kind !== "parameter")
    return declaration.body !== undefined && valuesReturnedBy(declaration.body).some(isNullValue);
  if (isNullValue(parent.defaultValue) || meetsNull(parent, project)) return true;
  const [member] = project.membersOf(declaration);
  return project.callsOf(declaration).some((call) => {
    const position = member && project.parametersFor(member, call)?.indexOf(parent);
    return isNullValue(call.arguments[position ?? -1]?.value);
  });
}

function meetsNull(variable: Variable, project: Project): boolean {
  return mentionsOf(variable, variable, project).some(
    ({ parent }) =>
      parent?.kind === "binary" &&
      /^(=|[=!]=)$/.test(parent.operator.text) &&
      [parent.left, parent.right].some(isNullValue),
  );
}

/** An empty buffer's `baseAddress` may be nil. */
export const unwrapBaseAddresses: Rule = ({ file, project, edit, report }) => {
  for (const node of file.uses("baseAddress", "identifier", "member")) {
    const { parent } = node;
    const owner = node.kind === "member" && node.base ? project.typeOf(node.base) : project.selfTypeAt(node);
    const isOwn = project.referenceOf(node)?.kind === "local";
    if (isOwn || !isBuiltIn(owner, "UnsafeBufferPointer", "UnsafeMutableBufferPointer")) continue;
    const isRead =
      parent?.kind === "subscript" || (parent?.kind === "member" && parent.name.text === "memory");
    const call = parent?.kind === "argument" && !parent.label ? parent.parent : undefined;
    const isMoved =
      (call?.kind === "call" && POINTERS.includes(nameOf(call.callee))) ||
      (parent?.kind === "member" &&
        /^(advancedBy|successor|predecessor|distanceTo|(assign|initialize)From)$/.test(parent.name.text)) ||
      (parent?.kind === "binary" && /^[-+]$/.test(parent.operator.text));
    const isPassed =
      parent?.kind === "argument" && isBuiltIn(project.expectedTypeOf(node), ...POINTERS, ...RAW_POINTERS);
    if (isRead || isMoved || isPassed) edit.insertAfter(node, "!", "a buffer's baseAddress is optional");
    if (isMoved || isPassed)
      report(
        node.name,
        "An empty buffer's baseAddress may be nil, and then this traps.",
        FINDINGS["null-pointer"],
      );
  }
};
