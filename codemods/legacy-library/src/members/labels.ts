/** Functions whose arguments vary in number, and whose labels changed. */
import {
  argumentLabelled,
  labelsOf,
  takesSuffix,
  type Argument,
  type Editor,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { isName } from "../values.ts";
import { isGlobal, ownerOf } from "./owners.ts";
import { isFunction } from "./rows.ts";

export const relabelOutput: Rule = ({ file, project, edit }) => {
  for (const call of file.calls(["print", "debugPrint", "dump"])) {
    const { callee } = call;
    const isDump = isName(callee) && callee.name.text === "dump";
    const stream = isDump ? call.arguments[1] : argumentLabelled(call, "toStream");
    if (!stream || !isName(callee) || (isDump && stream.label) || !isGlobal(callee, project)) continue;
    setLabel(stream, "to", edit, "the label of the stream became to");
  }
};

const SPLIT_LABELS = new Map([
  ["maxSplit", "maxSplits"],
  ["allowEmptySlices", "omittingEmptySubsequences"],
  ["isSeparator", "whereSeparator"],
]);

export const relabelSplit: Rule = (context) => {
  const { file, project, report } = context;
  const reason = "split's labels changed";
  for (const call of file.calls("split")) {
    const { callee } = call;
    const labels = labelsOf(call);
    const isOld = labels.every(
      (label, at) => SPLIT_LABELS.has(label) || label === "*" || (at === 0 && label === "_"),
    );
    if (!isName(callee) || !isOld || labels.every((label) => label === "*")) continue;
    const owner = ownerOf(callee, ["Sequence"], project);
    const isProved =
      owner === "library" || (owner === "unknown" && labels.some((label) => SPLIT_LABELS.has(label)));
    if (owner !== "other" && !isProved)
      report(
        callee.name,
        "If this is a sequence's split, label its first argument. The receiver's type is not known.",
        FINDINGS["unknown-receiver"],
      );
    if (!isProved) continue;

    const edit = context.edit.together(call);
    const takesTest = labels.includes("*") || labels.includes("isSeparator");
    for (const argument of call.arguments) {
      const { label, value, isTrailing } = argument;
      if (isTrailing || !value) continue;
      const first = takesTest ? "maxSplits" : isFunction(value, project) ? "whereSeparator" : "separator";
      setLabel(argument, SPLIT_LABELS.get(label?.text ?? "") ?? first, edit, reason);
      if (label?.text !== "allowEmptySlices") continue;
      if (value.kind === "literal") edit.replace(value, String(file.textOf(value) !== "true"), reason);
      else if (takesSuffix(value)) edit.insertBefore(value, "!", reason);
      else edit.wrap(value, "!(", ")", reason);
    }
  }
};

function setLabel(argument: Argument, text: string, edit: Editor, reason: string): void {
  if (argument.label) edit.replace(argument.label, text, reason);
  else edit.insertBefore({ start: argument.start, end: Infinity }, `${text}: `, reason);
}
