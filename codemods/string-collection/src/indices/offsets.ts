/** An index was an offset in UTF-16. Swift 5 stores UTF-8, so converting between the two takes the string. */
import { callOf, fileOf, type Call, type Node, type Project, type Rule } from "@swift-codemods/core";
import { after, before } from "../conversion.ts";
import { FINDINGS } from "../findings.ts";
import { isIndex, isOwn } from "../string-types.ts";
import { isStringType, isUtf16IndexType } from "./index-types.ts";
import { ownerOf } from "./owner.ts";

const REASON = "an offset in UTF-16 needs its string now";

/** Whether a call makes an index from an integer. */
function takesOffset(call: Call, project: Project): boolean {
  const [argument, second] = call.arguments;
  if (!argument || second) return false;
  const label = argument.label?.text ?? "_";
  if (isUtf16IndexType(call.callee, project)) return ["_", "_offset", "encodedOffset"].includes(label);
  return label === "encodedOffset" && isStringType(call.callee, ["Index"], project);
}

/** In Swift 5 `encodedOffset` already counts what the string stores, and the code may rely on that. */
function isCurrent(call: Call, project: Project): boolean {
  const isSpelledToday =
    call.arguments[0]?.label?.text === "encodedOffset" && !isStringType(call.callee, ["UTF16Index"], project);
  return isSpelledToday && project.versionOf(fileOf(call)) === 5;
}

/** Whether a type's name is part of a call that `indicesFromOffsets` writes anew. */
export function isInOffsetCall(node: Node, project: Project): boolean {
  const call = node.kind === "member" || node.kind === "identifier" ? callOf(node) : undefined;
  return call !== undefined && takesOffset(call, project) && ownerOf(call, project) !== undefined;
}

export const indicesFromOffsets: Rule = ({ file, project, edit, report }) => {
  for (const call of file.calls(["Index", "UTF16Index"])) {
    const offset = call.arguments[0]?.value;
    if (!offset || !takesOffset(call, project) || isCurrent(call, project)) continue;
    const owner = ownerOf(call, project);
    if (!owner) {
      report(
        call,
        "An index is no longer an offset in UTF-16. Write String.Index(utf16Offset:in:) with the string that it belongs to.",
        FINDINGS[call.arguments[0]?.label ? "index-offset" : "index-from-integer"],
      );
      continue;
    }
    const { string, utf16 } = owner;
    const [open, close] = string
      ? ["String.Index(utf16Offset: ", `, in: ${string})`]
      : [`${utf16}.index(${utf16}.startIndex, offsetBy: `, ")"];
    edit.together(call).replace(before(offset, call), open, REASON);
    edit.together(call).replace(after(offset, call), close, REASON);
  }
};

export const offsetsOfIndices: Rule = ({ file, project, edit, report }) => {
  if (project.versionOf(file) === 5) return;
  for (const member of file.members("encodedOffset")) {
    const { base } = member;
    if (!base || isOwn(member, project)) continue;
    const type = project.typeOf(base);
    if (!isIndex(type) && (type.kind !== "unknown" || project.membersNamed("encodedOffset").length > 0))
      continue;
    const string = ownerOf(base, project)?.string;
    if (string) edit.replace(member.name, `utf16Offset(in: ${string})`, REASON);
    else
      report(
        member.name,
        "encodedOffset no longer counts UTF-16. Call utf16Offset(in:) with the string that the index belongs to.",
        FINDINGS["index-offset"],
      );
  }
};
