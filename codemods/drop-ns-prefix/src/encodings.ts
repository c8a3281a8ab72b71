import {
  calleeName,
  callOf,
  enclosing,
  isBuiltIn,
  isOptionalChain,
  needsOptional,
  nominalOf,
  receiverOf,
  takesSuffix,
  unwrapped,
  withoutParentheses,
  type Call,
  type Expression,
  type FileContext,
  type Project,
} from "@swift-codemods/core";
import {
  choiceAround,
  ENCODINGS,
  isForEncoding,
  isOldEncoding,
  leavesOf,
  TYPE_NAME,
} from "./encoding-values.ts";
import type { Names } from "./names.ts";

/** `NSUTF8StringEncoding` and its kin were numbers, and are now values of `String.Encoding`. */
export function renameEncodings(
  context: FileContext<unknown>,
  names: Names,
  variables: readonly string[],
): void {
  const { file, project, edit } = context;
  const constants = names
    .mentionsIn(file, (name) => name in ENCODINGS)
    .filter((node) => node.kind !== "namedType");
  for (const mention of constants) {
    const name = `String.Encoding.${ENCODINGS[mention.name.text] ?? ""}`;
    edit
      .together(choiceAround(mention))
      .replace(mention, names.spell(name, mention), `${mention.name.text} became ${name}`);
  }

  const isEncoding = (value: Expression) => isOldEncoding(value, project, names);
  const convertIfNumber = (value: Expression | undefined) => {
    for (const leaf of value ? leavesOf(value) : [])
      if (!isEncoding(leaf) && isNumber(leaf, project))
        edit.wrap(
          leaf,
          `${names.spell("String.Encoding", leaf)}(rawValue: `,
          ")",
          "it is a number, and a String.Encoding is wanted now",
        );
  };
  for (const mention of names.mentionsIn(file, (name) => name === TYPE_NAME)) {
    const parent = mention.parent?.kind === "optionalType" ? mention.parent.parent : mention.parent;
    if (parent?.kind === "binding") convertIfNumber(parent.value);
    if (parent?.kind === "parameter") convertIfNumber(parent.defaultValue);
    for (const jump of parent?.kind === "function" ? file.all("jump") : [])
      if (enclosing(jump, "function", "closure") === parent) convertIfNumber(jump.value);
  }

  const held = file
    .uses(variables, "identifier", "member")
    .map((use) => callOf(use) ?? (use.parent?.kind === "subscript" ? use.parent : use))
    .filter(isEncoding);
  for (const choice of new Set([...constants, ...held].map(choiceAround))) {
    const { parent } = choice;
    if (parent?.kind === "binary" && parent.operator.text === "=" && parent.left === choice)
      convertIfNumber(parent.right);
    else if (!isForEncoding(choice, project, names) && wantsNumber(choice, project, isEncoding))
      addRawValue(choice, isEncoding, context);
    else if (leavesOf(choice).length > 1) convertIfNumber(choice);
  }
}

function addRawValue(
  choice: Expression,
  isEncoding: (value: Expression) => boolean,
  { project, edit: plain }: FileContext<unknown>,
): void {
  const reason = "it is a String.Encoding now, and a number is wanted here";
  const edit = plain.together(choice);
  const leaves = leavesOf(choice);
  const isOptional = (value: Expression) => {
    const type = project.typeOf(value);
    return type.kind === "optional" && !type.isImplicit;
  };
  const last = leaves.at(-1);
  const isCoalesced = withoutParentheses(choice).kind === "binary";
  if (isCoalesced && leaves.every(isEncoding) && last && !isOptional(last)) {
    if (takesSuffix(choice)) edit.insertAfter(choice, ".rawValue", reason);
    else edit.wrap(choice, "(", ").rawValue", reason);
    return;
  }
  for (const leaf of leaves.filter(isEncoding)) {
    const isOwnOptional = isOptionalChain(leaf)
      ? needsMark(leaf, project)
      : isOptional(leaf) || needsOptional(leaf);
    edit.insertAfter(leaf, isOwnOptional ? "?.rawValue" : ".rawValue", reason);
  }
}

/** Whether the last link of an optional chain is optional by itself. */
function needsMark(link: Expression, project: Project): boolean {
  const reference = link.kind === "member" ? project.referenceOf(link) : undefined;
  return reference?.kind === "members" && reference.members.some(({ type }) => type.kind === "optional");
}

function isNumber(value: Expression, project: Project): boolean {
  const type = project.typeOf(value);
  return (
    isBuiltIn(type, "UInt") ||
    type.kind === "imported" ||
    (value.kind === "literal" && value.literal === "integer")
  );
}

/** Only `String`'s own methods and initializers take the new type. Objective-C and C still take a number. */
function wantsNumber(
  value: Expression,
  project: Project,
  isEncoding: (value: Expression) => boolean,
): boolean {
  const { parent } = value;
  if (parent?.kind === "prefix" && parent.operator.text === "&")
    return wantsNumber(parent, project, isEncoding);
  if (parent?.kind === "binary" && ["==", "!="].includes(parent.operator.text)) {
    const other = parent.left === value ? parent.right : parent.left;
    return !isEncoding(other) && isNumber(other, project);
  }
  const call = parent?.kind === "argument" && parent.parent?.kind === "call" ? parent.parent : undefined;
  const label = parent?.kind === "argument" ? parent.label?.text : undefined;
  // With a number for its argument, such a call looks like one of NSString's.
  if (call && label !== "rawValue" && isOnString(call, project)) return false;
  const expected = unwrapped(project.expectedTypeOf(value));
  if (isBuiltIn(expected, "UInt", "Any", "AnyObject", "NSNumber")) return true;
  // A dictionary of options goes to Objective-C, and an interpolation printed the number.
  if (parent?.kind === "dictionary")
    return (
      parent.values.includes(value) &&
      !isBuiltIn(expected, "Encoding") &&
      (parent.parent?.kind !== "binding" || parent.keys.some((key) => key.kind !== "string"))
    );
  if (parent?.parent?.kind === "string") return true;
  if (!call) return false;
  if (
    label === "rawValue" ||
    /^(NS(Mutable)?String|CFString\w+|NSNumber|U?Int\d*)$/.test(calleeName(call) ?? "")
  )
    return true;
  const callees = project.calleesOf(call);
  return callees.length > 0
    ? callees.every((callee) => !("declaration" in callee))
    : (nominalOf(receiverOf(call, project))?.isA("NSString") ?? false);
}

function isOnString(call: Call, project: Project): boolean {
  const name = calleeName(call) ?? "";
  const isOwn = project.calleesOf(call).some((callee) => "declaration" in callee && !callee.isBuiltIn);
  if (isOwn || /^[A-Z]/.test(name))
    return (
      !isOwn && name === "String" && call.arguments.some(({ label }) => /encoding$/i.test(label?.text ?? ""))
    );
  return isBuiltIn(unwrapped(receiverOf(call, project)), "String");
}
