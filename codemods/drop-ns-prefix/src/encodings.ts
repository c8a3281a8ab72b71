import {
  calleeName,
  isBuiltIn,
  nominalOf,
  unwrapped,
  type Expression,
  type FileContext,
  type Name,
  type Node,
  type Project,
} from "@swift-codemods/core";
import encodings from "./data/encodings.json" with { type: "json" };
import type { Names } from "./names.ts";

const ENCODINGS: Partial<Record<string, string>> = encodings;

/** `NSUTF8StringEncoding` and its kin were numbers, and are now values of `String.Encoding`. */
export function renameEncodings({ file, project, edit }: FileContext<unknown>, names: Names): void {
  for (const mention of names.mentionsIn(file, (name) => name in ENCODINGS)) {
    if (mention.kind === "namedType") continue;
    const name = `String.Encoding.${ENCODINGS[mention.name.text] ?? ""}`;
    const [suffix, note] = wantsNumber(mention, project)
      ? [".rawValue", ", and a number is wanted here"]
      : ["", ""];
    edit.replace(mention, names.spell(name, mention) + suffix, `${mention.name.text} became ${name}${note}`);
  }
  for (const { value, label, parent } of file.all("argument")) {
    if (
      value &&
      mayTakeEncoding(label, parent) &&
      holdsOldEncoding(value, project, names) &&
      wantsNumber(value, project)
    ) {
      edit.insertAfter(value, ".rawValue", "it is a String.Encoding now, and a number is wanted here");
    }
  }
}

function mayTakeEncoding(label: Name | undefined, call: Node | undefined): boolean {
  const name = (call?.kind === "call" && calleeName(call)) || "";
  return /encoding|^using$|^to$/i.test(label?.text ?? "") || /Encoding|^(NSNumber|U?Int\d*)$/.test(name);
}

/** Whether it names a variable that this codemod turns into a `String.Encoding`. */
function holdsOldEncoding(value: Expression, project: Project, names: Names): boolean {
  const reference =
    value.kind === "identifier" || value.kind === "member" ? project.referenceOf(value) : undefined;
  const node =
    reference?.kind === "local"
      ? reference.local
      : reference?.kind === "members"
        ? reference.members[0]?.node
        : undefined;
  const holder = node?.kind === "namePattern" ? node.parent : node;
  if (holder?.kind !== "binding" && holder?.kind !== "parameter") return false;
  const source = holder.type ?? (holder.kind === "binding" ? holder.value : undefined);
  if (source?.kind !== "namedType" && source?.kind !== "identifier") return false;
  return (
    (source.name.text === "NSStringEncoding" || source.name.text in ENCODINGS) && names.isFoundations(source)
  );
}

/** Only `String`'s own methods and initializers take the new type. Objective-C and C still take a number. */
function wantsNumber(value: Expression, project: Project): boolean {
  const { parent } = value;
  if (
    parent?.kind === "parenthesized" ||
    parent?.kind === "ternary" ||
    (parent?.kind === "binary" && parent.operator.text === "??")
  )
    return wantsNumber(parent, project);
  if (isBuiltIn(unwrapped(project.expectedTypeOf(value)), "UInt")) return true;
  const call = parent?.kind === "argument" ? parent.parent : undefined;
  if (parent?.kind !== "argument" || call?.kind !== "call") return false;

  const name = calleeName(call) ?? "";
  if (parent.label?.text === "rawValue" || /^(NS(Mutable)?String|CFString\w+|NSNumber|U?Int\d*)$/.test(name))
    return true;
  const receiver =
    call.callee.kind === "member" && call.callee.base
      ? project.typeOf(call.callee.base)
      : project.selfTypeAt(call);
  const isOnString = isBuiltIn(
    unwrapped(receiver.kind === "metatype" ? receiver.instance : receiver),
    "String",
  );
  if (isOnString || name === "String") return false;
  const callees = project.calleesOf(call);
  return callees.length > 0
    ? callees.every((callee) => !("declaration" in callee))
    : (nominalOf(receiver)?.isA("NSString") ?? false);
}
